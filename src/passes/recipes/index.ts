import { groupBy } from '../../core/collections.js';
import { listed } from '../../core/words.js';
import { recipe } from '../../schemas/recipes/recipe.js';
import { invalidPattern } from '../../schemas/recipes/rules.js';
import type { FileContext, Pass, StackContext } from '../../semantics/pass.js';
import { type Conflict, findConflicts } from './conflicts.js';
import { layoutOf, RECIPE_LAYOUT, type RecipeLayout } from './layout.js';
import { recipeConflict } from './rules.js';

/** Mods with which the player picks among the results. */
const CHOOSER_MODS = ['polymorph', 'nomorerecipeconflict'];
/** Scripts in these folders remove recipes, and packlint does not run them. */
const SCRIPT_FOLDERS = ['kubejs/server_scripts', 'scripts'];

/** More recipes of one pack with the same inputs are placeholders, among which its functions choose. */
const MOST_ACCIDENTAL_RIVALS = 4;

function readLayout(file: FileContext): void {
  const layout = file.rejected ? undefined : layoutOf(file.json);
  if (layout) file.emit(RECIPE_LAYOUT, layout);
}

function describeStack(item: string, count: number): string {
  return count === 1 ? item : `${count} × ${item}`;
}

function describeResult({ item, count }: RecipeLayout): string {
  return describeStack(item, count);
}

function describeInputs({ inputs }: Conflict): string {
  const stacks = [...groupBy(inputs, (item) => item)].map(([item, all]) => describeStack(item, all.length));
  return listed(stacks, 'and', 9);
}

function reportConflicts(context: StackContext): void {
  const { target, workspace } = context;
  const hasChooser = CHOOSER_MODS.some((mod) => target.environment.mods.has(mod));
  const hasScripts = workspace.gameFolders.some((folder) => SCRIPT_FOLDERS.some((name) => folder.entries(name).length));
  const conflicts = [...findConflicts(context, ({ pack }) => pack.linted)];
  const inOnePack = groupBy(
    conflicts.filter(({ recipe, rival }) => recipe.resource?.pack === rival.resource?.pack),
    ({ rival }) => rival.id,
  );
  for (const conflict of conflicts) {
    const { recipe: own, rival, isTotal } = conflict;
    if (!own.resource) continue;
    const mayBeSettled = hasChooser || (hasScripts && !rival.resource?.pack.linted);
    const isShared = (inOnePack.get(rival.id)?.length ?? 0) > MOST_ACCIDENTAL_RIVALS;
    context.report({
      rule: recipeConflict,
      severity: isTotal && !mayBeSettled && !isShared ? undefined : 'info',
      message: `this recipe and ${rival.id} (${rival.resource?.pack.name ?? 'vanilla'}) both take ${describeInputs(conflict)}`,
      effect: `the ${own.layout.station} gives only one of ${describeResult(own.layout)} and ${describeResult(rival.layout)}`,
      help: `change the inputs, or give this file the id ${rival.id} to replace that recipe`,
      file: own.resource.file,
      at: { path: ['result'] },
      related: rival.resource && [{ file: rival.resource.file, at: { path: ['result'] }, message: 'the other result' }],
    });
  }
}

export const recipesPass: Pass = {
  name: 'recipes',
  rules: [invalidPattern, recipeConflict],
  schemas: { recipe },
  files: { recipe: readLayout },
  readsLibraries: ['recipe'],
  stack: reportConflicts,
};
