import type { FileFinding, SourceFile } from '../../core/finding.js';
import { failureOf, impactOfFailure, WORLD_WILL_NOT_OPEN } from '../../game/kinds.js';
import { type Drop, findDrops } from '../../semantics/graph/drops.js';
import { chainOf, describeFollowers, findFatal, isTagDrop, nameOfDrop } from '../../semantics/graph/losses.js';
import type { StackContext } from '../../semantics/pass.js';
import { droppedFile } from './rules.js';

/** Names each file that falls for another. Tags and the children of advancements have findings of their own. */
export function reportDroppedFiles(context: StackContext): void {
  const drops = context.derive(findDrops);
  const { target } = context;
  const told = new Set<Drop>();
  for (const drop of drops.all) {
    const { resource, at, cause } = drop;
    if (!cause || !resource?.pack.linted || isTagDrop(drop) || cause.registry === 'advancement') continue;
    const root = drops.rootOf(drop);
    const isUntold = !root.resource?.pack.linted && !told.has(root);
    told.add(root);
    context.report({
      rule: droppedFile,
      // A mod may read its own files in a way of its own.
      severity: isUntold ? (root.resource?.pack.type === 'mod' ? 'warning' : 'error') : undefined,
      message: `${nameOfDrop(cause)} does not load`,
      effect: failureOf(resource.kind, target),
      impact: impactOfFailure(resource.kind, target),
      help: `fix ${nameOfDrop(root)}`,
      file: resource.file,
      at,
      related: chainOf(cause, context),
    });
  }
}

function brokenFiles(context: StackContext): ReadonlyMap<SourceFile, Drop> {
  const roots = context.derive(findDrops).all.filter(({ cause }) => !cause);
  return new Map(roots.flatMap((drop) => (drop.resource ? [[drop.resource.file, drop]] : [])));
}

/** The fault for which the game refuses a file says how much goes with it. */
export function withFollowers(finding: FileFinding, context: StackContext): FileFinding {
  const drop = context.derive(brokenFiles).get(finding.file);
  const fault = drop?.resource && context.rejection(drop.resource);
  if (!fault || fault.rule !== finding.rule || fault.at !== finding.at) return finding;
  const followers = context.derive(findDrops).followersOf(drop);
  if (!followers.length) return finding;
  const fatal = findFatal(followers, context);
  const clauses = [finding.effect, ...describeFollowers(followers)];
  if (fatal) clauses.push(`${WORLD_WILL_NOT_OPEN} without ${nameOfDrop(fatal)}`);
  return { ...finding, effect: clauses.join('; '), impact: fatal ? 'start' : finding.impact };
}
