import fs from 'node:fs';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { BASELINE_NAME, readBaseline, updateBaseline } from '../config/baseline-file.js';
import { shownPath } from '../core/paths.js';
import { counted } from '../core/words.js';
import { lint } from '../policy/lint.js';
import type { Changes, RunOptions } from '../policy/options.js';
import { countBySeverity } from '../report/findings.js';
import { printable } from '../report/terminal-text.js';
import { applyFixes, printFixes } from './fixing.js';
import { filesChangedSince, stagedFiles } from './git.js';
import { type Host, wantsColor } from './host.js';
import { refuseInputAsOutput } from './output-guard.js';
import { withProgress } from './progress.js';
import { addReportFlags, printReport, type ReportFlags } from './report-flags.js';
import { findNearest, type RunSettings, settingsOf } from './run-settings.js';
import { addTargetFlags, type TargetFlags, wholeNumber } from './target-flags.js';

interface CheckFlags extends TargetFlags, ReportFlags {
  readonly maxWarnings?: number;
  /** False for `--no-baseline`. */
  readonly baseline?: string | false;
  readonly updateBaseline?: boolean;
  readonly staged?: boolean;
  readonly since?: string;
  readonly changed?: boolean;
  readonly fix?: boolean;
  readonly diff?: boolean;
}

export function addCheckFlags(command: Command): Command {
  command.argument('[paths...]', 'packs, folders of packs, worlds, servers, modpacks or files');
  return addReportFlags(addTargetFlags(command))
    .optionsGroup('What fails:')
    .option('--max-warnings <n>', 'fail if there are more warnings than this', wholeNumber)
    .option('--baseline <file>', `leave out the findings that this file knows (default: ${BASELINE_NAME})`)
    .option('--no-baseline', 'report known findings too')
    .addOption(
      new Option('--update-baseline', "record today's findings, so that only new ones fail").conflicts([
        'staged',
        'since',
        'changed',
        'format',
        'output',
      ]),
    )
    .option('--staged', 'report only on what is staged in git, and on what that breaks')
    .option('--since <revision>', 'report only on what changed since a git branch or commit')
    .option('--changed', 'take the paths as changed files of the project, as a hook passes them')
    .optionsGroup('Fixing:')
    .addOption(
      new Option('--fix', 'make the changes that are certain, then report what is left').conflicts('updateBaseline'),
    )
    .addOption(
      new Option('--diff', 'print those changes as a patch, and write nothing').conflicts([
        'updateBaseline',
        'format',
        'output',
      ]),
    );
}

function changesOf(paths: readonly string[], flags: CheckFlags, host: Host): Changes | undefined {
  if (!flags.changed && !flags.staged && flags.since === undefined) return undefined;
  return [
    ...(flags.changed ? paths : []),
    ...(flags.staged ? stagedFiles(host) : []),
    ...(flags.since === undefined ? [] : filesChangedSince(flags.since, host)),
  ];
}

/** The baseline's absolute path. One that the user named has to exist. */
function baselineOf(
  paths: readonly string[],
  flags: CheckFlags,
  { config }: RunSettings,
  cwd: string,
): { file: string; isUsed: boolean } {
  const named = flags.baseline || config?.baselineFile;
  const usual = config ? path.join(config.options.root, BASELINE_NAME) : findNearest(BASELINE_NAME, paths, cwd);
  const file = path.resolve(cwd, named ?? usual ?? BASELINE_NAME);
  return { file, isUsed: flags.baseline !== false && (named !== undefined || fs.existsSync(file)) };
}

async function recordBaseline(file: string, options: RunOptions, host: Host): Promise<number> {
  const count = await withProgress(host, (onProgress) => updateBaseline(file, { ...options, onProgress }));
  await host.stdout.write(`Recorded ${counted(count, 'known finding')} in ${printable(shownPath(host.cwd, file))}.\n`);
  return 0;
}

export async function runCheck(paths: readonly string[], flags: CheckFlags, host: Host): Promise<number> {
  const loaded = flags.changed ? [] : paths;
  const settings = await settingsOf(loaded, flags, host);
  const { file, isUsed } = baselineOf(loaded, flags, settings, host.cwd);
  if (flags.output) refuseInputAsOutput(flags.output, [file, settings.config?.name], host.cwd);
  if (flags.updateBaseline) return recordBaseline(file, settings.options, host);
  const baseline = isUsed ? readBaseline(file, host.cwd) : undefined;
  const options = { ...settings.options, baseline, changed: changesOf(paths, flags, host) ?? settings.options.changed };
  if (flags.diff) return printFixes(options, wantsColor(host, flags.color), host);
  const result = await withProgress(host, (onProgress) => (flags.fix ? applyFixes : lint)({ ...options, onProgress }));
  await printReport({ ...result, notices: [...result.notices, ...settings.notices] }, flags, options.plugins, host);
  const { error, warning } = countBySeverity(result.diagnostics);
  const allowed = flags.maxWarnings ?? settings.config?.maxWarnings ?? Infinity;
  if (warning > allowed)
    await host.stderr.write(`packlint: ${counted(warning, 'warning')}, and at most ${allowed} may pass.\n`);
  return error || warning > allowed ? 1 : 0;
}
