import { describe, expect, test } from 'vitest';
import { folderIn, lintFiles } from '../support/lint.js';

const lintRecipe = (mc, recipe, options = {}) =>
  lintFiles({ [`data/demo/${folderIn(mc, 'recipe')}/a.json`]: recipe }, { mc, ...options });
const shapeless = (ingredients, result) => ({ type: 'crafting_shapeless', ingredients, result });
const shaped = (pattern, key) => ({ type: 'crafting_shaped', pattern, key, result: { id: 'flint' } });
const smelting = (ingredient, result, more = {}) => ({ type: 'smelting', ingredient, result, ...more });
const STICK = { item: 'stick' };
const FLINT = { id: 'flint' };

test.each([
  ['1.13', shapeless([[STICK, { tag: 'logs' }]], { item: 'flint', count: 2 })],
  ['1.16.5', shapeless([{ item: 'air' }], { item: 'air' })],
  ['1.16.5', { type: 'smithing', base: STICK, addition: STICK, result: { item: 'flint' } }],
  ['1.18.2', smelting(STICK, 'flint', { category: 'misc', experience: 1 })],
  ['1.20.1', { type: 'smithing_transform', template: [], base: STICK, addition: STICK, result: { item: 'flint' } }],
  ['1.20.4', { type: 'stonecutting', ingredient: STICK, result: 'flint', count: 2 }],
  ['1.21.1', shapeless([STICK], { id: 'egg', count: 20, components: { max_stack_size: 20 } })],
  ['1.21.4', { type: 'smithing_trim' }],
  ['1.21.4', { type: 'crafting_transmute', input: '#logs', material: 'stick', result: 'flint' }],
  ['26.1', smelting('stick', { id: 'flint', count: 2 })],
  ['26.1', shapeless(['stick'], 'flint')],
  ['26.3', { type: 'crafting_special_mapextending', map: 'filled_map', material: 'paper', result: {} }],
  ['26.3', { type: 'brewing', input: { item: 'potion' }, reagent: { item: 'stick' }, output: 'flint' }],
])('%s loads %j', async (mc, recipe) => {
  expect(await lintRecipe(mc, recipe)).toEqual([]);
});

test.each([
  ['1.16.5', shapeless([{ tag: 'demo:gone' }], { item: 'flint' }), 'error', 'no item tag #demo:gone'],
  ['1.18.2', shapeless([{ tag: 'demo:gone' }], { item: 'flint' }), 'warning', 'no item tag #demo:gone'],
  ['1.16.5', shapeless([STICK], { item: 'flint', data: 0 }), 'error', 'cannot have "data"'],
  ['1.17.1', shapeless([STICK], { item: 'air' }), 'error', 'air cannot be a result'],
  ['1.20.1', shapeless([{ item: 'air' }], { item: 'flint' }), 'error', 'air cannot be an ingredient'],
  ['1.20.1', shapeless([{ item: 'stick', tag: 'logs' }], { item: 'flint' }), 'error', 'not both'],
  ['1.20.1', shapeless([{ tagg: 'logs' }], { item: 'flint' }), 'error', '"tag" is missing'],
  ['1.20.1', shapeless([{ item: 'stick', count: 2 }], { item: 'flint' }), 'warning', '"count" is not read'],
  ['1.20.1', shapeless([[]], { item: 'flint' }), 'error', 'at least 1 entry'],
  ['1.20.1', { type: 'smithing' }, 'error', 'no recipe type minecraft:smithing'],
  ['1.20.4', { type: 'stonecutting', ingredient: STICK, result: 'flint' }, 'error', '"count" is missing'],
  ['1.21.1', smelting(STICK, { id: 'flint', count: 2 }), 'warning', '"count" is not read'],
  ['1.21.1', shapeless([STICK], { id: 'flint', count: 100 }), 'warning', 'from 1 to 99'],
  ['1.21.1', shapeless([STICK], { id: 'flint', components: { max_damage: 5 } }), 'error', 'cannot both take damage'],
  ['26.1', shapeless(['stick'], { id: 'egg', count: 20 }), 'warning', 'at most 16'],
  ['1.21.4', shapeless([], FLINT), 'error', '1 to 9 ingredients, not 0'],
  ['1.21.4', shapeless(Array(10).fill('stick'), FLINT), 'error', '1 to 9 ingredients, not 10'],
  ['1.21.4', shaped([], {}), 'error', '1 to 3 rows'],
  ['1.21.4', shaped(['aaaa'], { a: 'stick' }), 'error', 'wider than 3'],
  ['1.21.4', shaped(['  '], {}), 'error', 'blank'],
  ['1.21.4', shaped(['a'], { a: 'stick', b: 'stick' }), 'error', '"b" is not used'],
  ['1.21.4', shaped(['a'], { aa: 'stick' }), 'error', 'not a single character'],
  ['1.21.4', shaped(['a '], { a: 'stick', ' ': 'stick' }), 'error', 'a space cannot be a key'],
  [
    '1.21.5',
    { type: 'smithing_trim', template: 'stick', base: 'stick', addition: 'stick' },
    'error',
    '"pattern" is missing',
  ],
])('%s refuses or ignores part of %j', async (mc, recipe, severity, message) => {
  expect(await lintRecipe(mc, recipe)).toMatchObject([{ severity, message: expect.stringContaining(message) }]);
});

