import { components } from '../../core/graph.js';
import { listed, quote } from '../../core/words.js';
import { LOOT_PARAMETERS, type LootParameter, supplies } from '../../game/loot-contexts.js';
import type { Resource } from '../../load/stack.js';
import { NOTHING_TO_WORK_ON } from '../../schemas/loot/context.js';
import { missingContext } from '../../schemas/loot/rules.js';
import type { StackContext } from '../../semantics/pass.js';
import { type LootEdge, type LootNode, successors } from './graph.js';

interface Demand {
  readonly parameter: LootParameter;
  readonly user: string;
  /** Where the user lies, which may be several references away. */
  readonly origin: Resource;
}

function report(from: LootNode, { link, to }: LootEdge, unmet: readonly Demand[], context: StackContext): void {
  const wanted = listed(
    unmet.map((demand) => LOOT_PARAMETERS[demand.parameter]),
    'and',
  );
  context.report({
    rule: missingContext,
    file: from.resource.file,
    at: link.at,
    message: `the ${to.resource.kind.noun} ${to.resource.id} needs ${wanted}, which ${link.scope?.supplier} does not supply`,
    effect: NOTHING_TO_WORK_ON,
    help: link.scope?.help,
    related: unmet.map(({ origin, user }) => ({ file: origin.file, message: `uses ${quote(user)}` })),
  });
}

/** A file runs in the context of the one that refers to it. A need is reported where it is first refused. */
export function checkNeeds(graph: readonly LootNode[], context: StackContext): void {
  const demands = new Map<LootNode, Map<LootParameter, Demand>>();
  for (const node of components(graph, successors).flat()) {
    const own = new Map(node.needs.map((need) => [need.parameter, { ...need, origin: node.resource }]));
    for (const edge of node.edges) {
      const { scope } = edge.link;
      const unmet: Demand[] = [];
      for (const demand of demands.get(edge.to)?.values() ?? []) {
        if (scope && !supplies(scope.context, demand.parameter, context.target)) unmet.push(demand);
        else if (!own.has(demand.parameter)) own.set(demand.parameter, demand);
      }
      if (unmet.length) report(node, edge, unmet, context);
    }
    demands.set(node, own);
  }
}
