import type { LintResult } from '../core/diagnostic.js';
import { describeReleases } from '../core/release-names.js';
import { counted, listed } from '../core/words.js';
import { countBySeverity, listedIn } from './findings.js';
import type { ReportOptions } from './options.js';
import { paletteFor, printable } from './terminal-text.js';

/** `Minecraft 1.21.1 with neoforge (from world/level.dat)`. */
export function describeTarget({ target }: LintResult, knownReleases: readonly string[]): string {
  const loader = target.loader ? ` with ${target.loader}` : '';
  return `Minecraft ${describeReleases(target.releases, knownReleases)}${loader} (${target.reason})`;
}

export function describeScope({ files, packs }: LintResult): string {
  return `${counted(files, 'file')} in ${counted(packs.filter((pack) => pack.linted).length, 'pack')}`;
}

function verdict(result: LintResult, options: ReportOptions): string {
  const palette = paletteFor(options.color);
  const { error, warning, info } = countBySeverity(result.diagnostics);
  const totals = [
    ...(error ? [palette.red.bold(counted(error, 'error'))] : []),
    ...(warning ? [palette.yellow.bold(counted(warning, 'warning'))] : []),
  ];
  const found = totals.length ? `Found ${listed(totals, 'and')}.` : palette.green.bold('No errors or warnings.');
  const unlisted = options.info || options.quiet ? '' : ' (--info lists them)';
  const fixable = listedIn(result, options).filter(({ fix }) => fix).length;
  return [
    found,
    ...(fixable ? [`${fixable} can be fixed with --fix.`] : []),
    ...(info ? [palette.dim(`${counted(info, 'info', 'info')}${unlisted}.`)] : []),
  ].join(' ');
}

/** What was checked and against what, what was not, and the totals last. */
export function summaryLines(result: LintResult, options: ReportOptions): string[] {
  const palette = paletteFor(options.color);
  return [
    printable(`Checked ${describeScope(result)} for ${describeTarget(result, options.knownReleases)}.`),
    ...(options.quiet ? [] : result.notices).map((notice) => `${palette.cyan('note')}: ${printable(notice)}`),
    verdict(result, options),
  ];
}
