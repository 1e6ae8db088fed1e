import type { Finding, Outcome, Related } from '../../core/finding.js';
import { cycleThrough } from '../../core/graph.js';
import type { Id } from '../../core/id.js';
import { LIMITS } from '../../core/limits.js';
import { UNBOUND_ELEMENT_IS_FATAL } from '../../game/behaviour/tags.js';
import { FATAL, failureOf, impactOfFailure } from '../../game/kinds.js';
import { nounOf } from '../../game/nouns.js';
import type { Resource } from '../../load/stack.js';
import { idProblem } from '../../schemas/vocabulary/index.js';
import { type Drop, type Drops, findDrops } from '../../semantics/graph/drops.js';
import { chainOf, isTagDrop, nameOfDrop } from '../../semantics/graph/losses.js';
import type { StackContext } from '../../semantics/pass.js';
import { findTagFaults, type Link, requiredLinks, requiredTags } from '../../semantics/tags/faults.js';
import type { Layer, MergedTags } from '../../semantics/tags/merge.js';
import { placeOf, type TagEntry } from '../../semantics/tags/parts.js';
import type { ResolvedTags } from '../../semantics/tags/resolve.js';
import { Consequences, hashed } from './consequences.js';
import { droppedTag, tagCycle } from './rules.js';

/** The finding at the cause counts every tag that falls with it. Only this many get one of their own. */
const MOST_FOLLOWERS = 20;
const LONGEST_CYCLE_SHOWN = 8;
const COMMON_REGISTRIES = ['block', 'item', 'entity_type', 'function'];

/** Reports what is wrong with the tags of one registry. */
export class TagReport {
  private readonly merged: MergedTags;
  private readonly consequences: Consequences;
  private readonly drops: Drops;
  /** For each tag that falls with another, the tag in which that starts. */
  private readonly firsts = new Map<Drop, Drop>();
  private readonly followers = new Map<Drop, number>();

  constructor(
    tags: ResolvedTags,
    private readonly context: StackContext,
  ) {
    this.merged = tags.merged;
    this.drops = context.derive(findDrops);
    this.consequences = new Consequences(tags, context);
  }

  run(): void {
    for (const tag of this.merged.written()) {
      const { layers = [], discarded = [] } = this.merged.get(tag) ?? {};
      for (const layer of layers) this.reportDoubts(layer);
      for (const layer of discarded) this.reportDiscarded(layer);
    }
    const faults = this.context.derive(findTagFaults).get(this.merged.registry);
    const inLoops = new Set<Id>();
    for (const [tag, { absent, loop }] of faults ?? []) {
      this.reportLinks(absent);
      if (loop) this.reportLoop(tag, loop);
      for (const member of loop ?? []) inLoops.add(member);
    }
    for (const drop of this.drops.all) {
      if (drop.registry !== this.merged.kind) continue;
      const broken = requiredLinks(this.merged, drop.id).filter(({ entry }) => this.brokenFile(entry));
      this.reportLinks(broken);
      if (drop.cause && !broken.length && !inLoops.has(drop.id)) this.reportInherited(drop, drop.cause);
    }
  }

  private reportLinks(links: readonly Link[]): void {
    // One more than is listed, so that the notice is given.
    for (const { tag, entry, resource } of links.slice(0, LIMITS.likeFindings + 1))
      this.reportMissing(entry, resource, this.outcomeOf(tag, entry));
  }

  private report(resource: Resource | undefined, entry: TagEntry, finding: Finding): void {
    if (resource) this.context.report({ ...finding, file: resource.file, at: placeOf(entry) });
  }

  private registryOf(entry: TagEntry): string {
    return entry.isTag ? this.merged.kind : this.merged.registry;
  }

  private outcomeOf(tag: Id, entry: TagEntry): Outcome {
    const { kinds, target } = this.context;
    const kind = kinds.find(({ name }) => name === this.merged.registry);
    const isDataDriven =
      kind?.folders.some((folder) => target.has(folder.era)) && impactOfFailure(kind, target) === 'start';
    return !entry.isTag && isDataDriven && target.has(UNBOUND_ELEMENT_IS_FATAL) ? FATAL : this.consequences.of(tag);
  }

  private reportDoubts({ entries, resource }: Layer): void {
    const { ids } = this.context;
    if (!this.merged.isJudged(resource) || !resource.pack.linted) return;
    for (const entry of entries) {
      if (!entry.required || ids.status(this.registryOf(entry), entry.id) !== 'doubtful') continue;
      const problem = idProblem(ids, this.registryOf(entry), entry.id, false);
      const effect = `without it, the game drops the whole tag ${hashed(resource.id)}`;
      if (problem) this.report(resource, entry, { ...problem.finding, effect });
    }
  }

