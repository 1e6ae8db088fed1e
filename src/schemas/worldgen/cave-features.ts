import { isVanilla, qualify } from '../../core/id.js';
import { valueAt } from '../../core/value.js';
import { counted, listed } from '../../core/words.js';
import { chance, each, noFields, onceLenient, refuse } from '../common/basics.js';
import { blockSet, blockState, blockTag } from '../common/block-state.js';
import { floatProviderIn, intProvider, intProviderIn } from '../common/providers.js';
import {
  between,
  bool,
  changes,
  type Fields,
  float,
  id,
  int,
  lazy,
  lenient,
  list,
  oneOf,
  opt,
  refine,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { ruleTest, worldgenBlockPredicate } from './block-predicates.js';
import { processorList } from './processors.js';
import { configured, feature, templateId } from './references.js';
import { blockStateProvider } from './state-providers.js';

function geode(): Fields {
  const layers = 'filling inner_layer middle_layer outer_layer';
  return {
    blocks: struct({
      ...each(
        'filling_provider inner_layer_provider alternate_inner_layer_provider middle_layer_provider outer_layer_provider',
        blockStateProvider,
      ),
      inner_placements: list(blockState, 1),
      ...each('cannot_replace invalid_blocks', blockTag),
    }),
    layers: struct(each(layers, onceLenient(float(0.01, 50)))),
    crack: struct({
      generate_crack_chance: onceLenient(chance),
      base_crack_size: onceLenient(float(0, 5)),
      crack_point_offset: onceLenient(int(0, 10)),
    }),
    ...each('use_potential_placements_chance use_alternate_layer0_chance noise_multiplier', onceLenient(chance)),
    placements_require_layer0_alternate: onceLenient(bool),
    ...each('outer_wall_distance distribution_points', onceLenient(intProviderIn(1, 20))),
    point_offset: onceLenient(intProviderIn(0, 10)),
    ...each('min_gen_offset max_gen_offset', onceLenient(int())),
    invalid_blocks_threshold: int(),
  };
}

/** Dripstone became one kind of speleothem in 26.2, and the fields that named it followed. */
function speleothems(): Fields {
  const blocks = { ...each('base_block pointed_block', blockState), replaceable_blocks: blockSet };
  const cluster = {
    floor_to_ceiling_search_range: int(1, 512),
    ...each('height radius', intProviderIn(1, 128)),
    max_stalagmite_stalactite_height_diff: int(0, 64),
    ...each('height_deviation max_distance_from_center_affecting_height_bias', int(1, 64)),
    ...each('density wetness', floatProviderIn(0, 2)),
  };
  const spread = each(
    'chance_of_directional_spread chance_of_spread_radius2 chance_of_spread_radius3',
    onceLenient(chance),
  );
  const dripstoneCluster = feature({
    ...cluster,
    dripstone_block_layer_thickness: intProviderIn(0, 128),
    chance_of_dripstone_column_at_max_distance_from_center: chance,
    max_distance_from_edge_affecting_chance_of_dripstone_column: int(1, 64),
  });
  const large = {
    replaceable_blocks: since('26.2', blockSet),
    floor_to_ceiling_search_range: onceLenient(int(1, 512)),
    column_radius: changes(intProviderIn(1, 60), ['26.2', intProviderIn(1, 16)]),
    height_scale: floatProviderIn(0, 20),
    max_column_radius_to_cave_height_ratio: float(0.1, 1),
    ...each('stalactite_bluntness stalagmite_bluntness', floatProviderIn(0.1, 10)),
    wind_speed: floatProviderIn(0, 2),
    min_radius_for_wind: int(0, 100),
    min_bluntness_for_wind: float(0, 5),
  };
  const placementOptions = struct({
    placement_mode: opt(oneOf('floor_and_ceiling', 'floor_only', 'ceiling_only')),
    base_block_transformer: opt(oneOf('none', 'set_attached')),
    allow_water_placement: opt(bool),
  });
  const pointedDripstone = feature({ ...spread, chance_of_taller_dripstone: lenient(chance) });
  return {
    dripstone_cluster: between('1.17', '26.2', dripstoneCluster, { renamedTo: 'speleothem_cluster' }),
    speleothem_cluster: since(
      '26.2',
      feature({
        ...blocks,
        ...cluster,
        speleothem_block_layer_thickness: intProviderIn(0, 128),
        chance_of_speleothem_at_max_distance_from_center: chance,
        max_distance_from_edge_affecting_chance_of_speleothem: int(1, 64),
        placement_options: since('26.4', opt(placementOptions)),
      }),
    ),
    small_dripstone: between(
      '1.17',
      '1.18',
      feature({
        max_placements: lenient(int(0, 100)),
        ...each('empty_space_search_radius max_offset_from_origin', lenient(int(0, 20))),
        chance_of_taller_dripstone: lenient(chance),
      }),
    ),
    pointed_dripstone: between('1.18', '26.2', pointedDripstone, { renamedTo: 'speleothem' }),
    speleothem: since('26.2', feature({ ...blocks, ...spread, chance_of_taller_generation: onceLenient(chance) })),
    large_dripstone: between('1.17', '26.4', feature(large), { renamedTo: 'large_speleothem' }),
    large_speleothem: since('26.4', feature({ ...large, base_block: blockStateProvider })),
  };
}

function ores(): Fields {
  const target = { target: ruleTest, state: blockState };
  const targets = list(struct(target));
  const ore = feature({
    target: until('1.17', ruleTest, { help: 'move it into "targets"' }),
    state: until('1.17', blockState, { help: 'move it into "targets"' }),
    targets: since('1.17', targets),
    size: int(0, 64),
    discard_chance_on_air_exposure: since('1.17', chance),
  });
  return {
    ore,
    no_surface_ore: until('1.17', ore, { renamedTo: 'scattered_ore' }),
    scattered_ore: since('1.17', ore),
    emerald_ore: until('1.17', feature(each('target state', blockState)), { renamedTo: 'replace_single_block' }),
    replace_single_block: since('1.17', feature({ targets })),
  };
}

const fossil = lazy(() =>
  refine(
    struct({
      ...each('fossil_structures overlay_structures', list(templateId, 1)),
      ...each('fossil_processors overlay_processors', processorList),
      max_empty_corners_allowed: int(0, 7),
    }),
    (value, walk) => {
      const [fossils, overlays] = [valueAt(value, 'fossil_structures'), valueAt(value, 'overlay_structures')];
      if (!Array.isArray(fossils) || !Array.isArray(overlays) || fossils.length === overlays.length) return;
      const message = `there must be one overlay for each of the ${counted(fossils.length, 'fossil')}, not ${overlays.length}`;
      refuse(walk, ['overlay_structures'], message);
    },
  ),
);

const SPREADING_BLOCKS = ['minecraft:glow_lichen', 'minecraft:sculk_vein'];

const spreadingBlock = lazy(() =>
  refine(id('block'), (value, walk) => {
    const block = qualify(String(value));
    if (!isVanilla(block) || SPREADING_BLOCKS.includes(block) || walk.ids.status('block', block) !== 'present') return;
    refuse(walk, [], `${block} does not spread over faces`, `use ${listed(SPREADING_BLOCKS, 'or')}`);
  }),
);

/** The feature types of what lies underground. */
export function caveFeatures(): Fields {
  const multiface = feature({
    block: changes(null, ['1.19', lenient(spreadingBlock)], ['26.2', spreadingBlock]),
    search_range: onceLenient(int(1, 64)),
    ...each('can_place_on_floor can_place_on_ceiling can_place_on_wall', onceLenient(bool)),
    chance_of_spreading: onceLenient(chance),
    can_be_placed_on: changes(list(blockState), ['1.18', blockSet]),
  });
  return {
    ...ores(),
    ...speleothems(),
    crevasse: since(
      '26.4',
      feature({
        max_width: int(2, 8),
        max_length: int(4, 16),
        min_footprint: int(1, 32),
        ...each('cursor_surface_search_range column_surface_search_range', int(1)),
        twistiness: float(0, 16),
        ...each('tapering turn_factor', chance),
        ...each('carve_depth fill_depth', intProvider),
        ...each('surface_block fill_block', blockStateProvider),
        ...each('carvable_blocks acceptable_barrier', worldgenBlockPredicate),
      }),
    ),
    fossil: configured(changes(noFields, ['1.17', fossil])),
    geode: since('1.17', feature(geode())),
    glow_lichen: between('1.17', '1.19', multiface, { renamedTo: 'multiface_growth', sameValue: true }),
    multiface_growth: since('1.19', multiface),
    sculk_patch: since(
      '1.19',
      feature({
        charge_count: int(1, 32),
        amount_per_charge: int(1, 500),
        spread_attempts: int(1, 64),
        ...each('growth_rounds spread_rounds', int(0, 8)),
        extra_rare_growths: until('26.3', intProvider),
        catalyst_chance: until('26.3', chance),
      }),
    ),
    underwater_magma: since(
      '1.17',
      feature({
        floor_search_range: int(0, 512),
        placement_radius_around_floor: int(0, 64),
        placement_probability_per_valid_position: chance,
      }),
    ),
  };
}
