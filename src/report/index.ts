import type { LintResult } from '../core/diagnostic.js';
import { github } from './github.js';
import { gitlab } from './gitlab.js';
import { html } from './html/page.js';
import { json } from './json.js';
import { junit } from './junit.js';
import { line } from './line.js';
import type { ReportOptions } from './options.js';
import { pretty } from './pretty.js';
import { sarif } from './sarif.js';

export const FORMATS = {
  pretty,
  line,
  json,
  github,
  // The larger ones lie in a part of the bundle that is loaded on first use.
  sarif: (result, options) => sarif(result, options),
  gitlab,
  junit: (result, options) => junit(result, options),
  html: (result, options) => html(result, options),
} satisfies Record<string, (result: LintResult, options: ReportOptions) => string>;

export type FormatName = keyof typeof FORMATS;
