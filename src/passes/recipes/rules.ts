import type { Rule } from '../../core/rule.js';

function shapeless(ingredient: string, result: string): string {
  return `{"type": "crafting_shapeless", "ingredients": ["${ingredient}"], "result": {"id": "${result}"}}`;
}

export const recipeConflict: Rule = {
  id: 'recipe-conflict',
  severity: 'warning',
  summary: 'Two recipes take the same inputs and make different results.',
  game: 'The game never checks this, and gives whichever it finds first. It is info where each recipe keeps some inputs of its own, or where a script or a mod may settle it. Recipes that are switched off with a barrier take no part. Vanilla recipes take part when --game is given.',
  example: {
    mc: '1.21.4',
    common: { 'data/demo/recipe/flint.json': shapeless('gravel', 'flint') },
    bad: { 'data/demo/recipe/sand.json': shapeless('gravel', 'sand') },
    good: { 'data/demo/recipe/sand.json': shapeless('sandstone', 'sand') },
  },
};
