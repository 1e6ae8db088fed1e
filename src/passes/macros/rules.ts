import type { Rule, RuleExample } from '../../core/rule.js';

const MAIN = 'data/demo/function/main.mcfunction';
const REWARD = 'data/demo/function/reward.mcfunction';

function calling(bad: string, good: string): RuleExample {
  return {
    mc: '1.21.1',
    common: { [REWARD]: '$give @s emerald $(amount)' },
    bad: { [MAIN]: bad },
    good: { [MAIN]: good },
  };
}

export const badMacroArgument: Rule = {
  id: 'bad-macro-argument',
  severity: 'error',
  impact: 'run',
  summary: 'The values of a call make a macro line that does not parse.',
  game: 'Values are pasted in as text: a string loses its quotes, and `true` becomes 1. If any line then fails to parse, no line of the function runs.',
  example: calling('function demo:reward {amount: 1.5}', 'function demo:reward {amount: 2}'),
};

export const unmarkedMacroLine: Rule = {
  id: 'unmarked-macro-line',
  severity: 'warning',
  summary: 'A line holds `$(name)`, but does not start with `$`, or it holds a variable in braces.',
  game: 'The line is not a macro line, so the game shows or stores the placeholder itself.',
  example: {
    mc: '1.21.1',
    common: { [MAIN]: 'function demo:reward {name: "Bo"}' },
    bad: { [REWARD]: 'say well done, $(name)' },
    good: { [REWARD]: '$say well done, $(name)' },
  },
};

export const unmatchedMacroId: Rule = {
  id: 'unmatched-macro-id',
  severity: 'warning',
  impact: 'run',
  summary: 'A macro builds the id of a function, and no function fits its fixed parts.',
  game: 'The call finds nothing, whatever the value is.',
  example: {
    mc: '1.21.1',
    common: { 'data/demo/function/mode/hard.mcfunction': 'difficulty hard' },
    bad: { [MAIN]: '$function demo:modes/$(mode)' },
    good: { [MAIN]: '$function demo:mode/$(mode)' },
  },
};
