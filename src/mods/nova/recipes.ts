import {
  checkLooseValue,
  type Issue,
  isCompound,
  listed,
  nearest,
  quote,
  readLooseJson,
  type Schema,
  type Source,
  type SourceFile,
  type StackContext,
  type Value,
  type ValuePath,
} from '../../plugin-api.js';
import { recipeTypes } from './recipe-types.js';
import { unreadNovaFile } from './rules.js';

const SKIPPED = 'Nova logs the recipe and skips it';

/** The game's names for the types that Nova calls otherwise. */
const VANILLA_NAMES: ReadonlyMap<string, string> = new Map([
  ['smelting', 'furnace'],
  ['blasting', 'blast_furnace'],
  ['smoking', 'smoker'],
  ['campfire_cooking', 'campfire'],
  ['stonecutting', 'stonecutter'],
  ['crafting_shaped', 'shaped'],
  ['crafting_shapeless', 'shapeless'],
]);

function alternativesOf(json: Value): { readonly value: Value; readonly path: ValuePath }[] {
  if (Array.isArray(json)) return json.map((value, index) => ({ value, path: [index] }));
  if (!isCompound(json) || !Array.isArray(json.recipes)) return [{ value: json, path: [] }];
  return json.recipes.map((value, index) => ({ value, path: ['recipes', index] }));
}

/** A file may hold several recipes, of which the first that loads is used. */
function checkFile(context: StackContext, file: SourceFile, shape: Schema): void {
  const json = readLooseJson(context, file, SKIPPED);
  if (json === undefined) return;
  const checked = alternativesOf(json).map(({ value, path }) =>
    checkLooseValue(context, shape, value).map((issue): Issue => ({ ...issue, path: [...path, ...issue.path] })),
  );
  const loading = checked.find((issues) => !issues.some((issue) => issue.fails));
  const isSilent = isCompound(json) && json.failSilently === true;
  for (const { path, key, fails, ...finding } of loading ?? checked.flat()) {
    const failure = isSilent
      ? ({ severity: 'info', effect: 'Nova skips the recipe silently' } as const)
      : { effect: SKIPPED };
    context.report({ ...finding, ...(fails ? failure : {}), file, at: { path, key } });
  }
}

/** Addons register types in their own namespaces, so a folder is judged only if it resembles a known one. */
function folderHelp(folder: string): string | undefined {
  const known = [...recipeTypes().keys()];
  const [namespace = '', type = ''] = folder.split('/');
  const renamed = VANILLA_NAMES.get(type) ?? VANILLA_NAMES.get(namespace);
  const meant = renamed
    ? `minecraft/${renamed}`
    : (known.find((name) => name.endsWith(`/${namespace}`)) ?? nearest(folder, known, 2));
  if (meant) return `move it to recipes/${meant}`;
  if (namespace !== 'minecraft' && folder) return undefined;
  const own = known.filter((name) => name.startsWith('minecraft/'));
  return `the folders for the game's own types are ${listed(own, 'and')}`;
}

export function checkRecipes(context: StackContext, addon: Source): void {
  const types = [...recipeTypes()];
  const reported = new Set<string>();
  for (const path of addon.files('recipes')) {
    if (!path.endsWith('.json')) continue;
    const file = addon.file(path);
    const steps = path.split('/').slice(1);
    const name = steps.pop() ?? '';
    const shape = types.find(([type]) => path.startsWith(`recipes/${type}/`))?.[1];
    const skipped = { file, rule: unreadNovaFile, effect: 'Nova passes over it without a message' };
    if (shape && /^[a-z0-9._-]+$/.test(name)) checkFile(context, file, shape);
    else if (shape) {
      context.report({
        ...skipped,
        message: `${quote(name)} is not a valid name for a recipe`,
        help: 'use only a-z, 0-9, ".", "_" and "-"',
      });
    } else {
      const folder = steps.slice(0, steps[1] === 'press' ? 3 : 2).join('/');
      const help = reported.has(folder) ? undefined : folderHelp(folder);
      reported.add(folder);
      if (help)
        context.report({ ...skipped, message: `the folder recipes/${folder} is not a recipe type of Nova`, help });
    }
  }
}
