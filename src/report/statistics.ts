import { compareText, groupBy } from '../core/collections.js';
import type { Diagnostic, LintResult } from '../core/diagnostic.js';
import { SEVERITIES, type Severity } from '../core/rule.js';
import { counted } from '../core/words.js';
import { listedIn } from './findings.js';
import type { ReportOptions } from './options.js';
import { wrap } from './prose.js';
import { summaryLines } from './summary.js';
import { aligned, paletteFor, tintOf } from './terminal-text.js';

interface RuleStatistics {
  readonly rule: string;
  readonly severity: Severity;
  readonly count: number;
  readonly files: number;
  readonly fixable: number;
}

/** The gravest first, and then the commonest. */
function statisticsOf(diagnostics: readonly Diagnostic[]): RuleStatistics[] {
  return [...groupBy(diagnostics, ({ rule, severity }) => `${rule} ${severity}`).values()]
    .map((group) => {
      const { rule, severity } = group[0] as Diagnostic;
      const files = new Set(group.map(({ file }) => file)).size;
      return { rule, severity, count: group.length, files, fixable: group.filter(({ fix }) => fix).length };
    })
    .sort(
      (a, b) =>
        SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
        b.count - a.count ||
        compareText(a.rule, b.rule),
    );
}

export function statistics(result: LintResult, given: ReportOptions): string {
  const options = { ...given, info: true };
  const palette = paletteFor(options.color);
  const rows = statisticsOf(listedIn(result, options));
  const cells = aligned(
    rows.map(({ rule, severity, count, files, fixable }) => [
      String(count).padStart(6),
      severity,
      rule,
      `in ${counted(files, 'file')}${fixable ? `, ${fixable} fixable` : ''}`,
    ]),
  );
  const table = rows.map(({ severity }, at) => {
    const [count, level, rule, where] = cells[at] ?? [];
    return `${palette.bold(count)}  ${tintOf(severity, palette)(level)}  ${rule}  ${palette.dim(where)}`;
  });
  return [
    ...table,
    ...(table.length ? [''] : []),
    ...summaryLines(result, options).map((line) => wrap(line, options.proseWidth, '  ')),
    '',
  ].join('\n');
}
