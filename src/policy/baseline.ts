import path from 'node:path';
import { compareText, getOrMake, groupBy } from '../core/collections.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { shownPath } from '../core/paths.js';
import { internalError } from '../syntax/file-rules.js';

/** A known finding. It has no line number, so it is still known when lines move. */
export interface BaselineEntry {
  /** Relative to the baseline's folder. */
  readonly file: string;
  readonly rule: string;
  readonly message: string;
  /** The source line, without its indentation. */
  readonly source: string;
  readonly count: number;
}

export interface Baseline {
  /** The absolute path of the folder that the entries are relative to. */
  readonly folder: string;
  readonly entries: readonly BaselineEntry[];
}

/** From the closest match to the loosest: all the same, the line was edited, the message was reworded. */
const MATCH_KEYS: readonly ((entry: BaselineEntry) => string | undefined)[] = [
  ({ file, rule, message, source }) => [file, rule, message, source].join('\0'),
  ({ file, rule, message }) => [file, rule, message].join('\0'),
  ({ file, rule, source }) => (/\w/.test(source) ? [file, rule, source].join('\0') : undefined),
];

function isRecordable({ severity, rule }: Diagnostic): boolean {
  return severity !== 'info' && rule !== internalError.id;
}

function toEntry({ file, rule, message, excerpt }: Diagnostic, cwd: string, folder: string): BaselineEntry {
  const source = excerpt?.text.trim() ?? '';
  return { file: shownPath(folder, path.resolve(cwd, file)), rule, message, source, count: 1 };
}

export function compareEntries(a: BaselineEntry, b: BaselineEntry): number {
  return (
    compareText(a.file, b.file) ||
    compareText(a.rule, b.rule) ||
    compareText(a.message, b.message) ||
    compareText(a.source, b.source)
  );
}

export function toEntries(diagnostics: readonly Diagnostic[], cwd: string, folder: string): BaselineEntry[] {
  const entries = diagnostics.filter(isRecordable).map((diagnostic) => toEntry(diagnostic, cwd, folder));
  const groups = groupBy(entries, (entry) => JSON.stringify(entry));
  return [...groups.values()].map((same) => ({ ...(same[0] as BaselineEntry), count: same.length }));
}

/** Version 0.1.0 recorded one entry for this many or more alike warnings in a data file. */
const FEWEST_IN_ONE_ENTRY = 4;

/** The warnings that such an entry stands for. The value that was found did not make it another fault there. */
function coveredByOneEntry(diagnostics: readonly Diagnostic[], known: ReadonlySet<Diagnostic>): Diagnostic[] {
  const foldable = diagnostics.filter(({ severity, file }) => severity === 'warning' && file.endsWith('.json'));
  const groups = groupBy(foldable, ({ file, rule, message }) => [file, rule, message.split(', not ')[0]].join('\0'));
  return [...groups.values()]
    .filter((alike) => alike.length >= FEWEST_IN_ONE_ENTRY && alike.filter((each) => known.has(each)).length === 1)
    .flat();
}

/** Which diagnostics the entries know, and the entries that are left over, each with its remaining count. */
export function matchBaseline(
  diagnostics: readonly Diagnostic[],
  entries: readonly BaselineEntry[],
  cwd: string,
  folder: string,
): { known: Set<Diagnostic>; stale: BaselineEntry[] } {
  const known = new Set<Diagnostic>();
  const asEntries = new Map<Diagnostic, BaselineEntry>();
  let open = entries.map((entry) => ({ ...entry }));
  for (const keyOf of MATCH_KEYS) {
    const byKey = groupBy(open, keyOf);
    byKey.delete(undefined);
    for (const diagnostic of diagnostics) {
      if (known.has(diagnostic) || !isRecordable(diagnostic)) continue;
      const candidates = byKey.get(keyOf(getOrMake(asEntries, diagnostic, () => toEntry(diagnostic, cwd, folder))));
      const entry = candidates?.at(-1);
      if (!entry) continue;
      known.add(diagnostic);
      if (--entry.count === 0) candidates?.pop();
    }
    open = open.filter(({ count }) => count > 0);
  }
  for (const diagnostic of coveredByOneEntry(diagnostics, known)) known.add(diagnostic);
  return { known, stale: open };
}
