import { quote } from '../../core/words.js';
import { unlikelyValue } from '../../schemas/unlikely.js';
import type { Scope } from '../../schemas/vocabulary/index.js';
import { type CommandProblem, collecting, runCommandChecks } from '../../semantics/commands/check.js';
import { FAILS_WHEN_RUN, failingCommand } from '../../semantics/commands/rules.js';
import type { CommandContext } from '../../semantics/commands/visitor.js';
import { LONGEST_SHORT_NAME } from '../../syntax/commands/arguments.js';
import type { Argument, Clause, Command } from '../../syntax/commands/command.js';
import { SHORT_NAMES } from '../../syntax/eras.js';
import { hasHole } from '../../syntax/reader.js';
import { checkAvailable, checkGameRuleAvailable } from './available.js';
import { checkIds } from './ids.js';
import { nameTooLong } from './rules.js';

const LONGEST_SCORE_HOLDER = 40;
const WRITES_SCORE = /^(?:scoreboard players (?:set|add|remove|operation|enable)|execute store)/;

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

/** Judges the ids and names that the arguments hold. Of a command with a fault, those before it. */
export function checkValues(command: Command, context: CommandContext): void {
  for (const clause of command.clauses) {
    checkGameRuleAvailable(clause, context);
    for (let index = 0; index < clause.args.length; index++) {
      const argument = clause.args[index] as Argument;
      if (argument.type === 'path' || argument.type === 'data' || argument.type === 'number') continue;
      checkIds(argument, context);
      checkAvailable(argument, context);
      if ((argument.type === 'word' || argument.type === 'name') && argument.value.length > LONGEST_SHORT_NAME) {
        checkNameLength(clause, argument, argument.value, context);
      }
    }
  }
}

/** What is wrong with how the values are written, whether or not the command can succeed. */
export function problemsOfValues(command: Command, scope: Scope): CommandProblem[] {
  const problems: CommandProblem[] = [];
  (command.fault ? checkValues : runCommandChecks)(command, collecting(scope, problems));
  return problems.filter(({ finding }) => finding.rule !== failingCommand && finding.rule !== unlikelyValue);
}
