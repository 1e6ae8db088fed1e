import type { LintResult } from '../core/diagnostic.js';
import { json } from './json.js';
import { line } from './line.js';
import type { ReportOptions } from './options.js';
import { pretty } from './pretty.js';

export const FORMATS = { pretty, line, json } satisfies Record<
  string,
  (result: LintResult, options: ReportOptions) => string
>;

export type FormatName = keyof typeof FORMATS;
