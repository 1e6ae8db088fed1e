import { expect, test } from 'vitest';
import { judge } from './support.js';

const WRONG = '1 warning wrong-executor';
const as = (selector, callee = 'demo:inner') => `execute as ${selector} run function ${callee}`;
const TELL = 'tellraw @s "hello"';

test.each([
  ['a pig', as('@e[type=pig]'), TELL, WRONG],
  ['a pig or a cow', [as('@e[type=pig]'), as('@e[type=cow]')], TELL, WRONG],
  ['a pig or a player', [as('@e[type=pig]'), as('@a')], TELL, ''],
  ['any entity', as('@e'), TELL, ''],
  ['a pig, behind a test', as('@e[type=pig]'), `execute if entity @s[type=player] run ${TELL}`, ''],
  ['a marker that needs to live', as('@e[type=marker]'), 'effect give @s speed', WRONG],
  ['the server', 'function demo:inner', 'kill @s', WRONG],
  ['a schedule', 'execute as @a run schedule function demo:inner 1t', 'kill @s', WRONG],
  ['the server, which asks first', 'function demo:inner', ['execute unless entity @s run return 0', 'kill @s'], ''],
  ['a tag', as('@e[type=pig]', '#demo:hooks'), TELL, WRONG],
])('@s is %s', async (_name, tick, inner, expected) => {
  const hooks = `${tick}`.includes('#') && { 'data/demo/tags/function/hooks.json': { values: ['demo:inner'] } };
  expect(await judge({ tick, inner, ...hooks })).toBe(expected);
});

test.each([
  ['a function that is run from outside', { manual: 'function demo:inner' }],
  ['a macro', { dispatch: '$function demo:in$(rest)' }],
  ['a tag that other packs run', { 'data/demo/tags/function/api.json': { values: ['demo:inner'] } }],
  ['a click', { menu: 'tellraw @a {"text":"a","clickEvent":{"action":"run_command","value":"/function demo:inner"}}' }],
  [
    'a reward',
    { 'data/demo/advancement/a.json': { criteria: { a: { trigger: 'tick' } }, rewards: { function: 'demo:inner' } } },
  ],
])('nothing is said where %s runs it too', async (_name, others) => {
  expect(await judge({ tick: as('@e[type=pig]'), inner: TELL, ...others })).toBe('');
});

test('one line is enough', async () => {
  expect(await judge({ main: `execute as @e[type=pig] run ${TELL}` })).toBe(WRONG);
});

test.each([
  ['@a', WRONG],
  ['@a[tag=host]', ''],
  ['@p', ''],
])('a boss bar for @s, two calls below %s', async (selector, expected) => {
  const files = {
    load: 'bossbar add demo:bar "Bar"',
    middle: 'function demo:inner',
    inner: 'bossbar set demo:bar players @s',
  };
  expect(await judge({ ...files, tick: as(selector, 'demo:middle') })).toBe(expected);
});
