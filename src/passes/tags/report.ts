import type { Finding, Outcome, Related } from '../../core/finding.js';
import { cycleThrough } from '../../core/graph.js';
import type { Id } from '../../core/id.js';
import { LIMITS } from '../../core/limits.js';
import { UNBOUND_ELEMENT_IS_FATAL } from '../../game/behaviour/tags.js';
import { FATAL, failureOf, impactOfFailure } from '../../game/kinds.js';
import { nounOf } from '../../game/nouns.js';
import type { Resource } from '../../load/stack.js';
import { idProblem } from '../../schemas/vocabulary/index.js';
import type { StackContext } from '../../semantics/pass.js';
import { type Drop, type Link, requiredLinks, requiredTags, unreadableTagFile } from '../../semantics/tags/drops.js';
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
  private readonly followers = new Map<Id, number>();

  constructor(
    private readonly tags: ResolvedTags,
    private readonly context: StackContext,
  ) {
    this.merged = tags.merged;
    this.consequences = new Consequences(tags, context);
  }

  run(): void {
    for (const tag of this.merged.written()) {
      const { layers = [], discarded = [] } = this.merged.get(tag) ?? {};
      for (const layer of layers) this.reportDoubts(layer);
      for (const layer of discarded) this.reportDiscarded(layer);
    }
    for (const [tag, drop] of this.tags.drops) {
      // One more than is listed, so that the notice is given.
      const missing = drop.missing.slice(0, LIMITS.likeFindings + 1);
      for (const { entry, resource } of missing) this.reportMissing(entry, resource, this.outcomeOf(tag, entry));
      if (drop.loop?.values().next().value === tag) this.reportLoop(tag, drop.loop);
      if (drop.inherited && !drop.missing.length) this.reportInherited(drop.inherited, drop);
    }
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

  private brokenFile({ id, isTag }: TagEntry): Resource | undefined {
    return isTag
      ? unreadableTagFile(this.merged, id, this.context)
      : this.context.stack.winner(this.merged.registry, id);
  }

  private describeBroken(entry: TagEntry): Finding | undefined {
    const broken = this.brokenFile(entry);
    const fault = broken && this.context.rejection(broken);
    if (!fault) return undefined;
    return {
      rule: droppedTag,
      message: `the ${broken.kind.noun} ${entry.isTag ? hashed(entry.id) : entry.id} of ${broken.pack.name} does not load`,
      help: 'fix that file',
      related: [{ file: broken.file, at: fault.at, message: fault.message }],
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

  private reportInherited({ tag, entry, resource }: Link, { root }: Drop): void {
    if (!resource?.pack.linted) return;
    const count = (this.followers.get(root) ?? 0) + 1;
    this.followers.set(root, count);
    if (count > MOST_FOLLOWERS) return;
    const cause = this.tags.drops.get(root)?.missing[0];
    const culprit = cause && (cause.entry.isTag ? hashed(cause.entry.id) : cause.entry.id);
    const reason = cause
      ? `${cause.resource?.pack.name} puts ${culprit} in ${hashed(root)}`
      : `${hashed(root)} includes itself`;
    this.report(resource, entry, {
      rule: droppedTag,
      message: `the tag ${hashed(entry.id)} is dropped, because ${reason}`,
      ...this.consequences.of(tag),
      help: `fix ${hashed(root)}`,
      related: cause && siteOf(cause, 'this entry is missing or does not load'),
    });
  }
}

function siteOf({ entry, resource }: Link, message: string): Related[] {
  return resource ? [{ file: resource.file, at: placeOf(entry), message }] : [];
}
