import { describe, expect, test } from 'vitest';
import { judge, lintData } from '../loot/support.js';
import { lintFiles } from '../support/lint.js';

const TICK = { trigger: 'tick' };
const childOf = (parent) => ({ parent, criteria: { a: TICK } });
const TOOL = { condition: 'match_tool' };

test.each([
  ['1.13', 'voluntary_exile', undefined, 'error unknown-id'],
  ['1.15', 'player_killed_entity', { entity: [] }, 'error wrong-type'],
  ['1.16', 'player_killed_entity', { entity: [], player: { flags: { is_sneaking: true } } }, ''],
  ['1.18.2', 'location', { biome: 'plains' }, ''],
  ['1.18.2', 'location', { location: { biome: 'plains' } }, ''],
  ['1.19', 'location', { location: { biome: 'plains' } }, 'warning unknown-key'],
  ['1.19.4', 'placed_block', { block: 'furnace', state: { lit: true } }, ''],
  ['1.20.1', 'placed_block', undefined, 'error missing-field'],
  ['1.20.4', 'placed_block', { block: 'furnace' }, 'warning unknown-key'],
  ['1.20.1', 'tick', { player: { flags: { is_baby: 'true' } } }, ''],
  ['1.20.2', 'tick', { player: { flags: { is_baby: 'true' } } }, 'error wrong-type'],
  ['1.21', 'item_used_on_block', { location: [TOOL] }, ''],
  ['1.21', 'default_block_use', { location: [TOOL] }, 'warning missing-loot-context'],
  ['1.21', 'tick', { player: [TOOL] }, 'warning missing-loot-context'],
  ['1.21', 'enter_block', { block: 'water', state: { lit: 'true' } }, 'error invalid-value'],
  ['1.21', 'recipe_unlocked', undefined, 'error missing-field'],
  ['1.21', 'recipe_unlocked', { recipe: 'demo:none' }, 'warning missing-reference'],
  ['26.3', 'recipe_unlocked', { recipes: 'demo:none' }, 'error unknown-id'],
  ['26.3', 'tick', { player: { type: 'weather_check' } }, ''],
  ['26.3', 'tick', { player: [] }, 'error wrong-type'],
  ['1.21', 'somemod:odd', { anything: 1 }, ''],
])('%s: the trigger %s with %j', async (mc, trigger, conditions, expected) => {
  expect(await judge(mc, { 'advancement/first': { criteria: { a: { trigger, conditions } } } })).toBe(expected);
});

test.each([
  ['1.21', [['joined'], ['slept', 'joined']], ''],
  ['1.21', [['joined']], 'error requirements-mismatch'],
  ['1.21', [['joined', 'slpet']], 'error requirements-mismatch'],
  ['1.21', [['joined', 'slept'], []], 'warning never-matches'],
  ['1.21', ['joined'], 'error wrong-type'],
  ['1.20.1', [], ''],
  ['1.21', [], 'error requirements-mismatch'],
])('%s: the requirements %j', async (mc, requirements, expected) => {
  expect(await judge(mc, { 'advancement/first': { criteria: { joined: TICK, slept: TICK }, requirements } })).toBe(
    expected,
  );
});

test.each([
  ['1.21.4', undefined, 'textures/block/dirt.png', ''],
  ['1.21.4', undefined, 'block/dirt', 'warning bad-advancement-background'],
  ['1.21.5', undefined, 'textures/block/dirt.png', 'warning bad-advancement-background'],
  ['26.2', undefined, undefined, ''],
  ['26.3', undefined, undefined, 'error bad-advancement-background'],
  ['26.2', 'story/root', 'block/dirt', ''],
  ['26.3', 'story/root', 'block/dirt', 'error bad-advancement-background'],
])('%s: the parent %s with the background %s', async (mc, parent, background, expected) => {
  const display = { icon: { id: 'flint' }, title: 'a', description: 'b', background };
  expect(await judge(mc, { 'advancement/first': { ...childOf(parent), display } })).toBe(expected);
});

describe('the tree', () => {
  const below = { 'advancement/b': childOf('demo:a'), 'advancement/c': childOf('demo:b') };

  test('a missing parent is one finding, which counts what goes with it', async () => {
    expect(await lintData('1.20.1', { 'advancement/a': childOf('demo:none'), ...below })).toMatchObject([
      { rule: 'missing-parent-advancement', effect: 'the game drops this advancement and 2 advancements further down' },
    ]);
  });

  test('a parent that does not load has one more finding, on its first child', async () => {
    const found = await lintData('1.21', { 'advancement/a': { criteria: {} }, ...below });
    expect(found.map(({ rule }) => rule).sort()).toEqual(['missing-parent-advancement', 'requirements-mismatch']);
    expect(found.map(({ file }) => file.split('/').at(-1))).toEqual(['a.json', 'b.json']);
  });

  test('many children of one missing parent are one finding', async () => {
    const files = Object.fromEntries([...'abcd'].map((name) => [`advancement/${name}`, childOf('demo:none')]));
    expect(await lintData('1.20.1', files)).toMatchObject([
      { effect: 'the game drops the 4 advancements that name it' },
    ]);
  });

  test('a slip for a parent that is in use is a finding in each file that has it', async () => {
    const files = Object.fromEntries([...'defg'].map((name) => [`advancement/${name}`, childOf('demo:rooot')]));
    const sound = { 'advancement/root': childOf(undefined), 'advancement/a': childOf('demo:root') };
    expect(await lintData('1.20.1', { ...files, ...sound })).toHaveLength(4);
  });

  test('a loop is one finding', async () => {
    expect(await judge('1.21', { 'advancement/a': childOf('demo:c'), ...below })).toBe('error advancement-cycle');
  });

  test('a missing parent does not keep a 26.3 world shut', async () => {
    const found = await lintData('26.3', { 'advancement/a': childOf('demo:none') });
    expect(found).toMatchObject([{ effect: 'the game leaves this advancement out of the tree' }]);
  });

  test('the parent in a library whose tags the pack adds to is not judged', async () => {
    const files = {
      'data/demo/advancement/a.json': childOf('lib:root'),
      'data/lib/tags/item/tools.json': { values: [] },
    };
    expect(await lintFiles(files, { mc: '1.21' })).toEqual([]);
  });

  test('the parent of an unseen mod is not judged', async () => {
    expect(await judge('1.21', { 'advancement/a': childOf('somemod:root') })).toBe('');
  });
});
