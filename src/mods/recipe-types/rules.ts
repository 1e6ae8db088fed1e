import type { Rule, RuleExample } from '../../plugin-api.js';

function example(bad: string): RuleExample {
  const recipe = (item: string): string =>
    `{"type": "kiln:milling", "ingredients": [{"item": "minecraft:${item}"}], "results": [{"item": "minecraft:sand"}]}`;
  const shipped = ['gravel', 'sandstone', 'glass'].map((item) => [
    `mods/kiln.jar!/data/kiln/recipes/${item}.json`,
    recipe(item),
  ]);
  const path = 'kubejs/data/demo/recipes/flint.json';
  const [wrong = '', right = ''] = bad.split(' for ');
  return {
    mc: '1.20.1',
    loader: 'fabric',
    common: {
      'mods/kiln.jar!/fabric.mod.json': '{"schemaVersion": 1, "id": "kiln", "version": "1.0.0"}',
      ...Object.fromEntries(shipped),
    },
    bad: { [path]: recipe('flint').replace(right, wrong) },
    good: { [path]: recipe('flint') },
  };
}

export const misspeltRecipeType: Rule = {
  id: 'misspelt-recipe-type',
  severity: 'warning',
  impact: 'file',
  summary: "A recipe's type is in no mod's jar, and is a slip away from one that is.",
  game: 'The game drops a recipe whose type nothing registers. A mod may have types for which it ships no recipe, so only near misses are reported.',
  example: example('miling for milling'),
};

export const misspeltRecipeKey: Rule = {
  id: 'misspelt-recipe-key',
  severity: 'warning',
  impact: 'file',
  summary:
    "A recipe lacks a key that all of its mod's own recipes of that type have, and has a slip or an old form of it.",
  game: 'The mod very likely drops the recipe, or loads it without that part.',
  example: example('result for results'),
};
