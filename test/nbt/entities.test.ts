import { expect, test } from 'vitest';
import { brief, lintCommands, lintFiles } from '../support/lint.js';
import { testClean, testFaults } from './table.js';

testFaults([
  ['1.21.5', 'summon zombie ~ ~ ~ {ArmorItems:[]}', 'warning unknown-key', 'became equipment'],
  ['1.21.1', 'summon zombie ~ ~ ~ {Marker:1b}', 'warning unknown-key', 'belongs to armor_stand'],
  ['1.21.1', 'summon item ~ ~ ~ {Item:{id:"stone",Count:2b}}', 'warning unknown-key', 'became count'],
  ['1.20.1', 'summon item ~ ~ ~ {Item:{id:"stone"}}', 'warning ignored-value', '"Count" is missing'],
  ['1.21.1', 'summon item ~ ~ ~ {Item:{id:"stoen"}}', 'warning missing-reference', 'minecraft:stone'],
  ['1.21.1', 'summon item ~ ~ ~ {Item:{id:"bow",components:{damage:-1}}}', 'warning ignored-value', 'at least 0'],
  ['1.21.4', 'summon pig ~ ~ ~ {Motion:[0,1,0]}', 'warning ignored-value', '[0d,1d,0d]'],
  ['1.21.5', 'summon pig ~ ~ ~ {Rotation:[90f]}', 'warning ignored-value', '2 entries'],
  ['1.20.1', 'summon pig ~ ~ ~ {UUID:[1,2,3,4]}', 'warning ignored-value', '[I;'],
  ['1.21.1', 'summon pig ~ ~ ~ {Passengers:[{NoAI:1b}]}', 'warning ignored-value', '"id" is missing'],
  ['1.16.5', 'summon potion ~ ~ ~ {Potion:{id:"splash_potion",Count:1b}}', 'warning unknown-key', 'became Item'],
  ['1.21.1', 'execute as @e[type=pig] run data merge entity @s {Fuse:1}', 'warning unknown-key', 'creeper'],
  ['1.21.1', 'execute summon pig run data merge entity @s {Fuse:1}', 'warning unknown-key', 'creeper'],
  ['1.20.1', `setblock ~ ~ ~ oak_wall_sign{Text1:'"a"'}`, 'warning unknown-key', 'front_text'],
  ['1.21.1', 'setblock ~ ~ ~ oak_log{axis:"x"}', 'warning ignored-value', 'holds no data'],
  ['1.21.1', 'setblock ~ ~ ~ command_block{Command:"time set dya"}', 'warning broken-command-string', 'dya'],
  ['1.21.1', 'setblock ~ ~ ~ spawner{SpawnData:{entity:{id:"pig",NoAi:1b}}}', 'warning unknown-key', 'NoAI'],

  ['1.21.1', 'kill @e[nbt={OnGround:1}]', 'warning unmatchable-nbt', 'write 1b'],
  ['1.21.1', 'kill @e[type=item,nbt={Age:5}]', 'warning unmatchable-nbt', 'write 5s'],
  ['1.21.1', 'kill @e[nbt={NoAI:0b}]', 'warning unmatchable-nbt', 'only saved while'],
  ['1.21.1', 'kill @e[nbt={id:"minecraft:pig"}]', 'warning unmatchable-nbt', 'type='],
  ['1.21.1', 'kill @a[nbt={SelectedItem:{id:"stick"}}]', 'warning unmatchable-nbt', '"minecraft:stick"'],
  ['1.21.1', 'kill @a[nbt={SelectedItem:{components:{custom_data:{}}}}]', 'warning unmatchable-nbt', 'namespace'],
  [
    '1.21.1',
    'kill @a[nbt={SelectedItem:{components:{"minecraft:enchantments":{"minecraft:power":1}}}}]',
    'warning unmatchable-nbt',
    'levels',
  ],
  ['1.16.1', 'kill @a[nbt={Dimension:0}]', 'warning unmatchable-nbt', 'must be an id'],
  ['1.21.1', 'execute if block ~ ~ ~ chest{Items:[{Slot:0}]}', 'warning unmatchable-nbt', 'write 0b'],

  ['1.21.1', 'data get entity @s Inventory[{Slot:0}]', 'warning unmatchable-nbt', 'write 0b'],
  ['1.21.1', 'data get entity @p Inventory[0].tag.mine', 'warning unknown-nbt-path', 'became components'],
  ['1.21.1', 'data get entity @s Health[0]', 'warning unknown-nbt-path', 'cannot go on'],
  ['1.21.1', 'data modify storage demo:a b set from block ~ ~ ~ items', 'warning unknown-nbt-path', 'Items'],
  ['1.21.1', 'data modify entity @s Tags append value 1', 'warning ignored-value', 'must be a string'],
  ['1.21.4', 'execute store result entity @s Motion[1] int 1 run seed', 'warning ignored-value', 'doubles'],
  ['1.21.1', 'data get storage demo:a active_effects[{id:"speed"}]', 'warning unmatchable-nbt', 'minecraft:speed'],
]);

