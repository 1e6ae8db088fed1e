/** The `tag` of 1.20.4 as the components of 1.20.5: what any item may have. */
import { type Id, isVanilla, parseId, pathOf, qualify } from '../../../core/id.js';
import { quote } from '../../../core/words.js';
import { builtInTable } from '../../../game/data/table.js';
import { SNBT_TEXT } from '../../../syntax/eras.js';
import { treeInString } from '../../../syntax/tree/document.js';
import { type Draft, hasVariable, Node } from '../../../syntax/tree/node.js';
import { blockTestOf } from '../../commands/in-text.js';
import type { Step } from '../../vocabulary/migration.js';
import { idOf, isProbe, lacksShape, lacksValue, Mark, nameOf, probe, retype } from '../../vocabulary/reshaping.js';
import { lowerModifier } from './modifiers.js';
import { moveContents } from './tag-contents.js';
import { movePlacedData } from './tag-placed.js';

/** By their bit in `HideFlags`. */
const HIDEABLE = [
  'enchantments',
  'attribute_modifiers',
  'unbreakable',
  'can_break',
  'can_place_on',
  '',
  'dyed_color',
  'trim',
];
const ONE_LEVEL = /(?:silk_touch|mending|infinity|aqua_affinity|_curse|flame|channeling|multishot)$/;
const HIDE_MODIFIERS = 2;
const HIDE_ADDITIONAL = 32;
const HAS_OWN_MODIFIERS = /(?:sword|axe|shovel|hoe|helmet|chestplate|leggings|boots|trident|_armor)$/;

/** One tag on its way. What is left in `tag` in the end is the author's own. */
export class Conversion {
  /** The components, each with the place of the key that it came from. */
  private readonly made: { name: string; readonly node: Node; readonly rank: number }[] = [];
  private readonly order: readonly string[];
  /** Undefined if the item is not known. */
  readonly item: string | undefined;

  constructor(
    readonly tag: Node,
    readonly step: Step,
    readonly owner: Id | undefined,
    /** A predicate sees the components that an item has by default, which saved data leaves out. */
    readonly isPredicate: boolean,
  ) {
    this.order = tag.keys;
    this.item = nameOf(owner);
  }

  get size(): number {
    return this.made.length;
  }

  mayBe(...items: readonly string[]): boolean {
    return this.item === undefined || items.includes(this.item);
  }

  isTest(node: Node | undefined): boolean {
    return this.step.useOf(node) === 'test';
  }

  /** Whether an id of the game's names nothing. The tag could hold one, and a component cannot. */
  isUnknown(registry: string, written: Node | undefined): boolean {
    const id = idOf(written);
    const isMissing = id !== undefined && isVanilla(id) && !builtInTable(`ids/${registry}`)?.erasOf(pathOf(id)).length;
    if (isMissing && !/:(?:none|empty|null|)$/.test(id))
      this.step.todo(written, `${id} was removed, as it is no ${registry}`);
    return isMissing;
  }

  get(name: string): Node | undefined {
    return this.made.find((component) => component.name === name)?.node;
  }

  put(name: string, value: Draft | undefined, from: string): void {
    if (value !== undefined) this.made.push({ name, node: Node.of(value), rank: this.order.indexOf(from) });
  }

  rename(old: string, name: string): void {
    for (const component of this.made) if (component.name === old) component.name = name;
  }

  /** Moves a key of the tag to a component, through `convert`. */
  move(key: string, name: string, convert: (value: Node) => Draft | undefined = (value) => value): void {
    const value = this.tag.take(key);
    if (value) this.put(name, convert(value), key);
  }

  components(): Node {
    if (this.tag.size) this.put('custom_data', this.tag, this.tag.keys[0] as string);
    const made = this.made.toSorted((a, b) => a.rank - b.rank);
    return Node.of(Object.fromEntries(made.map(({ name, node }) => [`minecraft:${name}`, node])));
  }
}

/** What stands for the level in a test that names none. Only a path or a predicate can leave it open. */
function anyLevel(id: string, entry: Node, item: Conversion): Draft {
  if (item.isPredicate || entry.mark === Mark.end) return probe();
  if (ONE_LEVEL.test(id)) return 1;
  if (item.step.journey.uses) return probe();
  item.step.todo(entry, 'NBT cannot test for any level, so this tests for 1: use "execute if items" or a predicate');
  return 1;
}

