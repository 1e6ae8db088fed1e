import { nearest } from '../../core/near-miss.js';
import { numberOf, type Value, valueAt } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import { WORLD_HEIGHT_VARIES } from '../../game/behaviour/worldgen.js';
import {
  anything,
  asInt,
  changes,
  decodes,
  dependent,
  dispatch,
  either,
  int,
  lazy,
  oneOf,
  opt,
  refine,
  type Schema,
  since,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { ignoredValue } from '../vocabulary/rules.js';
import { each, refuse, weightedList } from './basics.js';

export const LOWEST_Y = -2032;
export const HIGHEST_Y = 2031;
export const TALLEST_WORLD = 4064;

const ANCHORS = ['absolute', 'above_bottom', 'below_top', 'relative_to_sea_level'];

export const heightmap: Schema = lazy(() =>
  oneOf(
    'WORLD_SURFACE_WG',
    'WORLD_SURFACE',
    'OCEAN_FLOOR_WG',
    'OCEAN_FLOOR',
    'MOTION_BLOCKING',
    'MOTION_BLOCKING_NO_LEAVES',
  ),
);

export const verticalAnchor: Schema = lazy(() => {
  const y = int(LOWEST_Y, HIGHEST_Y);
  const bySeaLevel = struct({ absolute: until('26.3', y), relative_to_sea_level: since('26.3', y) });
  const forms = new Map(
    ANCHORS.map((key) => [key, key === 'relative_to_sea_level' ? bySeaLevel : struct({ [key]: y })]),
  );
  return dependent((value, walk) => {
    const given = ANCHORS.filter((key) => Object.hasOwn(value, key));
    if (given.length < 2) return forms.get(given[0] ?? nearest(Object.keys(value)[0] ?? '', ANCHORS) ?? 'absolute');
    // The forms exclude each other only where they can be read.
    const readable = given.filter((key) => decodes(forms.get(key) as Schema, value, walk));
    if (readable.length < 2) return forms.get(readable[0] ?? (given[0] as string));
    refuse(walk, [], `${walk.subject()} has ${listed(readable.map(quote), 'and')}`, 'keep only one of them');
    return anything;
  });
});

/** Only ends that are measured from the same level can be compared without a dimension. */
function checkRises(range: Value, walk: Walk): void {
  const isReversed = ANCHORS.some((key) => {
    const [low, high] = ['min_inclusive', 'max_inclusive'].map((end) => numberOf(valueAt(range, end, key)));
    return low !== undefined && high !== undefined && (key === 'below_top' ? low < high : low > high);
  });
  if (!isReversed) return;
  walk.warn({
    rule: ignoredValue,
    below: ['max_inclusive'],
    message: '"max_inclusive" lies below "min_inclusive"',
    effect: 'the game logs a warning and always takes "min_inclusive"',
    help: 'swap them',
  });
}

export const heightProvider: Schema = lazy(() => {
  const ends = refine(struct(each('min_inclusive max_inclusive', verticalAnchor)), checkRises);
  const wrapped = changes(either(verticalAnchor, struct({ value: verticalAnchor })), ['1.20.5', verticalAnchor]);
  const typed = dispatch('type', 'height_provider_type', {
    constant: struct({ value: wrapped }),
    uniform: ends,
    ...each('biased_to_bottom very_biased_to_bottom', struct({ inner: opt(int(1)) }, ends)),
    trapezoid: struct({ plateau: opt(int()) }, ends),
    weighted_list: since('1.18', struct({ distribution: weightedList(heightProvider, 1) })),
  });
  return dependent((value) => {
    const isAnchor = ANCHORS.some((key) => Object.hasOwn(value, key));
    return !isAnchor && (value.type !== undefined || Object.keys(value).length > 1) ? typed : verticalAnchor;
  });
});

/** An object whose `min_y` and `height` must fit whole sections of a chunk. */
export function inWholeSections(schema: Schema): Schema {
  return refine(schema, (value, walk) => {
    const [bottom, height] = [asInt(valueAt(value, 'min_y')), asInt(valueAt(value, 'height'))];
    if (bottom === undefined || height === undefined || !walk.target.has(WORLD_HEIGHT_VARIES)) return;
    for (const [key, number] of [
      ['min_y', bottom],
      ['height', height],
    ] as const) {
      if (number % 16 === 0) continue;
      const lower = Math.floor(number / 16) * 16;
      refuse(walk, [key], `${quote(key)} must be a multiple of 16, not ${number}`, `use ${lower} or ${lower + 16}`);
    }
    if (bottom + height <= HIGHEST_Y + 1) return;
    refuse(walk, ['height'], `"min_y" plus "height" must be at most ${HIGHEST_Y + 1}, not ${bottom + height}`);
  });
}
