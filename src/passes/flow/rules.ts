import type { Rule, RuleExample } from '../../core/rule.js';

const MAIN = 'data/demo/function/main.mcfunction';

function example(bad: string, good: string): RuleExample {
  return { mc: '1.21.1', bad: { [MAIN]: bad }, good: { [MAIN]: good } };
}

export const endlessRecursion: Rule = {
  id: 'endless-recursion',
  severity: 'warning',
  impact: 'run',
  summary: 'A function calls itself, directly or through others, with no condition on the way.',
  game: 'It runs until the limit on commands (65,536 by default) cuts it off, and whatever comes after the call never runs.',
  example: example(
    'particle flame\nexecute positioned ^ ^ ^1 run function demo:main',
    'particle flame\nexecute positioned ^ ^ ^1 if block ~ ~ ~ air run function demo:main',
  ),
};

export const unreachableCommand: Rule = {
  id: 'unreachable-command',
  severity: 'warning',
  summary: 'A command comes after a `return` that has no condition.',
  game: 'The function ends at the `return`. Macro lines after it are not reported, as the game still parses them, and packs use that to test their arguments.',
  example: example('return 1\nsay done', 'say done\nreturn 1'),
};

export const unusedFunction: Rule = {
  id: 'unused-function',
  severity: 'info',
  summary: 'No tag, advancement or other file leads to a function, directly or through other functions.',
  game: 'It runs only if a player, a command block or another pack calls it.',
  example: {
    mc: '1.21.1',
    common: { [MAIN]: 'say hello' },
    bad: { 'data/minecraft/tags/function/load.json': '{"values": []}' },
    good: { 'data/minecraft/tags/function/load.json': '{"values": ["demo:main"]}' },
  },
};

export const misnamedEntryPoint: Rule = {
  id: 'misnamed-entry-point',
  severity: 'warning',
  summary: 'A function tag that nothing runs looks meant to be #minecraft:load or #minecraft:tick.',
  game: 'The game runs only those two tags by itself. One with a slip in its name, or in the namespace of the pack, loads and never runs.',
  example: {
    mc: '1.21.1',
    common: { 'data/demo/function/main.mcfunction': 'say hello' },
    bad: { 'data/demo/tags/function/load.json': '{"values": ["demo:main"]}' },
    good: { 'data/minecraft/tags/function/load.json': '{"values": ["demo:main"]}' },
  },
};

export const wrongExecutor: Rule = {
  id: 'wrong-executor',
  severity: 'warning',
  impact: 'run',
  summary: '`@s` is not who the command needs: nobody, never a player, or each player in turn for a boss bar.',
  game: 'The command fails or matches nothing, with no message. Who `@s` is follows from `execute as`, and is carried through calls and tags. The tick and load tags and `schedule` run a function with no entity, and a reward runs it as the player. Nothing is said of a function that anything unseen may run.',
  example: {
    mc: '1.21.1',
    common: { 'data/minecraft/tags/function/tick.json': '{"values": ["demo:main"]}' },
    bad: { [MAIN]: 'effect give @s speed' },
    good: { [MAIN]: 'execute as @a run effect give @s speed' },
  },
};
