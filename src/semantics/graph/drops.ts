import { addTo, getOrMake, groupBy, once } from '../../core/collections.js';
import type { Place } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import type { Ids } from '../../core/ids.js';
import { ORPHANS_ARE_DROPPED } from '../../game/behaviour/advancements.js';
import { impactOfFailure, isTagKind } from '../../game/kinds.js';
import type { Resource } from '../../load/stack.js';
import { ADVANCEMENT_PARENT } from '../facts.js';
import { isJudged } from '../judged.js';
import type { StackContext } from '../pass.js';
import { findTagFaults, type Link, requiredLinks, unreadableTagFile } from '../tags/faults.js';
import { mergeTags } from '../tags/merge.js';
import { placeOf } from '../tags/parts.js';
import { buildGraph } from './graph.js';

/** A file or a tag that the game does not end up with. */
export interface Drop {
  /** `tags/item` for a tag. */
  readonly registry: string;
  readonly id: Id;
  /** The file, or of a tag the one whose entry is at fault. Undefined for vanilla's. */
  readonly resource: Resource | undefined;
  /** Where it names its cause, or where its own fault lies. */
  readonly at: Place | undefined;
  /** What it needs and cannot have. Undefined where the trouble starts. */
  readonly cause: Drop | undefined;
}

function keyOf(registry: string, id: Id): string {
  return `${registry} ${id}`;
}

/** What is dropped for what, across all kinds: one walk from each fault along the references that are needed at load. */
export class Drops {
  /** Each after its cause. */
  readonly all: Drop[] = [];
  private readonly byId = new Map<string, Drop>();
  private readonly followers = new Map<Drop, Drop[]>();
  private readonly roots = new Map<Drop, Drop>();
  private readonly listings = new Map<string, ReadonlyMap<string, readonly Link[]>>();
  private readonly children = once(() => groupBy(this.context.facts(ADVANCEMENT_PARENT), ({ value }) => value));

  constructor(private readonly context: StackContext) {
    this.addFaults();
    for (let next = 0; next < this.all.length; ) {
      const suspects = new Set<Resource>();
      for (; next < this.all.length; next++) this.follow(this.all[next] as Drop, suspects);
      for (const resource of suspects) this.retry(resource);
    }
  }

  of(registry: string, id: Id): Drop | undefined {
    return this.all.length ? this.byId.get(keyOf(registry, id)) : undefined;
  }

  rootOf(drop: Drop): Drop {
    return this.roots.get(drop) ?? drop;
  }

  /** All that goes with it, the nearest first. */
  followersOf(drop: Drop): Drop[] {
    const lost = [drop];
    for (const each of lost) for (const follower of this.followers.get(each) ?? []) lost.push(follower);
    return lost.slice(1);
  }

  private add(drop: Drop): void {
    const key = keyOf(drop.registry, drop.id);
    if (this.byId.has(key)) return;
    this.byId.set(key, drop);
    this.all.push(drop);
    if (!drop.cause) return;
    addTo(this.followers, drop.cause, drop);
    this.roots.set(drop, this.rootOf(drop.cause));
  }

  private addTag(registry: string, { tag, entry, resource }: Link, cause?: Drop): void {
    this.add({ registry: `tags/${registry}`, id: tag, resource, at: placeOf(entry), cause });
  }

  private addFaults(): void {
    const { context } = this;
    const tags = context.derive(mergeTags);
    for (const [resource, { at }] of context.rejections) {
      const { kind, id } = resource;
      const isLost = isTagKind(kind)
        ? unreadableTagFile(tags.of(kind.name.slice('tags/'.length)), id, context) === resource
        : context.stack.winner(kind.name, id) === resource && isJudged(resource, context);
      // Where a bad file keeps the world shut, nothing is left to be dropped.
      if (isLost && kind.side === 'data' && impactOfFailure(kind, context.target) !== 'start')
        this.add({ registry: kind.name, id, resource, at, cause: undefined });
    }
    for (const [registry, faults] of context.derive(findTagFaults))
      for (const { first } of faults.values()) this.addTag(registry, first);
  }

  /** The required entries that name an element or a `#tag`. Vanilla's own tags name only each other. */
  private entriesNaming(registry: string, name: string, inVanilla: boolean): readonly Link[] {
    const index = getOrMake(this.listings, `${registry} ${inVanilla}`, () => {
      const tags = this.context.derive(mergeTags).of(registry);
      const owners = inVanilla ? (this.context.target.data.list(tags.kind)?.ids ?? []) : tags.written();
      const links = [...owners].flatMap((tag) => requiredLinks(tags, tag));
      return groupBy(links, ({ entry }) => (entry.isTag ? `#${entry.id}` : entry.id));
    });
    return index.get(name) ?? [];
  }

  private follow(drop: Drop, suspects: Set<Resource>): void {
    const { context } = this;
    const isTag = drop.registry.startsWith('tags/');
    const registry = isTag ? drop.registry.slice('tags/'.length) : drop.registry;
    const name = isTag ? `#${drop.id}` : drop.id;
    for (const link of this.entriesNaming(registry, name, false)) this.addTag(registry, link, drop);
    if (isTag && context.derive(mergeTags).of(registry).isVanillaTag(drop.id))
      for (const link of this.entriesNaming(registry, name, true)) this.addTag(registry, link, drop);
    if (drop.registry === 'advancement' && context.target.has(ORPHANS_ARE_DROPPED)) {
      for (const { resource } of this.children().get(drop.id) ?? []) {
        if (isJudged(resource, context))
          this.add({ registry, id: resource.id, resource, at: { path: ['parent'] }, cause: drop });
      }
    }
    // Nothing but a tag looks a function up while it loads.
    if (registry === 'function') return;
    for (const { resource, role } of context.derive(buildGraph).mentionsOf(drop.registry, drop.id)) {
      if (!resource || role !== 'needs' || isTagKind(resource.kind) || context.rejection(resource)) continue;
      if (isJudged(resource, context) && !this.of(resource.kind.name, resource.id)) suspects.add(resource);
    }
  }

  /** The game lets some bad values pass, as in an entity's data, so only a check without the dropped ids is proof. */
  private retry(resource: Resource): void {
    const { ids } = this.context;
    const left: Ids = {
      status: (registry, id) => (this.of(registry, id) ? 'absent' : ids.status(registry, id)),
      advise: () => undefined,
      all: (registry) => ids.all(registry),
      blockStates: (block) => ids.blockStates(block),
      stackSize: (item) => ids.stackSize(item),
    };
    const { missing, at } = this.context.rejectionAmong(left, resource) ?? {};
    const cause = missing && this.of(missing.registry, missing.id);
    if (cause) this.add({ registry: resource.kind.name, id: resource.id, resource, at, cause });
  }
}

/** Use it as `context.derive(findDrops)`. */
export function findDrops(context: StackContext): Drops {
  return new Drops(context);
}
