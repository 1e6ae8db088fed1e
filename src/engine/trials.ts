import { addTo, getOrMake, groupBy } from '../core/collections.js';
import type { SourceFile } from '../core/finding.js';
import type { Release } from '../game/releases.js';
import { historyOf } from '../game/renames.js';
import type { Resource } from '../load/stack.js';
import type { Pack } from '../load/workspace.js';
import { TAG_PART, type TagPart } from '../semantics/tags/parts.js';
import { weightOf } from './dated.js';
import { FileRun } from './file-run.js';
import { readersOfStray } from './other-folders.js';
import { nearestRelease, type StackPlan } from './plan.js';
import type { Project } from './project.js';
import { StackRun } from './stack-run.js';

interface Mounted {
  readonly run: StackRun;
  readonly resources: ReadonlyMap<Pack, readonly Resource[]>;
  readonly unread: ReadonlyMap<Pack, readonly unknown[]>;
}

/** Tries packs in other releases than their own. Only single files are checked, and no more than the answer needs. */
export class Trials {
  private readonly mounted = new Map<Release, Mounted>();
  private readonly failed: Set<SourceFile>;

  /** `suspects` are the files that have failed so far. They are tried first. */
  constructor(
    private readonly project: Project,
    private readonly stack: StackPlan,
    private readonly tried: ReadonlySet<Pack>,
    suspects: Iterable<SourceFile>,
  ) {
    this.failed = new Set(suspects);
  }

  private mount(release: Release): Mounted {
    const { workspace, claims } = this.stack;
    const releaseOf = (pack: Pack): Release =>
      this.tried.has(pack) ? release : nearestRelease(claims.get(pack), release);
    const run = new StackRun(this.project, { workspace, release, covers: [release], releaseOf });
    const resources = new Map<Pack, Resource[]>();
    for (const kind of run.stack.kinds.filter(({ extension }) => /\.(?:json|mcmeta|mcfunction)$/.test(extension))) {
      for (const versions of run.stack.ofKind(kind.name).values())
        for (const resource of versions) if (this.tried.has(resource.pack)) addTo(resources, resource.pack, resource);
    }
    const unread = run.stack.strays.filter(
      (stray) => this.tried.has(stray.pack) && readersOfStray(stray, run.stack, run.target),
    );
    return { run, resources, unread: groupBy(unread, ({ pack }) => pack) };
  }

  private weigh(resource: Resource, { target, ids }: StackRun): number {
    const toolkit = this.project.toolkitFor(target);
    const { findings, facts } = new FileRun(resource, target, ids, toolkit).run();
    const part = facts.find(({ type }) => type === TAG_PART)?.value as TagPart | undefined;
    const lacking = part?.entries.filter(({ id, isTag, required }) => {
      const registry = isTag ? resource.kind.name : resource.kind.name.slice('tags/'.length);
      return required && ids.status(registry, id) === 'absent' && historyOf(registry, id, target);
    });
    return weightOf(findings, resource.file, target, this.stack.claims.get(resource.pack), lacking?.length);
  }

  /** How many files lie in folders that a release passes over. */
  unread(packs: readonly Pack[], release: Release): number {
    const { unread } = getOrMake(this.mounted, release, () => this.mount(release));
    return packs.reduce((sum, pack) => sum + (unread.get(pack)?.length ?? 0), 0);
  }

  /**
   * The weight of the files that a release rejects or passes over. Counting stops past `most`. With `onlySuspects`, the
   * other files are taken to be sound.
   */
  misfits(packs: readonly Pack[], release: Release, most = Infinity, onlySuspects = false): number {
    let total = this.unread(packs, release);
    const { run, resources } = this.mounted.get(release) as Mounted;
    const all = packs.flatMap((pack) => resources.get(pack) ?? []);
    const byFailure = groupBy(all, ({ file }) => this.failed.has(file));
    for (const resource of [...(byFailure.get(true) ?? []), ...((!onlySuspects && byFailure.get(false)) || [])]) {
      if (total > most) break;
      const weight = this.weigh(resource, run);
      if (weight) this.failed.add(resource.file);
      total += weight;
    }
    return total;
  }
}
