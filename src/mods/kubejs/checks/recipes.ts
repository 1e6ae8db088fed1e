import { getOrMake, type StackContext } from '../../../plugin-api.js';
import { slipInRecipe } from '../../recipe-types/slips.js';
import { withNamespace } from '../api/registries.js';
import { RECIPE_IDS_DEFAULT_TO_KUBEJS } from '../eras.js';
import { loadTogether } from '../folders.js';
import type { Branch, Text } from '../follow/values.js';
import type { Followed } from '../modpack-scripts.js';
import { repeatedRecipeId } from '../rules.js';
import { isGuarded, reportFailure, siteOf } from './reporting.js';

interface Taken {
  readonly by: Followed;
  readonly text: Text;
  readonly branch: Branch;
}

/** How many recipes of one id that never run together are kept for comparing. */
const MOST_ALTERNATIVES = 8;

export function recipeIdOf({ target }: Pick<StackContext, 'target'>, written: string): string {
  return withNamespace(written, target.has(RECIPE_IDS_DEFAULT_TO_KUBEJS) ? 'kubejs' : 'minecraft');
}

function runTogether(a: Taken, b: Taken): boolean {
  // A recipe for when a mod is there, or for some entries of a list, is meant to stand in for the other.
  const isException = ({ branch }: Taken): boolean => branch.guards.length > 0 || branch.isSelective;
  if (a.branch !== b.branch && (isException(a) || isException(b))) return false;
  const isAlways = ({ by, branch }: Taken): boolean => by.loads === true && !by.mode && !branch.parent;
  if (a.by !== b.by)
    return loadTogether(a.by, b.by) && (isAlways(a) || isAlways(b) || !(a.branch.parent || b.branch.parent));
  return a.branch.liesWithin(b.branch) || b.branch.liesWithin(a.branch);
}

/** Where one helper builds both ids, the places from which it got them. */
function whereTheyDiffer(first: Text, second: Text): readonly [Text, Text] {
  if (first.node !== second.node) return [first, second];
  for (const [index, part] of (first.parts ?? []).entries()) {
    const other = second.parts?.[index];
    const pair = other && whereTheyDiffer(part, other);
    if (pair && pair[0].node !== pair[1].node) return pair;
  }
  return [first, second];
}

export function checkRecipeIds(context: StackContext, scripts: readonly Followed[]): void {
  const taken = new Map<string, Taken[]>();
  const blamed = new Set<Text['node']>();
  for (const by of scripts) {
    for (const { id, branch } of by.trace.recipes) {
      if (!id?.text.isWhole) continue;
      const name = recipeIdOf(context, id.name);
      const recipe = { by, text: id.text, branch };
      const others = getOrMake(taken, name, () => []);
      const rival = others.find((other) => runTogether(other, recipe));
      if (others.length < MOST_ALTERNATIVES) others.push(recipe);
      if (!rival) continue;
      const [first, second] = whereTheyDiffer(rival.text, id.text);
      if (blamed.has(second.node)) continue;
      blamed.add(second.node);
      const isSamePlace = first.node === second.node;
      context.report({
        rule: repeatedRecipeId,
        ...siteOf(second),
        message: `another recipe also has the id ${name}`,
        effect: 'KubeJS keeps only one of them',
        help: isSamePlace ? 'this place adds several recipes; build each id from what differs' : undefined,
        related: isSamePlace ? undefined : [{ ...siteOf(first), message: 'the other recipe' }],
      });
    }
  }
}

/** The faults that following a script met, and the slips in the types and keys of its recipes. */
export function checkCalls(context: StackContext, scripts: readonly Followed[]): void {
  const blamed = new Set<Text['node']>();
  const isNew = (node: Text['node']): boolean => !blamed.has(node) && Boolean(blamed.add(node));
  for (const followed of scripts) {
    for (const { finding, at, branch } of followed.trace.faults) {
      if (isNew(at.node)) reportFailure(context, followed, { ...finding, ...siteOf(at) }, !branch.parent);
    }
    for (const { type, keys, at, branch } of followed.trace.typed) {
      const slip = isGuarded(context, branch) ? undefined : slipInRecipe(context, type, keys && [...keys.keys()]);
      const place = (slip?.key !== undefined && keys?.get(slip.key)) || at;
      if (slip && isNew(place.node)) context.report({ ...slip.finding, ...siteOf(place) });
    }
  }
}
