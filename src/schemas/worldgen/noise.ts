import { elementsOf, numberOf, type Value, valueAt } from '../../core/value.js';
import { counted } from '../../core/words.js';
import { chance, each, interval, refuse } from '../common/basics.js';
import {
  asFloat,
  bool,
  changes,
  either,
  float,
  int,
  lazy,
  list,
  oneOf,
  opt,
  refine,
  type Schema,
  since,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';

function checkOctaveCount(noise: Value, walk: Walk): void {
  const { length } = elementsOf(valueAt(noise, 'amplitude_modifiers'));
  const octaves = numberOf(valueAt(noise, 'octave_count')) ?? 1;
  if (!length || length === octaves) return;
  refuse(
    walk,
    ['amplitude_modifiers'],
    `there are ${counted(length, 'amplitude modifier')} for ${counted(octaves, 'octave')}`,
    'give one for each, or set "octave_count"',
  );
}

export const noiseParameters: Schema = lazy(() => {
  const fields = struct({
    firstOctave: until('26.3', int(), { renamedTo: 'base_octave' }),
    amplitudes: until('26.3', list(float()), { help: 'give octave_count and amplitude_modifiers' }),
    base_octave: since('26.3', int(-32, 32)),
    base_amplitude: since('26.3', opt(float(0.00001, 1_000_000))),
    octave_count: since('26.3', opt(int(1, 32))),
    normalize: since('26.3', opt(either(bool, oneOf('legacy')))),
    amplitude_modifiers: since('26.3', opt(list(float(0, 1_000_000), 0, 32))),
  });
  return changes(fields, ['26.3', refine(fields, checkOctaveCount)]);
});

export const climateRange: Schema = lazy(() => interval(float(-2, 2), 'min', 'max', asFloat));

/** Where a biome lies among the climate noises. */
export const climatePoint: Schema = lazy(() =>
  struct({
    ...each('temperature humidity weirdness', changes(float(-2, 2), ['1.18', climateRange])),
    altitude: until('1.18', float(-2, 2)),
    ...each('continentalness erosion depth', since('1.18', climateRange)),
    offset: chance,
  }),
);

export function cubicSpline(coordinate: Schema): Schema {
  const spline: Schema = either(
    float(),
    lazy(() =>
      struct({ coordinate, points: list(struct({ location: float(), value: spline, derivative: float() }), 1) }),
    ),
  );
  return spline;
}
