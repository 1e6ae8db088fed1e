import fs from 'node:fs';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { lint } from '../analysis/once.js';
import { BASELINE_NAME, readBaseline, updateBaseline } from '../config/baseline-file.js';
import { CONFIG_NAME } from '../config/find.js';
import { noteIdleGlobs } from '../config/idle-globs.js';
import type { LintResult } from '../core/diagnostic.js';
import { shownPath } from '../core/paths.js';
import { counted, listed } from '../core/words.js';
import { viewingDraft } from '../load/sources/draft-view.js';
import type { RunOptions } from '../policy/options.js';
import { countBySeverity } from '../report/findings.js';
import { printable } from '../report/terminal-text.js';
import { applyFixes, printFixes } from './fixing.js';
import { type Host, wantsColor } from './host.js';
import { refuseInputAsOutput } from './output-guard.js';
import { withProgress } from './progress.js';
import { addReportFlags, printReport, type ReportFlags } from './report-flags.js';
import { addRuleFlags, type RuleFlags, withRuleFlags } from './rule-flags.js';
import { findNearest, type RunSettings, settingsOf } from './run-settings.js';
import { lintCommit, type Subject, type SubjectFlags, subjectOf } from './subject.js';
import { addTargetFlags, type TargetFlags, wholeNumber } from './target-flags.js';
import { type PreparedCheck, watch } from './watch.js';

interface CheckFlags extends TargetFlags, ReportFlags, RuleFlags, SubjectFlags {
  readonly maxWarnings?: number;
  /** False for `--no-baseline`. */
  readonly baseline?: string | false;
  readonly updateBaseline?: boolean;
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly watch?: boolean;
}

export function addCheckFlags(command: Command): Command {
  command.argument('[paths...]', 'packs, folders of packs, worlds, servers, modpacks or files');
  return addRuleFlags(addReportFlags(addTargetFlags(command)).optionsGroup('What fails:'))
    .option('--max-warnings <n>', 'fail if there are more warnings than this', wholeNumber)
    .option('--baseline <file>', `leave out the findings that this file knows (default: ${BASELINE_NAME})`)
    .option('--no-baseline', 'report known findings too')
    .addOption(
      new Option('--update-baseline', "record today's findings, so that only new ones fail").conflicts([
        'staged',
        'since',
        'changed',
        'only',
        'format',
        'output',
      ]),
    )
    .option('--staged', 'check what git would commit, and report on the staged files and what they break')
    .option('--since <revision>', 'report only on what changed since a git branch or commit')
    .option('--changed', 'take the paths as changed files of the project, as a hook passes them')
    .addOption(
      new Option('--stdin-filename <path>', 'check standard input as the content of this file').conflicts([
        'staged',
        'since',
        'changed',
        'updateBaseline',
        'fix',
        'diff',
      ]),
    )
    .addOption(
      new Option('-w, --watch', 'keep running, and report again after each change').conflicts([
        'staged',
        'since',
        'changed',
        'stdinFilename',
        'updateBaseline',
        'fix',
        'diff',
      ]),
    )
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

/** The baseline's absolute path. One that the user named has to exist. */
export function baselineOf(
  paths: readonly string[],
  flags: Pick<CheckFlags, 'baseline'>,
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

async function resultOf(options: RunOptions, flags: CheckFlags, { commit }: Subject): Promise<LintResult> {
  if (!flags.fix) return commit ? lintCommit(options, commit) : lint(options);
  return applyFixes(options, commit && ((changes) => lintCommit(options, commit, changes)));
}

async function prepare(
  paths: readonly string[],
  flags: CheckFlags,
  subject: Subject,
  host: Host,
): Promise<PreparedCheck> {
  const settings = await settingsOf(paths, flags, host);
  const { config } = settings;
  const { file, isUsed } = baselineOf(paths, flags, settings, host.cwd);
  if (flags.output) refuseInputAsOutput(flags.output, [file, config?.name], host.cwd);
  const baseline = isUsed && !flags.updateBaseline ? readBaseline(file, host.cwd) : undefined;
  const changed = subject.changes ?? settings.options.changed;
  const options = withRuleFlags({ ...settings.options, baseline, changed }, flags);
  const report = async (result: LintResult): Promise<number> => {
    const narrowed = flags.only ? [`--only left out all rules but ${listed(flags.only, 'and')}.`] : [];
    // A run on a few files has to be quick, and is not about the config.
    const idle = config && !changed ? noteIdleGlobs(config) : [];
    const notices = [...result.notices, ...settings.notices, ...idle, ...narrowed];
    await printReport({ ...result, notices }, flags.only ? { ...flags, info: true } : flags, options.plugins, host);
    const { error, warning } = countBySeverity(result.diagnostics);
    const allowed = flags.maxWarnings ?? config?.maxWarnings ?? Infinity;
    if (warning > allowed)
      await host.stderr.write(`packlint: ${counted(warning, 'warning')}, and at most ${allowed} may pass.\n`);
    return error || warning > allowed ? 1 : 0;
  };
  return { options, baselineFile: file, configFile: path.resolve(host.cwd, config?.name ?? CONFIG_NAME), report };
}

async function check(paths: readonly string[], flags: CheckFlags, subject: Subject, host: Host): Promise<number> {
  if (flags.watch) return watch(() => prepare(paths, flags, subject, host), flags.output, host);
  const { options, baselineFile, report } = await prepare(paths, flags, subject, host);
  if (flags.updateBaseline) return recordBaseline(baselineFile, options, host);
  if (flags.diff) return printFixes(options, wantsColor(host, flags.color), host);
  return report(await withProgress(host, (onProgress) => resultOf({ ...options, onProgress }, flags, subject)));
}

export async function runCheck(given: readonly string[], flags: CheckFlags, host: Host): Promise<number> {
  const { stdinFilename } = flags;
  // Editors that are set up for other linters pass a dash for standard input.
  const paths = stdinFilename === undefined ? given : given.filter((named) => named !== '-');
  const subject = await subjectOf(paths, flags, host);
  const loaded = stdinFilename !== undefined && !paths.length ? [stdinFilename] : paths;
  const run = (): Promise<number> => check(flags.changed ? [] : loaded, flags, subject, host);
  return subject.view ? viewingDraft(subject.view, run) : run();
}
