import { describe, expect, test } from 'vitest';
import { brief, lintCommands, lintZipped } from '../support/lint.js';

const functions = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [`data/demo/function/${name}.mcfunction`, text]));

test.each([
  ['1.21.1', 'schedule function demo:main 0t', true],
  ['1.21.1', 'schedule clear main', true],
  ['1.21.1', 'summon player', true],
  ['1.21.1', 'execute as @a at @s run data modify entity @s Fire set value 1s', true],
  ['1.21.1', 'execute store result entity @p Air short 1 if entity @a', true],
  ['1.21.1', 'execute as @a on vehicle run data merge entity @s {Fire:1s}', false],
  ['1.21.1', 'data merge entity @s {Fire:1s}', false],
  ['1.21.1', 'random value 3', true],
  ['1.21.1', 'random value 0..', true],
  ['1.21.1', 'random value 1..', false],
  ['1.21.1', 'give @s egg 1601', true],
  ['1.21.1', 'give @s egg 1600', false],
  ['1.16.5', 'give @s egg 1601', false],
  ['1.21.1', 'item replace entity @s weapon with egg 17', true],
  ['1.21.1', 'item replace entity @s weapon with egg[max_stack_size=20] 17', false],
  ['1.18.2', 'fill ~ ~ ~ ~32 ~31 ~31 air', true],
  ['1.18.2', 'fill ~ ~ ~ ~31 ~31 ~31 air', false],
  ['1.18.2', 'fill ~ ~ ~ 99 99 99 air', false],
  ['1.19.4', 'fill ~ ~ ~ ~99 ~99 ~99 air', false],
  ['1.14.4', 'data remove entity @p SelectedItem.tag.used', false],
  ['1.16.5', 'data remove entity @p SelectedItem.tag.used', true],
  ['1.21.1', 'data merge entity Steve {Fire:1s}', true],
  ['1.21.1', 'data merge entity 0-0-0-0-1 {Fire:1s}', false],
  ['1.21.1', 'effect give @e[type=item] speed', true],
  ['1.21.1', 'effect give @e[type=armor_stand] speed', false],
  ['1.21.1', 'execute as @e[type=item] on origin run effect give @s speed', false],
  ['1.21.1', 'enchant @s sharpness 6', true],
  ['1.21.1', 'enchant @s sharpness 5', false],
  ['1.21.1', 'ride @s mount @p', true],
  ['1.21.1', 'ride @p mount @s', false],
  ['1.21.1', 'forceload add 0 0 256 255', true],
  ['1.21.1', 'forceload add 0 0 255 255', false],
  ['1.21.1', 'data modify storage demo:s a merge value 1', true],
  ['1.21.1', 'item replace block ~ ~ ~ weapon with egg', true],
  ['1.21.1', 'scoreboard players get * n\nscoreboard objectives add n dummy', true],
  ['1.21.1', 'data get entity @s Pos 100', true],
  ['1.21.1', 'data get entity @s Pos[0] 100', false],
  ['1.21.1', 'execute as @a run data merge entity @s[type=!player] {Fire:1s}', false],
])('in %s, %s always fails: %s', async (mc, text, fails) => {
  expect(brief(await lintCommands(mc, text))).toEqual(fails ? ['1 error failing-command'] : []);
});

describe('recursion', () => {
  test('through other functions and a tag is one finding', async () => {
    const files = {
      ...functions({ a: 'function #demo:next', b: 'return run function demo:main' }),
      'data/demo/tags/function/next.json': { values: ['demo:b'] },
    };
    expect(await lintCommands('1.21.1', 'function demo:a', files)).toMatchObject([
      { rule: 'endless-recursion', message: 'demo:a calls itself with no condition, through demo:b → demo:main' },
    ]);
  });

  test.each([
    'execute if entity @p run function demo:main',
    'execute as @e[tag=next] run function demo:main',
    'execute if entity @p run return 0\nfunction demo:main',
    'schedule function demo:main 1t',
    'execute unless block ~ ~ ~ air run kill @s\nexecute at @s run function demo:main',
    '$say $(x)\nfunction demo:main with storage demo:s list[0]',
  ])('may end: %j', async (text) => {
    expect(await lintCommands('1.21.1', text)).toEqual([]);
  });
});

test.each([
  ['return 1\nsay a\nsay b', ['2 warning unreachable-command']],
  ['return run say a\n# note\nsay b', ['3 warning unreachable-command']],
  ['execute if entity @p run return 1\nsay a', []],
  ['execute positioned ~ ~1 ~ run return 1\nsay a', ['2 warning unreachable-command']],
  ['return 1\nreturn 0', ['2 warning unreachable-command']],
  ['return 1\nreturn fail\n$tp @s $(x) 0 0', []],
])('after a return: %j', async (text, expected) => {
  expect(brief(await lintCommands('1.21.1', text))).toEqual(expected);
});

test('a function is unused if nothing leads to it', async () => {
  const main = [
    'function demo:called',
    '$function demo:mode/$(x)',
    'tellraw @a {"text":"x","clickEvent":{"action":"run_command","value":"/function demo:clicked"}}',
  ];
  const files = functions({
    start: 'function demo:main {x:"hard"}',
    called: '',
    'mode/hard': '',
    clicked: '',
    lonely: 'schedule function demo:lonely 1t\nfunction demo:stranded',
    stranded: '',
  });
  files['data/minecraft/tags/function/load.json'] = { values: ['demo:start'] };
  const found = await lintCommands('1.21.1', main.join('\n'), files, { info: true });
  expect(found.map(({ message }) => message)).toEqual([
    'nothing here calls demo:lonely',
    'only functions that nothing reaches call demo:stranded',
  ]);
});

test.each([
  'execute as @s at @s run function demo:main',
  'execute store result storage demo:s a int 1 run function demo:main',
  'execute if function demo:main run say a',
  '$function demo:main {x:$(x)}',
])('never ends: %s', async (text) => {
  expect(brief(await lintCommands('1.21.1', text))).toEqual(['1 warning endless-recursion']);
});

test.each([
  ['execute as @a run function demo:step', ['1 warning failing-command']],
  ['execute as @a run function demo:step\nexecute as @e[type=pig] run function demo:burn', []],
  ['function demo:step', []],
])('the data of @s, after %j', async (text, expected) => {
  const files = functions({ step: 'function demo:burn', burn: 'data merge entity @s {Fire:9s}' });
  expect(brief(await lintCommands('1.21.1', text, files))).toEqual(expected);
});

test('a chain of 50,000 calls ends in a report', async () => {
  const chain = Array.from({ length: 50_000 }, (_, at) => [`f${at}`, `function demo:f${(at + 1) % 50_000}`]);
  expect(await lintZipped('1.21.1', functions(Object.fromEntries(chain)))).toMatchObject([
    { rule: 'endless-recursion' },
  ]);
});