  private reportDiscarded(layer: Layer): void {
    const { entries, resource } = layer;
    if (!this.merged.isJudged(resource)) return;
    const isRefused = this.merged.isRefused(layer);
    const effect = isRefused
      ? failureOf(resource.kind, this.context.target)
      : 'a higher pack replaces this tag; without that pack, the game drops it';
    for (const entry of entries) {
      if (entry.required && !entry.isTag && this.merged.lacks(entry.id))
        this.reportMissing(entry, resource, { effect, impact: isRefused ? 'file' : 'none' }, !isRefused);
    }
  }

  private reportMissing(entry: TagEntry, resource: Resource | undefined, outcome: Outcome, isHarmless = false): void {
    const finding = this.describeBroken(entry) ?? this.describeAbsent(entry);
    if (finding) this.report(resource, entry, { ...finding, ...outcome, severity: isHarmless ? 'info' : undefined });
  }

  /** The drop of a function, or of a tag whose only files are unreadable. */
  private brokenFile(entry: TagEntry): Drop | undefined {
    return entry.isTag && this.merged.get(entry.id) ? undefined : this.drops.of(this.registryOf(entry), entry.id);
  }

  private describeBroken(entry: TagEntry): Finding | undefined {
    const broken = this.brokenFile(entry);
    if (!broken?.resource) return undefined;
    const { kind, pack } = broken.resource;
    const root = this.drops.rootOf(broken);
    const reason = broken.cause ? `, as it needs ${nameOfDrop(broken.cause)}` : '';
    return {
      rule: droppedTag,
      message: `the ${kind.noun} ${entry.isTag ? hashed(entry.id) : entry.id} of ${pack.name} does not load${reason}`,
      help: root === broken ? 'fix that file' : `fix ${nameOfDrop(root)}`,
      related: chainOf(broken, this.context),
    };
  }

  private describeAbsent(entry: TagEntry): Finding | undefined {
    const { ids } = this.context;
    const problem = idProblem(ids, this.registryOf(entry), entry.id, true);
    if (!problem) return undefined;
    const { finding, renamedTo } = problem;
    const fix = renamedTo ? { replace: JSON.stringify(entry.isTag ? hashed(renamedTo) : renamedTo) } : undefined;
    const actual = COMMON_REGISTRIES.find((registry) => !entry.isTag && ids.status(registry, entry.id) === 'present');
    const misfiled =
      actual && `${entry.id} is of another kind (${nounOf(actual)}); is this file in the right folder of tags/?`;
    return { ...finding, help: renamedTo ? finding.help : (misfiled ?? finding.help), fix };
  }

  private reportLoop(start: Id, loop: ReadonlySet<Id>): void {
    const cycle = cycleThrough(start, loop, (tag) => requiredTags(this.merged, tag)) ?? [start];
    const links = cycle.flatMap((tag, index) => {
      const next = cycle[(index + 1) % cycle.length];
      return requiredLinks(this.merged, tag).find(({ entry }) => entry.isTag && entry.id === next) ?? [];
    });
    const culprit = links.find(({ resource }) => resource?.pack.linted);
    if (!culprit) return;
    const from = links.indexOf(culprit);
    const shown = [...links.slice(from), ...links.slice(0, from)].slice(0, LONGEST_CYCLE_SHOWN);
    const names = [
      ...shown.map(({ tag }) => hashed(tag)),
      ...(links.length > shown.length ? ['…'] : []),
      hashed(culprit.tag),
    ];
    this.report(culprit.resource, culprit.entry, {
      rule: tagCycle,
      message: `the tag includes itself: ${names.join(' → ')}`,
      ...this.consequences.of(start),
      help: 'remove one of these entries',
      related: shown.slice(1).flatMap((link) => siteOf(link, 'the circle goes on here')),
    });
  }

  /** Why a tag that starts the trouble among the tags of its registry is dropped. */
  private reasonFor({ id, resource, cause }: Drop): string {
    const entry = this.context.derive(findTagFaults).get(this.merged.registry)?.get(id)?.absent[0]?.entry;
    const culprit = entry ? entry.id : cause?.id;
    const isTag = entry ? entry.isTag : cause && isTagDrop(cause);
    if (culprit === undefined) return `${hashed(id)} includes itself`;
    return `${resource?.pack.name} puts ${isTag ? hashed(culprit) : culprit} in ${hashed(id)}`;
  }

  private reportInherited(drop: Drop, cause: Drop): void {
    const first = this.firsts.get(cause) ?? cause;
    this.firsts.set(drop, first);
    if (!drop.resource?.pack.linted) return;
    const count = (this.followers.get(first) ?? 0) + 1;
    this.followers.set(first, count);
    if (count > MOST_FOLLOWERS) return;
    this.context.report({
      rule: droppedTag,
      message: `the tag ${hashed(cause.id)} is dropped, because ${this.reasonFor(first)}`,
      ...this.consequences.of(drop.id),
      help: `fix ${hashed(first.id)}`,
      related: chainOf(cause, this.context),
      file: drop.resource.file,
      at: drop.at,
    });
  }
}

function siteOf({ entry, resource }: Link, message: string): Related[] {
  return resource ? [{ file: resource.file, at: placeOf(entry), message }] : [];
}
