import {
  blockPos,
  chance,
  direction,
  each,
  onceLenient,
  rotation,
  verticalDirection,
  weightedList,
} from '../common/basics.js';
import { blockSet, blockState, fluidState } from '../common/block-state.js';
import { TALLEST_WORLD } from '../common/heights.js';
import { intProviderIn, spreadInt } from '../common/providers.js';
import {
  bool,
  changes,
  type Fields,
  int,
  lenient,
  list,
  opt,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { worldgenBlockPredicate } from './block-predicates.js';
import { processorList } from './processors.js';
import { feature, templateId } from './references.js';
import { blockStateProvider, ruleBasedProvider } from './state-providers.js';

function endFeatures(): Fields {
  const spike = struct({ ...each('centerX centerZ radius height', onceLenient(int())), guarded: onceLenient(bool) });
  return {
    end_gateway: feature({ exit: opt(blockPos), exact: bool }),
    end_island: feature({}),
    end_platform: since('1.21', feature({})),
    end_podium: since('26.3', feature({ active: opt(bool) })),
    end_spike: feature({
      spikes: list(spike),
      crystal_invulnerable: onceLenient(bool),
      crystal_beam_target: opt(blockPos),
    }),
  };
}

function columns(inner: Schema): Fields {
  const height = spreadInt(1, 5, 5);
  return {
    basalt_columns: until('26.3', feature({ reach: spreadInt(0, 2, 1), height }), {
      renamedTo: 'stepped_column_cluster',
    }),
    basalt_pillar: until('26.3', feature({})),
    block_column: since(
      '1.18',
      feature({
        layers: list(struct({ height: intProviderIn(0), provider: blockStateProvider })),
        direction,
        allowed_placement: worldgenBlockPredicate,
        prioritize_tip: bool,
      }),
    ),
    single_block_pillar: since(
      '26.3',
      feature({
        block: blockStateProvider,
        can_replace: opt(worldgenBlockPredicate),
        direction: verticalDirection,
        chance_to_continue: opt(chance),
        cap_feature: opt(inner),
      }),
    ),
    stepped_column_cluster: since(
      '26.3',
      feature({
        block: blockStateProvider,
        ...each('can_replace continue_through', worldgenBlockPredicate),
        cannot_place_on: blockSet,
        column_reach: intProviderIn(0, 3),
        column_count: intProviderIn(1, 150),
        cluster_reach: intProviderIn(0, 13),
        height,
      }),
    ),
  };
}

/** The feature types that place plain blocks and fluids. `inner` is a feature that another places. */
export function terrainFeatures(inner: Schema): Fields {
  const state = blockState;
  const predicate = worldgenBlockPredicate;
  const disk = feature({
    state: until('1.19', state, { renamedTo: 'state_provider' }),
    targets: until('1.19', list(state), { renamedTo: 'target' }),
    state_provider: changes(null, ['1.19', ruleBasedProvider], ['26.1', blockStateProvider]),
    target: since('1.19', predicate),
    radius: spreadInt(0, 4, 4),
    half_height: int(0, 4),
  });
  return {
    ...endFeatures(),
    ...columns(inner),
    ...each('blue_ice bonus_chest freeze_top_layer monster_room no_op void_start_platform', feature({})),
    ...each('desert_well glowstone_blob', until('26.3', feature({}))),
    block_blob: since('26.1', feature({ state, can_place_on: predicate })),
    block_pile: feature({ state_provider: blockStateProvider }),
    delta_feature: feature({ contents: state, rim: state, ...each('size rim_size', spreadInt(0, 8, 8)) }),
    disk,
    fill_layer: feature({ state, height: changes(int(0, 255), ['1.17', int(0, TALLEST_WORLD)]) }),
    forest_rock: until('26.1', feature({ state }), { renamedTo: 'block_blob' }),
    ice_patch: until('1.19', disk, { renamedTo: 'disk' }),
    ice_spike: until('26.1', feature({}), { renamedTo: 'spike' }),
    iceberg: feature({ state }),
    lake: feature({
      state: until('1.18', state, { renamedTo: 'fluid' }),
      ...each('fluid barrier', since('1.18', blockStateProvider)),
      ...each('can_place_feature can_replace_with_air_or_fluid can_replace_with_barrier', since('26.2', predicate)),
    }),
    netherrack_replace_blobs: feature({
      state,
      target: state,
      radius: spreadInt(-Infinity, Infinity, Infinity, intProviderIn(0, 12)),
    }),
    projected_random_patchy_square: since(
      '26.3',
      feature({
        block: blockStateProvider,
        project_through: predicate,
        size: intProviderIn(1, 16),
        max_projection_height: int(0),
      }),
    ),
    random_neighbor_spread: since(
      '26.3',
      feature({
        block: blockStateProvider,
        accepted_neighbors: blockSet,
        can_replace: predicate,
        attempts: intProviderIn(1, 3000),
        ...each('xz_offset y_offset', intProviderIn(-16, 16)),
      }),
    ),
    simple_block: feature({
      to_place: changes(state, ['1.17', blockStateProvider]),
      ...each('place_on place_in place_under', changes(list(state), ['1.17', lenient(list(state))], ['1.18', null])),
      schedule_tick: since('1.21.4', opt(bool)),
    }),
    spike: since('26.1', feature({ state, ...each('can_place_on can_replace', predicate) })),
    spring_feature: feature({
      state: fluidState,
      requires_block_below: onceLenient(bool),
      ...each('rock_count hole_count', onceLenient(int())),
      valid_blocks: blockSet,
    }),
    template: since(
      '26.2',
      feature({
        templates: weightedList(struct({ id: templateId, rotations: opt(list(rotation)) })),
        processors: since('26.3', opt(processorList)),
      }),
    ),
  };
}
