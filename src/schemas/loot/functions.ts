import { itemPredicate } from '../predicates/item.js';
import { oneOfIds } from '../predicates/parts.js';
import {
  anything,
  between,
  changes,
  dispatch,
  either,
  type Fields,
  id,
  int,
  lazy,
  list,
  oneOrList,
  opt,
  renamed,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { conditional } from './conditions.js';
import { copyingFunctions } from './functions/copying.js';
import { decoratingFunctions } from './functions/decorating.js';
import { enchantingFunctions } from './functions/enchanting.js';
import { lootFunctionWith } from './functions/parts.js';
import { stackFunctions } from './functions/stack.js';
import { withNeedlessKeys } from './leftovers.js';
import { containerTable, link, linkSet } from './links.js';
import { lootEntry } from './table.js';

export const containerComponent: Schema = lazy(() => oneOfIds('container', 'bundle_contents', 'charged_projectiles'));

/** The functions that hold or name other loot. */
function nestingFunctions(): Fields {
  const table = containerTable();
  return {
    reference: between('1.20', '26.3', lootFunctionWith({ name: link('item_modifier') }), {
      help: 'write the id in its place',
    }),
    sequence: changes(
      null,
      ['1.20.2', struct({ functions: list(lootFunction) })],
      ['1.20.5', struct({ functions: list(typedFunction) })],
      ['26.3', lootFunctionWith({ functions: linkSet('item_modifier', typedFunction) })],
    ),
    filtered: since(
      '1.20.5',
      lootFunctionWith({
        item_filter: itemPredicate,
        modifier: renamed('1.21.11', 'on_pass', lootFunction),
        on_pass: since('1.21.11', opt(lootFunction)),
        on_fail: since('1.21.11', opt(lootFunction)),
      }),
    ),
    modify_contents: since('1.20.5', lootFunctionWith({ component: containerComponent, modifier: lootFunction })),
    set_contents: since(
      '1.14',
      lootFunctionWith({
        entries: list(lootEntry),
        type: between('1.18', '1.20.5', id('block_entity_type'), { renamedTo: 'component', harmless: true }),
        component: since('1.20.5', containerComponent),
      }),
    ),
    set_loot_table: since(
      '1.14',
      lootFunctionWith({
        name: renamed('26.3', 'loot_table_id', table),
        loot_table_id: since('26.3', table),
        type: between('1.18', '26.3', id('block_entity_type'), { harmless: true }),
        seed: opt(int()),
      }),
    ),
  };
}

const typedFunction: Schema = lazy(() => {
  const variants = {
    ...stackFunctions(),
    ...enchantingFunctions(),
    ...copyingFunctions(),
    ...decoratingFunctions(),
    ...nestingFunctions(),
  };
  const named = (key: string): Schema => dispatch(key, 'loot_function_type', variants, { foreign: conditional });
  return changes(named('function'), ['26.3', struct({ function: renamed('26.3', 'type', anything) }, named('type'))]);
});

/** A function inside another file. */
export const lootFunction: Schema = lazy(() =>
  changes(
    typedFunction,
    ['1.20.2', either(typedFunction, list(lootFunction))],
    ['1.20.5', oneOrList(typedFunction)],
    ['26.3', linkSet('item_modifier', typedFunction)],
  ),
);

/** The fields by which a table, a pool or an entry changes its items. */
export const modifiable: Schema = lazy(() =>
  struct({
    functions: until('26.3', opt(list(lootFunction)), { renamedTo: 'modifier' }),
    modifier: since('26.3', opt(lootFunction)),
  }),
);

export const itemModifierFile: Schema = lazy(() =>
  withNeedlessKeys(changes(oneOrList(typedFunction), ['1.20.2', lootFunction])),
);
