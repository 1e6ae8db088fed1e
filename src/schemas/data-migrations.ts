/** The history of each kind of JSON file. */
import { once } from '../core/collections.js';
import { ADVANCEMENT } from './advancements/migrations/advancement.js';
import * as assets from './assets/migrations/files.js';
import { PREDICATE_FILE } from './loot/migrations/conditions.js';
import { ITEM_MODIFIER_FILE } from './loot/migrations/functions.js';
import { LOOT_TABLE } from './loot/migrations/table.js';
import { RECIPE } from './recipes/migrations/recipe.js';
import * as registries from './registries/migrations.js';
import { tagsOf } from './tags/migrations.js';
import type { Subject } from './vocabulary/migration.js';
import { BIOME } from './worldgen/migrations/biomes.js';
import { DENSITY_FUNCTION } from './worldgen/migrations/density.js';
import { DIMENSION, DIMENSION_TYPE, FLAT_PRESET, WORLD_PRESET } from './worldgen/migrations/dimensions.js';
import { CARVER, CONFIGURED_FEATURE, PLACED_FEATURE } from './worldgen/migrations/features.js';
import { NOISE_SETTINGS } from './worldgen/migrations/noise-settings.js';
import { SETTINGS } from './worldgen/migrations/settings.js';
import { STRUCTURE, STRUCTURE_SET, TEMPLATE_POOL } from './worldgen/migrations/structures.js';

const byKind = once(
  (): ReadonlyMap<string, Subject> =>
    new Map(
      Object.entries({
        advancement: ADVANCEMENT,
        item_modifier: ITEM_MODIFIER_FILE,
        loot_table: LOOT_TABLE,
        predicate: PREDICATE_FILE,
        recipe: RECIPE,
        'assets/atlases': assets.ATLAS,
        'assets/blockstates': assets.BLOCKSTATE,
        'assets/font': assets.FONT,
        'assets/items': assets.ITEM_DEFINITION,
        'assets/lang': assets.LANGUAGE,
        'assets/models': assets.MODEL,
        dimension: DIMENSION,
        dimension_type: DIMENSION_TYPE,
        'worldgen/biome': BIOME,
        'worldgen/carver': CARVER,
        'worldgen/density_function': DENSITY_FUNCTION,
        'worldgen/feature': CONFIGURED_FEATURE,
        'worldgen/flat_level_generator_preset': FLAT_PRESET,
        'worldgen/noise worldgen/processor_list': SETTINGS,
        'worldgen/noise_settings': NOISE_SETTINGS,
        'worldgen/placed_feature': PLACED_FEATURE,
        'worldgen/structure worldgen/configured_structure_feature': STRUCTURE,
        'worldgen/structure_set': STRUCTURE_SET,
        'worldgen/template_pool': TEMPLATE_POOL,
        'worldgen/world_preset': WORLD_PRESET,
        'cat_variant chicken_variant cow_variant pig_variant': registries.VARIANT_WITH_BABY,
        'instrument jukebox_song painting_variant': registries.DESCRIBED,
        'trade_set villager_trade': registries.VILLAGER_TRADE,
        dialog: registries.DIALOG,
        enchantment: registries.ENCHANTMENT,
        frog_variant: registries.FROG_VARIANT,
        test_environment: registries.TEST_ENVIRONMENT,
        test_instance: registries.TEST_INSTANCE,
        timeline: registries.TIMELINE,
        trial_spawner: registries.TRIAL_SPAWNER,
        trim_material: registries.TRIM_MATERIAL,
        trim_pattern: registries.TRIM_PATTERN,
        wolf_sound_variant: registries.WOLF_SOUND_VARIANT,
        wolf_variant: registries.WOLF_VARIANT,
      }).flatMap(([kinds, history]) => kinds.split(' ').map((kind) => [kind, history] as const)),
    ),
);

/** Visit a file with its own id as the owner. One whose value becomes null has nothing left to say. */
export function historyOfKind(kind: string): Subject | undefined {
  return kind.startsWith('tags/') ? tagsOf(kind.slice('tags/'.length)) : byKind().get(kind);
}
