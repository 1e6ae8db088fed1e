import { qualify } from '../../core/id.js';
import { stringOf, valueAt } from '../../core/value.js';
import { chance, direction, each, noFields, onceLenient, ordered } from '../common/basics.js';
import { blockSet } from '../common/block-state.js';
import { heightmap } from '../common/heights.js';
import { intProvider, intProviderIn, spreadInt } from '../common/providers.js';
import {
  asInt,
  between,
  bool,
  changes,
  dependent,
  dispatch,
  type Fields,
  int,
  lazy,
  lenient,
  list,
  opt,
  renamed,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { blockStateProvider } from './state-providers.js';

const trunkPlacer = lazy(() => {
  const heights = struct({ base_height: int(0, 32), ...each('height_rand_a height_rand_b', int(0, 24)) });
  const placer = (fields: Fields): Schema => struct(fields, heights);
  const branchStart = ordered(
    struct(each('min_inclusive max_inclusive', int(-16, 0))),
    'min_inclusive',
    'max_inclusive',
    asInt,
    'below',
  );
  return dispatch('type', 'worldgen/trunk_placer_type', {
    ...each(
      'dark_oak_trunk_placer fancy_trunk_placer forking_trunk_placer giant_trunk_placer mega_jungle_trunk_placer',
      heights,
    ),
    straight_trunk_placer: placer({ trunk_width: since('26.4', opt(intProvider)) }),
    bending_trunk_placer: since(
      '1.17',
      placer({ bend_length: intProviderIn(1, 64), min_height_for_leaves: opt(int(1)) }),
    ),
    upwards_branching_trunk_placer: since(
      '1.19',
      placer({
        extra_branch_steps: intProviderIn(1),
        extra_branch_length: intProviderIn(0),
        place_branch_per_log_probability: chance,
        can_grow_through: blockSet,
      }),
    ),
    cherry_trunk_placer: since(
      '1.19.4',
      placer({
        branch_count: intProviderIn(1, 3),
        branch_horizontal_length: intProviderIn(2, 16),
        branch_start_offset_from_top: branchStart,
        branch_end_offset_from_top: intProviderIn(-16, 16),
      }),
    ),
    poplar_trunk_placer: since(
      '26.3',
      placer({ trunk_height_above_branches: intProviderIn(0, 8), branch_amount: intProviderIn(1, 4) }),
    ),
  });
});

const foliagePlacer = lazy(() => {
  const extent = struct(each('radius offset', spreadInt(0, 8, 8)));
  const placer = (fields: Fields): Schema => struct(fields, extent);
  const height = spreadInt(0, 16, 8);
  return dispatch('type', 'worldgen/foliage_placer_type', {
    ...each('acacia_foliage_placer dark_oak_foliage_placer', extent),
    ...each(
      'blob_foliage_placer bush_foliage_placer fancy_foliage_placer jungle_foliage_placer',
      placer({ height: int(0, 16) }),
    ),
    mega_pine_foliage_placer: placer({ crown_height: height }),
    pine_foliage_placer: placer({ height }),
    spruce_foliage_placer: placer({ trunk_height: height }),
    random_spread_foliage_placer: since(
      '1.17',
      placer({ foliage_height: intProviderIn(1, 512), leaf_placement_attempts: int(0, 256) }),
    ),
    cherry_foliage_placer: since(
      '1.19.4',
      placer({
        height: intProviderIn(4, 16),
        ...each(
          'wide_bottom_layer_hole_chance corner_hole_chance hanging_leaves_chance hanging_leaves_extension_chance',
          chance,
        ),
      }),
    ),
    poplar_foliage_placer: since('26.3', placer({ height: intProviderIn(5, 16), side_hole_chance: chance })),
  });
});

const rootPlacer = lazy(() =>
  dispatch('type', 'worldgen/root_placer_type', {
    mangrove_root_placer: struct({
      trunk_offset_y: intProvider,
      root_provider: blockStateProvider,
      above_root_placement: opt(
        struct({ above_root_provider: blockStateProvider, above_root_placement_chance: chance }),
      ),
      mangrove_root_placement: struct({
        ...each('can_grow_through muddy_roots_in', blockSet),
        muddy_roots_provider: blockStateProvider,
        max_root_width: int(1, 12),
        max_root_length: int(1, 64),
        random_skew_chance: chance,
      }),
    }),
  }),
);

const treeSize = lazy(() => {
  const width = onceLenient(int(0, 16));
  const common = { min_clipped_height: opt(int(0, 80)), lower_size: width, upper_size: width };
  return dispatch('type', 'worldgen/feature_size_type', {
    two_layers_feature_size: struct({ ...common, limit: onceLenient(int(0, 81)) }),
    three_layers_feature_size: struct({
      ...common,
      ...each('limit upper_limit', onceLenient(int(0, 80))),
      middle_size: width,
    }),
  });
});

const treeDecorators = lazy(() => {
  const sometimes = struct({ probability: chance });
  const attached = struct({ block_provider: blockStateProvider, directions: list(direction, 1) }, sometimes);
  const spacing = { ...each('exclusion_radius_xz exclusion_radius_y', int(0, 16)), required_empty_blocks: int(1, 16) };
  return list(
    dispatch('type', 'worldgen/tree_decorator_type', {
      ...each('beehive cocoa', sometimes),
      alter_ground: struct({ provider: blockStateProvider }),
      attached_to_leaves: since('1.19', struct(spacing, attached)),
      attached_to_logs: since('1.21.5', attached),
      creaking_heart: since('1.21.2', sometimes),
      leave_vine: struct({ probability: since('1.19', chance) }),
      pale_moss: since('1.21.2', struct(each('leaves_probability trunk_probability ground_probability', chance))),
      place_on_ground: since(
        '1.21.5',
        struct({
          tries: onceLenient(int(1)),
          ...each('radius height', onceLenient(int(0))),
          block_state_provider: blockStateProvider,
        }),
      ),
      shelf_mushroom: since('26.3', sometimes),
      trunk_vine: noFields,
    }),
  );
});

/** Most trees only spelt out what 26.1 does by default: dirt below the trunk, unless there is soil already. */
function soil(): Schema {
  const fields = (harmless: boolean): Schema =>
    struct({
      dirt_provider: between('1.17', '26.1', blockStateProvider, { renamedTo: 'below_trunk_provider', harmless }),
      force_dirt: between('1.17', '26.1', lenient(bool), { help: 'use below_trunk_provider', harmless }),
    });
  const [usual, custom] = [fields(true), fields(false)];
  return dependent((tree) => {
    const isDirt = qualify(stringOf(valueAt(tree, 'dirt_provider', 'state', 'Name')) ?? '') === 'minecraft:dirt';
    return 'below_trunk_provider' in tree || (isDirt && tree.force_dirt !== true) ? usual : custom;
  });
}

export const treeSettings: Schema = lazy(() =>
  struct(
    {
      trunk_provider: blockStateProvider,
      trunk_placer: trunkPlacer,
      leaves_provider: renamed('1.17', 'foliage_provider', blockStateProvider),
      foliage_provider: since('1.17', blockStateProvider),
      foliage_placer: foliagePlacer,
      root_placer: since('1.19', opt(rootPlacer)),
      minimum_size: treeSize,
      decorators: treeDecorators,
      ignore_vines: lenient(bool),
      max_water_depth: until('1.17', lenient(int())),
      heightmap: until('1.17', heightmap),
      sapling_provider: between('1.17', '1.18', blockStateProvider, { harmless: true }),
      below_trunk_provider: changes(null, ['26.1', lenient(blockStateProvider)], ['26.2', blockStateProvider]),
    },
    soil(),
  ),
);

export const fallenTreeSettings: Schema = lazy(() =>
  struct({
    trunk_provider: blockStateProvider,
    log_length: intProviderIn(0, 16),
    ...each('stump_decorators log_decorators', treeDecorators),
  }),
);
