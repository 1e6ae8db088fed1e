import { describe, expect, test } from 'vitest';
import { packMetadata } from '../support/files.js';
import { lintFiles } from '../support/lint.js';
import { SOUND_TAG } from '../support/packs.js';

function lintPaths(paths, options = {}, metadata = packMetadata(options.mc)) {
  const files = paths.map((path) => [path, /function(?!.*json)/.test(path) ? 'say hi' : SOUND_TAG]);
  return lintFiles({ 'pack.mcmeta': metadata, ...Object.fromEntries(files) }, options);
}

describe('says where the file should be', () => {
  test.each([
    ['data/demo/functions/a.mcfunction', 'other-version-folder', 'rename it to function', 'data/demo/function'],
    ['data/demo/tags/items/a.json', 'other-version-folder', 'rename it to tags/item', 'data/demo/tags/item'],
    ['data/demo/dialog/a.json', 'other-version-folder', 'from 1.21.6 on', undefined],
    ['data/demo/fucntion/a.mcfunction', 'unread-folder', 'data/demo/function', undefined],
    ['data/demo/Function/a.mcfunction', 'unread-folder', 'data/demo/function', 'data/demo/function'],
    ['data/demo/loottables/a.json', 'unread-folder', 'data/demo/loot_table', undefined],
    ['data/demo/tags/entities/a.json', 'unread-folder', 'tags/entity_type', undefined],
    ['data/demo/tags/biome/a.json', 'unread-folder', 'tags/worldgen/biome', undefined],
    ['data/demo/worldgen/dimension/a.json', 'unread-folder', 'data/demo/dimension', undefined],
    ['assets/demo/model/item/a.json', 'unread-folder', 'assets/demo/models', undefined],
    ['data/function/a.mcfunction', 'unread-folder', 'data/<namespace>/function', undefined],
    ['data/data/demo/function/a.mcfunction', 'unread-folder', 'data/demo/function', undefined],
    ['data/demo/a.mcfunction', 'unread-folder', 'data/demo/function', undefined],
    ['data/minecraft/tags/load.json', 'unread-folder', 'tags/function', undefined],
    ['Data/demo/function/a.mcfunction', 'unread-folder', 'should be data', 'data'],
    ['demo/function/a.mcfunction', 'unread-folder', 'should be data/demo', undefined],
    ['inner/data/demo/function/a.mcfunction', 'unread-folder', 'up one folder', undefined],
    ['data/demo/tags/item/a.json.txt', 'wrong-extension', 'a.json', 'data/demo/tags/item/a.json'],
    ['data/demo/tags/item/a.JSON', 'wrong-extension', 'a.json', 'data/demo/tags/item/a.json'],
    ['data/demo/tags/item/a', 'wrong-extension', 'a.json', undefined],
    ['data/demo/function/a.mcfuntion', 'wrong-extension', 'a.mcfunction', undefined],
    ['data/demo/function/load.json', 'wrong-extension', 'tags folder', undefined],
    ['data/Demo/function/a.mcfunction', 'illegal-path', 'rename it to demo', 'data/demo'],
    ['data/demo/function/Sub/a.mcfunction', 'illegal-path', 'rename it to sub', 'data/demo/function/sub'],
    ['data/demo/function/café noir.mcfunction', 'illegal-path', 'cafe_noir.mcfunction', undefined],
  ])('%s', async (file, rule, help, movedTo) => {
    const found = await lintPaths([file]);
    expect(found).toMatchObject([{ file, rule, help: expect.stringContaining(help) }]);
    expect(found[0].fix?.move.to).toBe(movedTo);
  });
});

describe('stays quiet', () => {
  test.each([
    [
      'notes and litter',
      ['data/demo/function/README.md', 'data/demo/function/.DS_Store', 'data/demo/function/a.mcfunction.bak'],
    ],
    ['a file parked as text', ['data/demo/tags/item/a.json', 'data/demo/tags/item/b.txt']],
    [
      "mods' folders",
      ['data/demo/weapon_attributes/a.json', 'data/demo/create/recipe/a.json', 'data/demo/tags/spells/a.json'],
    ],
    ['OptiFine and shaders', ['assets/minecraft/optifine/cit/A b.json', 'assets/minecraft/shaders/core/a.json']],
    ['the folders of both eras', ['data/demo/function/a.mcfunction', 'data/demo/functions/a.mcfunction']],
  ])('on %s', async (_, paths) => {
    expect(await lintPaths(paths, { mc: '1.21.1' })).toEqual([]);
  });

  test("on a mod's folder that resembles a registry's", async () => {
    expect(await lintPaths(['data/demo/enchantments/a.json', 'data/demo/dialog/a.json'], { loader: 'fabric' })).toEqual(
      [],
    );
  });
});

describe('a range that crosses 1.21', () => {
  const metadata = { pack: { pack_format: 41, supported_formats: [41, 48], description: '' } };

  test('may have different files in each folder', async () => {
    expect(
      await lintPaths(['data/demo/function/a.mcfunction', 'data/demo/functions/b.mcfunction'], {}, metadata),
    ).toEqual([]);
  });

  test('needs a copy, not a rename', async () => {
    const found = await lintPaths(['data/demo/functions/a.mcfunction'], {}, metadata);
    expect(found).toMatchObject([{ releases: ['1.21', '1.21.1'], help: expect.stringContaining('copy'), fix: null }]);
  });
});

test.each([
  ['a folder', (at) => `data/demo/functions/sub${at}/a.mcfunction`],
  ['many like names in a folder', (at) => `data/demo/function/A${at}.mcfunction`],
])('%s is one finding, on its first file', async (_, pathOf) => {
  const paths = Array.from({ length: 9 }, (__, at) => pathOf(at));
  expect((await lintPaths(paths)).map(({ file }) => file)).toEqual([paths[0]]);
});

test('no fix overwrites a file', async () => {
  const found = await lintPaths(['data/demo/Function/a.mcfunction', 'data/demo/function/a.mcfunction'], { info: true });
  expect(found.filter(({ fix }) => fix)).toEqual([]);
});
