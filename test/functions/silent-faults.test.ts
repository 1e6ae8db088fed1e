import { describe, expect, test } from 'vitest';
import { testClean, testFaults } from '../nbt/table.js';
import { brief, lintCommands, lintResult } from '../support/lint.js';

const click = (command: string): string =>
  `tellraw @a {"text":"a","clickEvent":{"action":"run_command","value":"${command}"}}`;
const predicate = (type: string): string =>
  `execute if predicate {condition:"entity_properties",entity:"this",predicate:{type:"${type}",nbt:"{Fuse:1s}"}}`;

testFaults([
  ['1.21.1', 'tellraw @a {"nbt":"SelectedItem.tag.Damage","entity":"@s"}', 'warning unknown-nbt-path', 'components'],
  [
    '1.20.4',
    `data modify storage demo:a b set value {c:['{"text":"a" "bold":true}']}`,
    'warning ignored-value',
    'JSON',
  ],
  ['1.20.4', `data merge storage demo:a {b:'{"text":"a","colour":"red"}'}`, 'warning unknown-key', 'color'],
  ['1.21.1', 'summon zombie ~ ~ ~ {Pose:{Head:[9f,0f,0f]}}', 'warning unknown-key', 'armor_stand'],
  ['1.21.1', 'playsound entity.player.levelupp master @s', 'warning suspicious-id', 'entity.player.levelup?'],
  ['1.16.5', 'playsound block.note.harp master @s', 'warning suspicious-id', 'block.note_block.harp'],
  ['1.21.1', 'tellraw @a {"translate":"item.minecraft.gunpower"}', 'warning suspicious-id', 'item.minecraft.gunpowder'],
  ['1.21.1', click('/function demo:gone'), 'warning broken-command-string', 'no function demo:gone'],
  ['1.21.1', 'clear @s *[enchantment~[]]', 'error unknown-id', 'enchantments'],
  ['1.21.1', 'clear @s *[lore~{}]', 'error unknown-id', 'component predicate'],
  ['1.21.1', 'give @s flint[creative_slot_lock={}]', 'error invalid-value', "game's own use"],
  ['1.21.1', predicate('pig'), 'warning unmatchable-nbt', 'creeper'],
  ['1.21.1', 'frobnicate @a', 'error unknown-command', 'extraCommands'],
  ['1.20.4', 'give @s flint{unbreakable:1b}', 'warning unknown-key', 'Unbreakable'],
  ['1.20.4', `give @s flint{Display:{Name:'"a"'}}`, 'warning unknown-key', 'display'],
  ['1.20.4', 'give @s flint{CanDestroy:["minecraft:stoen"]}', 'warning missing-reference', 'stone'],
  ['1.20.4', `give @s written_book{title:"",author:"",pages:['{"text":"a"']}`, 'warning ignored-value', 'JSON'],
  ['1.20.4', `give @s written_book{title:"",pages:['"a"']}`, 'warning ignored-value', 'author'],
]);

testClean([
  ['1.21.1', '$data merge storage demo:a {b:$(head)$(tail)}}'],
  ['1.21.1', 'tellraw @a [{"nbt":"data.mine","entity":"@s"},{"nbt":"Items[0].id","block":"~ ~ ~"}]'],
  ['1.20.4', `data modify storage demo:a b set value ['{"text":"','{"text":"a"}']`],
  ['1.21.1', 'playsound custom.fanfare master @s'],
  ['1.21.1', 'playsound entity.pig.hurt2 master @s'],
  ['1.21.1', 'tellraw @a {"translate":"item.minecraft.lodestone_compass"}'],
  ['1.21.1', click('/function other:menu')],
  ['1.21.1', predicate('creeper')],
  ['26.1.2', 'clear @s *[lore~{}]'],
  ['1.20.4', 'give @s flint{damage:3,Enchantment:"mine",pages:3,CanPlaceOn:["#logs","oak_log[axis=y]"]}'],
  ['1.20.4', `give @s written_book{title:"",author:"",pages:["plain words","[1] a note"]}`],
]);

test('a sound that a resource pack in the stack defines is no slip', async () => {
  const files = { 'assets/minecraft/sounds.json': '{"entity.pig.hurts": {"sounds": []}}' };
  expect(await lintCommands('1.21.1', 'playsound entity.pig.hurts master @s', files)).toEqual([]);
});

