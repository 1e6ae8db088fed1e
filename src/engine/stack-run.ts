import { addTo, getOrMake } from '../core/collections.js';
import type { FactType } from '../core/fact.js';
import type { FileFinding, Finding, SourceFile } from '../core/finding.js';
import { severityOf } from '../core/finding.js';
import type { Ids } from '../core/ids.js';
import type { Kind } from '../game/kinds.js';
import type { Target } from '../game/target.js';
import { buildStack } from '../load/build-stack.js';
import type { Resource, Stack } from '../load/stack.js';
import type { Pack, Workspace } from '../load/workspace.js';
import type { Fact, FileContext, StackContext } from '../semantics/pass.js';
import { describeCrash, type FileResult, FileRun, isJsonKind } from './file-run.js';
import { FindingList } from './finding-list.js';
import { IdIndex } from './id-index.js';
import type { Round } from './plan.js';
import type { Project } from './project.js';
import { ReadAhead } from './read-ahead.js';
import { SharedResults } from './shared-results.js';
import type { Toolkit } from './toolkit.js';

/** Asked between files and between passes. A promise holds the run up, so that a server can answer meanwhile. */
export type Pause = () => Promise<void> | undefined;

interface Job {
  readonly resource: Resource;
  /** Whether the game reads it. A shadowed file is still its author's to fix. */
  readonly isRead: boolean;
}

/** What the files of one pack are checked against. */
interface View {
  readonly target: Target;
  readonly ids: IdIndex;
}

function isOfText(kind: Kind): boolean {
  return kind.name === 'function' || isJsonKind(kind);
}

function resourcesByFile({ stack }: StackContext): ReadonlyMap<SourceFile, Resource[]> {
  const byFile = new Map<SourceFile, Resource[]>();
  for (const kind of stack.kinds)
    for (const resources of stack.ofKind(kind.name).values())
      for (const each of resources) addTo(byFile, each.file, each);
  return byFile;
}

/** It holds nothing itself: each result lies with its file. */
const KEPT_RESULTS = new SharedResults();

/** One round: checks every file, then runs the whole-stack passes on their facts. */
export class StackRun implements StackContext {
  readonly target: Target;
  readonly ids: IdIndex;
  readonly scope: StackContext['scope'];
  readonly stack: Stack;
  readonly workspace: Workspace;
  readonly kinds: readonly Kind[];
  private readonly found = new FindingList((text) => this.notice(text));
  readonly findings: readonly FileFinding[] = this.found.all;
  readonly notices = new Set<string>();
  /** The files that were checked and are reported on. */
  readonly checked: SourceFile[] = [];
  /** Those of them that are not the game's JSON or functions. */
  readonly checkedOthers: SourceFile[] = [];
  private readonly toolkit: Toolkit;
  private readonly indexes: Map<Target, IdIndex>;
  private readonly views = new Map<Pack, View>();
  private isFinished = false;
  private readonly factsByType = new Map<FactType<unknown>, Fact<unknown>[]>();
  readonly rejections = new Map<Resource, Finding>();
  private readonly libraryResults = new Map<Resource, FileResult>();
  private readonly conditionals = new Set<Resource>();
  private readonly derived = new Map<unknown, unknown>();

  constructor(
    private readonly project: Project,
    readonly round: Round,
    whole?: StackRun,
  ) {
    this.workspace = round.workspace;
    this.target = project.targetFor(round.release);
    this.toolkit = project.toolkitFor(this.target);
    this.kinds = this.toolkit.kinds;
    this.indexes = whole?.indexes ?? new Map();
    this.stack = whole?.stack ?? buildStack(this.workspace, this.kinds, (pack) => this.targetOf(pack));
    this.ids = this.idsFor(this.target);
    this.scope = { target: this.target, ids: this.ids, extensions: this.toolkit, emit: () => {} };
  }

  targetOf(pack: Pack): Target {
    return this.project.targetFor(this.round.releaseOf(pack));
  }

  private viewOf(pack: Pack): View {
    let view = this.views.get(pack);
    if (!view) {
      const target = this.targetOf(pack);
      view = { target, ids: this.idsFor(target) };
      this.views.set(pack, view);
    }
    return view;
  }

  private idsFor(target: Target): IdIndex {
    return getOrMake(this.indexes, target, () => new IdIndex(target, this.stack, this.workspace, this.toolkit));
  }

  isReported(pack: Pack): boolean {
    return pack.linted && this.round.releaseOf(pack) === this.round.release;
  }

  async run(pause?: Pause): Promise<this> {
    const jobs = this.jobs();
    const { onProgress } = this.project.options;
    let done = 0;
    // Where names are tracked, all text is searched for the odd ones.
    const holdsAll = this.project.sharedResults !== undefined || this.stack.ofKind('function').size * 2 > jobs.length;
    const ahead = new ReadAhead(jobs, (resource) => this.needsText(resource));
    for (const job of jobs) {
      const text = ahead.textOf(done++);
      const { findings } = this.check(job, text);
      const isReadAgain = holdsAll || findings.length > 0 || job.resource.kind.name === 'function';
      if (text !== undefined && isReadAgain) this.project.heldTexts.offer(job.resource.file, text);
      onProgress?.({ release: this.round.release.name, done, total: jobs.length });
      const paused = pause?.();
      if (paused) await paused;
    }
    for (const pass of this.toolkit.passes) {
      this.guard(pass.name, () => pass.stack?.(this));
      await pause?.();
    }
    this.revise(this);
    this.isFinished = true;
    return this;
  }

