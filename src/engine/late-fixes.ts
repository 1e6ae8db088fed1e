import type { FileFinding, SourceFile } from '../core/finding.js';
import type { RoundOutcome } from './outcome.js';
import { formatOf, type Round, type StackPlan } from './plan.js';
import type { Project } from './project.js';

/**
 * A fix that is worked out late keeps the whole stack of its round alive, and is asked for only where no other round
 * reports on its file. This drops those of the files that an earlier round has checked.
 */
export class LateFixes {
  private readonly firstReaders = new Map<SourceFile, Round>();

  constructor(
    private readonly project: Project,
    private readonly plan: StackPlan,
  ) {}

  /** For each outcome of the plan in turn. */
  withoutNeedless(outcome: RoundOutcome): RoundOutcome {
    if (this.plan.steps.length < 2) return outcome;
    const findings = outcome.findings.map((finding) =>
      this.isNeedless(finding, outcome.round) ? { ...finding, fix: undefined } : finding,
    );
    for (const file of outcome.checked) if (!this.firstReaders.has(file)) this.firstReaders.set(file, outcome.round);
    return { ...outcome, findings };
  }

  private isNeedless({ fix, file }: FileFinding, { release }: Round): boolean {
    const earlier = fix && 'later' in fix ? this.firstReaders.get(file) : undefined;
    if (!earlier) return false;
    const pack = this.project.packOf(file);
    const claim = pack && this.plan.claims.get(pack);
    // Of two rivals only one is reported, and it may be this one.
    return !claim || formatOf(pack, claim, earlier.release) !== formatOf(pack, claim, release);
  }
}
