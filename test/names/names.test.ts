import { describe, expect, test } from 'vitest';
import { likenessOf } from '../../src/passes/names/twins.js';
import { packMetadata } from '../support/files.js';
import { brief, lintCommands, lintFiles } from '../support/lint.js';
import { levelDat, nbtFile } from '../support/nbt-bytes.js';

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

describe('names across packs and files', () => {
  const CREATE = 'scoreboard objectives add coins dummy';
  const predicate = (json) => ({ 'data/demo/predicate/a.json': json });
  const ofEntity = (test) => predicate({ condition: 'entity_properties', entity: 'this', predicate: test });
  const scores = (name) => predicate({ condition: 'entity_scores', entity: 'this', scores: { [name]: 1 } });

  test.each([
    ['an objective in a predicate', [CREATE], scores('cions'), 'uncreated-name'],
    ['a team in a predicate', ['team add guards'], ofEntity({ team: 'gaurds' }), 'uncreated-name'],
    ['a team in entity data', ['team add guards', 'summon pig ~ ~ ~ {Team:"Guards"}'], {}, 'uncreated-name'],
    [
      'a tag in a predicate',
      ['tag @s add frozen', 'kill @e[tag=frozen]'],
      ofEntity({ nbt: '{Tags:["forzen"]}' }),
      'misspelt-name',
    ],
    [
      'a storage without its namespace',
      ['data merge storage demo:config {a:1}', 'data get storage config a'],
      {},
      'misspelt-name',
    ],
    [
      'a key in a text',
      ['data merge storage demo:s {greeting:1}', 'tellraw @a {"storage":"demo:s","nbt":"greting"}'],
      {},
      'misspelt-name',
    ],
    [
      'a fake player without its sign',
      [
        CREATE,
        'scoreboard players add #bank coins 1',
        'scoreboard players get #bank coins',
        'scoreboard players get bank coins',
      ],
      {},
      'misspelt-name',
    ],
    ['a trigger that is none', [CREATE, 'scoreboard players enable @a coins'], {}, 'failing-command'],
    [
      'a read-only score',
      ['scoreboard objectives add hp health', 'scoreboard players set @a hp 1'],
      {},
      'failing-command',
    ],
    [
      'a criterion in a predicate',
      [],
      {
        'data/demo/advancement/a.json': { criteria: { joined: { trigger: 'impossible' } } },
        ...ofEntity({ type_specific: { type: 'player', advancements: { 'demo:a': { left: true } } } }),
      },
      'unknown-criterion',
    ],
  ])('reports %s', async (_name, lines, files, rule) => {
    expect(await lintCommands('1.21.1', lines.join('\n'), files)).toMatchObject([{ severity: 'warning', rule }]);
  });

  test.each([
    ['an objective in a predicate that has no twin', [CREATE], scores('mana')],
    [
      'a tag that a macro may pass whole',
      ['tag @s add guard', 'kill @e[tag=guard]', 'kill @e[tag=guards]', '$tag @s add $(x)'],
      {},
    ],
    ['the names of an absent library', ['tag @s add lib.target', 'function lib:run', 'kill @e[tag=lib.targets]'], {}],
    [
      'its storage',
      ['data merge storage lib:io {result:1}', 'function lib:run', 'data get storage lib:io results'],
      {},
    ],
    ['a library that only a predicate shows', ['scoreboard players add @a[predicate=lib:ready] lib.id 1'], {}],
    [
      'a read-only score that is read',
      [CREATE, 'scoreboard objectives add hp health', 'scoreboard players operation @s coins = @s hp'],
      {},
    ],
  ])('is quiet for %s', async (_name, lines, files) => {
    expect(await lint(lines, files)).toEqual([]);
  });

  test('the scoreboard of a world counts as created', async () => {
    const found = await lintFiles({
      'world/level.dat': levelDat('1.21.1'),
      'world/data/scoreboard.dat': nbtFile({ data: { Objectives: [{ Name: 'coins' }], Teams: [{ Name: 'red' }] } }),
      'world/datapacks/a/pack.mcmeta': packMetadata(),
      'world/datapacks/a/data/demo/function/a.mcfunction':
        'scoreboard players add @a[team=red] coins 1\nteam empty blue',
    });
    expect(brief(found)).toEqual(['2 warning uncreated-name']);
  });

  test.each([
    ['are not missing where the pack only overrides others', 'say hi', []],
    [
      'are missing where the pack calls those that it has',
      'function bar:inner/draw',
      ['1 warning missing-reference', '2 warning missing-reference'],
    ],
  ])("a library's functions %s", async (_name, last, expected) => {
    const own = Array.from({ length: 12 }, (_, at) => [`data/demo/function/f${at}.mcfunction`, 'say hi']);
    const files = { ...Object.fromEntries(own), 'data/bar/function/inner/draw.mcfunction': 'say mine' };
    expect(await lint(['function bar:show', 'function bar:clear', last], files)).toEqual(expected);
  });
});
