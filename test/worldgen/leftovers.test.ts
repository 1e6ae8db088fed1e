import { describe, expect, test } from 'vitest';
import { lintFiles } from '../support/lint.js';
import { biome } from '../support/registry-file.js';

const placed = (...placement) => ({ feature: 'minecraft:ore_dirt', placement });

async function severitiesOf(folder, json) {
  const found = await lintFiles({ [`data/demo/${folder}/subject.json`]: json }, { mc: '1.20.4', info: true });
  return found.filter(({ rule }) => rule === 'unknown-key').map(({ severity }) => severity);
}

test.each([
  ['worldgen/placed_feature', placed({ type: 'in_square', count: 4 }), ['info']],
  [
    'worldgen/placed_feature',
    placed({ type: 'surface_relative_threshold_filter', heightmap: 'OCEAN_FLOOR', max: 4 }),
    ['warning'],
  ],
  ['worldgen/placed_feature', { ...placed(), count: 4 }, ['warning']],
  ['worldgen/configured_feature', { type: 'no_op', config: { size: 9 } }, ['info']],
  ['worldgen/configured_feature', { type: 'no_op', config: {}, placement: [] }, ['warning']],
  ['worldgen/biome', biome({ depth: 0.1, starts: [] }), ['info', 'info']],
  ['tags/blocks', { values: [], about: 'soft ground' }, ['info']],
  ['tags/blocks', { values: [], comment_for_porters: ['keep'] }, []],
  ['tags/blocks', { values: [], overwrite: true }, ['warning']],
  ['tags/blocks', { values: [], replase: 'true' }, ['warning']],
])('a stray key in %s %j', async (folder, json, expected) => {
  expect(await severitiesOf(folder, json)).toEqual(expected);
});

describe('one slip many times in a file', () => {
  const filter = (x) => ({ type: 'block_predicate_filter', predicate: { type: 'solid', offset: [x, 0, 0] } });
  const lintOffsets = (mc, offsets) =>
    lintFiles({ 'data/demo/worldgen/placed_feature/far.json': placed(...offsets.map(filter)) }, { mc });

  test('is one warning that counts the rest', async () => {
    const found = await lintOffsets('1.20.4', [16, 16, 16, 20, 16]);
    expect(found).toMatchObject([
      { effect: expect.stringContaining('3 more places') },
      { message: expect.stringContaining('not 20') },
    ]);
  });

  test('is listed in full while there are few', async () => {
    expect(await lintOffsets('1.20.4', [16, 17, 18])).toHaveLength(3);
  });

  test('is listed in full where the game refuses it', async () => {
    expect(await lintOffsets('1.21.1', [16, 17, 18, 19, 20])).toHaveLength(5);
  });
});

test.each([
  [
    '1.20.4',
    { type: 'uniform', min_inclusive: 1, max_inclusive: 3 },
    { type: 'uniform', value: { min_inclusive: 1, max_inclusive: 3 } },
  ],
  [
    '1.20.5',
    { type: 'uniform', value: { min_inclusive: 1, max_inclusive: 3 } },
    { type: 'uniform', min_inclusive: 1, max_inclusive: 3 },
  ],
])('%s: a provider in the shape of other releases has a fix', async (mc, count, fixed) => {
  const [{ fix }] = await lintFiles(
    { 'data/demo/worldgen/placed_feature/few.json': placed({ type: 'count', count }) },
    { mc },
  );
  expect(JSON.parse(fix.edits[0].text)).toEqual(fixed);
});

describe('a nested biome filter', () => {
  const inner = { feature: 'minecraft:forest_rock', placement: [{ type: 'biome' }] };
  const selector = { type: 'random_selector', config: { features: [], default: inner } };
  const own = { 'data/demo/worldgen/configured_feature/rocks.json': selector };
  const wrapper = { 'data/demo/worldgen/placed_feature/rocks.json': { feature: 'demo:rocks', placement: [] } };
  const user = { 'data/demo/worldgen/biome/scree.json': biome({ features: [['demo:rocks']] }) };

  test.each([
    ['that a biome reaches', { ...own, ...wrapper, ...user }, 'error'],
    ["in a file of the game's", { 'data/minecraft/worldgen/configured_feature/ice_spike.json': selector }, 'error'],
    ['that nothing places', { ...own, ...wrapper }, 'warning'],
  ])('%s', async (_name, files, severity) => {
    expect(await lintFiles(files, { mc: '1.20.4' })).toMatchObject([{ rule: 'nested-biome-filter', severity }]);
  });
});

test.each(['1.20.4', '1.20.5'])('%s: a field under both its old and its new key is no fault', async (mc) => {
  const fluid = { fluid: 'water', fluids: 'water' };
  const files = { 'data/demo/predicates/wet.json': { condition: 'location_check', predicate: { fluid } } };
  expect(await lintFiles(files, { mc })).toEqual([]);
});

test.each([
  ['dirt', 0],
  ['end_stone', 2],
])('a tree on %s with the soil settings from before 26.1', async (soil, warnings) => {
  const of = (Name) => ({ type: 'simple_state_provider', state: { Name } });
  const config = {
    trunk_provider: of('oak_log'),
    trunk_placer: { type: 'straight_trunk_placer', base_height: 4, height_rand_a: 1, height_rand_b: 0 },
    foliage_provider: of('oak_leaves'),
    foliage_placer: { type: 'blob_foliage_placer', radius: 2, offset: 0, height: 3 },
    minimum_size: { type: 'two_layers_feature_size' },
    decorators: [],
    dirt_provider: of(soil),
    force_dirt: false,
  };
  const files = { 'data/demo/worldgen/configured_feature/oak.json': { type: 'tree', config } };
  expect(await lintFiles(files, { mc: '26.1' })).toHaveLength(warnings);
});

test.each([
  ['priority', 1],
  ['replase', 12],
])('the stray key %s in twelve files gives %i warnings', async (key, warnings) => {
  const files = Array.from({ length: 12 }, (_, n) => [`data/demo/tags/blocks/t${n}.json`, { values: [], [key]: true }]);
  expect(await lintFiles(Object.fromEntries(files), { mc: '1.20.4' })).toHaveLength(warnings);
});
