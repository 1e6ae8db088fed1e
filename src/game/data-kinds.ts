import { type Era, era } from '../core/era.js';
import type { Kind } from './kinds.js';
import { nounOf } from './nouns.js';

function folders(name: string, span: Era): Kind['folders'] {
  return [{ name, era: span }];
}

/** 1.21 made every plural folder singular. */
function oncePlural(name: string, first: string): Kind['folders'] {
  return [
    { name: `${name}s`, era: era.between(first, '1.21') },
    { name, era: era.since('1.21') },
  ];
}

/** Read again on `/reload`. */
function reloadable(name: string, first: string, firstCodec: string): Kind {
  return {
    name,
    noun: nounOf(name),
    side: 'data',
    folders: oncePlural(name, first),
    extension: '.json',
    lenient: era.since('1.21.2'),
    handRead: era.until(firstCodec),
    strictFields: true,
    fatal: era.since('26.3'),
  };
}

/** Read once, when the world opens. */
function registry(name: string, where: Kind['folders']): Kind {
  return {
    name,
    noun: nounOf(name),
    side: 'data',
    folders: where,
    extension: '.json',
    lenient: era.always,
    fatal: era.always,
  };
}

const REGISTRIES_BY_FIRST_RELEASE: Readonly<Record<string, string>> = {
  '1.16': 'dimension_type',
  '1.16.2': 'worldgen/biome worldgen/noise_settings worldgen/processor_list worldgen/template_pool',
  '1.18': 'worldgen/noise worldgen/placed_feature',
  '1.18.2': 'worldgen/density_function worldgen/structure_set',
  '1.19': 'chat_type worldgen/flat_level_generator_preset worldgen/structure worldgen/world_preset',
  '1.19.4': 'damage_type trim_material trim_pattern worldgen/multi_noise_biome_source_parameter_list',
  '1.20.5': 'banner_pattern wolf_variant',
  '1.21': 'enchantment enchantment_provider jukebox_song painting_variant',
  '1.21.2': 'instrument trial_spawner',
  '1.21.5':
    'cat_variant chicken_variant cow_variant frog_variant pig_variant test_environment test_instance wolf_sound_variant',
  '1.21.6': 'dialog',
  '1.21.11': 'timeline zombie_nautilus_variant',
  '26.1':
    'cat_sound_variant chicken_sound_variant cow_sound_variant pig_sound_variant trade_set villager_trade world_clock',
  '26.2': 'sulfur_cube_archetype',
  '26.3': `block_transformer context_float_provider context_int_provider decorated_pot_pattern slot_source
    worldgen/block_state_provider worldgen/material_condition worldgen/material_rule`,
  '26.4': 'block_sound_set',
};

function onceConfigured(name: string): Kind {
  return registry(`worldgen/${name}`, [
    { name: `worldgen/configured_${name}`, era: era.between('1.16.2', '26.3') },
    { name: `worldgen/${name}`, era: era.since('26.3') },
  ]);
}

function registryIn(name: string, span: Era): Kind {
  return registry(name, folders(name, span));
}

/** Every kind of data file but tags. */
export const DATA_KINDS: readonly Kind[] = [
  {
    name: 'function',
    noun: 'function',
    side: 'data',
    folders: oncePlural('function', '1.13'),
    extension: '.mcfunction',
  },
  {
    name: 'structure',
    noun: 'structure template',
    side: 'data',
    folders: oncePlural('structure', '1.13'),
    extension: '.nbt',
    impact: 'run',
  },
  reloadable('recipe', '1.13', '1.20.2'),
  { ...reloadable('advancement', '1.13', '1.20.3'), catchesAll: era.until('1.21.2') },
  reloadable('loot_table', '1.13', '1.20.2'),
  reloadable('predicate', '1.15', '1.20.2'),
  reloadable('item_modifier', '1.17', '1.20.2'),
  onceConfigured('feature'),
  onceConfigured('carver'),
  registryIn('worldgen/configured_surface_builder', era.between('1.16.2', '1.18')),
  registryIn('worldgen/configured_structure_feature', era.between('1.16.2', '1.19')),
  { ...registryIn('dimension', era.since('1.16')), isReadLast: true },
  ...Object.entries(REGISTRIES_BY_FIRST_RELEASE).flatMap(([first, names]) =>
    names.split(/\s+/).map((name) => registryIn(name, era.since(first))),
  ),
];

/** Registries that the game's code fills, and whose tags a pack has reason to write. */
const TAGGED_SINCE_1_18_2 =
  `activity attribute banner_pattern block_entity_type cat_variant custom_stat data_component_type
  enchantment frog_variant instrument memory_module_type menu mob_effect painting_variant particle_type point_of_interest_type potion
  recipe_serializer recipe_type sound_event stat_type
  villager_profession villager_type`.split(/\s+/);

function tagKind(registryName: string, where: Kind['folders']): Kind {
  return {
    name: `tags/${registryName}`,
    noun: nounOf(`tags/${registryName}`),
    side: 'data',
    folders: where.map((folder) => ({ name: `tags/${folder.name}`, era: folder.era })),
    extension: '.json',
    merges: true,
    lenient: era.since('1.19'),
    handRead: era.until('1.19'),
    failure: "the game drops this file; other packs' parts of the tag remain",
  };
}

const ANY_REGISTRY_HAS_TAGS = era.since('1.18.2');
const RELOADABLE_HAVE_TAGS = era.since('26.3');

function foldersWithin(kind: Kind, span: Era): Kind['folders'] {
  return kind.folders.map(({ name, era: own }) => ({
    name,
    era: { since: Math.max(own.since, span.since), until: own.until },
  }));
}

export const TAG_KINDS: readonly Kind[] = [
  ...['block', 'fluid', 'function', 'item'].map((name) => tagKind(name, oncePlural(name, '1.13'))),
  tagKind('entity_type', oncePlural('entity_type', '1.14')),
  tagKind('game_event', oncePlural('game_event', '1.17')),
  ...['game_rule', 'environment_attribute'].map((name) => tagKind(name, folders(name, era.since('1.21.11')))),
  tagKind('map_decoration_type', folders('map_decoration_type', era.since('1.20.5'))),
  ...TAGGED_SINCE_1_18_2.map((name) => tagKind(name, folders(name, ANY_REGISTRY_HAS_TAGS))),
  ...DATA_KINDS.filter((kind) => kind.fatal && !TAGGED_SINCE_1_18_2.includes(kind.name)).map((kind) =>
    tagKind(kind.name, foldersWithin(kind, kind.handRead ? RELOADABLE_HAVE_TAGS : ANY_REGISTRY_HAS_TAGS)),
  ),
];