function moveEnchantments(item: Conversion, key: string, name: string): void {
  const { step } = item;
  item.move(key, name, (list) => {
    if (lacksShape(list, step)) return list;
    const byId = new Map<string, Node>();
    for (const entry of list.items) {
      const [id, level] = [entry.get('id')?.string, entry.get('lvl')];
      const isTest = item.isTest(entry);
      if (id === undefined && (entry.isUnknown || entry.has('id') || (isTest && (level || list.subscript)))) {
        entry.mark &&= Mark.stuck;
        step.todo(entry, 'enchantments are a map from id to level, so name the enchantment');
        return list;
      }
      if (id && !level && !isTest && !/^(?:minecraft:)?none$/.test(id))
        step.todo(entry, `${quote(id)} had no lvl, and was removed`);
      if (!id || !(hasVariable(id) || parseId(id)) || (!isTest && (!level || (level.number ?? 1) <= 0))) continue;
      if (!isTest && item.isUnknown('enchantment', entry.get('id'))) continue;
      if (level && (level.number ?? 0) > 255) level.become(255);
      // The entry lives on as the level, so that a path to it leads there.
      const value = level && item.isTest(level) === isTest ? entry.become(retype(level, 'int') as Node) : level;
      byId.set(hasVariable(id) ? id : qualify(id), retype(value, 'int') ?? entry.become(anyLevel(id, entry, item)));
    }
    const levels = Object.fromEntries(byId);
    if (byId.size || item.isTest(list)) return list.become({ levels });
    // An entry that names no enchantment was the way to get the glint alone.
    if (list.size) item.put('enchantment_glint_override', true, key);
    return step.use === 'whole' ? undefined : list.become({ levels });
  });
}

function moveDisplay(item: Conversion): void {
  const { tag, step } = item;
  const display = tag.get('display');
  if (!display || lacksValue(display, step)) return;
  const isShown = (text: Node): boolean =>
    text.string === undefined || hasVariable(text.string) || treeInString(text, 'json') !== undefined;
  const noteUnshown = (text: Node): true => {
    if (text.string) step.todo(text, `${quote(text.string)} was removed, as it was no JSON and never showed`);
    return true;
  };
  const name = display.take('Name');
  if (name && (isShown(name) || item.isTest(name))) item.put('custom_name', name, 'display');
  else if (name?.string) noteUnshown(name);
  item.put(
    'lore',
    display.take('Lore')?.removeIf((line) => !isShown(line) && noteUnshown(line)),
    'display',
  );
  const color = retype(display.take('color'), 'int');
  item.put('dyed_color', color?.become({ rgb: color }), 'display');
  const translation = display.take('LocName');
  if (translation?.string) item.put('item_name', JSON.stringify({ translate: translation.string }), 'display');
  if (item.mayBe('filled_map')) item.put('map_color', display.take('MapColor'), 'display');
  if (display.isMap && !display.size) tag.take('display');
}

function moveBlockTests(item: Conversion, key: string, name: string): void {
  item.move(key, name, (list) => {
    if (lacksShape(list, item.step)) return list;
    for (const test of list.items) if (!lacksValue(test, item.step)) test.become(blockTestOf(test.string ?? ''));
    list.removeIf((test) => item.isUnknown('block', test.get('blocks')));
    return list.size ? list.become({ predicates: list }) : undefined;
  });
}

/** The tag was kept as it was written, and a component is saved in one spelling. */
function respellAsSaved(modifier: Node): void {
  retype(modifier.get('amount'), 'double');
  modifier.set('type', idOf(modifier.get('type')));
}

