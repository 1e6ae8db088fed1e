import type { LintResult } from '../core/diagnostic.js';
import { countBySeverity, listedIn } from './findings.js';
import type { ReportOptions } from './options.js';

/** What `JSON.stringify` leaves in place, though a terminal or a CI runner would act on it. */
const ACTIVE = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#(?:vso)?\[)/g;

export function toJson(value: unknown): string {
  const text = JSON.stringify(value, null, 2);
  return `${text.replace(ACTIVE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}

export function json(result: LintResult, { quiet }: ReportOptions): string {
  return toJson({
    ...result,
    diagnostics: listedIn(result, { quiet, info: true }),
    counts: countBySeverity(result.diagnostics),
  });
}
