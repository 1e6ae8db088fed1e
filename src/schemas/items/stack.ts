import { isCompound, numberOf, type Value } from '../../core/value.js';
import { ITEM_COMPONENTS } from '../../syntax/eras.js';
import { notingModelData } from '../assets/client-uses.js';
import { isMatching } from '../nbt/saved-data.js';
import { byte, savedAs, savedId } from '../nbt/values.js';
import {
  around,
  changes,
  either,
  type Fields,
  int,
  lazy,
  lenient,
  opt,
  type Schema,
  since,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { componentPatch } from './components.js';
import { legacyItemTag } from './legacy-tag.js';

function isAir(value: Value | undefined): boolean {
  return value === 'air' || value === 'minecraft:air';
}

export const itemId: Schema = lazy(() =>
  changes(savedId('item'), [
    '1.20.5',
    around(savedId('item'), (value, walk, checkInner) => {
      if (isAir(value)) walk.fail({ rule: invalidValue, message: 'the item must not be minecraft:air' });
      else checkInner();
    }),
  ]),
);

/** An item without a count. */
export const singleItem: Schema = lazy(() =>
  struct(
    {
      id: itemId,
      tag: until('1.20.5', opt(legacyItemTag), {
        renamedTo: 'components',
        help: 'keys of your own go under "minecraft:custom_data"',
      }),
      components: since('1.20.5', opt(componentPatch)),
    },
    notingModelData(),
  ),
);

function counted(count: Schema): Schema {
  return struct(
    {
      Count: until('1.20.5', byte, { renamedTo: 'count', sameValue: true, defaultsTo: 1 }),
      count: since('1.20.5', count),
    },
    singleItem,
  );
}

function stackSize(): Schema {
  return savedAs('int', changes(int(1), ['1.21', int(1, 99)]));
}

/** The keys of a stack, for an object that has them among its own. */
export const itemStackFields: Schema = lazy(() => counted(changes(lenient(stackSize()), ['26.1', opt(stackSize())])));

/** A stack in a place that has, or once had, keys of its own. */
export function itemStackWith(fields: Fields): Schema {
  return either(struct(fields, itemStackFields), since('26.1', itemId));
}

/** A stack in a data file or in a component. */
export const itemStack: Schema = lazy(() => itemStackWith({}));

function isEmptyStack(value: Value, walk: Walk): boolean {
  if (!isCompound(value)) return false;
  if (Object.keys(value).length === 0 || isAir(value.id)) return true;
  return (
    numberOf(value.Count) === 0 && (!walk.target.has(ITEM_COMPONENTS) || (value.id === undefined && !walk.partial))
  );
}

/** A stack in entity or block entity data, where `{}` and air are ways to say that there is none. */
export const savedItem: Schema = lazy(() =>
  around(struct({ Slot: opt(byte) }, counted(opt(stackSize()))), (value, walk, checkInner) => {
    if (!isEmptyStack(value, walk) || (isMatching(walk) && isCompound(value) && !isAir(value.id))) checkInner();
  }),
);
