import { quote } from '../../core/words.js';
import type { Scope } from '../../schemas/vocabulary/index.js';
import { LONGEST_SHORT_NAME } from '../../syntax/commands/arguments.js';
import type { Argument, Clause, Command } from '../../syntax/commands/command.js';
import { SHORT_NAMES } from '../../syntax/eras.js';
import { hasHole } from '../../syntax/reader.js';
import { visitCommandData } from '../nbt/visitor.js';
import { checkIds } from './ids.js';
import { FAILS_WHEN_RUN, nameTooLong } from './rules.js';
import type { CommandContext, CommandFinding } from './visitor.js';

const LONGEST_SCORE_HOLDER = 40;
const WRITES_SCORE = /^(?:scoreboard players (?:set|add|remove|operation|enable)|execute store)/;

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

function longestName({ words }: Clause, { name, parser }: Argument): number {
  if (parser === 'score_holder') return WRITES_SCORE.test(words) ? LONGEST_SCORE_HOLDER : Infinity;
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
    effect: FAILS_WHEN_RUN,
    help: 'shorten it; the limit went in 1.18',
  });
}

/** Judges what the arguments hold. Of a command with a fault, only the ids and names before it. */
export function checkValues(command: Command, context: CommandContext): void {
  if (!command.clauses.length) return;
  for (const clause of command.clauses) {
    for (const argument of clause.args) {
      checkIds(argument, context);
      if ((argument.type === 'word' || argument.type === 'name') && argument.value.length > LONGEST_SHORT_NAME) {
        checkNameLength(clause, argument, argument.value, context);
      }
    }
  }
  if (!command.fault) visitCommandData(command, context);
}

export function problemsOfValues(command: Command, scope: Scope): CommandProblem[] {
  const problems: CommandProblem[] = [];
  checkValues(command, collecting(scope, problems));
  return problems;
}
