import { chance, each } from '../common/basics.js';
import { blockSet, blockState } from '../common/block-state.js';
import { heightProvider, verticalAnchor } from '../common/heights.js';
import { floatProvider, floatProviderIn, intProviderIn } from '../common/providers.js';
import {
  between,
  bool,
  changes,
  dispatch,
  float,
  int,
  lazy,
  oneOf,
  opt,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { configured } from './references.js';

export const carvingStep: Schema = lazy(() => oneOf('air', 'liquid'));

export const configuredCarver: Schema = lazy(() => {
  const debug = struct({
    debug_mode: opt(bool),
    ...each('air_state water_state lava_state barrier_state', opt(blockState)),
  });
  const common = struct({
    probability: chance,
    y: since('1.17', heightProvider),
    yScale: between('1.17', '26.3', floatProvider, {
      help: 'a cave has room_vertical_radius_multiplier, and a canyon y_scale in its shape',
    }),
    lava_level: between('1.17', '26.3', verticalAnchor),
    aquifers_enabled: between('1.17', '1.18', bool, { harmless: true }),
    debug_settings: between('1.17', '26.3', opt(debug)),
    replaceable: between('1.19', '26.3', blockSet),
  });
  const cave = struct(
    {
      ...each('horizontal_radius_multiplier vertical_radius_multiplier', since('1.17', floatProvider)),
      floor_level: since('1.17', floatProviderIn(-1, 1)),
      count: since('26.3', intProviderIn(0)),
      thickness: since('26.3', floatProviderIn(0)),
      weird_thickness_bias: since('26.3', opt(bool)),
      room_vertical_radius_multiplier: since('26.3', floatProvider),
      start_vertical_radius_multiplier: since('26.3', opt(floatProvider)),
    },
    common,
  );
  const shape = struct({
    ...each('distance_factor thickness horizontal_radius_factor', floatProvider),
    width_smoothness: changes(int(0), ['1.21.9', int(1)]),
    ...each('vertical_radius_default_factor vertical_radius_center_factor', float()),
    y_scale: since('26.3', floatProvider),
  });
  const canyon = struct({ vertical_rotation: since('1.17', floatProvider), shape: since('1.17', shape) }, common);
  return dispatch('type', 'worldgen/carver_type', {
    cave: configured(cave),
    canyon: configured(canyon),
    nether_cave: until('26.3', configured(cave), { renamedTo: 'cave' }),
    underwater_cave: until('1.18', configured(cave)),
    underwater_canyon: until('1.18', configured(canyon)),
  });
});