test('an unknown cooking result keeps the world shut up to 1.20.1', async () => {
  const effects = async (mc) => (await lintRecipe(mc, smelting(STICK, 'flnit'))).map(({ effect }) => effect);
  expect(await effects('1.20.1')).toEqual(['the world will not open']);
  expect(await effects('1.20.2')).toEqual(['the recipe makes nothing']);
});

test('a larger grid takes a larger pattern', async () => {
  expect(await lintRecipe('1.21.4', shaped(['aaaaa'], { a: 'stick' }), { craftingGrid: 5 })).toEqual([]);
});

describe('a recipe of an unknown type', () => {
  test('has its vanilla-shaped ids checked', async () => {
    const recipe = {
      type: 'mill:grind',
      inputs: [{ item: 'minecraft:wheet' }, '#minecraft:logz'],
      results: [{ id: 'minecraft:sugr' }],
    };
    const found = await lintRecipe('1.21.1', recipe);
    expect(found.map(({ missing }) => missing.id)).toEqual(['minecraft:wheet', 'minecraft:logz', 'minecraft:sugr']);
  });

  test('may hold ids of other kinds, and words', async () => {
    const recipe = {
      type: 'mill:grind',
      input: { tag: 'minecraft:water' },
      result: 'minecraft:zombie',
      item: 'any',
      sound: 'minecraft:x',
    };
    expect(await lintRecipe('1.21.1', recipe)).toEqual([]);
  });
});

describe('the fix for another release', () => {
  async function fixed(mc, text) {
    const edits = (await lintRecipe(mc, text)).flatMap(({ fix }) => fix?.edits ?? []).sort((a, b) => b.start - a.start);
    return edits.reduce(
      (done, { start, end, text: inserted }) => done.slice(0, start) + inserted + done.slice(end),
      text,
    );
  }
  const cut = (members) => `{"type": "stonecutting", ${members}}`;

  test.each([
    [
      '1.21.4',
      cut('"ingredient": {"tag": "logs"}, "result": {"item": "stick"}'),
      cut('"ingredient": "#logs", "result": {"id": "stick"}'),
    ],
    [
      '1.21.4',
      cut('"count": 4, "ingredient": [{"item": "egg"},  {"item": "bone"}], "result": "stick"'),
      cut('"ingredient": ["egg",  "bone"], "result": {"id": "stick", "count": 4}'),
    ],
    [
      '1.21.1',
      cut('"ingredient": "#logs", "result": "stick"'),
      cut('"ingredient": {"tag": "logs"}, "result": {"id": "stick"}'),
    ],
  ])('%s %s', async (mc, before, after) => {
    expect(await fixed(mc, before)).toBe(after);
  });

  test('is withheld where it would lose something', async () => {
    const text = cut('"ingredient": [{"item": "egg"}, {"tag": "logs"}], "result": {"id": "stick"}');
    expect(await lintRecipe('1.21.4', text)).toMatchObject([{ severity: 'error', fix: null }]);
  });
});

test.each([
  ['1.20.1', { type: 'Smelting' }, true],
  ['1.20.1', smelting({ tag: 'Logs' }, 'flint'), true],
  ['1.20.2', smelting({ tag: 'Logs' }, 'flint'), false],
  ['1.19.4', smelting({ item: 'Stick' }, 'flint'), true],
  ['1.20.1', smelting({ item: 'Stick' }, 'flint'), false],
])('%s: the illegal id in %j keeps the world shut: %s', async (mc, recipe, isFatal) => {
  const effect = isFatal ? 'the world will not open' : 'the game drops this recipe';
  expect(await lintRecipe(mc, recipe)).toMatchObject([{ rule: 'invalid-id', effect }]);
});
