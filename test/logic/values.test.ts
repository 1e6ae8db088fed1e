import { expect, test } from 'vitest';
import { judge } from './support.js';

const table = Array.from({ length: 40 }, (_, index) => `k${index}:${index}`).join();

test.each([
  ['kill @e[distance=.5]', '1 warning unlikely-value'],
  ['kill @a[distance=16]', '1 warning unlikely-value'],
  ['kill @e[type=marker,distance=1]', ''],
  ['kill @a[distance=0]', ''],
  ['kill @a[distance=...5]', ''],
  ['summon pig ~ ~ ~ {Tags:["a"],Tags:["b"]}', '1 warning duplicate-key'],
  ['kill @e[nbt={Air:1s,Air:2s}]', '1 warning duplicate-key'],
  ['summon pig ~ ~ ~ {NoAI:1b,NoAI:1b}', ''],
  [`data merge storage demo:s {${table},k3:3}`, '1 warning duplicate-key'],
  ['$data merge storage demo:s {$(a):1,$(b):2}', ''],
  ['data merge storage demo:s {effect:"minecraft:regenration"}', '1 warning suspicious-id'],
  ['data merge storage demo:s {sound:"minecraft:block.bell.use",biome:"minecraft:desert"}', ''],
  ['data merge storage demo:s {group:"minecraft:potions",own:"minecraft:something_else"}', ''],
])('%s', async (main, expected) => {
  expect(await judge({ main })).toBe(expected);
});

test.each([
  [{ function: 'set_damage', damage: 200 }, true],
  [{ function: 'set_damage', damage: { min: 10, max: 50 } }, true],
  [{ function: 'set_damage', damage: -0.1, add: true }, false],
  [{ function: 'set_count', count: { min: 5, max: 2 } }, true],
  [{ function: 'set_count', count: { type: 'uniform', min: 2, max: 2 } }, false],
  [{ function: 'set_count', count: 1, conditions: [{ condition: 'random_chance', chance: 25 }] }, true],
])('%j', async (modifier, isUnlikely) => {
  const found = await judge({ 'data/demo/item_modifier/a.json': modifier });
  expect(found).toMatch(isUnlikely ? /^\d+ warning unlikely-value$/ : /^$/);
});

const CALL = 'function demo:inner with storage demo:tmp at';

test.each([
  ['1.21.1', 'float', '[$(x),0f]', '1 error bad-macro-argument'],
  ['1.21.1', 'float', '[$(x)f,0f]', ''],
  ['1.21.1', 'int', '[$(x),0]', ''],
  ['1.21.1', 'double', '[$(x),0.0]', ''],
  ['1.21.5', 'float', '[$(x),0f]', ''],
])('in %s a stored %s in %s', async (mc, type, list, expected) => {
  const main = [`execute store result storage demo:tmp at.x ${type} 1 run time query day`, CALL];
  expect(await judge({ main, inner: `$data modify storage demo:out list set value ${list}` }, { mc })).toBe(expected);
});

const stage = (...keys) => keys.map((key) => `data modify storage demo:tmp at.${key} set from entity @s Air`);
const CLEAR = 'data remove storage demo:tmp at';

test.each([
  ['clears it again', [...stage('x', 'y'), CALL, CLEAR], '2 warning missing-macro-argument'],
  ['leaves it', [...stage('x', 'y'), CALL], ''],
  ['may return before it clears it', [...stage('x', 'y'), 'execute if entity @p run return 0', CLEAR], ''],
  ['is the caller', [...stage('y'), 'function demo:second', CLEAR], ''],
])('a macro needs a key from another function, which %s', async (_name, first, expected) => {
  expect(await judge({ first, second: [...stage('x'), CALL, CLEAR], inner: '$say $(x) $(y)' })).toBe(expected);
});
