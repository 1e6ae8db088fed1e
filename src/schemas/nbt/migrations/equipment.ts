/** In 1.21.5 the lists and keys for what a mob or a player wears became `equipment` and `drop_chances`. */
import { era } from '../../../core/era.js';
import { type DraftMap, Node } from '../../../syntax/tree/node.js';
import type { Step } from '../../vocabulary/migration.js';
import { floatOf, holdsProbe, idOf, isProbe, lacksShape, lacksValue, nameOf } from '../../vocabulary/reshaping.js';

const ARMOR = ['feet', 'legs', 'chest', 'head'];
const HANDS = ['mainhand', 'offhand'];
const PLAYER_SLOTS: Readonly<Record<number, string>> = {
  100: 'feet',
  101: 'legs',
  102: 'chest',
  103: 'head',
  [-106]: 'offhand',
};
const ARMOR_BY_ITEM = [/boots$/, /leggings$/, /chestplate$|elytra$/, /helmet$|head$|skull$|pumpkin$/];
const USUAL_CHANCE = Math.fround(0.085);
/** Above 1, an item always drops, and undamaged. */
export const ALWAYS_DROPS = 2;

export const WORN_APART = era.since('1.21.5');
export const WORN_MOVED = "a player's Inventory no longer has the armor and the off hand";

export function isWornSlot(slot: Node | undefined): boolean {
  return PLAYER_SLOTS[slot?.number ?? 0] !== undefined;
}

/** Moves slots into the compound `into`, which stands where `key` did. */
function put(entity: Node, key: string, into: string, slots: DraftMap): void {
  const target = entity.get(into);
  if (target || !Node.of(slots).size) entity.take(key);
  else entity.replace(key, { [into]: slots });
  for (const [slot, value] of Object.entries(slots)) if (!target?.has(slot)) target?.set(slot, value);
}

/** The slot that each element stands for. Undefined where a test would match in any. */
function slotsOf(list: Node, names: readonly string[], step: Step): (string | undefined)[] {
  if (list.subscript && list.subscript !== '+')
    return [/^-?\d+$/.test(list.subscript) ? names.at(Number(list.subscript)) : undefined];
  const isByPlace = list.subscript === undefined && (step.useOf(list) !== 'test' || list.size > 1);
  if (isByPlace) return list.items.map((_item, index) => names[index]);
  const item = nameOf(idOf(list.at(0, 'id'))) ?? '';
  return [names === ARMOR ? names[ARMOR_BY_ITEM.findIndex((pattern) => pattern.test(item))] : undefined];
}

function spread(entity: Node, key: string, names: readonly string[], into: string, step: Step): void {
  const list = entity.get(key);
  if (!list) return;
  if (isProbe(list) && step.useOf(list) === 'test') {
    entity.rename(key, into);
    return;
  }
  if (lacksValue(list, step) || !list.isList) return;
  const slots: Record<string, Node> = {};
  const use = step.useOf(list);
  const isPath = list.subscript !== undefined;
  for (const [index, slot] of slotsOf(list, names, step).entries()) {
    const value = list.at(index) as Node;
    const isEmpty = value?.isMap && value.keys.every((member) => use !== 'test' && member === 'count');
    const isUsual = use === 'whole' && step.use === 'whole' && Math.fround(value?.number ?? 0) === USUAL_CHANCE;
    if (!value || (!isPath && (isEmpty || isUsual || index >= names.length))) continue;
    if (slot === undefined) {
      step.todo(
        value,
        `this found any of several slots, and was taken for ${into}.${names.at(names === ARMOR ? -1 : 0)}`,
      );
    }
    slots[slot ?? (names.at(names === ARMOR ? -1 : 0) as string)] = value;
  }
  if (into === 'equipment' && use !== 'test' && step.use !== 'whole' && step.use !== 'placed' && !isPath) {
    step.todo(list, 'this no longer empties a slot or replaces its item as a whole; for that, use "item replace"');
  }
  if (use === 'test' && list.mark && !entity.has(into)) entity.rename(key, into)?.become(slots);
  else put(entity, key, into, slots);
}

function saddle(entity: Node, step: Step): void {
  const flag = entity.get('Saddle');
  if (flag && !lacksValue(flag, step) && !flag.boolean && step.use !== 'whole') {
    step.todo(flag, 'use the slot equipment.saddle');
  }
  const count = step.useOf(flag) === 'test' ? undefined : 1;
  const item = entity.get('SaddleItem') ?? (flag?.boolean ? flag.become({ id: 'minecraft:saddle', count }) : undefined);
  put(entity, entity.has('SaddleItem') ? 'SaddleItem' : 'Saddle', 'equipment', { saddle: item });
  if (item && step.use !== 'test') entity.ensure('drop_chances').set('saddle', floatOf(ALWAYS_DROPS));
}

function moveWornByPlayer(player: Node, step: Step): void {
  const inventory = player.get('Inventory');
  if (!inventory?.size || (step.owner && step.owner !== 'minecraft:player')) return;
  const slots: Record<string, Node> = {};
  inventory.removeIf((stack) => {
    const number = stack.get('Slot')?.number;
    const slot = PLAYER_SLOTS[number ?? 0];
    if (slot) slots[slot] = stack;
    if (slot) stack.take('Slot');
    return slot !== undefined;
  });
  if (!Object.keys(slots).length) return;
  put(player, inventory.size ? '' : 'Inventory', 'equipment', slots);
}

export function gatherEquipment(entity: Node, step: Step): void {
  if (lacksShape(entity, step)) return;
  spread(entity, 'HandItems', HANDS, 'equipment', step);
  spread(entity, 'ArmorItems', ARMOR, 'equipment', step);
  spread(entity, 'HandDropChances', HANDS, 'drop_chances', step);
  spread(entity, 'ArmorDropChances', ARMOR, 'drop_chances', step);
  put(entity, 'body_armor_item', 'equipment', { body: entity.get('body_armor_item') });
  put(entity, 'body_armor_drop_chance', 'drop_chances', { body: entity.get('body_armor_drop_chance') });
  saddle(entity, step);
  moveWornByPlayer(entity, step);
}

/** A search of a player's whole inventory also found what the player wears. */
export function noteInventorySearch(player: Node, step: Step): void {
  const isSearch = (stack: Node): boolean =>
    stack.size > 0 && stack.get('Slot')?.number === undefined && (stack.size > 1 || !holdsProbe(stack));
  const inventory = step.use === 'test' ? player.get('Inventory') : undefined;
  const stack = inventory?.subscript ? undefined : inventory?.items.find(isSearch);
  if (stack && (step.owner ?? 'minecraft:player') === 'minecraft:player') {
    step.todo(stack, 'if the item may be worn or in the off hand, test equipment too');
  }
}
