import { expect, test } from 'vitest';
import { packMetadata } from '../support/files.js';
import { lintFiles, lintZipped } from '../support/lint.js';

const shapeless = (...ingredients) => ({ type: 'crafting_shapeless', ingredients });
const shaped = (...pattern) => {
  const key = Object.entries({ e: 'egg', b: 'bone' }).filter(([symbol]) => pattern.join('').includes(symbol));
  return { type: 'crafting_shaped', pattern, key: Object.fromEntries(key) };
};
const cooked = (type) => ({ type, ingredient: 'egg' });

function lintPair(first, second, secondResult = { id: 'paper' }) {
  const files = {
    'data/demo/recipe/a.json': { ...first, result: { id: 'flint' } },
    'data/demo/recipe/b.json': { ...second, result: secondResult },
    'data/demo/tags/item/inner.json': { values: ['egg'] },
    'data/demo/tags/item/outer.json': { values: ['#demo:inner', 'bone'] },
  };
  return lintFiles(files, { mc: '1.21.4', info: true });
}

test.each([
  ['the same ingredients in another order', shapeless('egg', 'bone'), shapeless('bone', 'egg'), ['warning']],
  ['a mirror image with blank edges', shaped('eb', 'e '), shaped(' be', '  e'), ['warning']],
  ['a shape and a shapeless recipe', shaped('e', 'b'), shapeless('bone', 'egg'), ['warning']],
  ['an item inside nested tags', shapeless('#demo:outer'), shapeless('egg'), ['warning']],
  ['the same unknown tag', shapeless('#c:nuts'), shapeless('#c:nuts'), ['warning']],
  ['a pairing that needs a second try', shapeless(['egg', 'bone'], 'egg'), shapeless('egg', 'bone'), ['warning']],
  ['the same furnace input', cooked('smelting'), cooked('smelting'), ['warning']],
  ['two recipes that are switched off', shapeless('barrier'), shapeless('barrier'), []],
  ['a partial overlap', shapeless(['egg', 'bone']), shapeless(['egg', 'stick']), ['info']],
  ['another shape', shaped('e', 'b'), shaped('b', 'e'), []],
  ['other amounts', shapeless('egg', 'egg', 'bone'), shapeless('egg', 'bone', 'bone'), []],
  ['another station', cooked('smelting'), cooked('smoking'), []],
  ['the stonecutter, which offers a choice', cooked('stonecutting'), cooked('stonecutting'), []],
])('%s', async (_name, first, second, severities) => {
  expect((await lintPair(first, second)).map(({ severity }) => severity)).toEqual(severities);
});

test('the same result is no conflict, but another count is', async () => {
  expect(await lintPair(shapeless('egg'), shapeless('egg'), { id: 'minecraft:flint', count: 1 })).toEqual([]);
  expect(await lintPair(shapeless('egg', 'egg'), shapeless('egg', 'egg'), { id: 'flint', count: 2 })).toMatchObject([
    {
      file: 'data/demo/recipe/b.json',
      message: expect.stringMatching(/^this recipe and demo:a .* both take 2 × minecraft:egg$/),
      effect: 'the crafting table gives only one of 2 × minecraft:flint and minecraft:flint',
      related: [{ file: 'data/demo/recipe/a.json' }],
    },
  ]);
});

test('a recipe with a tag is found to conflict among a thousand that share its items', async () => {
  const items = ['egg', 'bone', 'stick', 'paper', 'sugar', 'wheat'];
  const grid = (key, result) =>
    JSON.stringify({ type: 'crafting_shaped', pattern: ['ab', 'cd'], key, result: { id: result } });
  const keyOf = (number) =>
    Object.fromEntries([...'abcd'].map((symbol, place) => [symbol, items[Math.floor(number / 6 ** place) % 6]]));
  const files = Object.fromEntries(
    Array.from({ length: 6 ** 4 }, (_, number) => [`data/demo/recipe/r${number}.json`, grid(keyOf(number), 'flint')]),
  );
  files['data/demo/recipe/wide.json'] = grid({ ...keyOf(6 ** 4 - 1), a: '#demo:crops' }, 'clock');
  files['data/demo/tags/item/crops.json'] = '{"values": ["wheat", "carrot"]}';
  expect(await lintZipped('1.21.4', files)).toMatchObject([
    { message: expect.stringContaining('4 × minecraft:wheat') },
  ]);
});

test.each([
  [
    'the same inputs conflict',
    'demo/recipe/mine',
    'egg',
    ['this recipe and minecraft:pebble (vanilla) both take minecraft:egg'],
  ],
  ['other inputs do not', 'demo/recipe/mine', 'bone', []],
  ['its own id replaces it', 'minecraft/recipe/pebble', 'egg', []],
])("with a recipe of the game's, %s", async (_name, file, input, messages) => {
  const files = {
    'game.jar!/version.json': { name: '1.21.4' },
    'game.jar!/data/minecraft/tags/item/pebbles.json': { values: [] },
    'game.jar!/data/minecraft/recipe/pebble.json': { ...shapeless('egg'), result: { id: 'flint' } },
    'pack/pack.mcmeta': packMetadata('1.21.4'),
    [`pack/data/${file}.json`]: { ...shapeless(input), result: { id: 'paper' } },
  };
  const found = await lintFiles(files, { paths: ['pack'], game: 'game.jar' });
  expect(found.map(({ severity, message }) => [severity, message])).toEqual(messages.map((each) => ['warning', each]));
});
