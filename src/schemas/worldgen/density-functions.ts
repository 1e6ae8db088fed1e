import { valueAt } from '../../core/value.js';
import { counted } from '../../core/words.js';
import { axis, blockPos, each, noFields, refuse } from '../common/basics.js';
import { HIGHEST_Y, LOWEST_Y, verticalAnchor } from '../common/heights.js';
import {
  between,
  changes,
  dispatch,
  either,
  type Fields,
  float,
  holder,
  int,
  lazy,
  list,
  oneOf,
  opt,
  refine,
  renamed,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { cubicSpline, noiseParameters } from './noise.js';

/** A density function by id or written out. */
export const densityFunction: Schema = lazy(() =>
  holder('worldgen/density_function', densityFunctionFile, { track: true }),
);

/** A required field that 26.3 renamed. */
function rekeyed(oldKey: string, key: string, schema: Schema): Fields {
  return { [oldKey]: renamed('26.3', key, schema), [key]: since('26.3', schema) };
}

const intervalSelect = (value: Schema): Schema =>
  refine(
    struct({ input: densityFunction, thresholds: list(value), functions: list(densityFunction, 2) }),
    (select, walk) => {
      const [thresholds, functions] = [valueAt(select, 'thresholds'), valueAt(select, 'functions')];
      if (!Array.isArray(thresholds) || !Array.isArray(functions) || thresholds.length === functions.length - 1) return;
      const message = `${functions.length} functions need ${counted(functions.length - 1, 'threshold')}, not ${thresholds.length}`;
      refuse(walk, ['thresholds'], message);
    },
  );

export const densityFunctionFile: Schema = lazy(() => {
  const input = densityFunction;
  const value = float(-1_000_000, 1_000_000);
  const y = int(LOWEST_Y * 2, HIGHEST_Y * 2);
  const noise = holder('worldgen/noise', noiseParameters);
  const unary = struct(rekeyed('argument', 'input', input));
  const binary = struct({ ...rekeyed('argument1', 'left', input), ...rekeyed('argument2', 'right', input) });
  const sampled = { noise, xz_scale: float(), y_scale: float() };
  const shifts = 'shift_x shift_y shift_z';
  const upscaledAxis = struct({
    mode: oneOf('nearest_neighbor', 'interpolate_linear', 'interpolate_cosine', 'interpolate_cubic', 'b_spline_cubic'),
    cell_size: int(1, 64),
  });
  const variants = {
    ...each('beardifier blend_alpha blend_offset', noFields),
    ...each('abs blend_density cube half_negative quarter_negative square squeeze', unary),
    ...each('cache log negate reciprocal sign sqrt', since('26.3', unary)),
    ...each('cache_2d cache_all_in_cell cache_once flat_cache', until('26.3', unary, { renamedTo: 'cache' })),
    ...each('add max min mul', binary),
    ...each('div sub', since('26.3', binary)),
    ...each('ceil floor round truncate', since('26.3', struct({ input, multiple: opt(input) }))),
    ...each('shift shift_a shift_b', struct(rekeyed('argument', 'noise', noise))),
    clamp: struct({ input: changes(densityFunctionFile, ['26.2', input]), min: value, max: value }),
    constant: struct(rekeyed('argument', 'value', value)),
    distance_to_point: since(
      '26.3',
      struct({ point: blockPos, metric: oneOf('euclidean', 'euclidean_squared', 'manhattan', 'chebyshev') }),
    ),
    domain_warp: since('26.4', struct({ input, ...each('offset_x offset_y offset_z', opt(input)) })),
    end_islands: until('26.3', noFields, { renamedTo: 'end_outer_islands' }),
    end_outer_islands: since('26.3', noFields),
    find_top_surface: since(
      '1.21.9',
      struct({ density: input, upper_bound: input, lower_bound: y, cell_height: int(1) }),
    ),
    gradient: since(
      '26.3',
      struct({
        axis,
        tiling: opt(oneOf('clamp_to_edge', 'repeat', 'mirrored_repeat')),
        ...each('from_coordinate to_coordinate', either(int(), since('26.4', verticalAnchor))),
        ...each('from_value to_value', value),
      }),
    ),
    interpolated: until('26.4', struct(each('cell_size_xz cell_size_y', since('26.3', int(1))), unary), {
      renamedTo: 'upscale',
    }),
    interval_select: since('26.2', intervalSelect(value)),
    invert: between('1.21.9', '26.3', unary, { renamedTo: 'reciprocal', sameValue: true }),
    lerp: since('26.3', struct(each('alpha first second', input))),
    noise: struct({ ...sampled, ...each(shifts, since('26.3', opt(input))) }),
    old_blended_noise: struct({
      ...each('xz_scale y_scale xz_factor y_factor', since('1.19', float(0.001, 1000))),
      smear_scale_multiplier: since('1.19', float(1, 8)),
    }),
    pow: since('26.3', struct(each('base exponent', input))),
    range_choice: struct({
      ...each('input when_in_range when_out_of_range', input),
      ...each('min_inclusive max_exclusive', value),
    }),
    shifted_noise: renamed('26.3', 'noise', struct({ ...sampled, ...each(shifts, input) })),
    slice: since('26.3', struct({ axis, coordinate: int(), input })),
    slide: until('1.19', unary),
    spline: struct({ spline: cubicSpline(input), ...each('min_value max_value', until('1.19', value)) }),
    terrain_shaper_spline: until(
      '1.19',
      struct({
        spline: oneOf('offset', 'factor', 'jaggedness'),
        ...each('continentalness erosion weirdness', input),
        ...each('min_value max_value', value),
      }),
    ),
    upscale: since('26.4', struct({ input, ...each('x y z', opt(upscaledAxis)) })),
    weird_scaled_sampler: until('26.2', struct({ input, noise, rarity_value_mapper: oneOf('type_1', 'type_2') }), {
      help: 'use interval_select',
    }),
    y_clamped_gradient: until('26.3', struct({ ...each('from_y to_y', y), ...each('from_value to_value', value) }), {
      renamedTo: 'gradient',
    }),
  };
  return either(value, dispatch('type', 'worldgen/density_function_type', variants));
});
