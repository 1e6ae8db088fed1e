import { isVanilla, qualify } from '../../core/id.js';
import { isCompound, numberOf, stringOf, type Value, valueAt } from '../../core/value.js';
import { CONSTANT_FLOAT_OVERSTATES } from '../../game/behaviour/worldgen.js';
import {
  asFloat,
  asInt,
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
  type Walk,
} from '../vocabulary/index.js';
import { each, type NumberReader, ordered, refuse, weightedList } from './basics.js';
import { underValue } from './under-value.js';

function constant(value: Schema): Schema {
  return struct({ value: either(value, until('1.20.5', struct({ value }))) });
}

function trapezoid(number: Schema, read: NumberReader): Schema {
  return refine(ordered(struct(each('min max plateau', number)), 'min', 'max', read), (value, walk) => {
    const [min = 0, max = 0, plateau = 0] = ['min', 'max', 'plateau'].map((key) => read(valueAt(value, key)));
    if (max < min || plateau <= (read(max - min) as number)) return;
    const [from, to, width] = ['min', 'max', 'plateau'].map((key) => numberOf(valueAt(value, key)));
    refuse(walk, ['plateau'], `"plateau" is ${width}, wider than the span from ${from} to ${to}`);
  });
}

/** Both ends of a range of whole numbers, each within `end`. */
function intRange(end: Schema, more: Fields = {}): Schema {
  return ordered(struct({ min_inclusive: end, max_inclusive: end, ...more }), 'min_inclusive', 'max_inclusive', asInt);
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
      trapezoid: since('26.1', trapezoid(int(), asInt)),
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
        ordered(
          struct(each('min_inclusive max_exclusive', float())),
          'min_inclusive',
          'max_exclusive',
          asFloat,
          'below',
        ),
      ),
      clamped_normal: underValue(ordered(struct(each('mean deviation min max', float())), 'min', 'max', asFloat)),
      trapezoid: underValue(trapezoid(float(), asFloat)),
    }),
  ),
);

type Bounds = readonly [least: number, most: number];

function spanning(a: Bounds | undefined, b: Bounds | undefined): Bounds | undefined {
  return a && b && [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

/** The least and the most that a provider can give. Undefined if a mod's provider has a part in it. */
function boundsOf(provider: Value | undefined, read: NumberReader, walk: Walk): Bounds | undefined {
  const number = read(provider);
  if (number !== undefined) {
    return [number, read === asFloat && walk.target.has(CONSTANT_FLOAT_OVERSTATES) ? Math.fround(number + 1) : number];
  }
  if (!isCompound(provider) || !isVanilla(qualify(stringOf(provider.type) ?? ''))) return undefined;
  if (Array.isArray(provider.distribution) && provider.distribution.length) {
    return provider.distribution.map((entry) => boundsOf(valueAt(entry, 'data'), read, walk)).reduce(spanning);
  }
  const least = read(provider.min_inclusive ?? provider.min);
  const most = read(provider.max_inclusive ?? provider.max_exclusive ?? provider.max);
  if (least === undefined || most === undefined) return boundsOf(provider.value, read, walk);
  if (provider.source === undefined) return [least, most];
  const source = boundsOf(provider.source, read, walk);
  return source && [Math.max(least, source[0]), Math.min(most, source[1])];
}

function within(provider: Schema, min: number, max: number, read: NumberReader): Schema {
  const [lowest, highest] = read === asFloat ? [Math.fround(min), Math.fround(max)] : [min, max];
  return refine(provider, (value, walk) => {
    const [least, most] = boundsOf(value, read, walk) ?? [lowest, highest];
    if (!(least < lowest || most > highest)) return;
    const stray = least < lowest ? least : most;
    const allowed = `${walk.subject()} must be ${max === Infinity ? `at least ${min}` : `from ${min} to ${max}`}`;
    const constant = numberOf(value);
    if (constant === undefined)
      refuse(walk, [], `${allowed}, but it can give ${read === asFloat ? Number(stray.toPrecision(7)) : stray}`);
    else if (constant < min || constant > max || read === asInt) refuse(walk, [], `${allowed}, not ${constant}`);
    else {
      const message = `${allowed}, and the game adds 1 to the constant ${constant} before it compares`;
      refuse(walk, [], message, `write at most ${max - 1}, or a uniform range`);
    }
  });
}

/** An int provider whose every result must lie in a range. */
export function intProviderIn(min: number, max = Infinity): Schema {
  return within(intProvider, min, max, asInt);
}

export function floatProviderIn(min: number, max = Infinity): Schema {
  return within(floatProvider, min, max, asFloat);
}

/** An int provider, or before 1.17 a base of at most `mostBase` with a random spread on top. */
export function spreadInt(min: number, mostBase: number, mostSpread: number, modern?: Schema): Schema {
  const base = int(min, mostBase);
  const old = either(base, struct({ base, spread: int(0, mostSpread) }));
  return changes(old, ['1.17', modern ?? intProviderIn(min, mostBase + mostSpread)]);
}
