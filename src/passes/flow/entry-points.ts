import { getOrMake } from '../../core/collections.js';
import { type Id, isVanilla, namespaceOf, pathOf } from '../../core/id.js';
import { nearest } from '../../core/near-miss.js';
import type { Resource } from '../../load/stack.js';
import type { Pack } from '../../load/workspace.js';
import { buildGraph } from '../../semantics/graph/graph.js';
import type { StackContext } from '../../semantics/pass.js';
import type { TagEntry } from '../../semantics/tags/parts.js';
import { ENTRY_POINT_TAGS, TAG_PART } from '../../semantics/tags/parts.js';
import { misnamedEntryPoint } from './rules.js';

const FUNCTION_TAGS = 'tags/function';

function namespacesWithFunctions({ stack }: StackContext): ReadonlyMap<Pack, ReadonlySet<string>> {
  const namespaces = new Map<Pack, Set<string>>();
  for (const [id, files] of stack.ofKind('function')) {
    for (const { pack } of files) getOrMake(namespaces, pack, () => new Set()).add(namespaceOf(id));
  }
  return namespaces;
}

/** The game's tag that this file looks meant for. One in a namespace without the pack's functions hooks into a library. */
function meantTag(context: StackContext, { id, pack }: Resource): Id | undefined {
  const namesake = ENTRY_POINT_TAGS.find((tag) => pathOf(tag) === pathOf(id));
  if (isVanilla(id)) return namesake ? undefined : nearest(id, ENTRY_POINT_TAGS, 1);
  return namesake && context.derive(namespacesWithFunctions).get(pack)?.has(namespaceOf(id)) ? namesake : undefined;
}

function addsTo({ stack }: StackContext, tag: Id, pack: Pack): boolean {
  return (stack.ofKind(FUNCTION_TAGS).get(tag) ?? []).some((file) => file.pack === pack);
}

export function reportMisnamedEntryPoints(context: StackContext): void {
  for (const { value, resource } of context.facts(TAG_PART)) {
    if (resource.kind.name !== FUNCTION_TAGS || !resource.pack.linted || !value.entries.length) continue;
    const meant = meantTag(context, resource);
    if (!meant || addsTo(context, meant, resource.pack)) continue;
    const graph = context.derive(buildGraph);
    if (graph.mentionsOf(FUNCTION_TAGS, resource.id).length || graph.buildersOf(FUNCTION_TAGS, resource.id).length)
      continue;
    const isListedElsewhere = ({ id, isTag }: TagEntry): boolean =>
      graph
        .mentionsOf(isTag ? FUNCTION_TAGS : 'function', id)
        .some(({ resource: by }) => by?.kind === resource.kind && by.id !== resource.id);
    if (value.entries.every(isListedElsewhere)) continue;
    context.report({
      rule: misnamedEntryPoint,
      file: resource.file,
      message: `nothing here runs #${resource.id}`,
      effect: 'the game runs only #minecraft:load and #minecraft:tick by itself',
      help: `if #${meant} is meant, name the file ${pathOf(meant)}.json and keep it under data/minecraft`,
    });
  }
}
