import path from 'node:path';
import type { Diagnostic, LintResult, Location } from '../core/diagnostic.js';
import { libraries } from '../core/libraries.js';
import { IN_ARCHIVE } from '../core/paths.js';
import { placeOf, statementsOf } from './findings.js';
import type { ReportOptions } from './options.js';

/** The file that a CI service can show. For a place in an archive that is the archive, which has no lines. */
export function repositoryFile({ file }: Location, options: ReportOptions): { path: string; hasLines: boolean } {
  const outer = file.replace(IN_ARCHIVE, '');
  return { path: path.posix.join(options.repositoryFolder, outer), hasLines: outer === file };
}

/** What a finding says, with its place if the service cannot point at it. */
export function annotationOf(diagnostic: Diagnostic, result: LintResult, options: ReportOptions): string[] {
  const statements = statementsOf(diagnostic, result, options);
  return repositoryFile(diagnostic, options).hasLines ? statements : [...statements, `at ${placeOf(diagnostic)}`];
}

/** Gives each finding of one report its own id, which stays the same when lines move. */
export function fingerprinter(): (diagnostic: Diagnostic) => string {
  const seen = new Map<string, number>();
  return ({ file, rule, message, excerpt }) => {
    const key = JSON.stringify([file, rule, message, excerpt?.text.trim()]);
    const occurrence = seen.get(key) ?? 0;
    seen.set(key, occurrence + 1);
    return libraries.crypto().createHash('sha256').update(`${key}${occurrence}`).digest('hex').slice(0, 32);
  };
}
