import { describe, expect, test } from 'vitest';
import { packMetadata } from '../support/files.js';
import { lintFiles, lintResult } from '../support/lint.js';
import { BROKEN, fabricMod, packAt, placed, prismManifest, SOUND_TAG } from '../support/packs.js';

const forge = (mc) => prismManifest(mc, 'net.minecraftforge', '1');
const verdicts = async (files, options) =>
  (await lintFiles(files, options)).map((each) => `${each.severity} ${each.rule}`);

describe('conditional overlays', () => {
  const TAG = 'data/demo/tags/item/pebbles.json';
  const neo = (type, formats = 48) => ({
    directory: 'extra',
    formats,
    'neoforge:conditions': [{ type, modid: 'lib' }],
  });
  const fabric = (condition) => ({ directory: 'extra', condition: { condition, values: ['lib'] } });

  test.each([
    ['neoforge', 'neoforge:overlays', neo('neoforge:true'), 'extra/'],
    ['neoforge', 'neoforge:overlays', neo('neoforge:false'), ''],
    ['neoforge', 'neoforge:overlays', neo('neoforge:true', 57), ''],
    ['neoforge', 'neoforge:overlays', neo('neoforge:mod_loaded'), ''],
    ['neoforge', 'overlays', neo('neoforge:false'), ''],
    ['fabric', 'overlays', neo('neoforge:false'), 'extra/'],
    ['fabric', 'neoforge:overlays', neo('neoforge:true'), ''],
    ['fabric', 'fabric:overlays', fabric('fabric:true'), 'extra/'],
    ['fabric', 'fabric:overlays', fabric('fabric:all_mods_loaded'), ''],
    [undefined, 'fabric:overlays', fabric('fabric:true'), ''],
  ])('on %s, %s with %j', async (loader, key, entry, winner) => {
    const metadata = { ...JSON.parse(packMetadata()), [key]: { entries: [entry] } };
    const files = { 'pack.mcmeta': metadata, [TAG]: BROKEN, [`extra/${TAG}`]: BROKEN };
    expect(placed(await lintFiles(files, { loader }))).toEqual([`error json-syntax ${winner}${TAG}`]);
  });

  test('need a condition on Fabric', async () => {
    const metadata = { ...JSON.parse(packMetadata()), 'fabric:overlays': { entries: [{ directory: 'extra' }] } };
    const files = { 'pack.mcmeta': metadata, [`extra/${TAG}`]: SOUND_TAG };
    expect(await verdicts(files, { loader: 'fabric' })).toEqual(['error missing-field']);
  });
});

describe('KubeJS', () => {
  test.each([
    ['1.20.1', ['kubejs', 'extra.zip']],
    ['1.21.1', ['extra.zip', 'kubejs']],
  ])('in %s stacks %j', async (mc, expected) => {
    const { packs } = await lintResult({ ...forge(mc), ...packAt('minecraft/kubejs/data/extra.zip!/', { mc }) });
    expect(packs.map(({ name }) => name)).toEqual(expected);
  });

  test.each([
    ['1.20.1', 'assets/demo/textures/Ash.png', ['error illegal-path']],
    ['1.20.1', 'data/demo/README.md', ['error illegal-path']],
    ['1.20.1', 'data/README.md', []],
    ['1.20.1', 'assets/demo/textures/Thumbs.db', []],
    ['1.18.2', 'assets/demo/textures/Ash.png', ['warning illegal-path']],
    ['1.18.2', 'data/demo/README.md', []],
  ])('in %s judges the name %s', async (mc, name, expected) => {
    expect(await verdicts({ ...forge(mc), [`minecraft/kubejs/${name}`]: '' })).toEqual(expected);
  });
});

test.each([
  ['a jar', packAt('config/paxi/datapacks/a.jar!/'), ['error unsupported-archive']],
  ['a misspelt key', { 'config/paxi/datapack_load_order.json': { loadorder: [] } }, ['warning unknown-listed-pack']],
])('Paxi does not take %s', async (_name, files, expected) => {
  expect(await verdicts({ ...packAt('config/paxi/datapacks/b/'), ...files })).toEqual(expected);
});

