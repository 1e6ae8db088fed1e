import { defineFact, type FileContext, type Plugin, type StackContext } from '../../plugin-api.js';
import { misspeltRecipeKey, misspeltRecipeType } from './rules.js';
import { type Outline, outlineOf, slipInRecipe } from './slips.js';

const MOD_RECIPE = defineFact<Outline>('recipe of a mod');

function noteOutline(file: FileContext): void {
  const outline = file.resource.pack.linted ? outlineOf(file.json) : undefined;
  if (outline && !outline.type.startsWith('minecraft:')) file.emit(MOD_RECIPE, outline);
}

function checkRecipes(context: StackContext): void {
  for (const { value, resource } of context.facts(MOD_RECIPE)) {
    if (context.rejection(resource) || context.isConditional(resource)) continue;
    const slip = slipInRecipe(context, value.type, value.keys);
    if (slip)
      context.report({
        ...slip.finding,
        file: resource.file,
        at: { path: [slip.key ?? 'type'], key: slip.key !== undefined },
      });
  }
}

/** The recipes in a mod's jar show its types, and the keys of each. */
export const recipeTypes: Plugin = {
  name: 'recipe types',
  enabled: (_target, { packs }) => packs.some(({ linted, modIds }) => !linted && modIds.length > 0),
  passes: [
    {
      name: 'recipe types',
      rules: [misspeltRecipeType, misspeltRecipeKey],
      files: { recipe: noteOutline },
      stack: checkRecipes,
    },
  ],
};
