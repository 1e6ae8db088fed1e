import { getOrMake, groupBy } from '../core/collections.js';
import { type FileFinding, type SourceFile, severityOf } from '../core/finding.js';
import type { Severity } from '../core/rule.js';
import { NEWEST } from '../game/releases.js';
import type { Pack } from '../load/workspace.js';
import { BEYOND_KNOWN } from './claims.js';
import { WEIGHT_OF_WARNINGS } from './dated.js';
import { LateFixes } from './late-fixes.js';
import { outcomeOf, type RoundOutcome } from './outcome.js';
import { formatOf, type Plan, type Round, type StackPlan } from './plan.js';
import type { Project } from './project.js';
import { type Pause, StackRun } from './stack-run.js';
import { asOutvoted, outvote } from './stale-format.js';

/** Gives the finished run of one step of a plan. */
export type StepRunner = (project: Project, rivals: readonly Round[]) => StackRun | Promise<StackRun>;

/** Where the version is only a guess, the warnings of a wrong one tell against it as much as its errors. */
function misfitsIn(run: StackRun): number {
  const weights = { error: 1, warning: run.workspace.likelyReleases ? 1 : WEIGHT_OF_WARNINGS, info: 0 };
  return run.findings.reduce((sum, finding) => sum + weights[severityOf(finding)], 0);
}

/** An older release, of which less is known, must not win by a few warnings that cannot be given there. */
const LEAST_GAIN = 0.5;

/** A format that spans several families does not say which is meant, so the packs get the one that they fit best. */
export async function bestFit(project: Project, rivals: readonly Round[], pause?: Pause): Promise<StackRun> {
  let best: StackRun | undefined;
  for (const round of rivals) {
    const run = await new StackRun(project, round).run(pause);
    if (!best || misfitsIn(run) <= misfitsIn(best) - LEAST_GAIN) best = run;
    if (misfitsIn(best) < LEAST_GAIN) break;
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

/** Where one format spans families, each pack is reported for the one that it fits best. */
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
  type Entry = (typeof entries)[number];
  const byPack = new Map<RoundOutcome, ReadonlyMap<unknown, readonly FileFinding[]>>();
  const count = ({ outcome, pack }: Entry, severity: Severity): number =>
    getOrMake(byPack, outcome, () => groupBy(outcome.findings, ({ file }) => project.packOf(file)))
      .get(pack)
      ?.filter((finding) => severityOf(finding) === severity).length ?? 0;
  const contests = [...rivalries.values()].filter((rivals) => rivals.length > 1);
  const warnings = new Map<RoundOutcome, number>();
  for (const entry of contests.flat())
    warnings.set(entry.outcome, (warnings.get(entry.outcome) ?? 0) + count(entry, 'warning') * WEIGHT_OF_WARNINGS);
  // Packs that are kept together were as a rule written for one release, so the warnings of all break a tie.
  const fitsBetter = (older: Entry, newer: Entry): boolean =>
    (count(newer, 'error') - count(older, 'error') ||
      (warnings.get(newer.outcome) ?? 0) - (warnings.get(older.outcome) ?? 0)) >= LEAST_GAIN;
  const losers = contests.flatMap((rivals) => {
    const winner = rivals
      .toSorted((a, b) => b.outcome.round.release.version - a.outcome.round.release.version)
      .reduce((best, older) => (fitsBetter(older, best) ? older : best));
    return rivals.filter((rival) => rival !== winner);
  });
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
    const lateFixes = new LateFixes(project, stack);
    for (const rivals of stack.steps)
      outcomes.push(lateFixes.withoutNeedless(outcomeOf(await runStep(project, rivals))));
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