function moveModifiers(item: Conversion): void {
  const { step } = item;
  item.move('AttributeModifiers', 'attribute_modifiers', (list) => {
    if (lacksShape(list, step)) return list;
    for (const modifier of list.items) {
      lowerModifier(modifier, step);
      if (item.isTest(modifier)) respellAsSaved(modifier);
      if (modifier.get('slot')?.string === '') modifier.take('slot');
    }
    list.removeIf((modifier) => {
      const isUnread = modifier.isMap && !item.isTest(modifier) && !(modifier.has('uuid') && modifier.has('type'));
      if (isUnread) step.todo(modifier, 'a modifier was removed, as it had no UUID or attribute and did nothing');
      return isUnread || (!item.isTest(modifier) && item.isUnknown('attribute', modifier.get('type')));
    });
    return list.become({ modifiers: list });
  });
}

function moveCounter(item: Conversion, key: string, name: string): void {
  item.move(key, name, (count) => {
    if (count.number === 0 && item.isTest(count) && !item.isPredicate) {
      item.step.todo(count, `a ${name} of 0 is no longer saved, so test with "execute if items" or a predicate`);
    }
    if ((count.number ?? 0) < 0) count.become(0);
    return count.number === 0 && item.step.use === 'whole' ? undefined : retype(count, 'int');
  });
}

function hideParts(item: Conversion): void {
  const { tag, step } = item;
  const written = tag.take('HideFlags');
  if (!written || lacksValue(written, step)) return;
  if (item.isTest(written) || step.use !== 'whole') {
    const advice = step.endsIn(SNBT_TEXT) ? 'use the component tooltip_display' : 'use show_in_tooltip';
    if (!item.isTest(written) || !(tag.size || item.size)) step.todo(written, `${advice} in place of HideFlags`);
    // A predicate compares a component as a whole, with the flag that it has until 1.21.5.
    if (step.use === 'test' && !(item.isPredicate && !step.endsIn(SNBT_TEXT))) return;
  }
  const flags = written.number ?? 0;
  if (flags & 1 && !item.get('enchantments') && !item.isPredicate)
    item.put('enchantments', { levels: {} }, 'HideFlags');
  for (const [bit, name] of HIDEABLE.entries()) if (flags & (1 << bit)) item.get(name)?.set('show_in_tooltip', false);
  if (flags & HIDE_ADDITIONAL) {
    item.get('stored_enchantments')?.set('show_in_tooltip', false);
    item.put('hide_additional_tooltip', {}, 'HideFlags');
  }
  if (!(flags & HIDE_MODIFIERS) || item.get('attribute_modifiers') || !HAS_OWN_MODIFIERS.test(item.item ?? 'axe'))
    return;
  // Only the component of 1.21.5 can hide what an item has by default.
  if (step.endsIn(SNBT_TEXT)) {
    item.put('tooltip_display', { hidden_components: ['minecraft:attribute_modifiers'] }, 'HideFlags');
  } else step.todo(written, "to hide the item's own modifiers, list them in attribute_modifiers with show_in_tooltip");
}

/** Turns a tag into the components that mean the same. */
export function becomeComponents(tag: Node, step: Step, owner: Id | undefined, isPredicate = false): void {
  if (lacksShape(tag, step) || !tag.isMap) return;
  const item = new Conversion(Object.assign(new Node(), tag), step.using(step.useOf(tag)), owner, isPredicate);
  moveCounter(item, 'Damage', 'damage');
  moveCounter(item, 'RepairCost', 'repair_cost');
  item.move('CustomModelData', 'custom_model_data', (model) => retype(model, 'int'));
  item.move('Unbreakable', 'unbreakable', (flag) => {
    if (isProbe(flag)) return flag;
    if (flag.boolean === false && item.step.use !== 'whole')
      step.todo(flag, 'remove the component, or test that it is absent');
    return lacksValue(flag, step) || flag.boolean ? flag.become({}) : undefined;
  });
  item.move('Trim', 'trim');
  moveDisplay(item);
  moveEnchantments(item, 'Enchantments', 'enchantments');
  if (item.mayBe('enchanted_book')) moveEnchantments(item, 'StoredEnchantments', 'stored_enchantments');
  moveBlockTests(item, 'CanDestroy', 'can_break');
  moveBlockTests(item, 'CanPlaceOn', 'can_place_on');
  moveModifiers(item);
  movePlacedData(item);
  moveContents(item);
  hideParts(item);
  tag.become(item.components());
}
