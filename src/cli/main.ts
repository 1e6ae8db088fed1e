import fs from 'node:fs';
import path from 'node:path';
import { Command, CommanderError } from 'commander';
import { UsageError } from '../core/errors.js';
import { nearest } from '../core/near-miss.js';
import { whenFilesAreMany } from '../core/workload.js';
import { printable } from '../report/terminal-text.js';
import { addCheckFlags, runCheck } from './check-command.js';
import { addCompatFlags, runCompat } from './compat-command.js';
import { addDumpFlags, runDump } from './dump-command.js';
import { type Host, processHost } from './host.js';
import { addInitFlags, runInit } from './init-command.js';
import { addExplainFlags, addRulesFlags, runExplain, runRules } from './rules-command.js';
import { addUpgradeFlags, isUpgradeAPath, runUpgrade } from './upgrade-command.js';
import { VERSION } from './version.js';

const COULD_NOT_RUN = 2;

function refuseMistypedCommand(program: Command, word: string | undefined, { cwd }: Host): void {
  if (!word || !/^[a-z]+$/.test(word) || fs.existsSync(path.join(cwd, word))) return;
  if (word === 'help') program.help();
  if (word === 'lsp')
    throw new UsageError('lsp does not exist; an editor starts the language server as packlint lsp --stdio.');
  const names = program.commands.map((command) => command.name());
  if (names.includes(word)) throw new UsageError(`The command ${word} must come before the options.`);
  const meant = nearest(word, names);
  if (meant) throw new UsageError(`${word} does not exist; did you mean the command ${meant}?`);
}

/** An empty value is as a rule a variable that the shell did not have. */
function refuseEmptyValues(command: Command): void {
  const empty = command.options.find((option) => [command.getOptionValue(option.attributeName())].flat().includes(''));
  if (empty) throw new UsageError(`${empty.long} was given an empty value.`);
}

/** A hook passes the names of changed files with no `--` before them, and one may start with a dash. */
function withChangedFilesAsPaths(args: readonly string[], { cwd }: Host): string[] {
  const flag = args.indexOf('--changed');
  const isFile = (arg: string): boolean => arg.startsWith('-') && fs.existsSync(path.join(cwd, arg));
  return args.map((arg, at) => (flag >= 0 && at > flag && isFile(arg) ? `./${arg}` : arg));
}

function buildProgram(
  args: readonly string[],
  host: Host,
  print: (text: string) => void,
  finish: (status: number) => void,
): Command {
  const program = new Command('packlint')
    .description('Tells you what Minecraft Java will do with your packs, without starting it.')
    .version(VERSION, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .enablePositionalOptions()
    .exitOverride()
    .hook('preAction', (_program, command) => refuseEmptyValues(command))
    .hook('preSubcommand', () => host.expectLongRun?.())
    .configureOutput({ writeOut: print, outputError: () => undefined })
    .addHelpText(
      'after',
      '\nAn editor starts the language server as packlint lsp --stdio.\n\nExit status: 0 no errors, 1 errors, 2 could not run.',
    );
  addCheckFlags(program).action(async (paths, flags) => {
    refuseMistypedCommand(program, paths[0], host);
    finish(await runCheck(paths, flags, host));
  });
  addCheckFlags(
    program.command('check').description('the same as no command, for a path that is named like one'),
  ).action(async (paths, flags) => finish(await runCheck(paths, flags, host)));
  addInitFlags(program.command('init')).action(async (paths, flags) => finish(await runInit(paths, flags, host)));
  addCompatFlags(program.command('compat')).action(async (paths, flags) => finish(await runCompat(paths, flags, host)));
  if (!isUpgradeAPath(args, host))
    addUpgradeFlags(program.command('upgrade')).action(async (paths, flags) =>
      finish(await runUpgrade(paths, flags, host)),
    );
  addRulesFlags(program.command('rules')).action(async (flags) => finish(await runRules(flags, host)));
  addExplainFlags(program.command('explain')).action(async (id, flags) => finish(await runExplain(id, flags, host)));
  addDumpFlags(program.command('dump')).action(async (paths, flags) => finish(await runDump(paths, flags, host)));
  return program;
}

/** One plain sentence, whatever went wrong. */
function explain(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  if (error instanceof CommanderError) return error.message.replace(/^error: /, '').replaceAll('\n', ' ');
  if (!(error instanceof Error)) return String(error);
  if ('syscall' in error) return `The system refused: ${error.message}.`;
  return `This is a bug in packlint or in a plugin, and PACKLINT_DEBUG=1 prints the details: ${error.message}`;
}

/** Runs the command line and gives its exit status. It never throws. */
export async function main(args: readonly string[], host: Host = processHost()): Promise<number> {
  whenFilesAreMany(host.expectLongRun);
  let status = 0;
  let help = '';
  const program = buildProgram(
    args,
    host,
    (text) => {
      help += text;
    },
    (given) => {
      status = given;
    },
  );
  try {
    await program.parseAsync(withChangedFilesAsPaths(args, host), { from: 'user' }).catch((error: unknown) => {
      if (!(error instanceof CommanderError) || error.exitCode !== 0) throw error;
      return host.stdout.write(help);
    });
    return status;
  } catch (error) {
    if (host.env.PACKLINT_DEBUG && error instanceof Error) await host.stderr.write(`${error.stack}\n`);
    await host.stderr.write(`packlint: ${printable(explain(error))}\n`);
    return COULD_NOT_RUN;
  }
}