testClean([
  ['1.13.2', 'summon villager ~ ~ ~ {Profession:1,Career:2,Offers:{Recipes:[{buy:{id:"stone",Count:1},buyB:{}}]}}'],
  ['1.17.1', 'summon falling_block ~ ~ ~ {BlockState:{Name:"oak_log"},Time:1}'],
  ['1.21.1', 'summon zombie ~ ~ ~ {HandItems:[{id:"air"},{}],CustomName:"",DeathLootTable:"none",BukkitValues:{}}'],
  ['1.21.5', 'summon pig ~ ~ ~ {Motion:[0,1,0],UUID:[1,2,3,4],data:{Count:1}}'],
  ['1.21.1', 'data merge entity @s {transformation:{scale:[1,1,1]},Item:{count:2}}'],
  ['1.21.1', 'execute as @e[type=pig] on passengers run data merge entity @s {Fuse:1}'],
  ['1.21.1', 'kill @e[nbt={Age:5}]'],
  ['1.20.1', 'kill @a[nbt={SelectedItem:{tag:{Damage:1b,Enchantments:[{id:"power"}]}}}]'],
  ['1.21.1', 'data modify entity @s UUID[0] set value 1'],
  ['1.21.1', 'data modify entity @s attributes[{id:"generic.scale"}].base set value 2'],
  ['1.21.1', 'data modify block ~ ~ ~ front_text.messages[0] set value \'"a"\''],
  ['1.21.1', '$data modify entity @s $(key).a set value $(value)'],
  [
    '1.21.1',
    'data modify storage demo:a active_effects set value [{id:"speed"}]\ndata get storage demo:a active_effects[{id:"speed"}]',
  ],
]);

test('a finding points at the key, the filter or the value that is at fault', async () => {
  const lines = [
    ['summon pig ~ ~ ~ {Passengers:[{id:"cow",Silnet:1b}]}', 'Silnet'],
    ['data get entity @s Inventory[{Slot:7}].id', '7'],
    ['data get entity @s Inventory[{Slot:7b}].Count', 'Count'],
    ['data modify block ~ ~ ~ Items append value {id:"stone",cuont:1}', 'cuont'],
  ] as const;
  const found = await lintCommands('1.21.1', lines.map(([line]) => line).join('\n'));
  expect(found.map(({ column }) => column)).toEqual(lines.map(([line, word]) => line.indexOf(word) + 1));
});

test('with mods, only a likely slip among the keys is reported', async () => {
  const text =
    'summon pig ~ ~ ~ {Mana:3}\nsummon pig ~ ~ ~ {NoAi:1b}\nsummon create:seat ~ ~ ~ {NoAi:1b}\ndata merge block ~ ~ ~ {Items:3}\ndata merge entity @s {Owner:"Bo"}';
  expect(brief(await lintCommands('1.21.1', text, {}, { loader: 'fabric' }))).toEqual(['2 warning unknown-key']);
});

test.each([
  ['{OnGround:1b}', []],
  [{ OnGround: true }, []],
  ['{OnGround:1}', ['warning unmatchable-nbt']],
  ['{OnGround:1b', ['error invalid-value']],
])('the filter %j of a predicate', async (nbt, expected) => {
  const predicate = { condition: 'entity_properties', entity: 'this', predicate: { nbt } };
  const found = await lintFiles({ 'data/demo/predicate/a.json': predicate }, { mc: '1.21.1' });
  expect(found.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
});
