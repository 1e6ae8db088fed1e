import path from 'node:path';
import { type Analysis, openAnalysis } from '../analysis/analysis.js';
import type { Diagnostic, LintResult } from '../core/diagnostic.js';
import type { FileChange } from '../core/file-change.js';
import { comparablePath, selfAndFoldersAbove, shownPath } from '../core/paths.js';
import { counted } from '../core/words.js';
import { viewingDraft } from '../load/sources/draft-view.js';
import type { RunOptions } from '../policy/options.js';
import { commit } from './commit.js';
import { Fixer } from './fixer.js';
import { findHarm, type Harm } from './harm.js';

/** A parser shows one fault of a file at a time, so a file may need a round for each. */
const MOST_ROUNDS = 200;
const MOST_OBJECTIONS = 10;

export interface FixOptions extends RunOptions {
  /** Work out the changes, and write nothing. */
  readonly dryRun?: boolean | undefined;
}

export interface FixResult {
  /** How many findings were fixed. */
  readonly fixes: number;
  readonly changes: readonly FileChange[];
  /** The fixes that were not made, and why. */
  readonly refusals: readonly string[];
  /** What is left after the changes. */
  readonly result: LintResult;
}

function refusalsOf({ objections }: Fixer): string[] {
  const sentences = [...objections].map(([place, objection]) => `${place} was left as it is: ${objection}.`);
  const more = sentences.splice(MOST_OBJECTIONS).length;
  return more ? [...sentences, `${counted(more, 'more was', 'more were')} left for such reasons.`] : sentences;
}

/** A finding elsewhere may be reported for a named file, but only what was named is changed. */
function inScope(diagnostics: readonly Diagnostic[], { paths = [], changed }: RunOptions, cwd: string): Diagnostic[] {
  const scope = new Set((changed ?? paths).map((named) => comparablePath(path.resolve(cwd, named))));
  const isInScope = (place: string): boolean =>
    selfAndFoldersAbove(comparablePath(place)).some((step) => scope.has(step));
  return diagnostics.filter(({ file, fix }) => fix !== null && isInScope(path.resolve(cwd, file)));
}

interface Attempt {
  readonly fixer: Fixer;
  /** As the report before the fixes has them. */
  readonly packs: LintResult['packs'];
  /** The report after the fixes. */
  readonly result: LintResult;
  /** With the paths as they are after the moves. */
  readonly later: RunOptions;
  readonly isFinished: boolean;
}

async function draftFixes(options: FixOptions, cwd: string, harms: readonly Harm[]): Promise<Attempt> {
  const given = (options.paths?.length ? options.paths : ['.']).map((named) => path.resolve(cwd, named));
  const fixer = new Fixer(cwd, given, harms);
  const { draft } = fixer;
  const followed = (named: string): string => shownPath(cwd, draft.follow(path.resolve(cwd, named))) || '.';
  let packs: LintResult['packs'] | undefined;
  let open: { readonly analysis: Analysis; readonly places: string } | undefined;
  for (let round = 1; ; round++) {
    const later = { ...options, paths: given.map(followed), changed: options.changed?.map(followed) };
    const places = JSON.stringify([later.paths, later.changed]);
    const result = await viewingDraft(draft, () => {
      if (open?.places === places) open.analysis.update(fixer.touched.map((place) => ({ path: place })));
      else open = { analysis: openAnalysis(later), places };
      return open.analysis.result();
    });
    packs ??= result.packs;
    if (round < MOST_ROUNDS && fixer.round(inScope(result.diagnostics, later, cwd))) continue;
    return { fixer, packs, result, later, isFinished: round < MOST_ROUNDS };
  }
}

/**
 * Makes the certain fixes of what `lint` reports, in memory and again and again until none is left, and then writes
 * them, unless it is a `dryRun`. Fixes that would harm a pack in another release are left out. Throws `UsageError`.
 */
export async function fix(options: FixOptions = {}): Promise<FixResult> {
  const cwd = path.resolve(options.cwd ?? '.');
  const harms: Harm[] = [];
  for (;;) {
    const { fixer, packs, result, later, isFinished } = await draftFixes(options, cwd, harms);
    const { draft } = fixer;
    const changes = draft.changes(cwd);
    const found = fixer.mayDependOnRelease ? await findHarm(draft, changes, packs, options, later) : [];
    // A pack that comes to harm a second time is left whole, so this ends.
    const isRepeated = (harm: Harm): boolean => harms.some(({ pack }) => pack === harm.pack);
    const fresh = found.filter((harm) => !harms.some(({ pack, files }) => pack === harm.pack && !files));
    harms.push(...fresh.map((harm) => (isRepeated(harm) ? { ...harm, files: undefined } : harm)));
    if (fresh.length) continue;
    if (!options.dryRun) commit(draft, cwd);
    const unfinished = isFinished ? [] : [`Fixing stopped after ${MOST_ROUNDS} rounds; run it again.`];
    return { fixes: fixer.fixes, changes, refusals: [...refusalsOf(fixer), ...unfinished], result };
  }
}
