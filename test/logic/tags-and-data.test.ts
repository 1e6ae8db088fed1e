import { expect, test } from 'vitest';
import { judge } from './support.js';

const spawn = ['baker', 'smith', 'mason'].map((job) => `summon villager ~ ~ ~ {Tags:["demo.${job}"]}`);
const UNADDED = '1 warning unadded-tag';

test.each([
  ['has the own prefix', 'kill @e[tag=demo.guard]', UNADDED],
  ['has another prefix', 'kill @e[tag=other.guard]', ''],
  ['is given to players by hand', 'kill @a[tag=demo.admin]', ''],
  ['is only excluded', 'kill @e[tag=!demo.ignore]', ''],
  ['a macro may add', ['kill @e[tag=demo.guard]', '$tag @s add demo.$(job)'], ''],
  ['is removed from another type', 'tag @e[type=cow] remove demo.baker', UNADDED],
  ['is sought on another type', 'kill @e[type=cow,tag=demo.baker]', UNADDED],
  ['is sought on what its bearer turns into', 'kill @e[type=witch,tag=demo.baker]', ''],
  ['anyone may get too', ['kill @e[type=cow,tag=demo.baker]', 'tag @s add demo.baker'], ''],
  ['is merged in too', ['kill @e[type=cow,tag=demo.baker]', 'data merge entity @n {Tags:["demo.baker"]}'], ''],
  ['has a letter too many', 'tag @s remove demo.bakerX', '1 warning misspelt-name'],
])('an entity tag that %s', async (_name, main, expected) => {
  expect(await judge({ spawn, main })).toBe(expected);
});

test('the type that gets a tag is carried through calls', async () => {
  const tick = ['kill @e[type=cow,tag=seen]', 'execute as @e[type=pig] run function demo:mark'];
  expect(await judge({ tick, mark: 'tag @s add seen' })).toBe(UNADDED);
});

const give = 'give @s stick[custom_data={demo:{charges:1},owner:"a"}]';
const UNWRITTEN = '1 warning unwritten-data';

test.each([
  ['another type', 'clear @s stick[custom_data~{demo:{charges:1b}}]', UNWRITTEN],
  [
    'another type in a selector',
    'kill @a[nbt={SelectedItem:{components:{"minecraft:custom_data":{demo:{charges:1b}}}}}]',
    UNWRITTEN,
  ],
  ['the same type', 'clear @s stick[custom_data~{demo:{charges:2}}]', ''],
  ['a key that nothing here writes', 'clear @s stick[custom_data~{other:{charges:1b}}]', ''],
  [
    'a type that a storage has',
    ['clear @s stick[custom_data~{demo:{charges:1b}}]', 'data modify storage demo:s charges set value 1b'],
    '',
  ],
  ['all of a part', 'clear @s stick[custom_data={demo:{charges:1}}]', UNWRITTEN],
  ['all of it', 'clear @s stick[custom_data={demo:{charges:1},owner:"a"}]', ''],
  ['no data', 'clear @s stick[custom_data={}]', ''],
])('a test of custom data for %s', async (_name, main, expected) => {
  expect(await judge({ give, main })).toBe(expected);
});

test('a small number in JSON is a byte', async () => {
  const predicate = (data) => ({
    'data/demo/predicate/a.json': { condition: 'match_tool', predicate: { predicates: { custom_data: data } } },
  });
  expect(await judge({ give, ...predicate({ demo: { charges: 1 } }) })).toContain('unwritten-data');
  expect(await judge({ give, ...predicate('{demo:{charges:1}}') })).toBe('');
});

test("before components, the game's own keys are left alone", async () => {
  const main = ['clear @s stick{Unbreakable:1b}', 'clear @s stick{magic:1b}', 'give @s stick{Unbreakable:1,magic:1}'];
  expect(await judge({ main }, { mc: '1.20.4' })).toBe('2 warning unwritten-data');
});