  /** A check of a few files alone, in this run's stack. What this run knows of the whole still tempers the findings. */
  narrowedTo(resources: readonly Resource[]): StackRun {
    const run = new StackRun(this.project, this.round, this);
    for (const resource of resources) {
      const { kind, id, pack } = resource;
      if (this.isReported(pack))
        run.check({ resource, isRead: kind.merges === true || resource === this.stack.winner(kind.name, id) });
    }
    if (this.isFinished) run.revise(this);
    return run;
  }

  resourcesOf(files: readonly SourceFile[]): Resource[] {
    return files.flatMap((file) => this.derive(resourcesByFile).get(file) ?? []);
  }

  private revise(whole: StackRun): void {
    for (const { name, revise } of this.toolkit.passes)
      if (revise) this.guard(name, () => this.found.revise((finding) => revise(finding, whole)));
  }

  private guard(pass: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      const file = this.checked[0] ?? this.workspace.packs.find((pack) => pack.linted)?.source.file('pack.mcmeta');
      if (!file) throw error;
      this.found.add({ ...describeCrash(error, pass), file });
    }
  }

  private jobs(): Job[] {
    const jobs: Job[] = [];
    for (const kind of this.stack.kinds) {
      const { schemas, files, readsLibraries } = this.toolkit.checksOf(kind);
      if (!schemas.length && !files.length && kind.extension !== '.json') continue;
      for (const resources of this.stack.ofKind(kind.name).values()) {
        for (let index = 0; index < resources.length; index++) {
          const resource = resources[index] as Resource;
          const isRead = kind.merges === true || index === resources.length - 1;
          if (this.isReported(resource.pack) || (isRead && readsLibraries)) jobs.push({ resource, isRead });
        }
      }
    }
    return jobs;
  }

  /** A file that has been checked before may not need to be read again. */
  private needsText({ kind, file }: Resource): boolean {
    return isOfText(kind) && !this.resultsOf(file)?.has(file);
  }

  private resultsOf(file: SourceFile): SharedResults | undefined {
    return file.kept ? KEPT_RESULTS : this.project.sharedResults;
  }

  private resultOf(resource: Resource, text?: string): FileResult {
    const { target, ids } = this.viewOf(resource.pack);
    return (
      this.resultsOf(resource.file)?.check(resource, target, ids, this.toolkit, text) ??
      new FileRun(resource, target, ids, this.toolkit, text).run()
    );
  }

  private keepVerdict(resource: Resource, result: FileResult): void {
    if (result.rejection) this.rejections.set(resource, result.rejection);
    if (result.conditional) this.conditionals.add(resource);
  }

  private check({ resource, isRead }: Job, text?: string): FileResult {
    const result = this.resultOf(resource, text);
    this.keepVerdict(resource, result);
    // A result that is shared may have come from another round's resource for the same file.
    if (isRead)
      for (const fact of result.facts)
        addTo(this.factsByType, fact.type, fact.resource === resource ? fact : { ...fact, resource });
    if (!this.isReported(resource.pack)) return result;
    this.checked.push(resource.file);
    if (!isOfText(resource.kind)) this.checkedOthers.push(resource.file);
    for (const finding of result.findings) {
      this.found.add(isRead ? { ...finding, file: resource.file } : this.asShadowed(finding, resource));
    }
    return result;
  }

  /** The game never opens a shadowed file, so its fault is no error in this stack. */
  private asShadowed(finding: Finding, { kind, id, file }: Resource): FileFinding {
    const isError = severityOf(finding) === 'error';
    if (!isError) return { ...finding, file };
    const effect = `${this.stack.winner(kind.name, id)?.pack.name} overrides this file; without that pack, ${finding.effect ?? 'it fails'}`;
    return { ...finding, file, effect, severity: 'warning', impact: 'none' };
  }

  facts<T>(type: FactType<T>): readonly Fact<T>[] {
    return (this.factsByType.get(type) ?? []) as Fact<T>[];
  }

  libraryFacts<T>(resource: Resource, type: FactType<T>): readonly T[] {
    const { facts } = getOrMake(this.libraryResults, resource, () => {
      const result = this.resultOf(resource);
      this.keepVerdict(resource, result);
      return result;
    });
    return facts.filter((fact) => fact.type === type).map(({ value }) => value as T);
  }

  rejection(resource: Resource): Finding | undefined {
    return this.rejections.get(resource);
  }

  isConditional(resource: Resource): boolean {
    return this.conditionals.has(resource);
  }

  probe(resource: Resource, work: (file: FileContext) => void): readonly Finding[] {
    const { target, ids } = this.viewOf(resource.pack);
    const run = new FileRun(resource, target, ids, this.toolkit);
    work(run);
    return run.findings;
  }

  rejectionAmong(ids: Ids, resource: Resource): Finding | undefined {
    return new FileRun(resource, this.targetOf(resource.pack), ids, this.toolkit).run().rejection;
  }

  derive<T>(work: (context: StackContext) => T): T {
    return getOrMake(this.derived, work, () => work(this)) as T;
  }

  report(finding: FileFinding): void {
    const pack = this.project.packOf(finding.file);
    // A folder of scripts may be given without the rest of the KubeJS folder.
    const isGivenPart =
      pack?.type === 'loose' && pack.enabled && !pack.linted && this.workspace.isAskedAbout(finding.file.path);
    if (!pack || isGivenPart || this.isReported(pack)) this.found.add(finding);
  }

  reportInLibrary(finding: FileFinding): void {
    this.found.add(finding);
  }

  countChecked(file: SourceFile): void {
    this.checked.push(file);
    this.checkedOthers.push(file);
  }

  notice(text: string): void {
    this.notices.add(text);
  }
}
