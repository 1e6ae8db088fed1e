import { expect, test } from 'vitest';
import { judge } from './support.js';

const load = [
  'scoreboard objectives add n dummy',
  'scoreboard objectives add m dummy',
  'scoreboard players set #5 n 5',
];
const operation = (rest) => `scoreboard players operation ${rest}`;
const UNSET = '1 warning unset-score';

test.each([
  ['a constant', operation('@s n *= #7 n'), UNSET],
  ['a divisor', operation('@s n %= #period n'), UNSET],
  ['a holder of another objective', ['execute if score #5 m matches 5', 'scoreboard players set @a m 1'], UNSET],
  ['one in an objective that only another pack fills', 'execute if score #5 m matches 5', ''],
  ['a setting', 'execute if score #debug n matches 1', ''],
  ['zero, which an unset score is', operation('@s n > #0 n'), ''],
  ['a constant that a macro may set', [operation('@s n *= #7 n'), '$scoreboard players set #$(i) n $(i)'], ''],
  ['one that a macro sets elsewhere', [operation('@s n *= #7 n'), '$scoreboard players set #$(i) m $(i)'], UNSET],
  ['a player', [operation('#5 n /= Alex n'), 'scoreboard players set @a n 1'], ''],
  [
    'a divisor that a click sets',
    [
      operation('@s n /= #speed n'),
      'tellraw @a {"text":"a","clickEvent":{"action":"run_command","value":"/scoreboard players set #speed n 2"}}',
    ],
    '',
  ],
])('read and never set: %s', async (_name, main, expected) => {
  expect(await judge({ load, main })).toBe(expected);
});

const store = (holder) => `execute store result score ${holder} n run time query day`;
const use = operation('@s n += #gem_count n');

test.each([
  ['a like holder is read next', [store('#ore_count'), use], '1 warning unread-score'],
  ['nothing shows what was meant', [store('#ore_count'), 'say done', use], ''],
  ['a series', [store('#gem_2'), operation('@s n += #gem_1 n'), store('#gem_1')], ''],
  ['the sidebar shows it', [store('#ore_count'), use, 'scoreboard objectives setdisplay sidebar n'], ''],
  ['a text shows it', [store('#ore_count'), use, 'tellraw @a {"score":{"name":"#ore_count","objective":"n"}}'], ''],
  [
    'a like holder is reset',
    [store('#gem_count'), use, 'scoreboard players reset #ore_count n'],
    '3 warning unread-score',
  ],
  ['an old holder is reset', [use, 'scoreboard players reset #ore_count n'], ''],
])('set and never read: %s', async (_name, main, expected) => {
  expect(await judge({ load: [...load, 'scoreboard players set #gem_count n 0'], main })).toBe(expected);
});

test.each([
  ['is cut short', 'scoreboard players add @s demo.poi 1', '1 warning uncreated-name'],
  ['holds the word invalid', 'scoreboard players add @s invalid 1', '1 warning uncreated-name'],
  ['is moved to its new name', operation('@s demo.points = @s old.points'), ''],
  ['is removed', ['scoreboard players add @s gone 1', 'scoreboard objectives remove gone'], ''],
  ['is only reset', 'scoreboard players reset @a gone', ''],
  ['is only excluded', 'kill @e[team=!nobody]', ''],
])('a name that nothing creates, and that %s', async (_name, main, expected) => {
  expect(await judge({ load: 'scoreboard objectives add demo.points dummy', main })).toBe(expected);
});

test("a load function cannot count on another pack's objective", async () => {
  const lines = [
    'scoreboard objectives add n dummy',
    'scoreboard players set #demo versions 3',
    'function library:run',
  ];
  const tag = { 'data/minecraft/tags/function/load.json': { values: ['demo:load'] } };
  expect(await judge({ load: lines, ...tag })).toBe('2 warning uncreated-name');
  expect(await judge({ load: lines })).toBe('');
});
