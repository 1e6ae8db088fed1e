import { components, cycleThrough } from '../../core/graph.js';
import { LOOT_IS_A_REGISTRY } from '../../game/behaviour/loot.js';
import { WORLD_WILL_NOT_OPEN } from '../../game/kinds.js';
import type { StackContext } from '../../semantics/pass.js';
import { type LootNode, successors } from './graph.js';
import { lootRecursion } from './rules.js';

const MOST_SHOWN = 8;

function report(cycle: readonly LootNode[], context: StackContext): void {
  const steps = cycle.slice(0, MOST_SHOWN).map((node, index) => {
    const next = cycle[(index + 1) % cycle.length] as LootNode;
    const at = node.edges.find((edge) => edge.to === next)?.link.at;
    return { file: node.resource.file, at, message: `refers to ${next.resource.id}` };
  });
  const { kind, id, file } = (cycle[0] as LootNode).resource;
  const way = [
    ...cycle.slice(0, MOST_SHOWN).map((node) => node.resource.id),
    ...(cycle.length > MOST_SHOWN ? ['…'] : []),
    id,
  ];
  const fatal = context.target.has(LOOT_IS_A_REGISTRY);
  context.report({
    rule: lootRecursion,
    severity: fatal ? 'error' : undefined,
    file,
    at: steps[0]?.at,
    message: `the ${kind.noun} ${id} ${cycle.length > 1 ? `leads back to itself: ${way.join(' → ')}` : 'refers to itself'}`,
    effect: fatal ? WORLD_WILL_NOT_OPEN : 'the game logs this, and skips the reference that closes the loop',
    impact: fatal ? 'start' : 'run',
    related: steps.slice(1),
  });
}

/** One finding for each group of files that reach each other. */
export function checkRecursion(graph: readonly LootNode[], context: StackContext): void {
  for (const members of components(graph, successors)) {
    const start = members.find((node) => node.resource.pack.linted);
    const cycle = start && cycleThrough(start, new Set(members), successors);
    if (cycle) report(cycle, context);
  }
}
