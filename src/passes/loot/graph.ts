import { getOrMake } from '../../core/collections.js';
import type { Id } from '../../core/id.js';
import type { Resource } from '../../load/stack.js';
import { COMMAND_SCOPE, LOOT_NEED, type LootNeed } from '../../schemas/loot/context.js';
import { LOOT_LINK, type LootLink } from '../../schemas/loot/links.js';
import { TESTED_PREDICATE } from '../../semantics/facts.js';
import type { Fact, StackContext } from '../../semantics/pass.js';
import { resolveTags } from '../../semantics/tags/resolve.js';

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

/** Every command supplies the same, so the first that tests a predicate stands for all. */
function linksOfCommands(context: StackContext): Iterable<Fact<LootLink>> {
  const first = new Map<Id, Fact<LootLink>>();
  for (const { resource, value } of context.facts(TESTED_PREDICATE)) {
    if (first.has(value.id) || !resource.pack.linted || context.rejection(resource)) continue;
    first.set(value.id, { resource, value: { ...value, registry: 'predicate', scope: COMMAND_SCOPE } });
  }
  return first.values();
}

function linkedFiles({ registry, id }: LootLink, context: StackContext): Resource[] {
  const kind = registry.replace(/^tags\//, '');
  const ids = kind === registry ? [id] : [...context.derive(resolveTags).of(kind).expand(id).members.keys()];
  return ids.flatMap((member) => context.stack.winner(kind, member) ?? []);
}

export function buildLootGraph(context: StackContext): LootNode[] {
  const nodes = new Map<Resource, LootNode>();
  const nodeOf = (resource: Resource): LootNode =>
    getOrMake(nodes, resource, () => ({ resource, edges: [], needs: [] }));
  const links = [...context.facts(LOOT_LINK), ...linksOfCommands(context)];
  const opened = new Set<Resource>();
  const openLibraryTable = (resource: Resource): void => {
    if (resource.pack.linted || resource.kind.name !== 'loot_table' || opened.has(resource)) return;
    opened.add(resource);
    for (const value of context.libraryFacts(resource, LOOT_LINK)) links.push({ resource, value });
    for (const value of context.libraryFacts(resource, LOOT_NEED)) nodeOf(resource).needs.push(value);
  };
  for (const { resource, value: link } of links) {
    if (context.rejection(resource) || context.isConditional(resource)) continue;
    for (const target of linkedFiles(link, context)) {
      openLibraryTable(target);
      if (!context.rejection(target)) nodeOf(resource).edges.push({ link, to: nodeOf(target) });
    }
  }
  for (const { resource, value } of context.facts(LOOT_NEED)) nodes.get(resource)?.needs.push(value);
  return [...nodes.values()];
}