test('a namespace whose tags a pack only hooks into belongs to a library that is not here', async () => {
  const text = 'execute if predicate power:is_on if block ~ ~ ~ #power:wires run function power:api/drain';
  const hook = { 'data/power/tags/function/update.json': '{"values": ["demo:main"]}' };
  expect(await lintCommands('1.21.1', text, hook)).toEqual([]);
});

test('the plugins of a generator may write what its sources lack', async () => {
  const text = 'loot give @s loot demo:generated';
  expect(brief(await lintCommands('1.21.1', text))).toEqual(['1 error unknown-id']);
  expect(brief(await lintCommands('1.21.1', text, { 'beet.yaml': 'pipeline: [tables]' }))).toEqual([]);
});

test('many errors about later releases outvote a stale format', async () => {
  const files = {
    'pack.mcmeta': '{"pack": {"pack_format": 6, "description": ""}}',
    'data/demo/functions/main.mcfunction': 'ride @s dismount\n'.repeat(10),
  };
  expect((await lintResult(files)).notices.join()).toContain('--mc 1.19.4');
  expect((await lintResult(files, { mc: '1.16.5' })).notices).toEqual([]);
});

const functions = (texts: Record<string, string>) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [`data/demo/function/${name}.mcfunction`, text]));

describe('macros', () => {
  const MACROS = {
    ...functions({
      greet: '$say $(name)',
      count: '$say $(Count)',
      wait: '$schedule function demo:idle $(time)',
      idle: 'data modify storage demo:far args.nmae set value "Bo"',
    }),
    'data/core/function/modes/easy.mcfunction': 'say easy',
  };
  const WRONG = ['warning missing-macro-argument'];

  test.each([
    ['function demo:count with entity @s SelectedItem', WRONG],
    ['function demo:greet with entity @s', WRONG],
    ['function demo:greet with entity @s data', []],
    ['function demo:greet with storage demo:far args', WRONG],
    ['data modify storage demo:far args set from entity @s data\nfunction demo:greet with storage demo:far args', []],
    ['function demo:greet with storage demo:input', []],
    [
      'data modify storage demo:a b set value 1\nfunction demo:greet with storage demo:a b',
      ['error missing-macro-argument'],
    ],
    ['function demo:wait {time: 0}', ['error failing-command']],
    ['$say $(a) $\u007bb}', ['warning unmarked-macro-line']],
    ['say $\u007bb}', []],
    ['$data modify storage demo:a b set value [$(x)f]\n$tp @s $(x) 0', ['warning command-syntax']],
    ['$data modify storage demo:a b set value [$(x)f]\n$tp @s $(xy) 0\n$tp @s $(x) 0 0', []],
    ['$function core:addons/$(id)', []],
    ['$function core:mode/$(id)', ['warning unmatched-macro-id']],
  ])('%s', async (text, expected) => {
    const found = await lintCommands('1.21.1', text, MACROS);
    expect(found.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
  });

  test("a dialog's template has variables of its own", async () => {
    const action = '{type:"dynamic/run_command",template:"say $(word)"}';
    const text = `dialog show @s {type:notice,title:a,inputs:[{type:text,key:word,label:a}],action:{label:a,action:${action}}}`;
    expect(await lintCommands('1.21.6', text)).toEqual([]);
  });
});

describe('names', () => {
  const CREATE = 'scoreboard objectives add demo.points trigger';
  const SLIP = 'scoreboard players reset @s demo_points';

  test.each([
    ['a slip is reported in each function', CREATE, { a: SLIP, b: SLIP }, 2],
    ['a migration removes the old spelling', CREATE, { old: `${SLIP}\nscoreboard objectives remove demo_points` }, 0],
    ['the name of a function excuses nothing', CREATE, { 'migrate/old': SLIP }, 1],
    ['a click event triggers an objective', CREATE, { a: click('/trigger demo.point set 1') }, 1],
    ['the own prefix is not that of a library', `${CREATE}\nfunction lib:go`, { a: 'trigger demo.lives' }, 1],
    ['another prefix may be', `${CREATE}\nfunction lib:go`, { a: 'trigger lib.lives' }, 0],
    [
      'a storage is two slips from a well used one',
      'data modify storage demo:settings a set value 1\ndata get storage demo:settings a',
      { a: 'data get storage demo:settings a', b: 'data get storage demo:setingz a' },
      1,
    ],
  ])('%s', async (_name, main, others, count) => {
    expect(brief(await lintCommands('1.21.1', main, functions(others)))).toHaveLength(count);
  });
});
