import type { Command } from 'commander';
import { compat } from '../compat/compat.js';
import type { PackCompat } from '../core/compat.js';
import { UsageError } from '../core/errors.js';
import { RELEASE_NAMES } from '../game/releases.js';
import { compatText } from '../report/compat.js';
import { toJson } from '../report/json.js';
import { type Host, wantsColor } from './host.js';
import { withProgress } from './progress.js';
import { settingsOf } from './run-settings.js';
import { addColorFlags, addTargetFlags, type ColorFlags, choice, type TargetFlags } from './target-flags.js';

interface CompatFlags extends TargetFlags, ColorFlags {
  readonly format?: 'text' | 'json';
}

export function addCompatFlags(command: Command): Command {
  addTargetFlags(command.description('show in which releases each pack loads, and what breaks it in the others'))
    .argument('[paths...]', 'the packs; --mc narrows the releases that are tried')
    .optionsGroup('The report:')
    .addOption(choice('-f, --format <name>', 'the form of the report', ['text', 'json']));
  return addColorFlags(command);
}

function claimsTooMuch({ releases, declared }: PackCompat): boolean {
  return releases.some(({ release, errors }) => errors > 0 && declared.includes(release));
}

export async function runCompat(paths: readonly string[], flags: CompatFlags, host: Host): Promise<number> {
  const { options } = await settingsOf(paths, flags, host);
  const packs = await withProgress(host, (onProgress) => compat({ ...options, mc: flags.mc, onProgress }));
  if (!packs.length) throw new UsageError('There is no pack here that the game would load.');
  const text =
    flags.format === 'json' ? toJson({ packs }) : compatText(packs, RELEASE_NAMES, wantsColor(host, flags.color));
  await host.stdout.write(text);
  return packs.some(claimsTooMuch) ? 1 : 0;
}
