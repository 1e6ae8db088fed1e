/** Commands that are written for a later release than the target, or half way to it. */
import { quote } from '../../../core/words.js';
import { SNAKE_CASE_GAME_RULES } from '../../../game/behaviour/commands.js';
import { newRuleNames, ruleValue, snakeCase } from '../../../schemas/commands/game-rules.js';
import { OPERATIONS } from '../../../schemas/commands/grammar-changes.js';
import { pairs } from '../../../schemas/vocabulary/reshaping.js';
import { spaced, type Upgrade } from './rewrite.js';

export const itemReplace: Upgrade = ({ span, fault, words: [name, ...rest] }) => {
  const slotEnd = rest[1] === 'block' ? 6 : 4;
  if (name !== 'item' || fault.kind !== 'unknown-command' || rest[0] !== 'replace' || rest[slotEnd] !== 'with') {
    return undefined;
  }
  const text = spaced('replaceitem', ...rest.toSpliced(slotEnd, 1).slice(1));
  return { ...span, message: fault.message, text, isCertain: false };
};

/** A new name too early, or an old one that was only put in snake case. */
export const gameRule: Upgrade = ({ span, fault, scope, words: [command, name = '', value] }) => {
  if (command !== 'gamerule' || fault.start !== span.start + 'gamerule '.length) return undefined;
  const isRenamed = scope.target.has(SNAKE_CASE_GAME_RULES);
  const [old, modern] =
    [...newRuleNames()].find((names) =>
      isRenamed ? names[0] === name || snakeCase(names[0]) === name : names[1] === name.replace(/^minecraft:/, ''),
    ) ?? [];
  if (!old) return undefined;
  const text = spaced(command, isRenamed ? modern : old, value && ruleValue(old, value));
  // Asking for the value of a rule that was turned round gives the opposite answer.
  const isCertain = isRenamed && (!old.startsWith('disable') || value === 'true' || value === 'false');
  const message = isRenamed ? fault.message : `the game rule ${quote(name)} has this name from 1.21.11 on`;
  return { ...span, message, text, isCertain };
};

/** An old operation after the id of a modifier, which no release had together. */
export const oldOperation: Upgrade = ({ fault: { start, end, era }, scope, words }) => {
  const old = words.at(-1) ?? '';
  const text = words[0] === 'attribute' && era ? pairs(OPERATIONS).get(old) : undefined;
  if (!text || !scope.target.has({ since: era?.until ?? 0, until: Infinity })) return undefined;
  return { start, end, text, message: `the operation ${quote(old)} was renamed to ${text} in 1.20.5`, isCertain: true };
};
