import { groupBy } from '../../core/collections.js';
import type { Resource } from '../../load/stack.js';
import { REFERENCE } from '../../schemas/vocabulary/index.js';
import { NESTED_FEATURE } from '../../schemas/worldgen/features.js';
import type { StackContext } from '../../semantics/pass.js';

const PLACED = 'worldgen/placed_feature';
const FEATURE_KINDS = new Set(['worldgen/feature', PLACED]);

/** Tells the feature files that something may place from those that merely lie in a pack. */
export function placedTest(context: StackContext): (resource: Resource) => boolean {
  const { stack, target } = context;
  // Mods and tags place features without a reference that is seen here.
  if (target.environment.modded || stack.ofKind(`tags/${PLACED}`).size) return () => true;
  const isRoot = ({ kind, id }: Resource): boolean =>
    !FEATURE_KINDS.has(kind.name) || target.data.list(kind.name)?.ids.has(id) === true;
  const uses = [
    ...context.facts(REFERENCE).map(({ resource, value }) => ({ resource, ...value })),
    ...context.facts(NESTED_FEATURE).map(({ resource, value }) => ({ resource, registry: PLACED, id: value.feature })),
  ].filter(({ registry }) => FEATURE_KINDS.has(registry));
  const usesByFile = groupBy(uses, ({ resource }) => resource);
  const placed = new Set([...usesByFile.keys()].filter(isRoot));
  for (const user of placed) {
    for (const { registry, id } of usesByFile.get(user) ?? []) {
      const used = id && stack.winner(registry, id);
      if (used) placed.add(used);
    }
  }
  return (resource) => isRoot(resource) || placed.has(resource);
}
