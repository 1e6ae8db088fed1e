import { each } from '../common/basics.js';
import { blockState } from '../common/block-state.js';
import { HIGHEST_Y, inWholeSections, LOWEST_Y, TALLEST_WORLD } from '../common/heights.js';
import {
  between,
  bool,
  changes,
  float,
  id,
  int,
  lazy,
  list,
  map,
  oneOf,
  opt,
  type Schema,
  since,
  string,
  struct,
  until,
} from '../vocabulary/index.js';
import { densityFunction } from './density-functions.js';
import { materialRule } from './material-rules.js';
import { climatePoint, climateRange, cubicSpline } from './noise.js';
import { structureSettings } from './structure-sets.js';

/** A file that has the newer, required fields has said all that these keys did. */
const SUPERSEDED = { harmless: true };

const shape = lazy(() => {
  const slide = struct({ target: float(), size: changes(int(0, 256), ['1.17', int(0)]), offset: int() });
  const terrainSpline = cubicSpline(oneOf('continents', 'erosion', 'weirdness', 'ridges'));
  return inWholeSections(
    struct({
      min_y: since('1.17', int(LOWEST_Y, HIGHEST_Y)),
      height: changes(int(0, 256), ['1.17', int(0, TALLEST_WORLD)]),
      ...each(
        'size_horizontal size_vertical',
        until('26.3', int(1, 4), { ...SUPERSEDED, help: 'each interpolated function gives its cell size' }),
      ),
      ...each('density_factor density_offset', until('1.18', float(), SUPERSEDED)),
      sampling: until('1.19', struct(each('xz_scale y_scale xz_factor y_factor', float(0.001, 1000))), SUPERSEDED),
      ...each('top_slide bottom_slide', until('1.19', slide, SUPERSEDED)),
      terrain_shaper: between('1.18', '1.19', struct(each('offset factor jaggedness', terrainSpline)), SUPERSEDED),
      simplex_surface_noise: until('1.18', bool, SUPERSEDED),
      random_density_offset: until('1.18', opt(bool), SUPERSEDED),
      ...each('island_noise_override amplified', until('1.18.2', opt(bool), SUPERSEDED)),
      large_biomes: between('1.18', '1.18.2', opt(bool), SUPERSEDED),
    }),
  );
});

const AQUIFER_NOISES = 'barrier fluid_level_floodedness fluid_level_spread lava';

const router = lazy(() =>
  struct({
    ...each('temperature vegetation continents erosion depth ridges final_density', densityFunction),
    ...each(AQUIFER_NOISES, until('26.3', densityFunction, { help: 'move it to "aquifers"' })),
    ...each(
      'vein_toggle vein_ridged vein_gap',
      until('26.3', densityFunction, { help: 'use an ore_vein material rule' }),
    ),
    initial_density_without_jaggedness: until('1.21.9', densityFunction, { renamedTo: 'preliminary_surface_level' }),
    preliminary_surface_level: between('1.21.9', '26.3', densityFunction, { renamedTo: 'chunk_surface_level' }),
    chunk_surface_level: since('26.3', densityFunction),
  }),
);

export const noiseSettings: Schema = lazy(() =>
  struct({
    default_block: until('26.4', blockState, { help: 'let the material rule place it' }),
    default_fluid: blockState,
    noise: shape,
    sea_level: changes(int(0, 255), ['1.17', int()]),
    disable_mob_generation: bool,
    structures: until('1.18.2', structureSettings, { ...SUPERSEDED, help: 'structure sets place structures' }),
    ...each('bedrock_roof_position bedrock_floor_position', changes(int(-20, 276), ['1.17', int()], ['1.18', null])),
    min_surface_level: between('1.17', '1.18', int(), SUPERSEDED),
    deepslate_enabled: between('1.17', '1.18', bool, SUPERSEDED),
    ...each('noise_caves_enabled noodle_caves_enabled', between('1.17', '1.18.2', bool, SUPERSEDED)),
    aquifers_enabled: between('1.17', '26.3', bool, { help: 'give "aquifers", or leave it out' }),
    ore_veins_enabled: between('1.17', '26.3', bool, { help: 'use an ore_vein material rule' }),
    legacy_random_source: since('1.18', bool),
    surface_rule: between('1.18', '26.3', materialRule, { renamedTo: 'material_rule', sameValue: true }),
    material_rule: since('26.3', materialRule),
    noise_router: since('1.18.2', router),
    spawn_target: since(
      '1.19',
      list(changes(climatePoint, ['26.3', map(id('worldgen/density_function'), climateRange)])),
    ),
    aquifers: since('26.3', opt(struct(each(`${AQUIFER_NOISES} exclusion surface_level`, densityFunction)))),
    debug_functions: since('26.3', opt(list(struct({ label: string(), function: densityFunction })))),
  }),
);
