import path from 'node:path';
import { lint } from '../analysis/once.js';
import { groupBy } from '../core/collections.js';
import { includes } from '../core/era.js';
import { UsageError } from '../core/errors.js';
import { isWithin, shownPath } from '../core/paths.js';
import type { Task, UpgradeResult } from '../core/upgrade.js';
import { Project } from '../engine/project.js';
import { commit } from '../fix/commit.js';
import { OVERLAYS } from '../game/behaviour/packs.js';
import { viewingDraft } from '../load/sources/draft-view.js';
import type { Pack } from '../load/workspace.js';
import type { RunOptions } from '../policy/options.js';
import { upgradeData } from './data.js';
import { upgradeFunctions } from './functions.js';
import { Job } from './job.js';
import { placeInOverlay, placeInPack } from './placing.js';
import { namedRelease, shownName, startOf } from './releases.js';
import { keepRemovedTags } from './removed-tags.js';
import { surveyOf } from './survey.js';
import { notesOf, talliesOf, todoList } from './todo.js';
import { Writer } from './writer.js';

export interface UpgradeOptions extends Omit<RunOptions, 'mc' | 'mcReason' | 'supportedMc' | 'baseline'> {
  /** The release to move to, or `latest`. */
  readonly to: string;
  /** The release that the packs are written for. The default is the newest that each pack.mcmeta names. */
  readonly from?: string | undefined;
  /** Leave the old files alone, and write the changed ones as an overlay. */
  readonly overlay?: boolean | undefined;
  /** Work out the changes, and write nothing. */
  readonly dryRun?: boolean | undefined;
}

const NOT_IN_ARCHIVES = 'upgrade does not write into archives; unpack it, and upgrade the folder';

/** Of a config's packs only those that were named. An archive among other packs is left as it is. */
function chosenPacks({ workspace, cwd }: Project, named: readonly string[]): { packs: Pack[]; archives: Pack[] } {
  const placeOf = ({ source }: Pack): string => path.resolve(cwd, source.path);
  const linted = workspace.packs.filter(({ linted }) => linted);
  for (const place of named) {
    const holder = linted.find((pack) => isWithin(place, placeOf(pack)));
    if (holder && !holder.source.diskPath)
      throw new UsageError(`${shownName(holder)} is an archive, and ${NOT_IN_ARCHIVES}.`);
    if (holder && placeOf(holder) !== place && !linted.some((pack) => isWithin(placeOf(pack), place)))
      throw new UsageError(
        `${shownPath(cwd, place)} is only a part of ${shownName(holder)}; upgrade moves whole packs.`,
      );
  }
  const chosen = linted.filter((pack) => named.some((place) => isWithin(placeOf(pack), place)));
  const packs = chosen.filter(({ source }) => source.diskPath);
  if (packs.length) return { packs, archives: chosen.filter(({ source }) => !source.diskPath) };
  if (chosen[0]) throw new UsageError(`${shownName(chosen[0])} is in an archive, and ${NOT_IN_ARCHIVES}.`);
  throw new UsageError('There is no pack here to upgrade.');
}

function leftInArchive({ source }: Pack): Task {
  return {
    file: source.path,
    line: 1,
    message: 'this pack was left as it is',
    help: NOT_IN_ARCHIVES,
    level: 'check',
    rule: null,
  };
}

/**
 * Moves whole packs to a newer release, in memory, lints the outcome once, and then writes it, unless it is a `dryRun`.
 * Throws `UsageError`, and then has written nothing.
 */
export async function upgrade(given: UpgradeOptions): Promise<UpgradeResult> {
  if (typeof given?.to !== 'string') throw new UsageError('upgrade needs the release to move to: --to RELEASE.');
  const to = namedRelease('--to', given.to);
  const from = given.from === undefined ? undefined : namedRelease('--from', given.from);
  if (given.overlay && !includes(OVERLAYS, to.version))
    throw new UsageError(`--overlay needs 1.20.2 or later, as ${to.name} does not read overlays.`);
  const options = { ...given, mc: to.name, mcReason: 'from --to', supportedMc: undefined, baseline: undefined };
  const project = await Project.open(options);
  const { cwd, workspace } = project;
  const paths = (options.paths?.length ? options.paths : ['.']).map((named) => path.resolve(cwd, named));
  const { packs, archives } = chosenPacks(project, options.changed?.map((named) => path.resolve(cwd, named)) ?? paths);
  const target = project.targetFor(to);
  const { kinds } = project.toolkitFor(target);
  const starts = new Map(packs.map((pack) => [pack, startOf(pack, to, from, workspace.version?.release)]));
  const surveys = [...starts]
    .filter(([, start]) => start !== to)
    .map(([pack, start]) => surveyOf(pack, kinds, project.targetFor(start), target));

  const job = new Job(
    to,
    surveys.flatMap(({ sheets }) => sheets),
    (release) => project.targetFor(release),
    kinds,
  );
  keepRemovedTags(job);
  upgradeFunctions(job, surveys.length === workspace.packs.length);
  upgradeData(job);

  const writer = new Writer(cwd, paths, target);
  const byPack = groupBy(job.files, ({ pack }) => pack);
  const placings = new Map(
    surveys.map((survey) => {
      const sheets = byPack.get(survey.pack) ?? [];
      const placing = options.overlay
        ? placeInOverlay(survey, sheets, to, writer)
        : placeInPack(survey, sheets, project.targetFor(survey.from), to, writer);
      return [survey.pack, placing];
    }),
  );
  const result = await viewingDraft(writer.draft, () => lint(options));
  if (!options.dryRun) commit(writer.draft, cwd);

  const sheets = [...job.files, ...surveys.flatMap(({ covered }) => covered)];
  const notes = sheets.flatMap((sheet) => (sheet.notes.length ? notesOf(sheet, writer.pathOf(sheet)) : []));
  const formats = [...placings.values()]
    .filter(({ hasNewFormats }) => hasNewFormats)
    .map(() => new Map([['formats in pack.mcmeta', 1]]));
  return {
    to: to.name,
    packs: [...starts].map(([pack, start]) => ({
      name: pack.name,
      path: pack.source.path || '.',
      from: start.name,
      overlay: placings.get(pack)?.overlay ?? null,
    })),
    changed: talliesOf([...sheets.map(({ tallies }) => tallies), ...formats]),
    todo: todoList([...notes, ...archives.map(leftInArchive)], result.diagnostics),
    changes: writer.draft.changes(cwd),
    notices: [...placings.values()].flatMap(({ notices }) => notices),
    result,
  };
}
