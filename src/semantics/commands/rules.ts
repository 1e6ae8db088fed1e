/** The rules about commands that more than one pass reports. */
import type { Rule, RuleExample } from '../../core/rule.js';

/** An example that is one function. */
export function functionExample(bad: string, good: string, mc = '1.21.1'): RuleExample {
  const path = `data/demo/${mc.startsWith('1.21') ? 'function' : 'functions'}/main.mcfunction`;
  return { mc, bad: { [path]: bad }, good: { [path]: good } };
}

export const FAILS_WHEN_RUN = 'the function loads, but this command fails whenever it runs';

export const NOT_LOADED =
  'The game drops the whole function and logs only its first fault. A tag that lists it is dropped too.';

export const commandSyntax: Rule = {
  id: 'command-syntax',
  severity: 'error',
  summary: 'A line of a function is not a command as the game reads it.',
  game: NOT_LOADED,
  example: functionExample('execute as @a say hello', 'execute as @a run say hello'),
};

export const unknownCommand: Rule = {
  id: 'unknown-command',
  severity: 'error',
  summary: 'A line starts with a word that is not a command.',
  game: `${NOT_LOADED} Where a mod may add the command, only a near miss is a warning.`,
  example: functionExample('sya hello', 'say hello'),
};

export const failingCommand: Rule = {
  id: 'failing-command',
  severity: 'error',
  impact: 'run',
  summary: 'A command parses, but fails every time that it runs.',
  game: "The function loads and goes on past the command, with no message. The game refuses to change a player's data, to schedule for the current tick, to summon or ride a player, to enchant beyond the highest level, to give an effect to what does not live and the like. It is a warning where it rests on the rest of the stack: a function that only players run, or an objective whose criterion does not allow the command.",
  example: functionExample('data merge entity @p {Fire: 100s}', 'data merge entity @n[type=pig] {Fire: 100s}'),
};

export const missingMacroArgument: Rule = {
  id: 'missing-macro-argument',
  severity: 'error',
  impact: 'run',
  summary: 'A macro function is reached without an argument that it needs.',
  game: 'The call fails, and no line of the function runs. Nothing is logged. The tick and load tags, `schedule`, `execute if function` and rewards pass no arguments at all.',
  example: {
    ...functionExample('function demo:reward {Amount: 2}', 'function demo:reward {amount: 2}'),
    common: { 'data/demo/function/reward.mcfunction': '$give @s emerald $(amount)' },
  },
};
