import { components } from '../../core/graph.js';
import type { Id } from '../../core/id.js';
import type { Resource } from '../../load/stack.js';
import type { StackContext } from '../pass.js';
import type { MergedTags } from './merge.js';
import type { TagEntry } from './parts.js';

/** An entry, with the tag and the file that hold it. */
export interface Link {
  readonly tag: Id;
  readonly entry: TagEntry;
  readonly resource: Resource | undefined;
}

/** Why the game cannot build a tag. */
export interface Drop {
  /** The entries that name something that is not there. */
  readonly missing: readonly Link[];
  /** The tags that require each other, this one among them. */
  readonly loop: ReadonlySet<Id> | undefined;
  /** The first entry that names a dropped tag outside the loop. */
  readonly inherited: Link | undefined;
  /** The tag in which the trouble starts. */
  readonly root: Id;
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
  return requiredLinks(tags, tag).flatMap(({ entry }) => (entry.isTag && tags.get(entry.id) ? entry.id : []));
}

/** The file for which the game has no such tag: every file of it is unreadable. */
export function unreadableTagFile(tags: MergedTags, id: Id, context: StackContext): Resource | undefined {
  const files = context.stack.ofKind(tags.kind).get(id);
  const mayExistElsewhere = context.target.environment.modded && !files?.every((file) => file.pack.linted);
  if (!files || tags.get(id) || mayExistElsewhere) return undefined;
  return files.every((file) => context.rejection(file)) ? files.at(-1) : undefined;
}

function isMissing(tags: MergedTags, { entry, resource }: Link, context: StackContext): boolean {
  // Vanilla's own entries exist, whatever the id lists say.
  if (!resource) return false;
  if (!entry.isTag) return tags.lacks(entry.id);
  return context.ids.status(tags.kind, entry.id) === 'absent' || !!unreadableTagFile(tags, entry.id, context);
}

function dropsAmong(tags: MergedTags, roots: Iterable<Id>, context: StackContext): Map<Id, Drop> {
  const drops = new Map<Id, Drop>();
  for (const members of components(roots, (tag) => requiredTags(tags, tag))) {
    const first = members[0] as Id;
    const loop = members.length > 1 || requiredTags(tags, first).includes(first) ? new Set(members) : undefined;
    for (const tag of members) {
      const links = requiredLinks(tags, tag);
      const missing = links.filter((link) => isMissing(tags, link, context));
      const inherited = links.find(({ entry }) => entry.isTag && drops.has(entry.id) && !loop?.has(entry.id));
      if (missing.length) drops.set(tag, { missing, loop, inherited, root: tag });
      else if (loop) drops.set(tag, { missing, loop, inherited, root: first });
      else if (inherited)
        drops.set(tag, { missing, loop, inherited, root: (drops.get(inherited.entry.id) as Drop).root });
    }
  }
  return drops;
}

/** Every tag that the game drops, each after the tags that it falls with. */
export function findDrops(tags: MergedTags, context: StackContext): ReadonlyMap<Id, Drop> {
  const drops = dropsAmong(tags, tags.written(), context);
  if (![...drops.keys()].some((tag) => tags.isVanillaTag(tag))) return drops;
  // Vanilla tags include each other, so one that is lost may take others that no pack names.
  return dropsAmong(tags, [...tags.written(), ...(context.target.data.list(tags.kind)?.ids ?? [])], context);
}
