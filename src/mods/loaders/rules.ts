import type { Rule } from '../../plugin-api.js';

const RECIPE = 'data/demo/recipe/flint.json';
const flint = (conditions: string): Record<string, string> => ({
  [RECIPE]: `{
  ${conditions},
  "type": "crafting_shapeless", "ingredients": [{"item": "gravel"}], "result": {"id": "flint"}
}`,
});
const IF_QUARRY = flint('"neoforge:conditions": [{"type": "neoforge:mod_loaded", "modid": "quarry"}]');

export const wrongLoaderKey: Rule = {
  id: 'wrong-loader-key',
  severity: 'warning',
  summary: 'A key that only another mod loader reads, such as its load conditions or `remove` in a tag.',
  game: 'Each loader ignores the keys of the others. The file loads whatever the conditions say, and nothing is removed from the tag.',
  example: {
    mc: '1.21.1',
    loader: 'neoforge',
    bad: flint('"conditions": [{"type": "forge:mod_loaded", "modid": "quarry"}]'),
    good: IF_QUARRY,
  },
};

export const unknownLoaderType: Rule = {
  id: 'unknown-loader-type',
  severity: 'error',
  summary: 'A load condition, ingredient or modifier has a type that this loader does not have.',
  game: 'The loader cannot read the file and drops it. Fabric logs a bad load condition and loads the file without it.',
  example: {
    mc: '1.21.1',
    loader: 'neoforge',
    bad: flint('"neoforge:conditions": [{"type": "forge:mod_loaded", "modid": "quarry"}]'),
    good: IF_QUARRY,
  },
};

const NO_OP = '{"type": "neoforge:none"}';

export const wrongLoaderFolder: Rule = {
  id: 'wrong-loader-folder',
  severity: 'warning',
  impact: 'file',
  summary: 'A biome modifier, data map or loot modifier list lies where this loader does not look.',
  game: 'The file is not read. Forge reads `forge` folders and NeoForge `neoforge` ones, and a data map must lie in the namespace of the mod that registers it.',
  example: {
    mc: '1.21.1',
    loader: 'neoforge',
    bad: { 'data/demo/forge/biome_modifier/ores.json': NO_OP },
    good: { 'data/demo/neoforge/biome_modifier/ores.json': NO_OP },
  },
};

const LIST = 'data/neoforge/loot_modifiers/global_loot_modifiers.json';

export const unlistedLootModifier: Rule = {
  id: 'unlisted-loot-modifier',
  severity: 'warning',
  impact: 'file',
  summary: 'A global loot modifier is not named in global_loot_modifiers.json.',
  game: 'Forge and NeoForge load only the modifiers that the list names.',
  example: {
    mc: '1.21.1',
    loader: 'neoforge',
    common: {
      'data/demo/loot_modifiers/extra.json':
        '{"type": "neoforge:add_table", "conditions": [], "table": "chests/simple_dungeon"}',
    },
    bad: { [LIST]: '{"replace": false, "entries": []}' },
    good: { [LIST]: '{"replace": false, "entries": ["demo:extra"]}' },
  },
};

export const LOADER_RULES: readonly Rule[] = [
  wrongLoaderKey,
  unknownLoaderType,
  wrongLoaderFolder,
  unlistedLootModifier,
];
