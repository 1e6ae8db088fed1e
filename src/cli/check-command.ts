import type { Command } from 'commander';
import { allRules } from '../engine/catalogue.js';
import { RELEASES } from '../game/releases.js';
import { lint } from '../policy/lint.js';
import { countBySeverity } from '../report/findings.js';
import { FORMATS, type FormatName } from '../report/index.js';
import { statistics } from '../report/statistics.js';
import { type Host, wantsColor } from './host.js';
import { withProgress } from './progress.js';
import { addTargetFlags, choice, lintOptionsOf, type TargetFlags, wholeNumber } from './target-flags.js';
import { VERSION } from './version.js';

export interface CheckFlags extends TargetFlags {
  readonly format?: FormatName;
  readonly info?: boolean;
  readonly quiet?: boolean;
  readonly statistics?: boolean;
  readonly maxRepeats?: number;
  readonly color?: boolean;
}

export function addCheckFlags(command: Command): Command {
  return addTargetFlags(command.argument('[paths...]', 'packs, folders of packs, worlds, servers, modpacks or files'))
    .optionsGroup('The report:')
    .addOption(choice('-f, --format <name>', 'the form of the report', Object.keys(FORMATS)))
    .option('--info', 'list info too, and not only count it')
    .option('-q, --quiet', 'list errors only')
    .option('--statistics', 'count the findings by rule, and do not list them')
    .option('--max-repeats <n>', 'show one message at most this often; 0 for no cap (default: 3)', wholeNumber)
    .option('--color', 'use colour even in a pipe')
    .option('--no-color', 'use no colour');
}

export async function runCheck(paths: readonly string[], flags: CheckFlags, host: Host): Promise<number> {
  const options = await lintOptionsOf(paths, flags, host);
  const result = await withProgress(host, (onProgress) => lint({ ...options, onProgress }));
  await host.stdout.write(
    (flags.statistics ? statistics : FORMATS[flags.format ?? 'pretty'])(result, {
      color: wantsColor(host, flags.color),
      width: host.stdout.columns ?? 120,
      info: flags.info ?? false,
      quiet: flags.quiet ?? false,
      maxRepeats: flags.maxRepeats ?? 3,
      knownReleases: RELEASES.map(({ name }) => name),
      rules: allRules,
      version: VERSION,
    }),
  );
  return countBySeverity(result.diagnostics).error ? 1 : 0;
}
