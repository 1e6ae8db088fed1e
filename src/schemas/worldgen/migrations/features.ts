import { era } from '../../../core/era.js';
import type { DraftMap, Node } from '../../../syntax/tree/node.js';
import {
  fill,
  hoist,
  type Json,
  oneOrMany,
  renameAll,
  respell,
  silent,
  takeAll,
  typed,
  vanillaName,
  variantMigrations,
} from '../../vocabulary/json-moves.js';
import { type Migration, migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { BUILT_ANEW, buildAnew, prepareForVanilla, splitSculkPatch } from './built-ins.js';
import { patchToPlacement, scatterVanillaPatch } from './patches.js';
import { inTag, isBlock, not, onlyWhere, stateOf, visitSetting } from './settings.js';

const INNER_FEATURE = /^(?:features?|default|feature_true|feature_false|vegetation_feature|data)$/;
const PATCHES_WENT = 'random patches gave way to placement modifiers';
const TYPES_WENT = 'feature types were built anew from general ones';
const CONFIG_WENT = 'the settings of features and carvers moved out of "config"';
const RULES_BECAME_SETTINGS = 'fixed rules of features became settings';

/** A feature within something else: placed, configured, or an entry of a selector that holds one. */
export function visitFeature(node: Node, step: Step): void {
  if (node.isList) for (const item of node.items) visitFeature(item, step);
  else if (node.string) step.rename('worldgen/placed_feature', node);
  else if (node.has('placement')) step.visit(PLACED_FEATURE, node);
  else if (node.has('type')) step.visit(CONFIGURED_FEATURE, node);
  else for (const { key, node: inner } of node.entries) if (INNER_FEATURE.test(key)) visitFeature(inner, step);
}

function visitConfig(feature: Node, step: Step): void {
  for (const { key, node } of feature.get('config')?.entries ?? []) {
    if (INNER_FEATURE.test(key)) visitFeature(node, step);
    else visitSetting(key, node, step);
  }
}

type OfConfig = (
  release: string,
  types: string,
  change: string,
  apply: (config: Node, feature: Node, step: Step) => void,
) => Migration;

const ofConfig: OfConfig = (release, types, change, apply) =>
  variantMigrations('type')(release, types, change, (feature, step) => {
    const config = feature.get('config');
    if (config?.isMap) apply(config, feature, step);
  });

const plainProvider = (state: Json): Json => typed('simple_state_provider', { state });

function untilPlacedFeatures(): Migration[] {
  const change = 'features were reshaped for taller worlds';
  return [
    ofConfig('1.17', 'ore no_surface_ore emerald_ore', change, (config, feature) => {
      const [target, type] = [config.get('target'), vanillaName(feature.get('type'))];
      if (!target) return;
      const test =
        type === 'emerald_ore' ? { predicate_type: 'minecraft:blockstate_match', block_state: target } : target;
      const discard = { ore: 0, no_surface_ore: 1 }[type as string];
      config.replace('target', {
        targets: [{ target: test, state: config.take('state') }],
        discard_chance_on_air_exposure: discard,
      });
      if (type !== 'ore')
        respell(feature.get('type'), type === 'emerald_ore' ? 'replace_single_block' : 'scattered_ore');
    }),
    ofConfig('1.17', 'tree', change, (config, feature, step) => {
      if (!config.rename('leaves_provider', 'foliage_provider')) return;
      takeAll(config, 'heightmap max_water_depth');
      const sapling = step.endsIn(era.since('1.18'))
        ? undefined
        : plainProvider({ Name: 'minecraft:oak_sapling', Properties: { stage: '0' } });
      fill(config, { dirt_provider: plainProvider(stateOf('dirt')), sapling_provider: sapling });
      step.todo(feature, 'a tree no longer looks for the ground; give its placement a heightmap and a water depth');
    }),
    ofConfig('1.17', 'simple_block', change, (config) => {
      const state = config.get('to_place');
      if (state?.has('Name')) state.become(plainProvider(state));
    }),
    ofConfig('1.18', 'tree', change, (config) => config.take('sapling_provider')),
    ofConfig('1.18', 'lake', change, (config) => {
      const state = config.get('state');
      const barrier = plainProvider(stateOf(vanillaName(state?.get('Name')) === 'lava' ? 'stone' : 'air'));
      if (state) config.replace('state', { fluid: plainProvider(state), barrier });
    }),
    ofConfig('1.18', 'nether_forest_vegetation twisting_vines', change, (config, feature) =>
      fill(config, {
        spread_width: 8,
        spread_height: 4,
        max_height: vanillaName(feature.get('type')) === 'twisting_vines' ? 8 : undefined,
      }),
    ),
  ];
}

function toDisk(config: Node, feature: Node): void {
  const [state, targets] = [config.get('state'), config.get('targets')];
  respell(feature.get('type'), 'disk');
  if (!state || !targets) return;
  config.replace('state', { state_provider: { fallback: plainProvider(state), rules: [] } });
  config.replace('targets', {
    target: typed('matching_blocks', { blocks: targets.items.map((each) => each.get('Name')) }),
  });
}

/** The provider of soil ran only where there was none, unless it was forced. */
function soilToProvider(config: Node): void {
  const [dirt, isForced] = [config.get('dirt_provider'), config.take('force_dirt')?.boolean];
  if (!dirt) return;
  if (config.has('below_trunk_provider')) config.take('dirt_provider');
  else config.replace('dirt_provider', { below_trunk_provider: isForced ? dirt : onBareGround(dirt) });
}

function onBareGround(soil: Json): Json {
  return onlyWhere(not(inTag('cannot_replace_below_tree_trunk')), soil);
}

function toSpeleothem(config: Node, feature: Node): void {
  const isCluster = vanillaName(feature.get('type')) === 'dripstone_cluster';
  respell(feature.get('type'), isCluster ? 'speleothem_cluster' : 'speleothem');
  renameAll(config, {
    dripstone_block_layer_thickness: 'speleothem_block_layer_thickness',
    chance_of_dripstone_column_at_max_distance_from_center: 'chance_of_speleothem_at_max_distance_from_center',
    max_distance_from_edge_affecting_chance_of_dripstone_column:
      'max_distance_from_edge_affecting_chance_of_speleothem',
    chance_of_taller_dripstone: 'chance_of_taller_generation',
  });
  fill(config, {
    base_block: stateOf('dripstone_block'),
    pointed_block: stateOf('pointed_dripstone'),
    replaceable_blocks: '#minecraft:dripstone_replaceable_blocks',
  });
}

function limitDripstone(config: Node): void {
  fill(config, { replaceable_blocks: '#minecraft:dripstone_replaceable_blocks' });
  const radius = config.get('column_radius');
  if (((radius?.get('max_inclusive') ?? radius)?.number ?? 0) <= 16) return;
  const least = Math.min(radius?.get('min_inclusive')?.number ?? 16, 16);
  radius?.become(typed('clamped', { min_inclusive: least, max_inclusive: 16, source: radius }));
}

function sincePlacedFeatures(): Migration[] {
  const filling = (release: string, types: string, members: () => DraftMap): Migration =>
    ofConfig(release, types, RULES_BECAME_SETTINGS, (config) => fill(config, members()));
  const generalised = (release: string, type: string, name: string, members: () => DraftMap): Migration =>
    ofConfig(release, type, `${type} became ${name}`, (config, feature) => {
      respell(feature.get('type'), name);
      fill(config, members());
    });
  const plants = ['saplings', 'flowers', 'crops', 'replaceable_by_trees'].map((tag) => inTag(tag));
  const others =
    'brown_mushroom red_mushroom crimson_fungus warped_fungus weeping_vines weeping_vines_plant twisting_vines twisting_vines_plant nether_wart';
  return [
    ofConfig('1.19', 'disk ice_patch', 'disks began to take a provider and a predicate', toDisk),
    generalised('1.19', 'glow_lichen', 'multiface_growth', () => ({ block: 'minecraft:glow_lichen' })),
    filling('1.20', 'huge_fungus', () => ({
      replaceable_blocks: typed('any_of', { predicates: [...plants, isBlock(others)] }),
    })),
    ofConfig('26.1', 'random_patch flower no_bonemeal_flower', PATCHES_WENT, (_config, feature, step) =>
      patchToPlacement(feature, step),
    ),
    ofConfig('26.1', 'tree', RULES_BECAME_SETTINGS, soilToProvider),
    ofConfig('26.1', 'disk', RULES_BECAME_SETTINGS, (config) =>
      config.get('state_provider')?.lead('type', 'minecraft:rule_based_state_provider'),
    ),
    filling('26.1', 'huge_brown_mushroom', () => ({ can_place_on: inTag('huge_brown_mushroom_can_place_on') })),
    filling('26.1', 'huge_red_mushroom', () => ({ can_place_on: inTag('huge_red_mushroom_can_place_on') })),
    generalised('26.1', 'forest_rock', 'block_blob', () => ({ can_place_on: inTag('forest_rock_can_place_on') })),
    generalised('26.1', 'ice_spike', 'spike', () => ({
      state: stateOf('packed_ice'),
      can_place_on: isBlock('snow_block'),
      can_replace: inTag('ice_spike_replaceable'),
    })),
    filling('26.2', 'tree', () => ({ below_trunk_provider: onBareGround(plainProvider(stateOf('dirt'))) })),
    filling('26.2', 'multiface_growth', () => ({ block: 'minecraft:glow_lichen' })),
    filling('26.2', 'root_system', () => ({ level_test_distance: 0, max_level_deviation: 0 })),
    filling('26.2', 'lake', () => ({
      can_place_feature: typed('true'),
      can_replace_with_air_or_fluid: not(inTag('features_cannot_replace')),
      can_replace_with_barrier: not(inTag('lava_pool_stone_cannot_replace')),
    })),
    ofConfig('26.2', 'large_dripstone', RULES_BECAME_SETTINGS, limitDripstone),
    ofConfig('26.2', 'dripstone_cluster pointed_dripstone', 'dripstone became one kind of speleothem', toSpeleothem),
    ofConfig('26.3', BUILT_ANEW, TYPES_WENT, (_config, feature, step) => buildAnew(feature, step)),
    migration('26.3', CONFIG_WENT, (feature) => hoist(feature, 'config')),
    variantMigrations('type')('26.3', 'sculk_patch', TYPES_WENT, splitSculkPatch),
  ];
}

/** Its owner is its own id, if it is a file. */
export const CONFIGURED_FEATURE: Subject = subject(() => ({
  parts: visitConfig,
  migrations: [...untilPlacedFeatures(), ...sincePlacedFeatures()],
}));

export const PLACED_FEATURE: Subject = subject(() => ({
  parts(placed, step) {
    const feature = placed.get('feature');
    if (feature?.isMap) step.visit(CONFIGURED_FEATURE, feature);
    else step.rename('worldgen/feature', feature);
    for (const modifier of oneOrMany(placed.get('placement'))) visitSetting('placement', modifier, step);
  },
  migrations: [
    migration('1.21.2', 'the mask of liquid carvers, empty since 1.18, was removed', (placed) => {
      for (const modifier of oneOrMany(placed.get('placement'))) {
        if (vanillaName(modifier.get('type')) === 'carving_mask' && modifier.get('step')?.string === 'liquid')
          modifier.become(typed('count', { count: 0 }));
      }
    }),
    silent(migration('26.1', PATCHES_WENT, scatterVanillaPatch)),
    silent(migration('26.3', TYPES_WENT, prepareForVanilla)),
  ],
}));

function flattenCarver(config: Node, carver: Node, step: Step): void {
  const type = vanillaName(carver.get('type'));
  const isUsual = /^#minecraft:(?:overworld|nether)_carver_replaceables$/.test(config.get('replaceable')?.string ?? '');
  if (!isUsual)
    step.todo(
      config.get('replaceable'),
      'a carver can no longer say which blocks it replaces; check what it cuts through',
    );
  takeAll(config, 'lava_level debug_settings replaceable');
  if (type === 'canyon') config.get('shape')?.set('y_scale', config.take('yScale'));
  else {
    const isNether = type === 'nether_cave';
    respell(carver.get('type'), 'cave');
    renameAll(config, { yScale: 'room_vertical_radius_multiplier' });
    fill(config, {
      count: typed('very_biased_to_bottom', { min_inclusive: 0, max_inclusive: isNether ? 9 : 14 }),
      thickness: typed('trapezoid', { min: 0, max: isNether ? 6 : 3, plateau: isNether ? 2 : 1 }),
      ...(isNether ? { start_vertical_radius_multiplier: 5 } : { weird_thickness_bias: true }),
    });
  }
}

export const CARVER: Subject = subject(() => ({
  parts: visitConfig,
  migrations: [
    ofConfig('1.18', 'cave canyon nether_cave', 'carvers lost "aquifers_enabled"', (config) =>
      config.take('aquifers_enabled'),
    ),
    ofConfig('1.19', 'cave canyon nether_cave', RULES_BECAME_SETTINGS, (config, carver) => {
      const world = vanillaName(carver.get('type')) === 'nether_cave' ? 'nether' : 'overworld';
      fill(config, { replaceable: `#minecraft:${world}_carver_replaceables` });
    }),
    ofConfig('26.3', 'cave canyon nether_cave', RULES_BECAME_SETTINGS, flattenCarver),
    migration('26.3', CONFIG_WENT, (carver) => hoist(carver, 'config')),
  ],
}));
