import { once } from '../../core/collections.js';
import type { Command } from '../../syntax/commands/command.js';
import { GrammarNode } from '../../syntax/commands/grammar.js';
import { matchCommand } from '../../syntax/commands/match.js';
import { declareCommands } from '../../syntax/commands/notation.js';
import type { Target } from '../target.js';
import { COMMANDS } from './declaration.js';
import { dumpedGrammar } from './dumped-tree.js';

export const vanillaGrammar = once(() => new GrammarNode('', () => declareCommands(COMMANDS)));

/** Whether some release has a command of this name. */
export function isCommandName(word: string): boolean {
  return vanillaGrammar().branches.literals.has(word);
}

/**
 * Parses one command, without its slash, as the target would. It judges syntax only: ids and NBT are not looked at.
 * Throws `LimitExceeded`.
 */
export function parseCommand(text: string, target: Target): Command {
  const command = matchCommand(text, vanillaGrammar(), target);
  const { fault } = command;
  if (!fault) return command;
  const { extraCommands, commandTree } = target.environment;
  const isUnknown = fault.kind === 'unknown-command';
  if (isUnknown && extraCommands.includes(text.slice(fault.start, fault.end))) return { ...command, fault: undefined };
  const modded = dumpedGrammar(commandTree);
  if (!modded) return command;
  const retried = matchCommand(text, modded, target);
  if (!retried.fault) return { ...command, fault: undefined };
  return retried.fault.start > fault.start ? { ...command, fault: retried.fault } : command;
}
