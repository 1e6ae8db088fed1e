import { addTo, compareText, getOrMake } from '../core/collections.js';
import type { LintResult } from '../core/diagnostic.js';
import type { SourceFile } from '../core/finding.js';
import { listed } from '../core/words.js';
import { NEWEST, RELEASE_NAMES, UPCOMING } from '../game/releases.js';
import { unbuiltSource } from '../load/rules.js';
import type { Pack } from '../load/workspace.js';
import { byPlace, type DatedFinding, toDiagnostics } from './diagnostics.js';
import { foldOpenRanges } from './open-range.js';
import type { RoundOutcome } from './outcome.js';
import { type Plan, planOf } from './plan.js';
import type { Project } from './project.js';
import { bestFit, type Settled, type StepRunner, settle } from './settle.js';
import { noticesOfOutvoted } from './stale-format.js';
import { noticesOfBuilds, uncheckedIn } from './unchecked.js';

export { bestFit, type StepRunner };

function noticesOfGame(project: Project, plan: Plan): string[] {
  if (project.options.game === undefined) return [];
  const without = plan.steps.flat().flatMap(({ release }) => (project.gameOf(release) ? [] : release.name));
  if (!without.length) return [];
  const given = project.game?.release.name;
  if (given) return [`--game holds ${given}, so other releases were checked against the built-in lists.`];
  return [`--game auto found no jar of ${listed([...new Set(without)], 'or', 4)}, so the built-in lists were used.`];
}

function noticesOf(project: Project, plan: Plan, outcomes: readonly RoundOutcome[]): string[] {
  const notices = [...noticesOfOutvoted(plan), ...project.workspace.notices, ...noticesOfBuilds(project)];
  if (plan.beyondKnown) {
    notices.push(
      `What is for a game newer than any known release was checked as ${NEWEST.name}, with the known changes of ${UPCOMING}; unknown ids, commands and shapes were let through.`,
    );
  }
  notices.push(...noticesOfGame(project, plan));
  const unjudged = new Set(outcomes.flatMap(({ unjudgedNamespaces }) => [...unjudgedNamespaces]));
  if (unjudged.size) {
    const remedy = project.environment.modded ? '--registry-dump or --with' : '--with';
    notices.push(
      `Some ids in ${listed([...unjudged].sort(compareText), 'and')} could not be checked; ${remedy} would say what they hold.`,
    );
  }
  return [...notices, ...new Set(outcomes.flatMap((outcome) => [...outcome.notices]))];
}

function inOrder(names: readonly (readonly string[])[]): string[] {
  const all = new Set(names.flat());
  return RELEASE_NAMES.filter((name) => all.has(name));
}

/** All that the game will do with the packs, before the user's settings decide what is reported. */
export interface Examination {
  readonly project: Project;
  /** The project's, but for the releases that the files have outvoted. */
  readonly plan: Plan;
  readonly result: LintResult;
  /** The files that have findings or may have suppression comments, by path. */
  readonly notableFiles: ReadonlyMap<string, SourceFile>;
}

/** Makes one result of the rounds. Where they are of a single file, there is no looking for what went unchecked. */
export function conclude(
  project: Project,
  plan: Plan,
  outcomes: readonly RoundOutcome[],
  isWhole: boolean,
): Examination {
  const { workspace } = project;
  const findings: DatedFinding[] = [];
  const releasesByPack = new Map<Pack, (readonly string[])[]>();
  const releasesByFile = new Map<SourceFile, readonly string[]>();
  for (const outcome of outcomes) {
    const names = outcome.round.covers.map((release) => release.name);
    for (const finding of outcome.findings) findings.push({ finding, releases: names });
    // Files that the same rounds have checked share one list.
    const longer = new Map<readonly string[] | undefined, readonly string[]>();
    const withNames = (earlier: readonly string[] = []): readonly string[] => [...earlier, ...names];
    for (const file of outcome.checked)
      releasesByFile.set(file, getOrMake(longer, releasesByFile.get(file), withNames));
    for (const pack of outcome.packs) addTo(releasesByPack, pack, names);
  }
  const releases = inOrder(outcomes.map(({ round }) => round.covers.map(({ name }) => name)));
  const releasesOfPack = (file: SourceFile): readonly string[] =>
    releasesByPack.get(project.packOf(file) as Pack)?.flat() ?? releases;
  for (const finding of workspace.findings) findings.push({ finding, releases: releasesOfPack(finding.file) });
  const releasesOfFile = (file: SourceFile): readonly string[] => releasesByFile.get(file) ?? releasesOfPack(file);
  const diagnostics = foldOpenRanges(toDiagnostics(findings, project, releasesOfFile, plan), plan, project);
  const unbuilt = findings.flatMap(({ finding }) => (finding.rule === unbuiltSource ? finding.file : []));
  for (const file of unbuilt) releasesByFile.delete(file);
  const result: LintResult = {
    diagnostics: diagnostics.toSorted(byPlace),
    target: { releases, reason: plan.reason, loader: project.environment.loader ?? null },
    packs: workspace.packs.map((pack) => ({
      name: pack.name,
      path: pack.source.path || '.',
      linted: releasesByPack.has(pack),
      releases: inOrder(releasesByPack.get(pack) ?? []),
    })),
    files: releasesByFile.size,
    unchecked: isWhole ? uncheckedIn(project, outcomes, releasesByFile, unbuilt) : [],
    notices: isWhole ? noticesOf(project, plan, outcomes) : [],
  };
  const notable = [...findings.map(({ finding }) => finding.file), ...outcomes.flatMap(({ commented }) => commented)];
  return { project, plan, result, notableFiles: new Map(notable.map((file) => [file.path, file])) };
}

/** It changes nothing in the project, so an open analysis calls it again and again. */
export async function examineProject(project: Project, runStep: StepRunner = bestFit): Promise<Examination> {
  const settled: Settled[] = [];
  for (const stack of project.plan.stacks) settled.push(await settle(project, stack, runStep));
  const outcomes = settled.flatMap((each) => each.outcomes);
  return conclude(project, planOf(settled.map((each) => each.plan)), outcomes, true);
}
