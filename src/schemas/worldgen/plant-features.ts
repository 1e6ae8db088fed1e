import { chance, direction, each, noFields, onceLenient, weightedList } from '../common/basics.js';
import { blockState, blockTag } from '../common/block-state.js';
import { intProvider, intProviderIn } from '../common/providers.js';
import {
  between,
  bool,
  changes,
  dispatch,
  type Fields,
  int,
  lenient,
  list,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { worldgenBlockPredicate } from './block-predicates.js';
import { caveSurface } from './material-rules.js';
import { countSettings } from './placements.js';
import { configured, feature } from './references.js';
import { blockStateProvider } from './state-providers.js';
import { fallenTreeSettings, treeSettings } from './trees.js';

function patch(inner: Schema): Schema {
  const placer = dispatch('type', 'worldgen/block_placer_type', {
    ...each('simple_block_placer double_plant_placer', noFields),
    column_placer: struct({
      ...each('min_size extra_size', until('1.17', int())),
      size: since('1.17', intProviderIn(0)),
    }),
  });
  return feature({
    tries: lenient(changes(int(), ['1.17', int(1)])),
    state_provider: until('1.18', blockStateProvider),
    block_placer: until('1.18', placer),
    ...each('whitelist blacklist', until('1.18', list(blockState))),
    ...each('xspread yspread zspread', until('1.18', lenient(int()))),
    ...each('can_replace project need_water', until('1.18', lenient(bool))),
    ...each('xz_spread y_spread', since('1.18', lenient(int(0)))),
    feature: since('1.18', inner),
  });
}

function fungi(): Fields {
  const spread = each('spread_width spread_height', since('1.18', int(1)));
  const mushroom = feature({
    ...each('cap_provider stem_provider', blockStateProvider),
    foliage_radius: onceLenient(int()),
    can_place_on: since('26.1', worldgenBlockPredicate),
  });
  return {
    ...each('huge_brown_mushroom huge_red_mushroom', mushroom),
    huge_fungus: feature({
      ...each('valid_base_block stem_state hat_state decor_state', blockState),
      replaceable_blocks: since('1.20', worldgenBlockPredicate),
      planted: onceLenient(bool),
    }),
    nether_forest_vegetation: until('26.3', feature({ state_provider: blockStateProvider, ...spread })),
    twisting_vines: until('26.3', feature({ ...spread, max_height: since('1.18', int(1)) })),
  };
}

/** The feature types of what grows. `inner` is a feature that another places. */
export function plantFeatures(inner: Schema): Fields {
  const vegetationPatch = feature({
    replaceable: blockTag,
    ground_state: blockStateProvider,
    vegetation_feature: inner,
    surface: caveSurface,
    depth: intProviderIn(1, 128),
    vertical_range: int(1, 256),
    xz_radius: intProvider,
    ...each('extra_bottom_block_chance extra_edge_column_chance vegetation_chance', chance),
  });
  const repeatInstead = { help: 'repeat the inner feature with the placement modifiers count and random_offset' };
  return {
    ...fungi(),
    ...each('chorus_plant vines', feature({})),
    ...each('coral_mushroom kelp weeping_vines', until('26.3', feature({}))),
    ...each('coral_claw coral_tree', feature({ feature: since('26.3', inner) })),
    ...each('flower no_bonemeal_flower random_patch', until('26.1', patch(inner), repeatInstead)),
    ...each('vegetation_patch waterlogged_vegetation_patch', since('1.17', vegetationPatch)),
    bamboo: feature({ probability: chance }),
    seagrass: until('26.3', feature({ probability: chance })),
    sea_pickle: until('26.3', configured(countSettings)),
    tree: configured(treeSettings),
    fallen_tree: since('1.21.5', configured(fallenTreeSettings)),
    growing_plant: between(
      '1.17',
      '1.18',
      feature({
        height_distribution: weightedList(intProvider, 1),
        direction,
        ...each('body_provider head_provider', blockStateProvider),
        allow_water: bool,
      }),
      { renamedTo: 'block_column' },
    ),
    root_system: since(
      '1.17',
      feature({
        feature: inner,
        ...each(
          'required_vertical_space_for_tree root_radius hanging_root_radius allowed_vertical_water_for_tree',
          int(1, 64),
        ),
        ...each('root_state_provider hanging_root_state_provider', blockStateProvider),
        ...each('root_placement_attempts hanging_root_placement_attempts', int(1, 256)),
        root_replaceable: blockTag,
        root_column_max_height: int(1, 4096),
        hanging_roots_vertical_span: changes(int(0, 16), ['1.21.9', int(1, 16)]),
        allowed_tree_position: since('1.18', worldgenBlockPredicate),
        level_test_distance: since('26.2', int(0, 16)),
        max_level_deviation: since('26.2', int(0, 64)),
      }),
    ),
  };
}
