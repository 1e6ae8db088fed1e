import type { Diagnostic, LintResult, Location } from '../core/diagnostic.js';
import { describeReleases } from '../core/release-names.js';
import type { Severity } from '../core/rule.js';
import { counted } from '../core/words.js';
import type { ReportOptions } from './options.js';

export const FIXABLE = '--fix can fix this';

export function countBySeverity(diagnostics: readonly Diagnostic[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity } of diagnostics) counts[severity]++;
  return counts;
}

/** `2 errors, 1 warning`, or `clean`. */
export function describeFaults(errors: number, warnings: number): string {
  const counts = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')];
  return counts.filter(Boolean).join(', ') || 'clean';
}

/** The findings that a format lists. Those made for filtering by a program or a reader always have the info. */
export function listedIn(result: LintResult, { quiet, info }: Pick<ReportOptions, 'quiet' | 'info'>): Diagnostic[] {
  return result.diagnostics.filter(({ severity }) => severity === 'error' || (!quiet && (info || severity !== 'info')));
}

export function placeOf({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** The releases of a finding, unless they go without saying or the message names them already. */
export function releasesToName(diagnostic: Diagnostic, result: LintResult, options: ReportOptions): string | undefined {
  const { releases, versioned } = diagnostic;
  if (versioned || !releases.length || releases.length === result.target.releases.length) return undefined;
  return describeReleases(releases, options.knownReleases);
}

/** All that a finding says, a statement an element, for formats that have only one field for text. */
export function statementsOf(diagnostic: Diagnostic, result: LintResult, options: ReportOptions): string[] {
  const { message, effect, help, fix } = diagnostic;
  const releases = releasesToName(diagnostic, result, options);
  return [releases ? `${message} (in ${releases})` : message, effect, help && `help: ${help}`, fix && FIXABLE].filter(
    (statement) => typeof statement === 'string',
  );
}

/** The source line of a finding, in three parts. The marked one is empty at the end of a line. */
export function excerptParts(diagnostic: Diagnostic): [before: string, marked: string, after: string] | undefined {
  const { excerpt, line, endLine, column, endColumn } = diagnostic;
  if (!excerpt) return undefined;
  const start = column - excerpt.column;
  const end = endLine > line ? excerpt.text.length : Math.max(start, endColumn - excerpt.column);
  const before = `${excerpt.column > 1 ? '…' : ''}${excerpt.text.slice(0, start)}`;
  return [before, excerpt.text.slice(start, end), excerpt.text.slice(end)];
}

/** What findings share that say the same thing in different places. */
export function repeatKeyOf({ rule, severity, message, effect }: Diagnostic): string {
  return `${rule} ${severity} ${message} ${effect}`;
}
