import { describe, expect, test } from 'vitest';
import { shapeless, verdicts } from './support.js';

const RECIPE = 'data/demo/recipe/flint.json';
const BROKEN = shapeless({ item: 'gravle' });
const SOUND = shapeless({ item: 'gravel' });
const BAD_ID = ['error unknown-id'];
const neo = (type, fields = {}) => ({ type: `neoforge:${type}`, ...fields });
const fabric = (type, fields = {}) => ({ condition: `fabric:${type}`, ...fields });
const ifNeo = (...conditions) => ({ 'neoforge:conditions': conditions });
const ifFabric = (conditions) => ({ 'fabric:load_conditions': conditions });
const QUARRY = neo('mod_loaded', { modid: 'quarry' });

describe('load conditions', () => {
  test.each([
    ['true', 'neoforge', ifNeo(neo('true')), BAD_ID],
    ['false', 'neoforge', ifNeo(neo('false')), []],
    ['undecided', 'neoforge', ifNeo(QUARRY), []],
    ['true by or', 'neoforge', ifNeo(neo('or', { values: [QUARRY, neo('not', { value: neo('false') })] })), BAD_ID],
    ['about an item that is absent', 'neoforge', ifNeo(neo('item_exists', { item: 'gravle' })), []],
    ["of a mod's type", 'neoforge', ifNeo({ type: 'quarry:enabled', what: 1 }), []],
    ['misspelt', 'neoforge', ifNeo(neo('mod_laoded', { modid: 'a' })), ['error unknown-loader-type']],
    ['of a later release', 'neoforge', ifNeo(neo('never')), ['error unknown-loader-type']],
    ['without its field', 'neoforge', ifNeo(neo('not')), ['error missing-field']],
    ['one object', 'fabric', ifFabric(fabric('all_mods_loaded', { values: ['minecraft'] })), BAD_ID],
    ['read by Quilt', 'quilt', ifFabric([fabric('not', { value: fabric('true') })]), []],
    [
      'for every loader',
      'fabric',
      { ...ifNeo(QUARRY), ...ifFabric([fabric('any_mods_loaded', { values: ['a'] })]) },
      [],
    ],
    ['for another loader only', 'fabric', ifNeo(QUARRY), ['warning wrong-loader-key', ...BAD_ID]],
    ['with no loader known', undefined, { ...ifNeo(QUARRY), conditions: [{ type: 'forge:false' }] }, []],
  ])('%s', async (_, loader, conditions, expected) => {
    expect(await verdicts({ [RECIPE]: { ...conditions, ...BROKEN } }, { mc: '1.21.1', loader })).toEqual(expected);
  });

  test('content may be wrapped', async () => {
    const files = { [RECIPE]: { ...ifNeo(neo('true')), 'neoforge:value': BROKEN } };
    expect(await verdicts(files, { mc: '1.21.1', loader: 'neoforge' })).toEqual(BAD_ID);
  });

  test('a name that starts with _ is skipped', async () => {
    const files = { 'data/demo/recipe/_constants.json': [] };
    expect(await verdicts(files, { mc: '1.21.1', loader: 'neoforge' })).toEqual([]);
  });
});

describe('Forge 1.20.1', () => {
  const old = (item, result = { item: 'flint' }) => ({ ...shapeless({ item }), result });
  const when = (type, recipe) => ({ conditions: [{ type: `forge:${type}` }], recipe });
  const conditional = (...recipes) => ({ type: 'forge:conditional', recipes });

  test.each([
    ['only the chosen recipe counts', conditional(when('false', old('gravle')), when('true', old('gravel'))), []],
    ['the chosen recipe is checked', conditional(when('true', old('gravle'))), BAD_ID],
    ['a result with NBT', old('gravel', { item: 'flint', nbt: { Damage: 1 } }), []],
    ['a smelted stack', { type: 'smelting', ingredient: { item: 'gravel' }, result: { item: 'flint', count: 2 } }, []],
  ])('%s', async (_, recipe, expected) => {
    expect(await verdicts({ 'data/demo/recipes/a.json': recipe }, { mc: '1.20.1', loader: 'forge' })).toEqual(expected);
  });

  test.each([
    [
      'a named pool',
      'loot_tables/a',
      { pools: [{ name: 'main', rolls: 1, entries: [{ type: 'item', name: 'flint' }] }] },
    ],
    ['milk', 'tags/fluids/a', { values: ['minecraft:milk'] }],
    ['a removal of nothing', 'tags/items/a', { values: [], remove: ['minecraft:nothing', '#c:none'] }],
    [
      'a conditional advancement',
      'advancements/a',
      { advancements: [{ conditions: [{ type: 'forge:false' }], advancement: {} }] },
    ],
  ])('%s passes', async (_, path, json) => {
    expect(await verdicts({ [`data/demo/${path}.json`]: json }, { mc: '1.20.1', loader: 'forge' })).toEqual([]);
  });
});

