import { getOrMake } from '../../core/collections.js';
import { type Id, isVanilla, namespaceOf, pathOf } from '../../core/id.js';
import { nearest } from '../../core/near-miss.js';
import { HOLE } from '../../core/value.js';
import type { Resource } from '../../load/stack.js';
import type { Pack } from '../../load/workspace.js';
import { REFERENCE } from '../../schemas/vocabulary/index.js';
import { CALLS } from '../../semantics/functions/calls.js';
import type { StackContext } from '../../semantics/pass.js';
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

/** Undefined if a macro may name any tag. */
function tagsInUse(context: StackContext): ReadonlySet<Id> | undefined {
  const calls = context.facts(CALLS).flatMap(({ value }) => value);
  if (calls.some(({ id, isTag }) => isTag && id.includes(HOLE))) return undefined;
  const entries = context.facts(TAG_PART).flatMap(({ value }) => value.entries);
  return new Set([
    ...[...calls, ...entries].filter(({ isTag }) => isTag).map(({ id }) => id),
    ...context.facts(REFERENCE).flatMap(({ value }) => (value.registry === FUNCTION_TAGS ? value.id : [])),
  ]);
}

/** By id, the function tags that list it. */
function listingsOf(context: StackContext): ReadonlyMap<Id, ReadonlySet<Id>> {
  const listings = new Map<Id, Set<Id>>();
  for (const { value, resource } of context.facts(TAG_PART)) {
    if (resource.kind.name !== FUNCTION_TAGS) continue;
    for (const { id } of value.entries) getOrMake(listings, id, () => new Set()).add(resource.id);
  }
  return listings;
}

export function reportMisnamedEntryPoints(context: StackContext): void {
  for (const { value, resource } of context.facts(TAG_PART)) {
    if (resource.kind.name !== FUNCTION_TAGS || !resource.pack.linted || !value.entries.length) continue;
    const meant = meantTag(context, resource);
    if (!meant || addsTo(context, meant, resource.pack) || (context.derive(tagsInUse)?.has(resource.id) ?? true))
      continue;
    const isLeftover = value.entries.every(({ id }) => (context.derive(listingsOf).get(id)?.size ?? 0) > 1);
    if (isLeftover) continue;
    context.report({
      rule: misnamedEntryPoint,
      file: resource.file,
      message: `nothing here runs #${resource.id}`,
      effect: 'the game runs only #minecraft:load and #minecraft:tick by itself',
      help: `if #${meant} is meant, name the file ${pathOf(meant)}.json and keep it under data/minecraft`,
    });
  }
}
