import { getOrMake } from '../../core/collections.js';
import type { Id } from '../../core/id.js';
import type { Resource } from '../../load/stack.js';
import { LOOT_NEED, type LootNeed } from '../../schemas/loot/context.js';
import { LOOT_LINK, type LootLink } from '../../schemas/loot/links.js';
import type { StackContext } from '../pass.js';

export interface LootEdge {
  readonly link: LootLink;
  readonly to: LootNode;
}

/** A file that the game has loaded, with the loot files that it runs. */
export interface LootNode {
  readonly resource: Resource;
  readonly edges: LootEdge[];
  readonly needs: LootNeed[];
}

export function successors(node: LootNode): LootNode[] {
  return node.edges.map((edge) => edge.to);
}

function linkedIds(link: LootLink): readonly Id[] {
  return link.registry.startsWith('tags/') ? [] : [link.id];
}

export function buildLootGraph(context: StackContext): LootNode[] {
  const nodes = new Map<Resource, LootNode>();
  const nodeOf = (resource: Resource): LootNode =>
    getOrMake(nodes, resource, () => ({ resource, edges: [], needs: [] }));
  for (const { resource, value: link } of context.facts(LOOT_LINK)) {
    if (context.rejection(resource)) continue;
    const from = nodeOf(resource);
    for (const id of linkedIds(link)) {
      const target = context.stack.winner(link.registry.replace(/^tags\//, ''), id);
      if (target && !context.rejection(target)) from.edges.push({ link, to: nodeOf(target) });
    }
  }
  for (const { resource, value } of context.facts(LOOT_NEED)) nodes.get(resource)?.needs.push(value);
  return [...nodes.values()];
}
