import { getOrMake } from '../core/collections.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { shownPath } from '../core/paths.js';
import { bestFit, conclude, type Examination, examineProject } from '../engine/lint.js';
import { outcomeOf } from '../engine/outcome.js';
import type { Plan, Round } from '../engine/plan.js';
import { Project } from '../engine/project.js';
import { withoutEchoes } from '../engine/settle.js';
import { type Pause, StackRun } from '../engine/stack-run.js';
import type { KeptDisk } from '../load/sources/kept-disk.js';
import type { Resource } from '../load/stack.js';
import type { Policy } from '../policy/policy.js';
import type { StackContext } from '../semantics/pass.js';

/** A file as one run of releases reads it. */
export interface Inspection {
  readonly resource: Resource;
  readonly releases: readonly string[];
  readonly scope: StackContext['scope'];
}

/** A project with one set of files, whose contents may change. Paths are absolute. */
export class Opened {
  /** As the last check has settled it. */
  private plan: Plan;
  /** By step of a plan: the run that was last reported, or before that the likeliest one, with nothing checked. */
  private readonly runs = new Map<readonly Round[], StackRun>();

  private constructor(
    private readonly project: Project,
    private readonly policy: Policy,
    private readonly disk: KeptDisk,
  ) {
    this.plan = project.plan;
  }

  static async open(policy: Policy, disk: KeptDisk): Promise<Opened> {
    const project = await Project.open(policy.engineOptions);
    // A plugin may read files to say whether it applies, which makes them part of the opening.
    for (const { release } of project.plan.steps.flat()) project.toolkitFor(project.targetFor(release));
    return new Opened(project, policy, disk);
  }

  get stacks(): readonly StackRun[] {
    return this.plan.steps.map((rivals) => this.runOf(rivals));
  }

  private runOf(rivals: readonly Round[]): StackRun {
    return getOrMake(this.runs, rivals, () => new StackRun(this.project, rivals[0] as Round));
  }

  /** The runs that read a file as the release that they stand for, oldest first. */
  private readingsOf(file: string): { run: StackRun; resources: Resource[] }[] {
    const pack = this.project.packOf({ path: shownPath(this.project.cwd, file) });
    const isReader = ({ workspace, release, releaseOf }: Round): boolean =>
      pack !== undefined && workspace.packs.includes(pack) && releaseOf(pack) === release;
    const runs = this.plan.steps.filter((rivals) => rivals.some(isReader)).map((rivals) => this.runOf(rivals));
    // Only now, as a file gets its handle when its pack is mounted.
    const handles = this.disk.handlesOf(file);
    return runs
      .map((run) => ({ run, resources: run.resourcesOf(handles) }))
      .filter(({ resources }) => resources.length);
  }

  /** Whether a file is one that the game reads, and not one that may decide what the packs are. */
  isResource(file: string): boolean {
    return this.readingsOf(file).length > 0;
  }

  async examine(pause: Pause): Promise<Examination> {
    const examination = await examineProject(this.project, async (project, rivals) => {
      const run = await bestFit(project, rivals, pause);
      this.runs.set(rivals, run);
      return run;
    });
    this.plan = examination.plan;
    return examination;
  }

  examineFile(file: string): readonly Diagnostic[] {
    const outcomes = this.readingsOf(file).map(({ run, resources }) => outcomeOf(run.narrowedTo(resources)));
    const examination = conclude(this.project, this.plan, withoutEchoes(outcomes, this.plan, this.project), false);
    return this.policy.applyToFile(examination, shownPath(this.project.cwd, file));
  }

  inspect(file: string): Inspection[] {
    return this.readingsOf(file)
      .toReversed()
      .flatMap(({ run: { round, scope }, resources }) =>
        resources.map((resource) => ({ resource, releases: round.covers.map(({ name }) => name), scope })),
      );
  }
}
