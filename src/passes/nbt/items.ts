import { isVanilla, pathOf } from '../../core/id.js';
import { HOLE, numberOf } from '../../core/value.js';
import { ITEM_VALIDATED_AT_PARSE } from '../../game/behaviour/nbt.js';
import { componentPredicate, componentPredicateType } from '../../schemas/items/component-predicates.js';
import { COMPONENTS, isTransient, savedComponentType } from '../../schemas/items/components.js';
import { writtenBookTag } from '../../schemas/items/legacy-books.js';
import { legacyItemTag } from '../../schemas/items/legacy-tag.js';
import { intBounds } from '../../schemas/predicates/bounds.js';
import { anything, around, type Schema } from '../../schemas/vocabulary/index.js';
import { invalidValue } from '../../schemas/vocabulary/rules.js';
import type { ItemComponent, ItemInput } from '../../syntax/commands/values.js';
import { judge, type Subject } from './judge.js';

const DAMAGEABLE =
  /^minecraft:(?:\w+_(?:sword|spear|pickaxe|axe|shovel|hoe|helmet|chestplate|leggings|boots|on_a_stick)|bow|crossbow|trident|mace|shield|elytra|shears|brush|fishing_rod|flint_and_steel|wolf_armor)$/;

function schemaOf({ id: { id }, operator }: ItemComponent): Schema {
  if (id === 'minecraft:count') return intBounds;
  return around(anything, (value, walk) => {
    (operator === '~' ? componentPredicate(id, walk) : COMPONENTS.value(id, walk)).check(value, walk);
  });
}

/** What the lists of ids cannot say: which predicates there are, and which components cannot be written down. */
function judgeName({ id: { id, start, end }, operator }: ItemComponent, subject: Subject): void {
  if (id === 'minecraft:count' || id.includes(HOLE)) return;
  const name = { syntax: 'nbt', value: id, start, end } as const;
  if (operator === '~') judge(name, componentPredicateType, subject);
  else if (isTransient(id)) judge(name, savedComponentType, subject);
}

function checkStackable({ id, components }: ItemInput, { context }: Subject): void {
  const damage = components.find((component) => component.id.id === 'minecraft:max_damage');
  const size = components.find((component) => component.id.id === 'minecraft:max_stack_size');
  const cause = damage ?? size;
  if (components.some((component) => component.id.id.includes(HOLE))) return;
  if (!id || !cause || !(damage ? !damage.negated : DAMAGEABLE.test(id.id))) return;
  const most = size ? numberOf(size.data?.value) : context.ids.stackSize(id.id);
  if (most === undefined || !(most >= 2 && most <= 99)) return;
  const finding = {
    rule: invalidValue,
    message: `${id.id} cannot both take damage and stack to ${most}`,
    help: damage ? 'add max_stack_size=1' : 'remove the component max_damage',
    at: cause.id,
  };
  if (context.target.has(ITEM_VALIDATED_AT_PARSE)) context.reject(finding);
  else context.report({ ...finding, effect: 'the command fails every time' });
}

/** An item to make, or with `isTest` one to look for. Its ids have been checked with the command. */
export function judgeItem(item: ItemInput, isTest: boolean, subject: Subject): void {
  if (item.nbt && !isTest && item.id && isVanilla(item.id.id)) {
    judge(item.nbt, legacyItemTag, subject);
    if (item.id.id === 'minecraft:written_book') judge(item.nbt, writtenBookTag, subject);
  }
  for (const component of item.components) {
    judgeName(component, subject);
    if (component.data) judge(component.data, schemaOf(component), subject, pathOf(component.id.id));
  }
  if (!isTest) checkStackable(item, subject);
}
