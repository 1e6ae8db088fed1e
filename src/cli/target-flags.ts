import { type Command, InvalidArgumentError, Option } from 'commander';
import { didYouMean } from '../core/near-miss.js';
import { listed } from '../core/words.js';
import { LOADERS, type Loader } from '../game/target.js';

export interface ColorFlags {
  readonly color?: boolean;
}

export interface ConfigFlags {
  /** False for `--no-config`. */
  readonly config?: string | false;
  readonly plugin?: string[];
}

/** The flags of every command that loads packs. */
export interface TargetFlags extends ConfigFlags, GameFlags {}

export interface GameFlags {
  readonly mc?: string[];
  readonly game?: string;
  readonly with?: string[];
  readonly loader?: Loader;
  readonly registryDump?: string;
}

function repeatable(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 0 or more.');
  return Number(text);
}

export function choice(flags: string, description: string, names: readonly string[]): Option {
  return new Option(flags, `${description}: ${names.join(', ')}`).argParser((text) => {
    if (names.includes(text)) return text;
    const guess = didYouMean(text, names);
    throw new InvalidArgumentError(`It must be ${listed(names, 'or', names.length)}${guess ? `; ${guess}` : '.'}`);
  });
}

export function addColorFlags(command: Command): Command {
  return command.option('--color', 'use colour even in a pipe').option('--no-color', 'use no colour');
}

export function addConfigFlags(command: Command): Command {
  return command
    .option('-c, --config <file>', 'use this packlint.json, and run the plugins that it names')
    .option('--plugin <file>', 'run this JavaScript module as a plugin (repeatable)', repeatable);
}

export function addTargetFlags(command: Command): Command {
  return addGameFlags(addConfigFlags(command).option('--no-config', 'look for no packlint.json'));
}

export function addGameFlags(command: Command): Command {
  return command
    .optionsGroup('The game:')
    .option('--mc <version>', 'the target: a release, or a range such as 1.20.1..1.21.8', repeatable)
    .option('--game <path>', 'exact vanilla data: a client or server jar, data-generator output, or auto')
    .option('--with <path>', 'packs or mod jars that are loaded but not linted (repeatable)', repeatable)
    .addOption(choice('--loader <name>', 'the mod loader', LOADERS))
    .option('--registry-dump <dir>', 'the ids of a running modded game, from Registry Dumper 3000');
}
