import { type Era, era } from '../../src/core/era.js';
import { DATA_KINDS, TAG_KINDS } from '../../src/game/data-kinds.js';

/** Registries that are not data files, or were not at first, by their first release. */
const OTHERS: Readonly<Record<string, string>> = {
  '1.13': `assets/blockstates assets/font assets/models assets/sounds assets/textures block block_entity_type
    custom_stat dimension dimension_type enchantment entity_type fluid item mob_effect painting_variant particle_type
    potion sound_event stat_type translation_key worldgen/biome`,
  '1.14': `activity memory_module_type menu point_of_interest_type recipe_serializer recipe_type villager_profession
    villager_type`,
  '1.16': 'attribute',
  '1.17': 'game_event',
  '1.19': 'banner_pattern cat_variant frog_variant instrument',
  '1.19.3': 'assets/atlases feature_flag',
  '1.20.5': 'data_component_type map_decoration_type',
  '1.21.2': 'assets/equipment assets/post_effect',
  '1.21.4': 'assets/items',
  '1.21.5': 'test_function',
  '1.21.6': 'assets/waypoint_style',
  '1.21.11': 'environment_attribute game_rule',
};

/** Every registry that gets a list, with the releases that have it. */
export const REGISTRIES: ReadonlyMap<string, Era> = new Map([
  ...[...DATA_KINDS, ...TAG_KINDS].map(({ name, folders }): [string, Era] => [
    name,
    { since: Math.min(...folders.map((at) => at.era.since)), until: Math.max(...folders.map((at) => at.era.until)) },
  ]),
  ...Object.entries(OTHERS).flatMap(([first, names]) =>
    names.split(/\s+/).map((name): [string, Era] => [name, era.since(first)]),
  ),
  ['worldgen/structure_feature', era.between('1.16', '1.19')],
]);