test('a folder of many packs in the wrong place is one finding', async () => {
  const packs = [...'abcde'].map((name) => packAt(`config/openloader/data/bundle/${name}/`));
  expect(await verdicts(Object.assign({}, ...packs))).toEqual(['error misplaced-pack']);
});

test('a modpack without a manifest runs in one game, whatever its packs declare', async () => {
  const { target, diagnostics } = await lintResult({
    ...packAt('config/openloader/data/a/', { mc: '1.20.1' }),
    ...packAt('config/openloader/data/b/', { mc: '1.20.1' }),
    'config/openloader/resources/c/pack.mcmeta': packMetadata('1.21.1', 'assets'),
    'config/openloader/resources/c/assets/demo/lang/en_us.json': '{}',
    'config/forge-client.toml': '',
    'scripts/a.zs': 'craftingTable.remove(<tag:items:minecraft:logs>);',
  });
  expect(target).toMatchObject({ releases: ['1.20.1'], loader: 'forge' });
  expect(diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
});

test('a .mrpack of another format is refused', async () => {
  const index = { formatVersion: 2, game: 'minecraft', dependencies: { minecraft: '1.21.1' } };
  expect(await verdicts({ 'modrinth.index.json': index })).toEqual(['error invalid-manifest']);
});

test("the assets of a Nova addon's sources are no resource pack", async () => {
  const files = {
    'src/main/resources/assets/models/item/gear.json': '{}',
    'src/main/resources/recipes/minecraft/stonecutter/a.json': { input: 'minecraft:stone' },
    'src/main/resources/configs/a.yml': '',
  };
  expect(await verdicts(files)).toEqual(['error missing-field']);
});

test.each([
  [{}, ['warning suspicious-id']],
  [{ 'src/datagen/java/Tags.java': '' }, []],
  [{ '.gitignore': 'src/generated/\n' }, []],
])("a mod's own missing tag, beside %j", async (others, expected) => {
  const files = {
    'src/main/resources/fabric.mod.json': Object.values(fabricMod('', 'kiln'))[0],
    'src/main/resources/data/kiln/tags/item/all.json': { values: ['#kiln:tiles'] },
  };
  expect(await verdicts({ ...files, ...others }, { mc: '1.21.1' })).toEqual(expected);
});

describe('with a loader', () => {
  const wide = { type: 'crafting_shaped', pattern: ['aaaa'], key: { a: { item: 'flint' } }, result: { id: 'flint' } };
  const cooked = (count) => ({ type: 'smelting', ingredient: { item: 'flint' }, result: { id: 'stone', count } });
  const listed = (modifier) => ({
    'data/neoforge/loot_modifiers/global_loot_modifiers.json': { entries: ['demo:a'] },
    'data/demo/loot_modifiers/a.json': modifier,
  });
  const addTable = (table, rest) => ({ type: 'neoforge:add_table', conditions: [], table, ...rest });
  const withTable = (table) => ({ ...listed(addTable(table)), 'data/demo/loot_table/tier_1.json': {} });

  const withComponents = (components) => ({
    'data/demo/recipe/a.json': {
      type: 'crafting_shapeless',
      ingredients: [{ type: 'neoforge:components', items: 'bow', components }],
      result: { id: 'flint' },
    },
  });
  const modifierOf = (loader) => ({ [`data/demo/${loader}/biome_modifier/a.json`]: { type: `${loader}:none` } });

  test.each([
    ['a component', 'neoforge', '1.21.1', withComponents({ damage: 1 }), []],
    ['a misspelt component', 'neoforge', '1.21.1', withComponents({ damag: 1 }), ['error unknown-id']],
    ["NeoForge's later folder", 'neoforge', '1.20.1', modifierOf('neoforge'), ['warning wrong-loader-folder']],
    ['both folders', 'forge', '1.20.1', { ...modifierOf('neoforge'), ...modifierOf('forge') }, []],
    ['a wide pattern', 'neoforge', '1.21.1', { 'data/demo/recipe/a.json': wide }, ['warning invalid-pattern']],
    ['a wide pattern', 'fabric', '1.21.1', { 'data/demo/recipe/a.json': wide }, ['error invalid-pattern']],
    ['cooking one item', 'fabric', '1.21.1', { 'data/demo/recipe/a.json': cooked(1) }, []],
    ['cooking two items', 'fabric', '1.21.1', { 'data/demo/recipe/a.json': cooked(2) }, ['warning unknown-key']],
    [
      'a modifier of no type',
      'neoforge',
      '1.21.1',
      listed({ conditions: [], table: 'chests/igloo_chest' }),
      ['error missing-field'],
    ],
    ["a slip for the pack's own table", 'neoforge', '1.21.1', withTable('demo:teir_1'), ['warning suspicious-id']],
    ['a table that a mod may number on', 'neoforge', '1.21.1', withTable('demo:tier_2'), []],
    [
      'an unlisted modifier',
      'neoforge',
      '1.21.11',
      { 'data/demo/loot_modifiers/a.json': addTable('chests/igloo_chest') },
      ['warning unlisted-loot-modifier'],
    ],
    [
      'an unlisted modifier',
      'neoforge',
      '26.2',
      { 'data/demo/loot_modifiers/a.json': addTable('chests/igloo_chest', { priority: 5 }) },
      [],
    ],
  ])('%s on %s %s', async (_name, loader, mc, files, expected) => {
    expect(await verdicts(files, { loader, mc })).toEqual(expected);
  });
});

test.each([
  [{}, ['warning wrong-loader']],
  [{ 'minecraft/mods/a.jar!/META-INF/services/cpw.mods.modlauncher.api.ITransformationService': 'a.B' }, []],
  [{ 'minecraft/mods/a.jar!/META-INF/MANIFEST.MF': 'FMLModType: GAMELIBRARY' }, []],
])('on Forge, a Fabric jar with %j', async (others, expected) => {
  expect(await verdicts({ ...forge('1.20.1'), ...fabricMod('minecraft/mods/a.jar', 'kiln'), ...others })).toEqual(
    expected,
  );
});

test('a project of several mods is read from each source set that ships', async () => {
  const mod = (set, id) => ({ [`src/${set}/resources/fabric.mod.json`]: { schemaVersion: 1, id, version: '1' } });
  const generated = { 'src/datagen/generated/tools/data/tools/tags/item/a.json': SOUND_TAG };
  const files = { ...mod('main', 'kiln'), ...mod('tools', 'tools'), ...mod('gameTest', 'tests'), ...generated };
  const { packs } = await lintResult(files, { mc: '1.21.1' });
  expect(packs.map(({ path }) => path)).toEqual([
    'src/datagen/generated/tools',
    'src/tools/resources',
    'src/main/resources',
  ]);
});

test('a jar that the loader skips is no installed mod', async () => {
  const recipe = { conditions: [{ type: 'forge:mod_loaded', modid: 'kiln' }], type: 'crafting_shaped' };
  const files = { ...fabricMod('minecraft/mods/a.jar', 'kiln'), 'minecraft/kubejs/data/demo/recipes/a.json': recipe };
  expect(await verdicts({ ...forge('1.20.1'), ...files })).toEqual(['warning wrong-loader']);
});

test('Open Loader takes an ending in capitals', async () => {
  expect(await verdicts(packAt('config/openloader/data/a.ZIP!/', { tag: BROKEN }))).toEqual(['error json-syntax']);
});

test.each([
  ['fabric', ['common', 'fabric']],
  [undefined, ['common', 'fabric', 'neoforge']],
])('with the loader %s, a project for several is read from %j', async (loader, expected) => {
  const files = Object.fromEntries(
    ['common', 'fabric', 'neoforge'].map((name) => [
      `${name}/src/main/resources/data/kiln/tags/item/a.json`,
      SOUND_TAG,
    ]),
  );
  const { packs } = await lintResult(files, { mc: '1.21.1', loader });
  expect(packs.map(({ path }) => path.split('/')[0])).toEqual(expected);
});
