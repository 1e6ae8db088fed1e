import { describe, expect, test } from 'vitest';
import { likenessOf } from '../../src/passes/names/twins.js';
import { brief, lintCommands } from '../support/lint.js';

const lint = async (lines, files, options) => brief(await lintCommands('1.21.1', lines.join('\n'), files, options));

test.each([
  ['UserId', 'UserID', 'alike'],
  ['parkour_restart', 'parkour.restart', 'alike'],
  ['variable', 'variables', 'alike'],
  ['Modfiers', 'Modifiers', 'misspelt'],
  ['pos_x', 'pos_y', undefined],
  ['posx', 'posy', undefined],
  ['slot1', 'slot2', undefined],
  ['#-1', '#1', undefined],
  ['step-1', 'step1', undefined],
  ['left', 'lift', undefined],
  ['Lose', 'Close', undefined],
  ['min', 'max', undefined],
])('%s beside %s is %s', (a, b, likeness) => {
  expect(likenessOf(a, b)).toBe(likeness);
});

describe('an objective or a team', () => {
  const USE = 'scoreboard players add @s kills 1';

  test.each([
    ['that nothing creates', [USE], ['1 warning uncreated-name']],
    [
      'in a selector or a text',
      ['kill @e[team=red]', 'tellraw @a {"score":{"name":"@s","objective":"n"}}'],
      ['1 warning uncreated-name', '2 warning uncreated-name'],
    ],
    ['that a macro may create', ['$scoreboard objectives add $(name) dummy', USE], []],
    [
      'that fits a built name',
      ['$scoreboard objectives add ki$(rest) dummy', 'scoreboard objectives add kill dummy', USE],
      [],
    ],
    [
      'that a click creates',
      [
        'tellraw @a {"text":"x","clickEvent":{"action":"run_command","value":"/scoreboard objectives add kills dummy"}}',
        USE,
      ],
      [],
    ],
    ['beside a call of an absent pack', ['function library:init', USE], []],
    [
      'that has a twin even so',
      ['function library:init', 'scoreboard objectives add Kills dummy', USE],
      ['3 warning uncreated-name'],
    ],
    ['that is only removed', ['scoreboard objectives remove old'], []],
  ])('%s', async (_name, lines, expected) => {
    expect(await lint(lines)).toEqual(expected);
  });

  test('that the world has', async () => {
    expect(await lint([USE], {}, { existingNames: { objectives: ['ki*'] } })).toEqual([]);
  });
});

describe('a name with a near twin', () => {
  const set = (path) => `data modify storage demo:s ${path} set value 1`;
  const get = (path) => `data get storage demo:s ${path}`;

  test.each([
    ['a tested tag', ['tag @s add frozen', 'kill @e[tag=frozen]', 'kill @e[tag=forzen]'], 3],
    [
      'a summoned tag',
      ['summon pig ~ ~ ~ {Passengers:[{id:"pig",Tags:["frozn"]}]}', 'kill @e[tag=frozen]', 'kill @e[tag=frozen]'],
      1,
    ],
    [
      'a fake player',
      ['scoreboard objectives add n dummy', 'scoreboard players set #Limit n 1', 'scoreboard players get #limit n'],
      3,
    ],
    [
      'a storage',
      [set('a'), 'data get storage demo:s a', 'data merge storage demo:state {b:1}', 'data get storage demo:stat b'],
      4,
    ],
    ['a key', ['data merge storage demo:s {user:{UserID:1}}', get('user.UserId')], 2],
    [
      'a key of copied data, read once',
      [
        'data modify storage demo:s item set from entity @s',
        get('item.Modifiers'),
        get('item.Modifiers'),
        get('item.Modfiers'),
      ],
      4,
    ],
  ])('%s', async (_name, lines, line) => {
    expect(await lint(lines)).toEqual([`${line} warning misspelt-name`]);
  });

  test.each([
    ['no twin', ['kill @e[tag=frozen]', get('anything')]],
    [
      'a tag that a macro builds',
      ['tag @s add frozen', '$tag @s add for$(x)', 'kill @e[tag=forzen]', 'kill @e[tag=frozen]'],
    ],
    [
      'a tag that is passed to a macro',
      ['tag @s add frozen', 'data merge storage demo:s {tag:"forzen"}', 'kill @e[tag=forzen]', 'kill @e[tag=frozen]'],
    ],
    [
      'a key of copied data',
      ['data modify storage demo:s item set from entity @s', set('item.count'), get('item.Count')],
    ],
    ['a key that is written elsewhere', [set('a.UserID'), set('b.UserId'), get('a.UserId'), get('a.UserID')]],
  ])('is quiet for %s', async (_name, lines) => {
    expect(await lint(lines)).toEqual([]);
  });

  test('is quiet for a tag that a predicate tests', async () => {
    const predicate = { condition: 'entity_properties', entity: 'this', predicate: { nbt: '{Tags:["forzen"]}' } };
    expect(
      await lint(['tag @s add forzen', 'kill @e[tag=frozen]', 'tag @s add frozen'], {
        'data/demo/predicate/a.json': predicate,
      }),
    ).toEqual([]);
  });
});

test('a criterion in a selector must exist', async () => {
  const files = { 'data/demo/advancement/a.json': { criteria: { joined: { trigger: 'impossible' } } } };
  expect(await lint(['kill @a[advancements={demo:a={joined=true,left=true}}]'], files)).toEqual([
    '1 warning unknown-criterion',
  ]);
});
