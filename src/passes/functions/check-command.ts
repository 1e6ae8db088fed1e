import { quote } from '../../core/words.js';
import { FUNCTION_PERMISSION_LEVEL } from '../../game/behaviour/commands.js';
import { parseCommand } from '../../game/commands/parse.js';
import type { Scope } from '../../schemas/vocabulary/index.js';
import { LONGEST_SHORT_NAME } from '../../syntax/commands/arguments.js';
import type { Argument, Clause, Command } from '../../syntax/commands/command.js';
import { SHORT_NAMES } from '../../syntax/eras.js';
import { type Fault, hasHole } from '../../syntax/reader.js';
import { visitCommandData } from '../nbt/visitor.js';
import { reportFault } from './faults.js';
import { checkIds } from './ids.js';
import { explainOutdated } from './outdated/index.js';
import { nameTooLong, permissionLevel } from './rules.js';
import { findSlip } from './slips.js';
import type { CommandContext, CommandFinding } from './visitor.js';

const LONGEST_SCORE_HOLDER = 40;

export interface CommandProblem {
  readonly finding: CommandFinding;
  /** The game cannot parse the command. */
  readonly fails: boolean;
}

/** A context that keeps the findings, for the caller to place. It drops facts. */
function collecting({ target, ids, extensions }: Scope, problems: CommandProblem[]): CommandContext {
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

function longestName({ words }: Clause, { name, parser }: Argument): number {
  if (parser === 'score_holder')
    return /^(?:scoreboard players (?:set|add|remove|operation|enable)|execute store)/.test(words)
      ? LONGEST_SCORE_HOLDER
      : Infinity;
  const isNew =
    (words === 'team add' && name === 'team') || (words === 'scoreboard objectives add' && name === 'objective');
  return isNew ? LONGEST_SHORT_NAME : Infinity;
}

function checkNameLength(clause: Clause, argument: Argument, text: string, context: CommandContext): void {
  const longest = longestName(clause, argument);
  if (text.length <= longest || hasHole(text) || !context.target.has(SHORT_NAMES)) return;
  context.report({
    rule: nameTooLong,
    at: { start: argument.start, end: argument.end },
    message: `the name ${quote(text)} has more than ${longest} characters`,
    effect: 'the function loads, but this command fails whenever it runs',
    help: 'shorten it; the limit went in 1.18',
  });
}

function checkArguments({ clauses }: Command, context: CommandContext): void {
  for (const clause of clauses) {
    for (const argument of clause.args) {
      checkIds(argument, context);
      if ((argument.type === 'word' || argument.type === 'name') && argument.value.length > LONGEST_SHORT_NAME) {
        checkNameLength(clause, argument, argument.value, context);
      }
    }
  }
}

/** One line gets one error for not parsing: the cause if one is recognised, or else whatever comes first. */
function explainFault(command: Command, fault: Fault, context: CommandContext): void {
  const slip = findSlip(command, fault, context.target);
  const outdated = slip ? undefined : explainOutdated(command, fault, context);
  if (outdated) {
    context.reject(outdated);
    return;
  }
  const earlier: CommandProblem[] = [];
  if (!slip) checkArguments(command, collecting(context, earlier));
  const refusal = earlier.find((problem) => problem.fails);
  if (refusal) context.reject(refusal.finding);
  else reportFault(command, slip ?? fault, context);
}

/** Parses one command and reports all that is wrong with it alone, but for its permission level. */
export function checkCommand(text: string, context: CommandContext): Command {
  const command = parseCommand(text, context.target);
  if (command.fault) explainFault(command, command.fault, context);
  else {
    checkArguments(command, context);
    visitCommandData(command, context);
  }
  return command;
}

export function checkFunctionPermission({ permission, text }: Command, context: CommandContext): void {
  if (!permission) return;
  const granted = context.target.environment.permissionLevel;
  const { level, start, end } = permission;
  if (level <= (granted ?? FUNCTION_PERMISSION_LEVEL)) return;
  const finding = {
    rule: permissionLevel,
    at: { start, end },
    message: `${quote(text.slice(start, end))} needs permission level ${level}, but functions have ${granted ?? FUNCTION_PERMISSION_LEVEL}`,
    help: `set function-permission-level=${level} in server.properties`,
  };
  if (granted !== undefined) context.reject(finding);
  else
    context.report({
      ...finding,
      severity: 'warning',
      effect: 'unless a server raises the level, the game cannot parse the command',
    });
}

/**
 * Checks a command that is not a line of a function, such as a macro line with its values put in, or a click event.
 * The findings' spans count from the start of `text`. Throws `LimitExceeded`.
 */
export function problemsOfCommand(text: string, scope: Scope): { command: Command; problems: CommandProblem[] } {
  const problems: CommandProblem[] = [];
  return { command: checkCommand(text, collecting(scope, problems)), problems };
}
