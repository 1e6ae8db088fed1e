import path from 'node:path';
import { type Command, Option } from 'commander';
import { writeInPlace } from '../config/write-file.js';
import type { LintResult } from '../core/diagnostic.js';
import { isWithin, shownPath } from '../core/paths.js';
import { allRules } from '../engine/catalogue.js';
import { RELEASE_NAMES } from '../game/releases.js';
import { FORMATS, type FormatName } from '../report/index.js';
import type { ReportOptions } from '../report/options.js';
import { statistics } from '../report/statistics.js';
import type { Plugin } from '../semantics/plugin.js';
import { type Host, wantsColor } from './host.js';
import { addColorFlags, type ColorFlags, choice, wholeNumber } from './target-flags.js';
import { VERSION } from './version.js';

export interface ReportFlags extends ColorFlags {
  readonly format?: FormatName;
  readonly output?: string;
  readonly info?: boolean;
  readonly quiet?: boolean;
  readonly statistics?: boolean;
  readonly maxRepeats?: number;
}

const MAX_REPEATS = 3;
const FEWEST_COLUMNS = 20;
const WIDTH_IN_A_PIPE = 120;

export function addReportFlags(command: Command): Command {
  command
    .optionsGroup('The report:')
    .addOption(choice('-f, --format <name>', 'the form of the report', Object.keys(FORMATS)))
    .option('-o, --output <file>', 'write it to a file, in the format of its ending, and print the pretty one')
    .option('--info', 'list info too, and not only count it')
    .option('-q, --quiet', 'list errors only')
    .addOption(new Option('--statistics', 'count the findings by rule, and do not list them').conflicts('format'))
    .option(
      '--max-repeats <n>',
      `show one message at most this often, or 0 for no cap (default: ${MAX_REPEATS})`,
      wholeNumber,
    );
  return addColorFlags(command);
}

function formatOfFile(name = ''): FormatName {
  const endings: readonly (readonly [RegExp, FormatName])[] = [
    [/\.sarif(?:\.json)?$/i, 'sarif'],
    [/\.json$/i, 'json'],
    [/\.html?$/i, 'html'],
    [/\.xml$/i, 'junit'],
  ];
  return endings.find(([ending]) => ending.test(name))?.[1] ?? 'pretty';
}

function repositoryFolder({ cwd, env }: Host): string {
  const root = env.GITHUB_WORKSPACE ?? env.CI_PROJECT_DIR;
  return root && isWithin(cwd, root) ? shownPath(root, cwd) : '';
}

export async function printReport(
  result: LintResult,
  flags: ReportFlags,
  plugins: readonly Plugin[] | undefined,
  host: Host,
): Promise<void> {
  const columns =
    host.stdout.columns ?? (Number(host.env.COLUMNS) >= FEWEST_COLUMNS ? Number(host.env.COLUMNS) : undefined);
  const options: ReportOptions = {
    color: wantsColor(host, flags.color),
    width: columns ?? WIDTH_IN_A_PIPE,
    proseWidth: columns,
    info: flags.info ?? false,
    quiet: flags.quiet ?? false,
    maxRepeats: flags.maxRepeats ?? MAX_REPEATS,
    knownReleases: RELEASE_NAMES,
    repositoryFolder: repositoryFolder(host),
    rules: () => allRules(plugins),
    version: VERSION,
  };
  const format = flags.statistics ? statistics : FORMATS[flags.format ?? formatOfFile(flags.output)];
  if (flags.output === undefined) return host.stdout.write(format(result, options));
  const text = format(result, { ...options, color: false, width: WIDTH_IN_A_PIPE, proseWidth: undefined });
  writeInPlace({ file: path.resolve(host.cwd, flags.output), content: text, name: flags.output });
  return host.stdout.write(FORMATS.pretty(result, options));
}
