import { expect, test } from 'vitest';
import { UsageError } from '../../src/core/errors.js';
import { builtInData } from '../../src/game/data/built-in.js';
import { readGame } from '../../src/game/data/from-game.js';
import { releaseNamed } from '../../src/game/releases.js';
import { openSource } from '../../src/load/open.js';
import { scratchFolder, writeFiles } from '../support/files.js';

const JAR = {
  'version.json': { name: '1.21.1', world_version: 3955 },
  'data/minecraft/tags/item/pebbles.json': { values: ['flint', '#rocks', { id: 'clay_ball', required: false }] },
  'data/minecraft/datapacks/bundle/data/minecraft/tags/item/bags.json': { values: [] },
  'assets/minecraft/textures/block/pebble.png': '',
};

const under = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [prefix + name, content]));

async function open(files, name) {
  const game = readGame(openSource(await writeFiles(scratchFolder(), files), name));
  return { release: game.release.name, data: game.over(builtInData(game.release)) };
}

function reportsOf(name) {
  const entries = (registry) =>
    Object.fromEntries([...builtInData(releaseNamed(name)).list(registry).ids].map((id) => [id, {}]));
  return {
    'reports/blocks.json': { ...entries('block'), 'minecraft:stone': { properties: { wet: ['true', 'false'] } } },
    'reports/registries.json': {
      'minecraft:item': { entries: entries('item') },
      'minecraft:worldgen/feature': { entries: { 'minecraft:tree': {} } },
    },
  };
}

test.each([
  ['a jar', 'game.jar!/'],
  ['a bundled server jar', 'game.jar!/META-INF/versions/1.21.1/server-1.21.1.jar!/'],
])('%s gives its files, and the built-in lists give the rest', async (_name, prefix) => {
  const { release, data } = await open(under(prefix, JAR), 'game.jar');
  expect(release).toBe('1.21.1');
  expect(data.list('tags/item')).toMatchObject({
    trust: 'exact',
    ids: new Set(['minecraft:pebbles', 'minecraft:bags']),
  });
  expect(data.requiredFeatures('tags/item', 'minecraft:bags')).toEqual(['minecraft:bundle']);
  expect(data.tagEntries('item', 'minecraft:pebbles')).toEqual([
    'minecraft:flint',
    '#minecraft:rocks',
    'minecraft:clay_ball',
  ]);
  expect([...data.list('assets/textures').ids]).toEqual(['minecraft:block/pebble']);
  expect(data.list('item').ids.has('minecraft:mace')).toBe(true);
  expect(data.list('recipe').trust).toBe('superset');
});

test.each([
  ['out/', 'out'],
  ['out/generated/', 'out'],
  ['out.zip!/generated/', 'out.zip'],
])('generator output at %s is recognised by its ids', async (prefix, name) => {
  const { release, data } = await open(under(prefix, reportsOf('1.19.4')), name);
  expect(release).toBe('1.19.4');
  expect(data.blockStates('minecraft:stone').get('wet')).toEqual(['false', 'true']);
  expect([...data.list('worldgen/feature_type').ids]).toEqual(['minecraft:tree']);
  expect(data.list('worldgen/feature').ids.has('minecraft:oak')).toBe(true);
});

test.each([
  ['a pack', { 'x/pack.mcmeta': '{}', 'x/data/minecraft/tags/item/a.json': '{}' }, 'use --with'],
  ['a launcher', { 'x/install.properties': '' }, "Mojang's own"],
  ['a damaged report', { 'x/reports/blocks.json': '{"a' }, 'damaged'],
  ['several games', { 'x/a/reports/blocks.json': '{}', 'x/b/reports/blocks.json': '{}' }, 'several'],
])('%s is refused in one sentence', async (_name, files, text) => {
  const error = await open(files, 'x').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(text);
});
