import path from 'node:path';
import { groupBy } from '../core/collections.js';
import type { LintResult } from '../core/diagnostic.js';
import type { FileChange } from '../core/file-change.js';
import { counted, listed } from '../core/words.js';
import { type FixResult, fix } from '../fix/fix.js';
import { stalePackFormat } from '../passes/pack/rules.js';
import type { RunOptions } from '../policy/options.js';
import { countBySeverity } from '../report/findings.js';
import { patch } from '../report/patch.js';
import { printable } from '../report/terminal-text.js';
import { folderInRepository } from './git.js';
import type { Host } from './host.js';
import { withProgress } from './progress.js';

const MOST_LISTED_MOVES = 10;

function describeWork({ fixes, changes }: FixResult): string {
  const moved = changes.filter(({ from, to }) => from !== to).length;
  const edited = changes.filter(({ text }) => text).length;
  const work = [edited && `${counted(edited, 'file')} edited`, moved && `${counted(moved, 'file')} moved`];
  return fixes ? `${counted(fixes, 'finding')} (${work.filter(Boolean).join(', ')})` : 'nothing';
}

/** A folder that moved whole, with nothing edited in it, stands for its files where there are many. */
function listChanges(changes: readonly FileChange[]): string[] {
  const folderOf = (file: string, other: string): string => {
    const [steps, others] = [file.split('/'), other.split('/')];
    while (steps.length > 1 && steps.at(-1) === others.pop()) steps.pop();
    return steps.join('/');
  };
  const describe = ({ from, to, text }: FileChange): string =>
    from === to ? `Edited ${to}.` : `Moved ${from} to ${to}${text ? ', and edited it' : ''}.`;
  const moveOf = (change: FileChange): string =>
    change.text ? describe(change) : `Moved ${folderOf(change.from, change.to)} to ${folderOf(change.to, change.from)}`;
  return [...groupBy(changes, moveOf)].flatMap(([move, alike]) =>
    alike.length > MOST_LISTED_MOVES ? `${move}, with ${counted(alike.length, 'file')}.` : alike.map(describe),
  );
}

/** Without --mc, the next run may take the old format at its word. */
function warnOfStaleFormats({ fixes, result }: FixResult): string[] {
  const files = new Set(result.diagnostics.filter(({ rule }) => rule === stalePackFormat.id).map(({ file }) => file));
  if (!fixes || !files.size) return [];
  return [
    `Update the format in ${listed([...files], 'and')}, which still names another release; \`packlint compat\` gives the numbers.`,
  ];
}

/** `--fix`: what is left to report, with a word on what was done. `recheck` gives that, if it is not the disk. */
export async function applyFixes(
  options: RunOptions,
  recheck?: (changes: FixResult['changes']) => Promise<LintResult>,
): Promise<LintResult> {
  const outcome = await fix(options);
  const { refusals, changes } = outcome;
  const result = (await recheck?.(changes)) ?? outcome.result;
  // What is still offered was refused, so the summary must not promise it.
  const diagnostics = result.diagnostics.map((diagnostic) => ({ ...diagnostic, fix: null }));
  return {
    ...result,
    diagnostics,
    notices: [
      ...result.notices,
      ...refusals,
      ...listChanges(changes),
      `Fixed ${describeWork(outcome)}.`,
      ...warnOfStaleFormats(outcome),
    ],
  };
}

export async function printPatch(made: readonly FileChange[], color: boolean, host: Host): Promise<void> {
  // git takes a patch's paths from the repository's root, and passes over those outside the current folder.
  const folder = folderInRepository(host);
  const changes = made.map((change) => ({
    ...change,
    from: path.posix.join(folder, change.from),
    to: path.posix.join(folder, change.to),
  }));
  await host.stdout.write(patch(changes, color));
}

/** `--diff`: only the patch goes to standard output. It fails if there is anything to fix. */
export async function printFixes(options: RunOptions, color: boolean, host: Host): Promise<number> {
  const outcome = await withProgress(host, (onProgress) => fix({ ...options, dryRun: true, onProgress }));
  const { error } = countBySeverity(outcome.result.diagnostics);
  const summary = `--fix would fix ${describeWork(outcome)}, and leave ${counted(error, 'error')}.`;
  await printPatch(outcome.changes, color, host);
  await host.stderr.write([...outcome.refusals, summary].map((line) => `${printable(line)}\n`).join(''));
  return outcome.changes.length || error ? 1 : 0;
}
