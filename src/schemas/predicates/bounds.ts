import { numberOf, type Value, valueAt } from '../../core/value.js';
import { SWAPPED_BOUNDS_FAIL } from '../../game/behaviour/loot.js';
import type { NumberReader } from '../common/basics.js';
import {
  asInt,
  either,
  float,
  int,
  lazy,
  refine,
  type Schema,
  strictOpt,
  struct,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { nullable, optionals } from './parts.js';
import { neverMatches } from './rules.js';

export function checkOrder(range: Value, walk: Walk, fails = false, read: NumberReader = numberOf): void {
  const min = read(valueAt(range, 'min'));
  const max = read(valueAt(range, 'max'));
  if (min === undefined || max === undefined || !(min > max)) return;
  const remark = { message: `"min" is ${min}, which is more than the "max" of ${max}`, help: 'swap them' };
  if (fails) walk.fail({ ...remark, rule: invalidValue });
  else walk.warn({ ...remark, rule: neverMatches, effect: 'no value lies in this range' });
}

function bounds(number: Schema, read: NumberReader): Schema {
  const range = refine(struct({ min: strictOpt(number), max: strictOpt(number) }), (value, walk) =>
    checkOrder(value, walk, walk.target.has(SWAPPED_BOUNDS_FAIL), read),
  );
  return nullable(either(number, range));
}

/** A number, or `{min, max}` with either left out. */
export const intBounds: Schema = lazy(() => bounds(int(), asInt));

export const doubleBounds: Schema = lazy(() => bounds(float(), numberOf));

export const distancePredicate: Schema = lazy(() =>
  nullable(struct(optionals('x y z horizontal absolute', doubleBounds))),
);
