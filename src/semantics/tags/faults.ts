import { components } from '../../core/graph.js';
import type { Id } from '../../core/id.js';
import type { Resource } from '../../load/stack.js';
import type { StackContext } from '../pass.js';
import { type MergedTags, mergeTags } from './merge.js';
import type { TagEntry } from './parts.js';

/** An entry, with the tag and the file that hold it. */
export interface Link {
  readonly tag: Id;
  readonly entry: TagEntry;
  readonly resource: Resource | undefined;
}

export function requiredLinks(tags: MergedTags, tag: Id): Link[] {
  const links: Link[] = [];
  for (const { entries, resource } of tags.get(tag)?.layers ?? []) {
    if (resource && !tags.isJudged(resource)) continue;
    for (const entry of entries) if (entry.required) links.push({ tag, entry, resource });
  }
  return links;
}

export function requiredTags(tags: MergedTags, tag: Id): Id[] {
  const links = requiredLinks(tags, tag).filter(({ entry }) => entry.isTag && tags.get(entry.id));
  return links.map(({ entry }) => entry.id);
}

/** The file for which the game has no such tag: every file of it is unreadable. */
export function unreadableTagFile(tags: MergedTags, id: Id, context: StackContext): Resource | undefined {
  const files = context.stack.ofKind(tags.kind).get(id);
  const mayExistElsewhere = context.target.environment.modded && !files?.every((file) => file.pack.linted);
  if (!files || tags.get(id) || mayExistElsewhere) return undefined;
  return files.every((file) => context.rejection(file)) ? files.at(-1) : undefined;
}

/** A tag that cannot be built whatever becomes of the rest. */
export interface TagFault {
  /** The entries that name something that no file defines. */
  readonly absent: readonly Link[];
  /** The tags that require each other, on the first of them. */
  readonly loop: ReadonlySet<Id> | undefined;
  readonly first: Link;
}

function faultsOf(tags: MergedTags, { ids }: StackContext): Map<Id, TagFault> {
  const faults = new Map<Id, TagFault>();
  // Vanilla's own entries exist, whatever the id lists say.
  const isAbsent = ({ entry, resource }: Link): boolean =>
    resource !== undefined && ids.status(entry.isTag ? tags.kind : tags.registry, entry.id) === 'absent';
  for (const members of components(tags.written(), (tag) => requiredTags(tags, tag))) {
    const group = new Set(members);
    for (const tag of members) {
      const links = requiredLinks(tags, tag);
      const absent = links.filter(isAbsent);
      const closing = tag === members[0] ? links.find(({ entry }) => entry.isTag && group.has(entry.id)) : undefined;
      const first = absent[0] ?? closing;
      if (first) faults.set(tag, { absent, loop: closing && group, first });
    }
  }
  return faults;
}

/** By registry and tag. */
export function findTagFaults(context: StackContext): ReadonlyMap<string, ReadonlyMap<Id, TagFault>> {
  const tags = context.derive(mergeTags);
  return new Map(tags.registries.map((registry) => [registry, faultsOf(tags.of(registry), context)]));
}
