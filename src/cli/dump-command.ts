import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { dump } from '../analysis/dump.js';
import { dumpText } from '../report/dump.js';
import { toJson } from '../report/json.js';
import { type Host, wantsColor } from './host.js';
import { withProgress } from './progress.js';
import { settingsOf } from './run-settings.js';
import { addColorFlags, addTargetFlags, type ColorFlags, choice, type TargetFlags } from './target-flags.js';

interface DumpFlags extends TargetFlags, ColorFlags {
  readonly id?: string;
  readonly kind?: string;
  readonly format?: 'text' | 'json';
}

const ID_WITH_NAMESPACE = /^#?[a-z0-9_.-]+:[a-z0-9_.-][a-z0-9_./-]*$/;

export function addDumpFlags(command: Command): Command {
  addTargetFlags(command.description('show what the game ends up with after merging the packs'))
    .argument('[paths...]', 'the packs; an argument such as demo:tick or #minecraft:logs is taken as --id')
    .optionsGroup('The dump:')
    .option('--id <id>', 'only this resource or #tag')
    .option('--kind <kind>', 'only this kind, such as recipe, tags or tags/item')
    .addOption(choice('-f, --format <name>', 'the form of the dump', ['text', 'json']));
  return addColorFlags(command);
}

export async function runDump(args: readonly string[], flags: DumpFlags, host: Host): Promise<number> {
  const isId = (arg: string): boolean => ID_WITH_NAMESPACE.test(arg) && !fs.existsSync(path.resolve(host.cwd, arg));
  const id = flags.id ?? args.find(isId);
  const { options } = await settingsOf(
    args.filter((arg) => flags.id !== undefined || arg !== id),
    flags,
    host,
  );
  const result = await withProgress(host, (onProgress) => dump({ ...options, id, kind: flags.kind, onProgress }));
  await host.stdout.write(flags.format === 'json' ? toJson(result) : dumpText(result, wantsColor(host, flags.color)));
  return 0;
}
