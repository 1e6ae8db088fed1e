import { describe, expect, test } from 'vitest';
import { expandBraces } from '../../scripts/game-data/corrections.js';
import { tableText } from '../../scripts/game-data/write.js';
import { toVersion } from '../../src/core/era.js';
import { builtInData } from '../../src/game/data/built-in.js';
import { Table } from '../../src/game/data/table.js';
import { RELEASES, releaseNamed } from '../../src/game/releases.js';

const dataOf = (name) => builtInData(releaseNamed(name));

describe('built-in lists', () => {
  test.each(RELEASES.map(({ name }) => name))('%s has the lists that every pack needs', (name) => {
    for (const registry of ['item', 'block', 'entity_type', 'mob_effect', 'tags/block', 'loot_table', 'recipe']) {
      expect(dataOf(name).list(registry).ids.size, registry).toBeGreaterThan(20);
    }
  });

  test.each([
    ['1.20.2', 'block', 'grass', true],
    ['1.20.3', 'block', 'grass', false],
    ['1.13', 'item', 'air', true],
    ['1.16.5', 'worldgen/feature', 'patch_waterlilly', true],
    ['1.13.1', 'item', 'dead_tube_coral', true],
    ['1.15.2', 'worldgen/biome', 'nether', true],
    ['1.20.6', 'attribute', 'generic.scale', true],
    ['1.20.6', 'attribute', 'generic.oxygen_bonus', false],
    ['1.21.1', 'loot_table', 'empty', true],
    ['1.21.1', 'loot_table', 'blocks/pale_oak_log', false],
    ['1.21.1', 'recipe', 'pale_oak_planks', false],
    ['1.21.1', 'worldgen/feature', 'ore_diamond_small', true],
    ['1.21.1', 'assets/models', 'item/handheld', true],
    ['26.3', 'function', 'tick', false],
  ])('%s: %s %s is %s', (name, registry, path, expected) => {
    expect(dataOf(name).list(registry).ids.has(`minecraft:${path}`)).toBe(expected);
  });

  test.each([
    ['1.21.1', 'item', 'exact'],
    ['1.21.1', 'tags/item', 'exact'],
    ['1.16.5', 'worldgen/feature', 'partial'],
    ['1.16.5', 'damage_type', undefined],
    ['1.21.1', '../block-states', undefined],
  ])('%s: %s is %s', (name, registry, trust) => {
    expect(dataOf(name).list(registry)?.trust).toBe(trust);
  });
});

test('block states are one object for as long as they stay the same', () => {
  const states = (name, block) => dataOf(name).blockStates(`minecraft:${block}`);
  expect(states('1.13', 'cake')).toBe(states('26.3', 'cake'));
  expect(states('1.15.2', 'cobblestone_wall').get('east')).toEqual(['false', 'true']);
  expect(states('1.16', 'cobblestone_wall').get('east')).toEqual(['low', 'none', 'tall']);
  expect(states('1.16', 'stone').size).toBe(0);
  expect(dataOf('1.16').blockStates('mod:stone')).toBeUndefined();
});

test('stack sizes and tag members', () => {
  expect(['stone', 'egg', 'bow', 'nope'].map((item) => dataOf('26.3').stackSize(`minecraft:${item}`))).toEqual([
    64,
    16,
    1,
    undefined,
  ]);
  expect(dataOf('1.20.1').tagEntries('item', 'minecraft:coals')).toEqual(['minecraft:charcoal', 'minecraft:coal']);
  expect(dataOf('1.21.1').tagEntries('item', 'minecraft:coals')).toBeUndefined();
});

test.each([
  ['1.19.4', 'block', 'cherry_log', ['minecraft:update_1_20']],
  ['1.19.4', 'block', 'bamboo_sapling', undefined],
  ['1.20', 'block', 'cherry_log', undefined],
  ['1.20.4', 'block', 'tuff', undefined],
  ['1.20.6', 'item', 'mace', ['minecraft:update_1_21']],
  ['1.21.1', 'tags/enchantment', 'trades/desert_common', ['minecraft:trade_rebalance']],
])('%s: %s %s needs %s', (name, registry, path, flags) => {
  expect(dataOf(name).requiredFeatures(registry, `minecraft:${path}`)).toEqual(flags);
});

test('a table reads back as it was written', () => {
  const rowsOf = ({ name, version }) =>
    version < toVersion('1.14')
      ? undefined
      : {
          trust: name === '1.15' ? 'partial' : 'exact',
          rows: new Set(name === '1.15' ? ['a x', 'a y'] : ['a x', 'b']),
        };
  const table = new Table(tableText(rowsOf));
  expect(['1.13', '1.14', '1.15'].map((name) => table.trust(toVersion(name)))).toEqual([undefined, 'exact', 'partial']);
  expect(Object.fromEntries(table.keyed(toVersion('1.15')))).toEqual({ a: 'x y' });
  expect(table.rows(toVersion('26.3')).sort()).toEqual(['a x', 'b']);
  expect(table.erasOf('b')).toHaveLength(2);
});

test('braces expand as in a shell', () => {
  expect(new Set(expandBraces('a{,b{1,2}} c'))).toEqual(new Set(['a', 'ab1', 'ab2', 'c']));
});
