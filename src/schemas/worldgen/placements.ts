import { blockPos, chance, each, noFields, onceLenient, verticalDirection } from '../common/basics.js';
import { heightmap, heightProvider } from '../common/heights.js';
import { intProviderIn, spreadInt } from '../common/providers.js';
import {
  bool,
  changes,
  dispatch,
  float,
  int,
  lazy,
  lenient,
  list,
  opt,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { worldgenBlockPredicate } from './block-predicates.js';
import { carvingStep } from './carvers.js';
import { caveSurface } from './material-rules.js';
import { configured } from './references.js';

const noiseThresholdCount = lazy(() => struct({ noise_level: float(), below_noise: int(), above_noise: int() }));

const noiseBasedCount = lazy(() =>
  struct({ noise_to_count_ratio: int(), noise_factor: float(), noise_offset: onceLenient(float()) }),
);

/** The settings of the features and decorators that only repeat something. */
export const countSettings: Schema = lazy(() => struct({ count: spreadInt(-10, 128, 128, intProviderIn(0, 256)) }));

const placementModifier: Schema = lazy(() => {
  const offset = intProviderIn(-16, 16);
  return dispatch('type', 'worldgen/placement_modifier_type', {
    ...each('biome in_square', noFields),
    block_predicate_filter: struct({ predicate: worldgenBlockPredicate }),
    carving_mask: until('1.21.2', struct({ step: carvingStep })),
    count: struct({ count: changes(intProviderIn(0, 256), ['26.1', intProviderIn(0, 4096)]) }),
    count_on_every_layer: countSettings,
    cuboid: since(
      '26.3',
      struct({ ...each('xz_size y_size', intProviderIn(1, 16)), ...each('include_interior include_edges', opt(bool)) }),
    ),
    environment_scan: struct({
      direction_of_search: verticalDirection,
      target_condition: worldgenBlockPredicate,
      allowed_search_condition: opt(worldgenBlockPredicate),
      max_steps: int(1, 32),
    }),
    fixed_placement: since('1.21', struct({ positions: changes(list(blockPos), ['26.4', list(blockPos, 1)]) })),
    height_range: struct({ height: heightProvider }),
    heightmap: struct({ heightmap }),
    noise_based_count: noiseBasedCount,
    noise_threshold_count: noiseThresholdCount,
    offset: since('26.3', struct(each('x y z', offset))),
    random_chance: since('26.3', struct({ chance })),
    random_offset: until('26.3', struct(each('xz_spread y_spread', offset)), { renamedTo: 'offset' }),
    randomly_selected: since('26.3', struct({ placements: list(placementModifier, 1) })),
    rarity_filter: struct({ chance: int(1) }),
    surface_relative_threshold_filter: struct({ heightmap, ...each('min_inclusive max_inclusive', opt(int())) }),
    surface_water_depth_filter: struct({ max_water_depth: int() }),
  });
});

export const placementModifiers: Schema = lazy(() => list(placementModifier));

/** What placed a feature before 1.18. */
export const decorator: Schema = lazy(() => {
  const none = configured(noFields);
  const count = configured(countSettings);
  const oneIn = configured(struct({ chance: int() }));
  const oldRange = configured(struct(each('bottom_offset top_offset maximum', lenient(int()))));
  return dispatch('type', 'worldgen/decorator', {
    ...each('dark_oak_tree end_gateway iceberg nope spread_32_above square', none),
    ...each('emerald_ore end_island heightmap_world_surface magma top_solid_heightmap', until('1.17', none)),
    ...each('heightmap heightmap_spread_double', configured(struct({ heightmap: since('1.17', heightmap) }))),
    ...each('count count_multilayer', count),
    ...each('fire glowstone', until('1.17', count)),
    ...each('chance lava_lake', oneIn),
    ...each('range_biased range_very_biased', until('1.17', oldRange)),
    carving_mask: configured(struct({ step: carvingStep, probability: until('1.17', float()) })),
    cave_surface: since('1.17', configured(struct({ surface: caveSurface, floor_to_ceiling_search_range: int() }))),
    count_extra: configured(struct({ count: int(), extra_chance: float(), extra_count: int() })),
    count_noise: configured(noiseThresholdCount),
    count_noise_biased: configured(noiseBasedCount),
    decorated: configured(struct(each('outer inner', decorator))),
    depth_average: until('1.17', configured(struct(each('baseline spread', int())))),
    range: changes(oldRange, ['1.17', configured(struct({ height: heightProvider }))]),
    water_depth_threshold: since('1.17', configured(struct({ max_water_depth: int() }))),
    water_lake: until('1.17', oneIn),
  });
});
