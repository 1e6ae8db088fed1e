import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { Clock, toVersion } from '../../src/core/era.js';
import { upgrade } from '../../src/index.js';
import { patch } from '../../src/report/patch.js';
import { parseAt } from '../../src/schemas/commands/command.js';
import { openTree } from '../../src/syntax/tree/document.js';
import { generateCommand, mutate, seeded } from '../functions/generated.js';
import { contentsOf } from '../support/cli.js';
import { scratchFolder, withMetadata, writeFiles } from '../support/files.js';
import { brief, lintCommands, lintFiles } from '../support/lint.js';
import { testRows, upgraded, upgradedAll } from './function-support.js';

testRows(
  '1.14.4..26.2',
  String.raw`
  execute at @s run replaceitem entity @s horse.armor air
  execute at @s run item replace entity @s armor.body with air

  locate EndCity
  locate structure end_city

  weather rain 100
  weather rain 100s

  worldborder add 10 60
  worldborder add 10 60s

  time query day
  time query day repetition

  time query daytime
  time query minecraft:day

  gamerule disableRaids true
  gamerule raids false

  scoreboard objectives add a minecraft.mined:minecraft.grass
  scoreboard objectives add a minecraft.mined:minecraft.short_grass

  fill ~ ~ ~ ~ ~ ~ cobblestone_wall[north=true,up=true] replace cauldron
  fill ~ ~ ~ ~ ~ ~ cobblestone_wall[north=low,up=true] replace #minecraft:cauldrons

  execute if block ~ ~ ~ cauldron[level=0] run setblock ~ ~ ~ cauldron[level=2]
  execute if block ~ ~ ~ cauldron[] run setblock ~ ~ ~ water_cauldron[level=2]

  setblock ~ ~ ~ barrel
  setblock ~ ~ ~ barrel{}

  particle barrier ~ ~ ~
  particle minecraft:block_marker{block_state:"minecraft:barrier"} ~ ~ ~

  particle entity_effect ~ ~ ~ .5 0 1 1 0
  particle entity_effect{color:[0.5f,0.0f,1.0f,1.0f]} ~ ~ ~ .5 0 1 1 0

  kill @e[type=boat,nbt={Type:"birch"}]
  kill @e[type=birch_boat]

  kill @e[type=!minecraft:boat]
  kill @e[type=!#minecraft:boat]

  tellraw @a [1,{"text":"a","bold":"true","color":"reset","clickEvent":{"action":"change_page","value":"2"}}]]
  tellraw @a ["1",{"text":"a","bold":true,"click_event":{"action":"change_page","page":2}}]

  tellraw @a {"text":"a","hoverEvent":{"action":"show_item","value":"{id:\"grass\",Count:1b,tag:{a:1}}"}}
  tellraw @a {"text":"a","hover_event":{"action":"show_item","id":"short_grass","count":1,"components":{"minecraft:custom_data":{a:1}}}}

  tellraw @a {"text":"a","clickEvent":{"action":"open_url","value":"example"}}
  tellraw @a {"text":"a"}
  # now refuses its value

  execute store result score a b run function a:b
  =
  # end the function with "return"
`,
);

testRows(
  '1.20.4..26.2',
  `
  attribute @s generic.luck modifier add 1-2-3-4-A "a b" 1 multiply
  attribute @s luck modifier add 00000001-0002-0003-0004-00000000000a 1 add_multiplied_total

  attribute @s generic.luck modifier remove 00000001-0002-0003-0004-00000000000A
  attribute @s luck modifier remove 00000001-0002-0003-0004-00000000000a

  attribute @s generic.movement_speed modifier value get 662A6B8D-DA3E-4C1C-8813-96EA6097278D
  attribute @s movement_speed modifier value get sprinting

  spawnpoint @s ~ ~ ~ 90
  spawnpoint @s ~ ~ ~ 90 0

  $particle dust $(r) 0 1 9 ~ ~ ~
  $particle dust{color:[$(r)f,0.0f,1.0f],scale:4.0f} ~ ~ ~

  $execute $(where) run gamerule keepInventory $(value)
  $execute $(where) run gamerule keep_inventory $(value)

  $gamerule disableRaids $(value)
  =
  # convert the macro argument

  $tellraw @a {"text":"$(t)","clickEvent":{"action":"run_command","value":"/give @s stick{a:$(a)}"}}
  $tellraw @a {"text":"$(t)","click_event":{"action":"run_command","command":"/give @s stick[custom_data={a:$(a)}]"}}
`,
);

test('comments, indents, continued lines and line ends stay', () => {
  const text = '# a\r\n\tsummon zombie ~ ~ ~ {\\\r\n    FallDistance: 1d,\\\r\n    Tags: [a]\\\r\n  } \r\n\r\nsay hi';
  expect(upgraded('1.20.4..26.2', text).text).toBe(text.replace('FallDistance', 'fall_distance'));
});

test('a comment that ends in a backslash does not come to swallow a command', () => {
  expect(upgraded('1.20.1..1.20.2', '# c:\\\nsay hi').text).toBe('# c:\\ #\nsay hi');
});

