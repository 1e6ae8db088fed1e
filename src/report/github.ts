import type { Diagnostic, LintResult } from '../core/diagnostic.js';
import { listedIn, placeOf, statementsOf } from './findings.js';
import type { ReportOptions } from './options.js';
import { repositoryFile } from './repository.js';
import { summaryLines } from './summary.js';
import { printable } from './terminal-text.js';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' } as const;

function asData(text: string): string {
  return printable(text).replaceAll('%', '%25');
}

function asProperty(text: string): string {
  return asData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
}

/** GitHub takes columns only for an annotation on one line. */
function spanOf({ line, endLine, column, endColumn }: Diagnostic): string[] {
  if (endLine > line) return [`line=${line}`, `endLine=${endLine}`];
  return [`line=${line}`, `col=${column}`, `endColumn=${endColumn}`];
}

/** Workflow commands. The log shows only their text, so that starts with the place. */
export function github(result: LintResult, options: ReportOptions): string {
  const commands = listedIn(result, options).map((diagnostic) => {
    const { path, hasLines } = repositoryFile(diagnostic, options);
    const title = `title=${asProperty(`packlint (${diagnostic.rule})`)}`;
    const properties = [`file=${asProperty(path)}`, ...(hasLines ? spanOf(diagnostic) : []), title];
    const text = statementsOf(diagnostic, result, options).map(asData).join('%0A');
    return `::${COMMANDS[diagnostic.severity]} ${properties.join(',')}::${asData(placeOf(diagnostic))}: ${text}`;
  });
  return [...commands, ...summaryLines(result, options), ''].join('\n');
}
