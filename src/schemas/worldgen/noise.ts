import { chance, each, interval } from '../common/basics.js';
import {
  bool,
  changes,
  either,
  float,
  int,
  lazy,
  list,
  oneOf,
  opt,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';

export const noiseParameters: Schema = lazy(() => {
  const amplitude = float(0, 1_000_000);
  return struct({
    firstOctave: until('26.3', int(), { renamedTo: 'base_octave' }),
    amplitudes: until('26.3', list(float()), { help: 'give octave_count and amplitude_modifiers' }),
    base_octave: since('26.3', int(-32, 32)),
    base_amplitude: since('26.3', opt(amplitude)),
    octave_count: since('26.3', opt(int(1, 32))),
    normalize: since('26.3', opt(either(bool, oneOf('legacy')))),
    amplitude_modifiers: since('26.3', opt(list(amplitude, 0, 32))),
  });
});

export const climateRange: Schema = lazy(() => interval(float(-2, 2), 'min', 'max'));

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
