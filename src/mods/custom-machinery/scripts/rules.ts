import type { Rule } from '../../../plugin-api.js';
import { scriptExample } from '../../crafttweaker/rules.js';

const recipe = (calls: string): string =>
  `<recipetype:custommachinery:custom_machine>.create("works:press", 100)\n    ${calls};\n`;

export const unknownBuilderMethod: Rule = {
  id: 'unknown-builder-method',
  severity: 'error',
  summary: "A script calls a method that this version of Custom Machinery's builder does not have.",
  game: "The scripts do not compile, so none of them runs. Several names in the mod's wiki differ from the real ones.",
  example: scriptExample(recipe('.killEntitiesOnStart(1, 3).build()'), recipe('.killEntityOnStart(1, 3).build()')),
};

export const invalidBuilderArgument: Rule = {
  id: 'invalid-builder-argument',
  severity: 'error',
  summary: 'A builder of Custom Machinery is given too few, too many or wrong arguments.',
  game: 'With a wrong number or type of arguments the scripts do not compile. A bad range or block is logged, and the recipe is added without that requirement.',
  example: scriptExample(recipe('.requireEnergy("20").build()'), recipe('.requireEnergy(20).build()')),
};

export const unfinishedBuilder: Rule = {
  id: 'unfinished-builder',
  severity: 'warning',
  summary: 'A recipe or upgrade in a script is never built, or an upgrade is built without a machine or a modifier.',
  game: 'Without `.build()` nothing is added. An upgrade without a machine or a modifier throws, which is an error.',
  example: scriptExample(recipe('.requireEnergy(20)'), recipe('.requireEnergy(20).build()')),
};

export const duplicateScriptRecipe: Rule = {
  id: 'duplicate-script-recipe',
  severity: 'warning',
  summary: 'Two Custom Machinery recipes in scripts are built under the same name.',
  game: 'The later one replaces the earlier.',
  example: scriptExample(recipe('.build("hum")').repeat(2), recipe('.build("hum")') + recipe('.build("buzz")')),
};

export const BUILDER_RULES: readonly Rule[] = [
  unknownBuilderMethod,
  invalidBuilderArgument,
  unfinishedBuilder,
  duplicateScriptRecipe,
];
