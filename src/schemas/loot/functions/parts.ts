import { LOOT_ITEM_MAY_NOT_BE_AIR } from '../../../game/behaviour/loot.js';
import { onceLenient } from '../../common/basics.js';
import {
  bool,
  dispatchOnName,
  type Fields,
  id,
  int,
  lazy,
  list,
  opt,
  refine,
  type Schema,
  since,
  struct,
} from '../../vocabulary/index.js';
import { invalidValue } from '../../vocabulary/rules.js';
import { conditional } from '../conditions.js';

export function lootFunctionWith(fields: Fields, ...bases: readonly Schema[]): Schema {
  return struct(fields, conditional, ...bases);
}

export const lootItem: Schema = lazy(() =>
  refine(id('item'), (name, walk) => {
    if ((name !== 'minecraft:air' && name !== 'air') || !walk.target.has(LOOT_ITEM_MAY_NOT_BE_AIR)) return;
    const help = 'an entry of the type minecraft:empty gives nothing';
    walk.fail({ rule: invalidValue, message: 'the item may not be minecraft:air', versioned: true, help });
  }),
);

/** Whether a function adds to the old value. */
export function addFlag(): Schema {
  return since('1.17', onceLenient(bool));
}

/** How new values join a list that may hold `most`. */
export function listMode(most = Infinity): Schema {
  const offset = opt(int(0));
  return since(
    '1.20.5',
    dispatchOnName('mode', {
      append: struct({}),
      insert: struct({ offset }),
      replace_all: struct({}),
      replace_section: struct({ offset, size: opt(int(0, most)) }),
    }),
  );
}

export function listEdit(element: Schema, most = Infinity): Schema {
  return struct({ values: list(element, 0, most) }, listMode(most));
}