describe('custom ingredients', () => {
  const parts = (item) => ({ base: { tag: 'planks' }, subtracted: { item } });

  test.each([
    ['neoforge', neo('difference', parts('oak_planks')), []],
    ['neoforge', neo('difference', parts('oak_plank')), BAD_ID],
    ['neoforge', [{ item: 'flint' }, neo('block_tag', { tag: 'logs' })], []],
    ['neoforge', { type: 'forge:difference', ...parts('oak_planks') }, ['error unknown-loader-type']],
    ['neoforge', { type: 'quarry:ore' }, []],
    ['fabric', { 'fabric:type': 'fabric:any', ingredients: [{ item: 'flnt' }] }, BAD_ID],
    [undefined, { 'fabric:type': 'fabric:difference', ...parts('oak_planks') }, []],
    [undefined, neo('components', { items: 'potion', components: {} }), []],
  ])('%s %j', async (loader, ingredient, expected) => {
    expect(await verdicts({ [RECIPE]: shapeless(ingredient) }, { mc: '1.21.1', loader })).toEqual(expected);
  });

  test('under the old key fail from 1.21.2', async () => {
    const files = { [RECIPE]: shapeless(neo('block_tag', { tag: 'logs' })) };
    expect(await verdicts(files, { mc: '1.21.4', loader: 'neoforge' })).toEqual(['error wrong-loader-key']);
  });

  test('have a key of their own from 1.21.2', async () => {
    const ingredient = { 'neoforge:ingredient_type': 'neoforge:difference', base: '#planks', subtracted: 'oak_plank' };
    expect(await verdicts({ [RECIPE]: shapeless(ingredient) }, { mc: '1.21.4', loader: 'neoforge' })).toEqual(BAD_ID);
  });
});

describe("NeoForge's folders", () => {
  const FUELS = 'data_maps/item/furnace_fuels.json';
  const LIST = 'loot_modifiers/global_loot_modifiers.json';
  const ores = (step) => neo('add_features', { biomes: { type: 'neoforge:any' }, features: 'ore_emerald', step });
  const addTable = (condition) => neo('add_table', { conditions: [{ condition }], table: 'chests/simple_dungeon' });

  test.each([
    ['a data map value', { [`neoforge/${FUELS}`]: { values: { paper: 0 } } }, ['error invalid-value']],
    ['a conditional entry', { [`neoforge/${FUELS}`]: { values: { ruby: { ...ifNeo(QUARRY), burn_time: 1 } } } }, []],
    ['a data map in its own namespace', { [`demo/${FUELS}`]: { values: {} } }, ['warning wrong-loader-folder']],
    [
      'a data map without its registry',
      { 'neoforge/data_maps/furnace_fuels.json': {} },
      ['warning wrong-loader-folder'],
    ],
    [
      "Forge's conditional recipe",
      { 'demo/recipe/a.json': { type: 'forge:conditional', recipes: [] } },
      ['error unknown-loader-type'],
    ],
    [
      "Forge's loot condition",
      { [`neoforge/${LIST}`]: { entries: ['demo:a'] }, 'demo/loot_modifiers/a.json': addTable('forge:loot_table_id') },
      ['error unknown-loader-type'],
    ],
    ['a singular folder', { 'demo/loot_modifier/a.json': addTable('killed_by_player') }, ['warning unread-folder']],
    [
      "a folder without the loader's level",
      { 'demo/biome_modifier/a.json': neo('none') },
      ['warning wrong-loader-folder'],
    ],
    [
      'a conditional pool',
      {
        'demo/loot_table/a.json': {
          pools: [{ ...ifNeo(QUARRY), rolls: 1, entries: [{ type: 'item', name: 'ruby' }] }],
        },
      },
      [],
    ],
    [
      'a smelted stack',
      { 'demo/recipe/a.json': { type: 'smelting', ingredient: { item: 'gravel' }, result: { id: 'flint', count: 2 } } },
      [],
    ],
    ['a biome modifier', { 'demo/neoforge/biome_modifier/a.json': ores('underground_ores') }, []],
    ['its step', { 'demo/neoforge/biome_modifier/a.json': ores('ores') }, ['error invalid-value']],
    [
      'folders for both loaders',
      {
        'demo/neoforge/biome_modifier/a.json': neo('none'),
        'demo/forge/biome_modifier/a.json': { type: 'forge:none' },
      },
      [],
    ],
    [
      'the conditions of a loot modifier',
      { [`neoforge/${LIST}`]: { entries: ['demo:a'] }, 'demo/loot_modifiers/a.json': addTable('alternative') },
      BAD_ID,
    ],
    [
      "a list in Forge's place, as one finding",
      { [`forge/${LIST}`]: { entries: ['demo:a'] }, 'demo/loot_modifiers/a.json': addTable('killed_by_player') },
      ['warning wrong-loader-folder'],
    ],
    [
      'an entry without a file',
      {
        [`neoforge/${LIST}`]: { entries: ['demo:a', 'demo:b'] },
        'demo/loot_modifiers/a.json': addTable('killed_by_player'),
      },
      ['warning missing-reference'],
    ],
  ])('%s', async (_, data, expected) => {
    const files = Object.fromEntries(Object.entries(data).map(([path, json]) => [`data/${path}`, json]));
    expect(await verdicts({ [RECIPE]: SOUND, ...files }, { mc: '1.21.1', loader: 'neoforge' })).toEqual(expected);
  });
});
