import { era } from '../../core/era.js';
import { isVanilla, parseId, pathOf } from '../../core/id.js';
import { elementsOf, stringOf, type Value, valueAt } from '../../core/value.js';
import { counted } from '../../core/words.js';
import { isLootContext, lootContextEras } from '../../game/loot-contexts.js';
import { onceLenient } from '../common/basics.js';
import { oneOfIds, optionals, testedTag } from '../predicates/parts.js';
import {
  anyId,
  anything,
  around,
  bool,
  changes,
  dispatch,
  either,
  extensible,
  holderSet,
  int,
  lazy,
  list,
  opt,
  refine,
  renamed,
  type Schema,
  since,
  struct,
  swallowed,
  swallowedOnceRead,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { conditional } from './conditions.js';
import { isSealed, LOOT_SCOPE, type LootScope, refuseIfSealed } from './context.js';
import { lootItem } from './functions/parts.js';
import { modifiable } from './functions.js';
import { withNeedlessKeys } from './leftovers.js';
import { link, linkSet } from './links.js';
import { numberProvider, wholeNumberProvider } from './numbers.js';
import { unreachableEntry } from './rules.js';
import { slotSource } from './slot-sources.js';

const SINGLE_ENTRY = /^(?:minecraft:)?(?:item|empty|tag|loot_table|dynamic|slots)$/;

function hasNoCondition(entry: Value): boolean {
  const conditions = valueAt(entry, 'conditions');
  const hasOld = Array.isArray(conditions) ? conditions.length > 0 : conditions !== undefined;
  // A condition under the key of another release is reported as that.
  return !hasOld && valueAt(entry, 'condition') === undefined;
}

/** A group without conditions of its own can still fail through its children. */
function alwaysSucceeds(entry: Value): boolean {
  return SINGLE_ENTRY.test(stringOf(valueAt(entry, 'type')) ?? '') && hasNoCondition(entry);
}

function checkReachable(alternatives: Value, walk: Walk): void {
  const children = elementsOf(valueAt(alternatives, 'children'));
  // The game's own test looks no further than the child's conditions.
  const index = children.findIndex(isSealed(walk.provided(LOOT_SCOPE), walk) ? hasNoCondition : alwaysSucceeds);
  const hidden = children.length - index - 1;
  if (index < 0 || hidden === 0) return;
  const remark = {
    rule: unreachableEntry,
    message: 'this alternative has no condition, and is not the last',
    help: 'give it a condition, or move it to the end',
    below: ['children', index],
  };
  const effect = `the game always picks it, and never the ${counted(hidden, 'entry', 'entries')} after it`;
  if (!refuseIfSealed(remark, walk)) walk.warn({ ...remark, effect });
}

function checkHasChildren(composite: Value, walk: Walk): void {
  if (elementsOf(valueAt(composite, 'children')).length) return;
  refuseIfSealed(
    { rule: invalidValue, message: 'this entry has no children', help: 'add one, or remove the entry' },
    walk,
  );
}

export const lootEntry: Schema = lazy(() => {
  const single = struct(optionals('weight quality', int()), conditional, modifiable);
  const children = list(lootEntry);
  const composite = refine(
    struct({ children: changes(children, ['1.20.2', opt(children)]) }, conditional, since('26.3', modifiable)),
    checkHasChildren,
  );
  const nested = struct({
    name: renamed('1.20.5', 'value', link('loot_table')),
    value: changes(null, ['1.20.5', either(link('loot_table'), tableBody)], ['26.3', linkSet('loot_table', tableBody)]),
    expand: since('26.3', opt(bool)),
  });
  const tag = struct({
    name: until('26.3', testedTag('item'), { renamedTo: 'items', help: 'write the tag with #' }),
    items: since('26.3', holderSet('item')),
    expand: changes(bool, ['26.3', opt(bool)]),
  });
  const knownDrops = swallowed(oneOfIds('contents', ['sherds', era.since('1.19.4')]), 'the entry gives nothing');
  const drops = refine(anyId, (name, walk) => knownDrops.check(name, walk));
  return dispatch('type', 'loot_pool_entry_type', {
    empty: single,
    item: struct({ name: lootItem }, single),
    loot_table: struct({}, nested, single),
    tag: since('1.14', struct({}, tag, single)),
    dynamic: since('1.14', struct({ name: drops }, single)),
    slots: since('1.21.11', struct({ slot_source: slotSource }, single)),
    alternatives: since('1.14', refine(composite, checkReachable)),
    group: since('1.14', composite),
    sequence: since('1.14', composite),
  });
});

const lootPool = lazy(() => {
  const fields = {
    rolls: wholeNumberProvider,
    bonus_rolls: onceLenient(numberProvider),
    entries: list(lootEntry),
  };
  return extensible('loot_pool', struct(fields, conditional, since('1.14', modifiable)));
});

const tableBody: Schema = lazy(() => {
  const fields = {
    type: opt(
      swallowedOnceRead(anyId, oneOfIds(...lootContextEras()), 'the game takes the table as minecraft:generic'),
    ),
    pools: opt(list(lootPool)),
    // Not read before 1.20, where leaving it in changes nothing that a player could tell.
    random_sequence: opt(changes(anything, ['1.20', anyId])),
  };
  return extensible('loot_table', struct(fields, since('1.14', modifiable)));
});

function scopeOf(table: Value, walk: Walk): LootScope | undefined {
  const type = parseId(stringOf(valueAt(table, 'type')) ?? 'generic');
  const context = type !== undefined && isVanilla(type) ? pathOf(type) : 'generic';
  if (!isLootContext(context, walk.target)) return undefined;
  const help = 'if the table is used in another way than its "type" says, correct that';
  return { context, supplier: `a table of the type ${context}`, help };
}

export const lootTable: Schema = lazy(() =>
  around(withNeedlessKeys(tableBody), (table, walk, checkInner) => {
    const scope = scopeOf(table, walk);
    if (scope) walk.providing(LOOT_SCOPE, scope, checkInner);
    else checkInner();
  }),
);
