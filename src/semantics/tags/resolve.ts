import { getOrMake } from '../../core/collections.js';
import type { Id } from '../../core/id.js';
import type { Pack } from '../../load/workspace.js';
import { findDrops } from '../graph/drops.js';
import type { StackContext } from '../pass.js';
import { type ByRegistry, type Layer, type MergedTags, mergeTags } from './merge.js';
import type { TagEntry } from './parts.js';

interface Member {
  /** The pack whose file names it. Undefined for vanilla. */
  readonly pack: Pack | undefined;
  /** The tag that names it. */
  readonly via: Id;
}

interface Expansion {
  /** In the game's order. */
  readonly members: ReadonlyMap<Id, Member>;
  /** The tags on the way whose entries are not known. With any, `members` may be incomplete. */
  readonly unknownTags: ReadonlySet<Id>;
}

const NOTHING: Expansion = { members: new Map(), unknownTags: new Set() };

/** The tags of one registry as the game ends up with them. */
export class ResolvedTags {
  private readonly expansions = new Map<Id, Expansion>();

  constructor(
    readonly merged: MergedTags,
    private readonly context: StackContext,
  ) {}

  isDropped(tag: Id): boolean {
    return this.context.derive(findDrops).of(this.merged.kind, tag) !== undefined;
  }

  /** Whether the game certainly does not find an element. */
  lacks(element: Id): boolean {
    const { registry } = this.merged;
    return this.merged.lacks(element) || this.context.derive(findDrops).of(registry, element) !== undefined;
  }

  /** The elements of a tag and of the tags that it includes. A dropped or missing tag has none. */
  expand(tag: Id): Expansion {
    let expansion = this.expansions.get(tag);
    if (!expansion) {
      // Optional entries may lead back here.
      this.expansions.set(tag, NOTHING);
      expansion = this.collect(tag);
      this.expansions.set(tag, expansion);
    }
    return expansion;
  }

  private collect(tag: Id): Expansion {
    const members = new Map<Id, Member>();
    const unknownTags = new Set<Id>();
    for (const layer of this.layersOf(tag, unknownTags)) {
      this.addLayer(tag, layer, members, unknownTags);
      for (const { id, isTag } of layer.removals) {
        for (const removed of isTag ? this.expand(id).members.keys() : [id]) members.delete(removed);
      }
    }
    return { members, unknownTags };
  }

  private layersOf(tag: Id, unknownTags: Set<Id>): readonly Layer[] {
    if (this.isDropped(tag)) return [];
    const merged = this.merged.get(tag);
    if (merged ? !merged.isKnown : this.context.ids.status(this.merged.kind, tag) !== 'absent') unknownTags.add(tag);
    return merged?.layers ?? [];
  }

  /** It keeps its own stack, as tags may nest far deeper than JavaScript's. */
  private addLayer(tag: Id, top: Layer, members: Map<Id, Member>, unknownTags: Set<Id>): void {
    const seen = new Set([tag]);
    const pending: { entry: TagEntry; member: Member }[] = [];
    const schedule = (via: Id, { entries, resource }: Layer): void => {
      const member = { pack: resource?.pack, via };
      for (const entry of entries.toReversed()) pending.push({ entry, member });
    };
    schedule(tag, top);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { id, isTag } = next.entry;
      if (!isTag) {
        if (!members.has(id) && !this.lacks(id)) members.set(id, next.member);
      } else if (!seen.has(id)) {
        seen.add(id);
        const layers = this.layersOf(id, unknownTags);
        if (layers.every((layer) => !layer.removals.length))
          for (const layer of layers.toReversed()) schedule(id, layer);
        else {
          const inner = this.expand(id);
          for (const [element, member] of inner.members) if (!members.has(element)) members.set(element, member);
          for (const unknown of inner.unknownTags) unknownTags.add(unknown);
        }
      }
    }
  }
}

/** Use it as `context.derive(resolveTags).of('item').expand(tag)`. */
export function resolveTags(context: StackContext): ByRegistry<ResolvedTags> {
  const merged = context.derive(mergeTags);
  const resolved = new Map<string, ResolvedTags>();
  const resolve = (registry: string): ResolvedTags => new ResolvedTags(merged.of(registry), context);
  return { registries: merged.registries, of: (registry) => getOrMake(resolved, registry, resolve) };
}
