import { parseCommand } from '../../game/commands/parse.js';
import type { Scope } from '../../schemas/vocabulary/index.js';
import type { Command } from '../../syntax/commands/command.js';
import type { CommandContext, CommandFinding } from './visitor.js';

export interface CommandProblem {
  readonly finding: CommandFinding;
  /** The game cannot parse the command. */
  readonly fails: boolean;
}

/** A context that keeps the findings, for the caller to place. It drops facts. */
export function collecting({ target, ids, extensions }: Scope, problems: CommandProblem[]): CommandContext {
  return {
    target,
    ids,
    extensions,
    emit: () => {},
    place: (span) => span,
    report: (finding) => problems.push({ finding, fails: false }),
    reject: (finding) => problems.push({ finding, fails: true }),
  };
}

export function runCommandChecks(command: Command, context: CommandContext): void {
  for (const check of context.extensions.commandChecks ?? []) check(command, context);
}

/** Parses one command and has every pass report what is wrong with it alone, but for its permission level. */
export function checkCommand(text: string, context: CommandContext): Command {
  const command = parseCommand(text, context.target);
  runCommandChecks(command, context);
  return command;
}

/**
 * Checks a command that is not a line of a function, such as a macro line with its values put in, or a click event.
 * The findings' spans count from the start of `text`. Throws `LimitExceeded`.
 */
export function problemsOfCommand(text: string, scope: Scope): { command: Command; problems: CommandProblem[] } {
  const problems: CommandProblem[] = [];
  return { command: checkCommand(text, collecting(scope, problems)), problems };
}
