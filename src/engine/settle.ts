import { getOrMake, groupBy } from '../core/collections.js';
import { type SourceFile, severityOf } from '../core/finding.js';
import { NEWEST } from '../game/releases.js';
import type { Pack } from '../load/workspace.js';
import { BEYOND_KNOWN } from './claims.js';
import { outcomeOf, type RoundOutcome } from './outcome.js';
import { formatOf, type Plan, type Round, type StackPlan } from './plan.js';
import type { Project } from './project.js';
import { type Pause, StackRun } from './stack-run.js';
import { asOutvoted, outvote } from './stale-format.js';

/** Gives the finished run of one step of a plan. */
export type StepRunner = (project: Project, rivals: readonly Round[]) => StackRun | Promise<StackRun>;

/** Where the version is only a guess, the warnings of a wrong one tell against it as much as its errors. */
function misfitsIn(run: StackRun): number {
  const telling = run.workspace.likelyReleases ? ['error', 'warning'] : ['error'];
  return run.findings.filter((finding) => telling.includes(severityOf(finding))).length;
}

/** A format that spans several families does not say which is meant, so the packs get the one that they fit best. */
export async function bestFit(project: Project, rivals: readonly Round[], pause?: Pause): Promise<StackRun> {
  let best: StackRun | undefined;
  for (const round of rivals) {
    const run = await new StackRun(project, round).run(pause);
    if (!best || misfitsIn(run) < misfitsIn(best)) best = run;
    if (misfitsIn(best) === 0) break;
  }
  return best as StackRun;
}

function withoutEchoesIn(outcome: RoundOutcome, outcomes: readonly RoundOutcome[], project: Project): RoundOutcome {
  const strict =
    outcome.round.release === BEYOND_KNOWN &&
    outcomes.find(({ round }) => round.release === NEWEST && round.workspace === outcome.round.workspace);
  if (!strict) return outcome;
  const seen = new Set(strict.checked);
  const unseen = new Set(outcome.checked.filter((file) => !seen.has(file)));
  const findings = outcome.findings.filter(
    ({ file }) => unseen.has(file) || !strict.packs.includes(project.packOf(file) as Pack),
  );
  return { ...outcome, findings };
}

/** Where one format spans families, each pack is reported for the one in which it has the fewest errors. */
function withoutWorseRivals(
  outcomes: readonly RoundOutcome[],
  plan: Pick<Plan, 'stacks'>,
  project: Project,
): readonly RoundOutcome[] {
  const claims = new Map(plan.stacks.flatMap((stack) => [...stack.claims]));
  const entries = outcomes.flatMap((outcome) =>
    outcome.packs.flatMap((pack) => (claims.has(pack) ? { outcome, pack } : [])),
  );
  const stacks = [...new Set(outcomes.map(({ round }) => round.workspace))];
  const rivalries = groupBy(entries, ({ outcome: { round }, pack }) =>
    [
      stacks.length > 1 && stacks.indexOf(round.workspace),
      pack.source.path,
      formatOf(pack, claims.get(pack), round.release),
    ].join(' '),
  );
  const errors = new Map<RoundOutcome, ReadonlyMap<unknown, readonly unknown[]>>();
  const errorsOf = ({ outcome, pack }: (typeof entries)[number]): number =>
    getOrMake(errors, outcome, () =>
      groupBy(
        outcome.findings.filter((finding) => severityOf(finding) === 'error'),
        ({ file }) => project.packOf(file),
      ),
    ).get(pack)?.length ?? 0;
  const losers = [...rivalries.values()].flatMap((rivals) =>
    rivals.length < 2
      ? []
      : rivals
          .toSorted(
            (a, b) => errorsOf(a) - errorsOf(b) || b.outcome.round.release.version - a.outcome.round.release.version,
          )
          .slice(1),
  );
  const lost = groupBy(losers, ({ outcome }) => outcome);
  return outcomes.flatMap((outcome) => {
    const gone = new Set(lost.get(outcome)?.map(({ pack }) => pack));
    if (!gone.size) return outcome;
    const packs = outcome.packs.filter((pack) => !gone.has(pack));
    const stays = (file: SourceFile): boolean => !gone.has(project.packOf(file) as Pack);
    if (!packs.some((pack) => claims.has(pack))) return [];
    return {
      ...outcome,
      packs,
      findings: outcome.findings.filter(({ file }) => stays(file)),
      checked: outcome.checked.filter(stays),
      misplaced: outcome.misplaced.filter(({ stray }) => !gone.has(stray.pack)),
    };
  });
}

/**
 * What stands of the rounds of a plan. Of what the newest known release has checked, the lenient round past it can say
 * nothing more.
 */
export function withoutEchoes(
  all: readonly RoundOutcome[],
  plan: Pick<Plan, 'stacks'>,
  project: Project,
): readonly RoundOutcome[] {
  const outcomes = all.length > 1 ? withoutWorseRivals(all, plan, project) : all;
  return outcomes.map((outcome) => withoutEchoesIn(outcome, outcomes, project));
}

export interface Settled {
  readonly plan: StackPlan;
  readonly outcomes: readonly RoundOutcome[];
}

/** Checks a stack as it was planned, and once more if its files then turn out to be for another release. */
export async function settle(project: Project, planned: StackPlan, runStep: StepRunner): Promise<Settled> {
  const check = async (stack: StackPlan): Promise<readonly RoundOutcome[]> => {
    const outcomes: RoundOutcome[] = [];
    for (const rivals of stack.steps) outcomes.push(outcomeOf(await runStep(project, rivals)));
    return withoutEchoes(outcomes, { stacks: [stack] }, project);
  };
  const first = await check(planned);
  const plan = outvote(project, planned, first);
  if (!plan) return { plan: planned, outcomes: first };
  const outcomes = (await check(plan)).map((outcome) => ({
    ...outcome,
    findings: outcome.findings.map((finding) => {
      const pack = project.packOf(finding.file);
      return pack && plan.claims.get(pack)?.basis === 'files' ? asOutvoted(finding, pack, outcome.round) : finding;
    }),
  }));
  return { plan, outcomes };
}
