import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { lint } from '../analysis/once.js';
import { CONFIG_NAME } from '../config/find.js';
import type { ConfigContent } from '../config/schema.js';
import { writeAtomically } from '../config/write-file.js';
import type { LintResult } from '../core/diagnostic.js';
import { UsageError } from '../core/errors.js';
import { shownPath } from '../core/paths.js';
import { runsOf } from '../core/release-names.js';
import { counted } from '../core/words.js';
import { RELEASE_NAMES } from '../game/releases.js';
import { breaksInLaterRelease } from '../passes/pack/rules.js';
import { countBySeverity } from '../report/findings.js';
import { describeScope, describeTarget } from '../report/summary.js';
import { printable } from '../report/terminal-text.js';
import type { Host } from './host.js';
import { withProgress } from './progress.js';
import { settingsOf } from './run-settings.js';
import { addGameFlags, type GameFlags } from './target-flags.js';

const INSTALLED_SCHEMA = './node_modules/mc-packlint/packlint.schema.json';

export function addInitFlags(command: Command): Command {
  return addGameFlags(command.description(`write a ${CONFIG_NAME} from what is in this folder`)).argument(
    '[paths...]',
    'the packs, if they are not all that is below this folder',
  );
}

/** One target for all packs would check some for releases that they never claimed. */
function sharedTarget({ target, packs, diagnostics }: LintResult): ConfigContent['mc'] {
  // Naming the releases of an open-ended range would make errors of all that the later ones break.
  if (diagnostics.some(({ rule }) => rule === breaksInLaterRelease.id)) return undefined;
  if (packs.some(({ linted, releases }) => linted && releases.length < target.releases.length)) return undefined;
  const specs = runsOf(target.releases, RELEASE_NAMES).map((run) => [...new Set([run[0], run.at(-1)])].join('..'));
  return specs.length === 1 ? specs[0] : specs;
}

export async function runInit(paths: readonly string[], flags: GameFlags, host: Host): Promise<number> {
  const file = path.join(host.cwd, CONFIG_NAME);
  if (fs.lstatSync(file, { throwIfNoEntry: false })) throw new UsageError(`${CONFIG_NAME} already exists.`);
  const { options } = await settingsOf(paths, { ...flags, config: false }, host);
  const result = await withProgress(host, (onProgress) => lint({ ...options, onProgress }));
  const relative = (given: string): string => shownPath(host.cwd, given) || '.';
  const content: ConfigContent = {
    $schema: fs.existsSync(path.join(host.cwd, INSTALLED_SCHEMA)) ? INSTALLED_SCHEMA : undefined,
    mc: sharedTarget(result),
    loader: flags.loader,
    packs: (paths.length ? paths : ['.']).map(relative),
    with: flags.with?.map(relative),
    game: flags.game && relative(flags.game),
    registryDump: flags.registryDump && relative(flags.registryDump),
    ignore: [],
    rules: {},
  };
  writeAtomically([{ file, content: `${JSON.stringify(content, null, 2)}\n`, name: CONFIG_NAME }]);
  const { error } = countBySeverity(result.diagnostics);
  const lines = [
    printable(`Wrote ${CONFIG_NAME} for ${describeScope(result)} and ${describeTarget(result, RELEASE_NAMES)}.`),
    error
      ? `\`packlint\` lists ${counted(error, 'error')}; after \`packlint --update-baseline\` only new ones fail.`
      : 'There are no errors.',
  ];
  await host.stdout.write(`${lines.join('\n')}\n`);
  return 0;
}
