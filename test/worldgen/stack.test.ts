import { describe, expect, test } from 'vitest';
import { lintFiles, lintResult } from '../support/lint.js';
import { biome } from '../support/registry-file.js';

const [A, B, C] = ['ore_dirt', 'ore_gravel', 'ore_tuff'];

function biomes(namespace, stepsByName) {
  return Object.fromEntries(
    Object.entries(stepsByName).map(([name, features]) => [
      `data/${namespace}/worldgen/biome/${name}.json`,
      biome({ features }),
    ]),
  );
}

function dimension(name, members) {
  const generator = { type: 'noise', settings: 'overworld', biome_source: { type: 'checkerboard', biomes: members } };
  return { [`data/demo/dimension/${name}.json`]: { type: 'overworld', generator } };
}

const lint = (files, mc = '1.21.1') => lintFiles(files, { mc });

describe('feature order', () => {
  const opposed = biomes('demo', { heath: [[A, C, B]], moor: [[B, A]] });

  test('names the features and biomes of a cycle, and none that only lie between', async () => {
    const found = await lint({ ...opposed, ...dimension('up', ['demo:heath', 'demo:moor']) });
    expect(found).toMatchObject([{ rule: 'feature-order-cycle', effect: 'the world will not open' }]);
    expect(found[0].message).toContain('demo:heath puts minecraft:ore_dirt before minecraft:ore_gravel');
    expect(found[0].message).toContain('demo:moor puts minecraft:ore_gravel before minecraft:ore_dirt');
  });

  test('follows a chain through three biomes and a biome tag', async () => {
    const [cycle, ...rest] = await lint({
      ...biomes('demo', { x: [[A, B]], y: [[B, C]], z: [[C, A]] }),
      'data/demo/tags/worldgen/biome/all.json': { values: ['demo:x', 'demo:y', 'demo:z'] },
      ...dimension('up', '#demo:all'),
    });
    expect(rest).toEqual([]);
    expect(cycle.message.match(/demo:[xyz] puts/g)).toHaveLength(3);
  });

  test('leaves biomes of different dimensions alone', async () => {
    expect(await lint({ ...opposed, ...dimension('up', ['demo:heath']), ...dimension('down', ['demo:moor']) })).toEqual(
      [],
    );
    expect(await lint(biomes('minecraft', { plains: [[A, B]], nether_wastes: [[B, A]] }))).toEqual([]);
  });

  test('blames the biome that differs from most', async () => {
    const found = await lint(biomes('minecraft', { beach: [[A, B]], forest: [[B, A]], plains: [[A, B]] }), '1.20.1');
    expect(found).toMatchObject([{ file: 'data/minecraft/worldgen/biome/forest.json' }]);
    expect(found[0].effect).toContain('generates a chunk');
  });

  test("says when the game's own biomes went unseen", async () => {
    const result = await lintResult(biomes('minecraft', { plains: [[A]] }), { mc: '1.21.1' });
    expect(result.notices).toContainEqual(expect.stringContaining('order of features'));
  });

  test('a repeat is an error in a dimension, and a warning outside any', async () => {
    const repeating = biomes('demo', { heath: [[A, B, A]] });
    const twice = { message: expect.stringContaining('has minecraft:ore_dirt twice') };
    expect(await lint(repeating)).toMatchObject([{ ...twice, severity: 'warning' }]);
    expect(await lint({ ...repeating, ...dimension('up', ['demo:heath']) })).toMatchObject([
      { ...twice, severity: 'error' },
    ]);
  });
});

describe('circular definitions', () => {
  const functions = (inputs) =>
    Object.fromEntries(
      Object.entries(inputs).map(([name, argument]) => [
        `data/demo/worldgen/density_function/${name}.json`,
        { type: 'abs', argument },
      ]),
    );

  test('a ring is one finding, and what leads into it none', async () => {
    const found = await lint(functions({ a: 'demo:b', b: 'demo:c', c: 'demo:a', user: 'demo:a' }));
    expect(found).toMatchObject([
      { rule: 'circular-definition', message: expect.stringMatching(/itself through .* and /) },
    ]);
  });

  test('a function may be used twice', async () => {
    expect(await lint(functions({ a: { type: 'add', argument1: 'demo:b', argument2: 'demo:b' }, b: 1 }))).toEqual([]);
  });

  test('material rules count too', async () => {
    const rule = { type: 'sequence', sequence: ['demo:soil'] };
    expect(await lint({ 'data/demo/worldgen/material_rule/soil.json': rule }, '26.3')).toMatchObject([
      { rule: 'circular-definition' },
    ]);
  });
});

test('a biome filter is a fault only where no biome places the feature', async () => {
  const filtered = {
    'data/demo/worldgen/placed_feature/rock.json': { feature: 'forest_rock', placement: [{ type: 'biome' }] },
  };
  const selector = { type: 'simple_random_selector', config: { features: ['demo:rock'] } };
  expect(await lint({ ...filtered, ...biomes('demo', { heath: [['demo:rock']] }) })).toEqual([]);
  expect(await lint({ ...filtered, 'data/demo/worldgen/configured_feature/any.json': selector })).toMatchObject([
    { rule: 'nested-biome-filter', file: 'data/demo/worldgen/configured_feature/any.json' },
  ]);
});
