import type { LintResult } from '../core/diagnostic.js';
import { listedIn, placeOf, statementsOf } from './findings.js';
import type { ReportOptions } from './options.js';
import { paletteFor, printable, tintOf } from './terminal-text.js';

/** One line a finding and nothing else, in the form that editors and `grep` expect of a compiler. */
export function line(result: LintResult, options: ReportOptions): string {
  const palette = paletteFor(options.color);
  return listedIn(result, options)
    .map((diagnostic) => {
      const { severity, rule } = diagnostic;
      const text = printable(statementsOf(diagnostic, result, options).join('; '));
      return `${printable(placeOf(diagnostic))}: ${tintOf(severity, palette)(severity)}: ${text} ${palette.dim(`[${rule}]`)}\n`;
    })
    .join('');
}
