import type { LintResult } from '../core/diagnostic.js';
import { listedIn } from './findings.js';
import { toJson } from './json.js';
import type { ReportOptions } from './options.js';
import { annotationOf, fingerprinter, repositoryFile } from './repository.js';

const SEVERITIES = { error: 'critical', warning: 'minor', info: 'info' } as const;

/** A GitLab Code Quality report. */
export function gitlab(result: LintResult, options: ReportOptions): string {
  const fingerprintOf = fingerprinter();
  return toJson(
    listedIn(result, options).map((diagnostic) => {
      const { path, hasLines } = repositoryFile(diagnostic, options);
      return {
        type: 'issue',
        check_name: diagnostic.rule,
        description: annotationOf(diagnostic, result, options).join('; '),
        categories: ['Bug Risk'],
        severity: SEVERITIES[diagnostic.severity],
        fingerprint: fingerprintOf(diagnostic),
        location: {
          path,
          lines: hasLines ? { begin: diagnostic.line, end: diagnostic.endLine } : { begin: 1, end: 1 },
        },
      };
    }),
  );
}
