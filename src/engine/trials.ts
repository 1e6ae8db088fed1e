import { addTo, getOrMake, groupBy, once } from '../core/collections.js';
import type { FileFinding, SourceFile } from '../core/finding.js';
import { folderOf } from '../game/kinds.js';
import type { Release } from '../game/releases.js';
import { historyOf } from '../game/renames.js';
import type { Resource } from '../load/stack.js';
import type { Pack } from '../load/workspace.js';
import { TAG_PART, type TagPart } from '../semantics/tags/parts.js';
import { weightOf } from './dated.js';
import { FileRun } from './file-run.js';
import { readersOfStray } from './other-folders.js';
import { outcomeOf } from './outcome.js';
import { nearestRelease, type StackPlan } from './plan.js';
import type { Project } from './project.js';
import type { SharedResults } from './shared-results.js';
import { StackRun } from './stack-run.js';

interface Mounted {
  readonly run: StackRun;
  readonly resources: ReadonlyMap<Pack, readonly Resource[]>;
  readonly unread: ReadonlyMap<Pack, readonly unknown[]>;
  byPath(): ReadonlyMap<string, Resource>;
  findings(): Promise<readonly FileFinding[]>;
}

/** Tries packs in other releases than their own. Only single files are checked, and no more than the answer needs. */
export class Trials {
  private readonly mounted = new Map<Release, Mounted>();
  private readonly failed: Set<SourceFile>;

  /** `suspects` are the files that have failed so far. They are tried first. */
  constructor(
    private readonly project: Project,
    private readonly stack: Pick<StackPlan, 'workspace' | 'claims'>,
    private readonly tried: ReadonlySet<Pack>,
    suspects: Iterable<SourceFile>,
    /** Pays where the same files are tried in many releases. */
    private readonly shared?: SharedResults,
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
    return {
      run,
      resources,
      unread: groupBy(unread, ({ pack }) => pack),
      byPath: once(() => new Map([...resources.values()].flat().map((resource) => [resource.file.path, resource]))),
      findings: once(async () => outcomeOf(await run.run()).findings),
    };
  }

  private mountedIn(release: Release): Mounted {
    return getOrMake(this.mounted, release, () => this.mount(release));
  }

  private weigh(resource: Resource, { target, ids }: StackRun): number {
    const toolkit = this.project.toolkitFor(target);
    const { findings, facts } =
      this.shared?.check(resource, target, ids, toolkit) ?? new FileRun(resource, target, ids, toolkit).run();
    const part = facts.find(({ type }) => type === TAG_PART)?.value as TagPart | undefined;
    const lacking = part?.entries.filter(({ id, isTag, required }) => {
      const registry = isTag ? resource.kind.name : resource.kind.name.slice('tags/'.length);
      return required && ids.status(registry, id) === 'absent' && historyOf(registry, id, target);
    });
    return weightOf(findings, resource.file, target, this.stack.claims.get(resource.pack), lacking?.length);
  }

  /** How many files lie in folders that a release passes over. */
  unread(packs: readonly Pack[], release: Release): number {
    const { unread } = this.mountedIn(release);
    return packs.reduce((sum, pack) => sum + (unread.get(pack)?.length ?? 0), 0);
  }

  readsAny(pack: Pack, release: Release): boolean {
    return this.mountedIn(release).resources.has(pack);
  }

  /** Up to `most` of the files at these paths that tell against a release. One that it does not read does not. */
  failing(release: Release, paths: readonly string[], most: number): string[] {
    const { run, byPath } = this.mountedIn(release);
    const found: string[] = [];
    for (const path of paths) {
      const resource = byPath().get(path);
      if (resource && this.weigh(resource, run) && found.push(path) >= most) break;
    }
    return found;
  }

  /** Checks a release in full. */
  findings(release: Release): Promise<readonly FileFinding[]> {
    return this.mountedIn(release).findings();
  }

  /** The weight of the files that `reader` reads, and that `release` would reject if it read them too. */
  misfitsIfRenamed(packs: readonly Pack[], reader: Release, release: Release, most: number): number {
    const { run } = this.mountedIn(release);
    let total = 0;
    for (const resource of packs.flatMap((pack) => this.mountedIn(reader).resources.get(pack) ?? [])) {
      if (total > most) break;
      if (folderOf(resource.kind, run.target) !== undefined) total += this.weigh(resource, run);
    }
    return total;
  }

  /**
   * The weight of the files that a release rejects or passes over. Counting stops past `most`. With `onlySuspects`, the
   * other files are taken to be sound.
   */
  misfits(packs: readonly Pack[], release: Release, most = Infinity, onlySuspects = false): number {
    let total = this.unread(packs, release);
    const { run, resources } = this.mountedIn(release);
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
