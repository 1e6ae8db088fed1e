import fs from 'node:fs';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { UsageError } from '../core/errors.js';
import { countBySeverity } from '../report/findings.js';
import { upgradeJson, upgradeText } from '../report/upgrade.js';
import { upgrade } from '../upgrade/upgrade.js';
import { printPatch } from './fixing.js';
import { type Host, wantsColor } from './host.js';
import { withProgress } from './progress.js';
import { settingsOf } from './run-settings.js';
import { addColorFlags, addTargetFlags, type ColorFlags, choice, type TargetFlags } from './target-flags.js';

interface UpgradeFlags extends TargetFlags, ColorFlags {
  readonly to?: string;
  readonly from?: string;
  readonly overlay?: boolean;
  readonly diff?: boolean;
  readonly format?: 'text' | 'json';
}

/** A folder of this name was a path before there was such a command, and stays one unless `--to` follows. */
export function isUpgradeAPath(args: readonly string[], { cwd }: Host): boolean {
  return (
    args.includes('upgrade') &&
    !args.some((arg) => /^--to(?:=|$)/.test(arg)) &&
    fs.existsSync(path.join(cwd, 'upgrade'))
  );
}

export function addUpgradeFlags(command: Command): Command {
  command
    .description('move whole packs to a newer release, and list what is left to do')
    .argument('[paths...]', 'packs, or folders of packs')
    .option('--to <release>', 'the release to move to, or latest')
    .option('--from <release>', 'the release that the packs are written for (default: from pack.mcmeta)')
    .option('--overlay', 'leave the old files alone, and write the changed ones as an overlay')
    .addOption(new Option('--diff', 'print the changes as a patch, and write nothing').conflicts('format'));
  addTargetFlags(command)
    .optionsGroup('The report:')
    .addOption(choice('-f, --format <name>', 'the form of the report', ['text', 'json']));
  command.options.find(({ long }) => long === '--mc')?.hideHelp();
  return addColorFlags(command);
}

export async function runUpgrade(paths: readonly string[], flags: UpgradeFlags, host: Host): Promise<number> {
  const { to, from, overlay, diff: dryRun = false } = flags;
  if (to === undefined) throw new UsageError('upgrade needs the release to move to: --to RELEASE.');
  if (flags.mc) throw new UsageError('upgrade takes its releases from --to and --from, and not from --mc.');
  const { options, config, notices } = await settingsOf(paths, flags, host);
  const done = await withProgress(host, (onProgress) => upgrade({ ...options, to, from, overlay, dryRun, onProgress }));
  const pinned = config?.options.mc && done.changes.length ? [`Set "mc" in ${config.name} to take in ${done.to}.`] : [];
  const outcome = { ...done, notices: [...done.notices, ...notices, ...pinned] };
  const color = wantsColor(host, flags.color);
  if (dryRun) await printPatch(outcome.changes, color, host);
  const report = flags.format === 'json' ? upgradeJson(outcome) : upgradeText(outcome, color && !dryRun, dryRun);
  await (dryRun ? host.stderr : host.stdout).write(report);
  return countBySeverity(outcome.result.diagnostics).error ? 1 : 0;
}
