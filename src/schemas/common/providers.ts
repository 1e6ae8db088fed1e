import { isVanilla, qualify } from '../../core/id.js';
import { isCompound, numberOf, stringOf, type Value, valueAt } from '../../core/value.js';
import {
  changes,
  dispatch,
  either,
  type Fields,
  float,
  int,
  lazy,
  refine,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { each, ordered, refuse, weightedList } from './basics.js';
import { underValue } from './under-value.js';

function constant(value: Schema): Schema {
  return struct({ value: either(value, until('1.20.5', struct({ value }))) });
}

function trapezoid(number: Schema): Schema {
  return refine(ordered(struct(each('min max plateau', number)), 'min', 'max'), (value, walk) => {
    const [min = 0, max = 0, plateau = 0] = ['min', 'max', 'plateau'].map((key) => numberOf(valueAt(value, key)));
    if (max < min || Math.fround(plateau) <= Math.fround(Math.fround(max) - Math.fround(min))) return;
    refuse(walk, ['plateau'], `"plateau" is ${plateau}, wider than the span from ${min} to ${max}`);
  });
}

/** Both ends of a range of whole numbers, each within `end`. */
function intRange(end: Schema, more: Fields = {}): Schema {
  return ordered(struct({ min_inclusive: end, max_inclusive: end, ...more }), 'min_inclusive', 'max_inclusive');
}

export const intProvider: Schema = lazy(() =>
  either(
    int(),
    dispatch('type', 'int_provider_type', {
      constant: constant(int()),
      ...each('uniform biased_to_bottom', underValue(intRange(int()))),
      very_biased_to_bottom: since('26.3', intRange(int())),
      clamped: underValue(intRange(int(), { source: intProvider })),
      clamped_normal: since('1.18', underValue(intRange(int(), each('mean deviation', float())))),
      trapezoid: since('26.1', trapezoid(int())),
      weighted_list: since('1.18', struct({ distribution: weightedList(intProvider, 1) })),
    }),
  ),
);

export const floatProvider: Schema = lazy(() =>
  either(
    float(),
    dispatch('type', 'float_provider_type', {
      constant: constant(float()),
      uniform: underValue(
        ordered(struct(each('min_inclusive max_exclusive', float())), 'min_inclusive', 'max_exclusive', 'below'),
      ),
      clamped_normal: underValue(ordered(struct(each('mean deviation min max', float())), 'min', 'max')),
      trapezoid: underValue(trapezoid(float())),
    }),
  ),
);

type Bounds = readonly [least: number, most: number];

function spanning(a: Bounds | undefined, b: Bounds | undefined): Bounds | undefined {
  return a && b && [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

/** The least and the most that a provider can give. Undefined if a mod's provider has a part in it. */
function boundsOf(provider: Value | undefined): Bounds | undefined {
  const number = numberOf(provider);
  if (number !== undefined) return [number, number];
  if (!isCompound(provider) || !isVanilla(qualify(stringOf(provider.type) ?? ''))) return undefined;
  if (Array.isArray(provider.distribution)) {
    return provider.distribution.map((entry) => boundsOf(valueAt(entry, 'data'))).reduce(spanning);
  }
  const least = numberOf(provider.min_inclusive ?? provider.min);
  const most = numberOf(provider.max_inclusive ?? provider.max_exclusive ?? provider.max);
  if (least === undefined || most === undefined) return boundsOf(provider.value);
  if (provider.source === undefined) return [least, most];
  const source = boundsOf(provider.source);
  return source && [Math.max(least, source[0]), Math.min(most, source[1])];
}

function within(provider: Schema, min: number, max: number, read: (number: number) => number): Schema {
  return refine(provider, (value, walk) => {
    const bounds = boundsOf(value);
    const stray =
      bounds && (read(bounds[0]) < read(min) ? bounds[0] : read(bounds[1]) > read(max) ? bounds[1] : undefined);
    if (stray === undefined) return;
    const allowed = max === Infinity ? `at least ${min}` : `from ${min} to ${max}`;
    refuse(walk, [], `${walk.subject()} must be ${allowed}, ${isCompound(value) ? 'but it can give' : 'not'} ${stray}`);
  });
}

/** An int provider whose every result must lie in a range. */
export function intProviderIn(min: number, max = Infinity): Schema {
  return within(intProvider, min, max, Math.trunc);
}

export function floatProviderIn(min: number, max = Infinity): Schema {
  return within(floatProvider, min, max, Math.fround);
}

/** An int provider, or before 1.17 a base of at most `mostBase` with a random spread on top. */
export function spreadInt(min: number, mostBase: number, mostSpread: number, modern?: Schema): Schema {
  const base = int(min, mostBase);
  const old = either(base, struct({ base, spread: int(0, mostSpread) }));
  return changes(old, ['1.17', modern ?? intProviderIn(min, mostBase + mostSpread)]);
}
