import { describe, expect, test } from 'vitest';
import { SERVER, verdicts } from './support.js';

describe('Nova', () => {
  const judge = (path, content) =>
    verdicts(
      { ...SERVER, 'plugins/Nova/configs/config.yml': '', [`plugins/Machines/${path}`]: content },
      { mc: '1.21.8' },
    );
  const cut = (input, more = {}) => ({ input, result: 'minecraft:flint', ...more });
  const BAD_ID = ['error unknown-id'];

  test.each([
    ['minecraft/stonecutter/a', cut(['minecraft:gravel', '#minecraft:sand', 'nova:slag']), []],
    ['minecraft/stonecutter/a', cut('minecraft:potion[potion_contents={potion:"water"}]'), []],
    ['minecraft/stonecutter/a', cut('minecraft:ruby; minecraft:gravel'), []],
    ['minecraft/stonecutter/a', cut('minecraft:ruby; minecraft:gravle'), BAD_ID],
    ['minecraft/stonecutter/a', cut('minecraft:potion{Potion:"water"}'), ['error invalid-value']],
    ['minecraft/stonecutter/a', cut('gravel'), ['error invalid-id']],
    ['minecraft/stonecutter/a', [cut('minecraft:ruby'), cut('minecraft:gravel')], []],
    ['minecraft/stonecutter/a', { recipes: [cut('minecraft:ruby')] }, BAD_ID],
    ['minecraft/stonecutter/a', { recipes: [cut('minecraft:ruby')], failSilently: true }, []],
    ['minecraft/stonecutter/a', '{"input": ', ['error json-syntax']],
    ['minecraft/stonecutter/Flint', cut('minecraft:gravel'), ['warning unread-nova-file']],
    ['machines/press/gear/a', cut('minecraft:gravel'), ['error missing-field']],
    ['machines/pulverizer/deep/a', cut('minecraft:gravel', { cookingTime: 5 }), []],
    ['machines/pulveriser/a', {}, ['warning unread-nova-file']],
    ['foundry/casting/a', {}, []],
    [
      'minecraft/shaped/a',
      { result: 'nova:a', shape: ['a.', 'a'], ingredients: { a: 'nova:b' } },
      ['error invalid-value'],
    ],
    ['minecraft/shapeless/a', { result: 'nova:a', ingredients: { 'nova:b; nova:c': 1 } }, ['error invalid-id']],
  ])('recipes/%s with %j', async (path, json, expected) => {
    expect(await judge(`recipes/${path}.json`, json)).toEqual(expected);
  });

  const INVALID = ['error invalid-upgrade-values'];

  test.each([
    ['upgrade_values.yml', 'speed: [1, 1.5]\nluck: [a, b]\n', []],
    ['upgrade_values.yml', '', []],
    ['upgrade_values.yml', 'speed: 2\n', INVALID],
    ['upgrade_values.yml', 'range: [0, 1.5]\n', INVALID],
    ['upgrade_values.yml', 'speed: [1\n', INVALID],
    ['upgrade_values.yml', 'speed: &a [*a]\n', INVALID],
    ['upgrade_values.yml', 'efficency: [1]\n', ['warning unknown-key']],
    ['upgrade_values.json', '{}', ['warning unread-nova-file']],
    ['quarry.yml', 'speed: 2\nupgrade_values:\n  range: []\n', INVALID],
  ])('configs/%s with %j', async (name, text, expected) => {
    expect(await judge(`configs/${name}`, text)).toEqual(expected);
  });

  test.each([
    ['1.20.4', []],
    ['1.21.8', ['warning unread-nova-file']],
  ])('recipes in its own folder, in %s', async (mc, expected) => {
    const files = { ...SERVER, 'plugins/Nova/recipes/minecraft/stonecutter/a.json': cut('minecraft:gravel') };
    expect(await verdicts(files, { mc })).toEqual(expected);
  });

  test('leaves a server without it alone', async () => {
    expect(
      await verdicts({ ...SERVER, 'plugins/Other/recipes/minecraft/shaped/a.json': '{' }, { mc: '1.21.8' }),
    ).toEqual([]);
  });
});

describe('TerraFirmaCraft', () => {
  const apple = { ingredient: { item: 'apple' } };

  test.each([
    ['1.20.1', 'food_items', { __comment__: 'a', ...apple, hunger: 4, fruit: 1 }, []],
    ['1.20.1', 'food_items', { ...apple, nutrition: [1] }, ['warning unknown-key']],
    ['1.20.1', 'food_items', { ingredient: { item: 'aple' } }, ['error unknown-id']],
    ['1.20.1', 'food_items', { conditions: [{ type: 'forge:false' }] }, []],
    ['1.20.1', 'metals', { fluid: 'lava', melt_temperature: 900 }, ['error missing-field']],
    ['1.20.1', 'item_sizes', { ...apple, size: 'big' }, ['error invalid-value']],
    ['1.21.1', 'food', { ...apple, edible: true }, []],
    ['1.21.1', 'food_items', apple, ['warning other-version-folder']],
  ])('%s %s %j', async (mc, folder, json, expected) => {
    expect(await verdicts({ [`data/demo/tfc/${folder}/a.json`]: json }, { mc, loader: 'forge' })).toEqual(expected);
  });
});

test('TerraFirmaCraft takes a size and a weight in any capitals', async () => {
  const size = { ingredient: { item: 'apple' }, size: 'VERY_LARGE', weight: 'Heavy' };
  expect(await verdicts({ 'data/demo/tfc/item_sizes/a.json': size }, { mc: '1.20.1', loader: 'forge' })).toEqual([]);
});
