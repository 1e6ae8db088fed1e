import { addTo, compareText } from '../core/collections.js';
import type { LintResult } from '../core/diagnostic.js';
import type { SourceFile } from '../core/finding.js';
import { severityOf } from '../core/finding.js';
import { listed } from '../core/words.js';
import { NEWEST } from '../game/releases.js';
import type { Pack } from '../load/workspace.js';
import { type DatedFinding, toDiagnostics } from './diagnostics.js';
import type { LintOptions } from './options.js';
import type { Round } from './plan.js';
import { Project } from './project.js';
import { StackRun } from './stack-run.js';
import { noticeOfStaleFormat } from './stale-format.js';

/** Where the version is only a guess, the warnings of a wrong one tell against it as much as its errors. */
function misfitsIn(run: StackRun): number {
  const telling = run.workspace.likelyReleases ? ['error', 'warning'] : ['error'];
  return run.findings.filter((finding) => telling.includes(severityOf(finding))).length;
}

/** A format that spans several families does not say which is meant, so the packs get the one that they fit best. */
export function bestFit(project: Project, rivals: readonly Round[]): StackRun {
  let best: StackRun | undefined;
  for (const round of rivals) {
    const run = new StackRun(project, round).run();
    if (!best || misfitsIn(run) < misfitsIn(best)) best = run;
    if (misfitsIn(best) === 0) break;
  }
  return best as StackRun;
}

function noticesOf(project: Project, unjudged: ReadonlySet<string>): string[] {
  const notices = [...project.workspace.notices];
  if (project.plan.beyondKnown) {
    notices.push(
      `The target is newer than any known release, so it was checked as ${NEWEST.name}; unknown ids and commands were let through.`,
    );
  }
  const given = project.game?.release;
  if (given && project.plan.steps.flat().some((round) => !project.isGiven(round.release))) {
    notices.push(`--game holds ${given.name}, so other releases were checked against the built-in lists.`);
  }
  if (unjudged.size) {
    const remedy = project.environment.modded ? '--registry-dump or --with' : '--with';
    notices.push(
      `Some ids in ${listed([...unjudged].sort(compareText), 'and')} could not be checked; ${remedy} would say what they hold.`,
    );
  }
  return notices;
}

/** All that the game will do with the packs, before the user's settings decide what is reported. */
export interface Examination {
  readonly project: Project;
  readonly result: LintResult;
  /** The files that have findings, by path. */
  readonly faultyFiles: ReadonlyMap<string, SourceFile>;
}

/** Throws `UsageError` if the run cannot happen. */
export async function examine(options: LintOptions): Promise<Examination> {
  const project = await Project.open(options);
  const { workspace, plan } = project;
  const findings: DatedFinding[] = [];
  const releases: string[] = [];
  const releasesByPack = new Map<Pack, string[]>();
  const releasesByFile = new Map<SourceFile, (readonly string[])[]>();
  const notices = new Set<string>();
  const unjudged = new Set<string>();
  for (const rivals of plan.steps) {
    const run = bestFit(project, rivals);
    const names = run.round.covers.map((release) => release.name);
    releases.push(...names);
    for (const finding of run.findings) findings.push({ finding, releases: names });
    for (const file of run.checked) addTo(releasesByFile, file, names);
    for (const pack of run.stack.packs)
      if (run.isReported(pack)) for (const name of names) addTo(releasesByPack, pack, name);
    for (const notice of run.notices) notices.add(notice);
    for (const namespace of run.ids.unjudgedNamespaces) unjudged.add(namespace);
  }
  const releasesOfPack = (file: SourceFile): readonly string[] =>
    releasesByPack.get(project.packOf(file) as Pack) ?? releases;
  for (const finding of workspace.findings) findings.push({ finding, releases: releasesOfPack(finding.file) });
  const diagnostics = toDiagnostics(
    findings,
    project,
    (file) => releasesByFile.get(file)?.flat() ?? releasesOfPack(file),
  );
  const result: LintResult = {
    diagnostics,
    target: { releases, reason: plan.reason, loader: project.environment.loader ?? null },
    packs: workspace.packs.map((pack) => ({
      name: pack.name,
      path: pack.source.path || '.',
      linted: releasesByPack.has(pack),
      releases: releasesByPack.get(pack) ?? [],
    })),
    files: releasesByFile.size,
    notices: [
      ...(plan.isDeclared ? noticeOfStaleFormat(diagnostics) : []),
      ...noticesOf(project, unjudged),
      ...notices,
    ],
  };
  return { project, result, faultyFiles: new Map(findings.map(({ finding: { file } }) => [file.path, file])) };
}
