import { getOrMake, once } from '../core/collections.js';
import { type FileFinding, severityOf } from '../core/finding.js';
import type { StackPlan } from '../engine/plan.js';
import type { Project } from '../engine/project.js';
import { SharedResults } from '../engine/shared-results.js';
import { Trials } from '../engine/trials.js';
import type { Release } from '../game/releases.js';
import type { Pack } from '../load/workspace.js';
import { otherVersionFolder } from '../passes/pack/rules.js';

type Viewing = <T>(work: () => Promise<T>) => Promise<T>;

interface Subject {
  readonly project: Project;
  readonly trials: Trials;
  readonly pack: Pack;
}

/** How one pack, as it is on disk or in a draft, fares in any release. Nothing is checked until it is asked. */
export class PackState {
  private constructor(
    private readonly find: () => Promise<Subject | undefined>,
    private readonly viewing: Viewing,
  ) {}

  /** The states of the packs at these paths, which share their work. */
  static of(places: ReadonlySet<string>, open: () => Promise<Project>, viewing: Viewing): (place: string) => PackState {
    const trialsByStack = new Map<StackPlan, Trials>();
    const find = async (place: string): Promise<Subject | undefined> => {
      const project = await open();
      const pack = project.packOf({ path: place || '.' });
      const stack = project.plan.stacks.find(({ workspace }) => pack && workspace.packs.includes(pack));
      if (!pack || !stack) return undefined;
      const trials = getOrMake(trialsByStack, stack, ({ workspace }) => {
        const tried = new Set(workspace.packs.filter(({ source }) => places.has(source.path)));
        return new Trials(project, { workspace, claims: new Map() }, tried, [], new SharedResults());
      });
      return { project, trials, pack };
    };
    return (place) =>
      new PackState(
        once(() => find(place)),
        viewing,
      );
  }

  /** `otherwise` is the answer for a pack that is not there. */
  private ask<T>(question: (subject: Subject) => T | Promise<T>, otherwise: T): Promise<T> {
    return this.viewing(async () => {
      const subject = await this.find();
      return subject ? question(subject) : otherwise;
    });
  }

  /** Up to `most` of these files, by their own checks, have errors that another release may not have. */
  async failing(release: Release, files: readonly string[], most = Infinity): Promise<string[]> {
    return files.length ? this.ask(({ trials }) => trials.failing(release, files, most), []) : [];
  }

  unread(release: Release): Promise<number> {
    return this.ask(({ trials, pack }) => trials.unread([pack], release), 0);
  }

  hasFiles(release: Release): Promise<boolean> {
    return this.ask(({ trials, pack }) => trials.readsAny(pack, release), false);
  }

  private findings(release: Release): Promise<readonly FileFinding[]> {
    return this.ask(async ({ project, trials, pack }) => {
      return (await trials.findings(release)).filter(({ file }) => project.packOf(file) === pack);
    }, []);
  }

  /** The files with errors, when all is checked. */
  async errors(release: Release): Promise<string[]> {
    return (await this.findings(release)).flatMap((finding) =>
      severityOf(finding) === 'error' ? finding.file.path : [],
    );
  }

  /** Whether the release reads all of its folders, and rejects nothing. */
  async loads(release: Release): Promise<boolean> {
    const isUnread = (finding: FileFinding): boolean =>
      finding.rule === otherVersionFolder && severityOf(finding) !== 'info';
    return !(await this.findings(release)).some((finding) => severityOf(finding) === 'error' || isUnread(finding));
  }
}