test.each(['1.14.4', '1.19.2', '1.20.4', '1.21.4'])('what %s parses still does, or is on the list', (from) => {
  const random = seeded(toVersion(from));
  const lines = Array.from({ length: 400 }, () => generateCommand(new Clock(toVersion(from)), random));
  const broken = upgradedAll(`${from}..26.2`, lines).filter(
    ({ text, todo }) =>
      !todo.length && parseAt(text, toVersion('26.2')).fault && !/^(?:.* run )?(?:debug|publish) /.test(text),
  );
  expect(broken).toEqual([]);
});

test.each([
  `execute ${'if score a b matches 1 '.repeat(20_000)}run say {`,
  `data get entity @s Item.tag${'.a'.repeat(20_000)}`,
  `give @s stick{Enchantments:[${Array.from({ length: 20_000 }, (_, index) => `{id:"a:e${index}",lvl:1}`)}]}`,
])('a long line takes no time to speak of: %#', (line) => {
  expect(upgraded('1.20.4..26.2', line).text).not.toContain('Enchantments');
});

test('the patch of a long function in which most lines change applies', () => {
  const lines = Array.from({ length: 400 }, (_, index) => (index % 50 < 9 ? `say ${index}` : 'time query day'));
  const before = lines.join('\n');
  const after = upgraded('1.21.4..26.2', before).text;
  expect(applyPatch(before, patch([{ from: 'a', to: 'a', text: { before, after } }], false))).toBe(after);
});

test.each([
  ['execute if predicate demo:tool/gone run say a', true],
  ['execute if predicate demo:tool/there run say a', false],
  ['execute if predicate demo:other/gone run say a', false],
  ['execute store success score a b if predicate demo:tool/gone', false],
])('a line that only failed does not come to drop its function: %s', async (line, isDead) => {
  const files = {
    'data/demo/functions/a.mcfunction': line,
    'data/demo/predicates/tool/there.json': { condition: 'random_chance', chance: 1 },
  };
  const cwd = await writeFiles(scratchFolder(), withMetadata(files, '1.20.4'));
  await upgrade({ cwd, to: '1.20.6' });
  expect(contentsOf(cwd)['data/demo/functions/a.mcfunction']).toBe(isDead ? `# ${line}` : line);
});

const SEEDS = [
  `give @s chest{BlockEntityTag:{Items:[{Slot:0b,id:"bow",Count:1b,tag:{Enchantments:[{id:"power",lvl:1}]}}]},display:{Name:'["a"]'}}`,
  `summon zombie ~ ~ ~ {ArmorItems:[{},{id:"a",Count:1b}],Attributes:[{Name:"a",Modifiers:[{UUID:[I;1,2,3,4]}]}],Leash:{X:1}}`,
  '$data modify entity @s[nbt={Item:{Count:$(c)b}}] Inventory[{Slot:103b}].tag.display.Lore insert 0 value $(v)',
  'tellraw @a {"text":"a","hoverEvent":{"action":"show_item","contents":{"id":"a","tag":"{a:1}"}},"extra":[{"nbt":"a","entity":"@s"}]}',
];

test('no mutation makes the upgrade throw, or the tree lose a character', () => {
  const random = seeded(16);
  const lines = Array.from({ length: 2000 }, () => mutate(random.pick(SEEDS), random));
  expect(upgradedAll('1.20.4..26.3', lines)).toHaveLength(lines.length);
  for (const tail of lines.map((line) => line.slice(line.indexOf('{')))) {
    for (const syntax of ['json', 'old-snbt']) expect(openTree(tail, syntax)?.print() ?? tail).toBe(tail);
  }
});

test.each([
  ['summon area_effect_cloud ~ ~ ~ {Radius:1f}', '1.21.4', ['1 warning changed-meaning']],
  ['summon area_effect_cloud ~ ~ ~ {Radius:1f}', '1.21.5', []],
  ['worldborder set 9 60', '1.21.4', ['1 warning changed-meaning']],
  ['worldborder set 9 60s', '1.21.4', []],
  ['weather rain 60', '1.21.4', []],
])('a lint in 26.2 of %s in a pack for %s', async (line, written, expected) => {
  const format = { '1.21.4': 61, '1.21.5': 71 }[written];
  const files = {
    'pack.mcmeta': { pack: { pack_format: format, description: '' } },
    'data/demo/function/a.mcfunction': line,
  };
  const found = await lintFiles(files, { mc: '26.2' });
  expect(brief(found.filter(({ file }) => file.endsWith('.mcfunction')))).toEqual(expected);
});

test.each([
  ['summon pig ~ ~ ~ {Saddle:0b,Attributes:[{Name:"generic.luck"}]}', '{attributes:[{id:"luck"}]}'],
  ['give @s stick[custom_model_data=1]', 'stick[custom_model_data={floats:[1.0f]}]'],
  ['data get entity @s Item.tag.a', 'Item.components."minecraft:custom_data".a'],
  ['data modify storage a:b c set from entity @s Item.tag', undefined],
  ['data merge entity @s {HandItems:[{},{}]}', undefined],
  ['tellraw @a {"text":"a","color":"yelow"}', undefined],
  ['tellraw @a {"text":"a","color":"sunset"}', undefined],
  ['tellraw @a {"text":"a","clickEvent":{"action":"run","value":"/a"}}', undefined],
  ['tellraw @a {"text":"a","color":"reset"}', '{"text":"a"}'],
])('old data has the fix that upgrade makes, where that is all: %s', async (line, expected) => {
  const [{ fix }] = await lintCommands('26.2', line);
  expect(fix?.edits[0].text).toBe(expected);
});
