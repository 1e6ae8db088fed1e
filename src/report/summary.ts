import { groupBy } from '../core/collections.js';
import type { Diagnostic, LintResult, UncheckedKind } from '../core/diagnostic.js';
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

const UNCHECKED_NOUNS: Readonly<Record<UncheckedKind, readonly [one: string, many?: string]>> = {
  scripts: ['script'],
  quests: ['quest file'],
  shaders: ['shader file'],
  optifine: ['OptiFine file'],
  'mod-data': ['data file of a mod', 'data files of mods'],
  'build-sources': ['source file of a build', 'source files of a build'],
  'passed-over-folders': ['file in a folder that the game passes over', 'files in folders that the game passes over'],
};

function notRead({ unchecked = [] }: LintResult): string[] {
  const kinds = unchecked.map(({ kind, files }) => counted(files, ...UNCHECKED_NOUNS[kind]));
  return kinds.length ? [`Not read: ${listed(kinds, 'and')}.`] : [];
}

/** What a fault that stops the start stops depends on where it lies. */
function whatStops({ file }: Diagnostic): string {
  if (/(?:^|\/)(?:data\/|datapacks\/|level\.dat$)/.test(file)) return 'The world will not open';
  return /(?:^|\/)assets\//.test(file) ? 'The resources will not load' : 'The game will not start';
}

function stoppages({ diagnostics, target }: LintResult, { knownReleases }: ReportOptions): string[] {
  const fatal = diagnostics.filter(({ severity, impact }) => severity === 'error' && impact === 'start');
  return Array.from(groupBy(fatal, whatStops), ([what, errors]) => {
    const [{ file, line }] = errors as [Diagnostic];
    const releases = target.releases.filter((name) => errors.some((error) => error.releases.includes(name)));
    const when = releases.length < target.releases.length ? ` in ${describeReleases(releases, knownReleases)}` : '';
    const first = errors.length > 1 ? ', the first' : '';
    return `${what}${when}, because of ${counted(errors.length, 'error')}${first} at ${file}:${line}.`;
  });
}

function verdict(result: LintResult, options: ReportOptions): string {
  const palette = paletteFor(options.color);
  const { error, warning, info } = countBySeverity(result.diagnostics);
  const totals = [
    ...(error ? [palette.red.bold(counted(error, 'error'))] : []),
    ...(warning ? [palette.yellow.bold(counted(warning, 'warning'))] : []),
  ];
  const found = totals.length
    ? `Found ${listed(totals, 'and')}.`
    : palette.green.bold(`No errors or warnings${result.unchecked?.length ? ' in what was read' : ''}.`);
  const unlisted = options.info || options.quiet ? '' : ' (--info lists them)';
  const fixable = listedIn(result, options).filter(({ fix }) => fix).length;
  return [
    found,
    ...(fixable ? [`${fixable} can be fixed with --fix.`] : []),
    ...(info ? [palette.dim(`${counted(info, 'info', 'info')}${unlisted}.`)] : []),
  ].join(' ');
}

/** What will not start, what was checked and against what, what was not, and the totals last. */
export function summaryLines(result: LintResult, options: ReportOptions): string[] {
  const palette = paletteFor(options.color);
  return [
    ...stoppages(result, options).map((line) => palette.red.bold(printable(line))),
    printable(`Checked ${describeScope(result)} for ${describeTarget(result, options.knownReleases)}.`),
    ...notRead(result),
    ...(options.quiet ? [] : result.notices).map((notice) => `${palette.cyan('note')}: ${printable(notice)}`),
    verdict(result, options),
  ];
}
