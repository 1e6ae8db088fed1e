import { describe, expect, test } from 'vitest';
import { completionsAt } from '../../src/editor/completion.js';
import { signaturesAt } from '../../src/editor/signature-help.js';
import { openProject } from '../support/editor.js';
import { fabricMod } from '../support/packs.js';

const FILES = {
  'data/demo/function/setup.mcfunction': [
    'scoreboard objectives add demo.count dummy',
    'scoreboard players set #limit demo.count 5',
    'team add reds',
    'bossbar add demo:timer "Time"',
    'summon pig ~ ~ ~ {Tags:["demo.pet"]}',
    'data modify storage demo:main config set value {speed:1,rules:[{name:"a"}]}',
    'function demo:main {shade:"red"}',
  ].join('\n'),
  'data/demo/function/greet.mcfunction': '$say $(who) is $(age)',
  'data/demo/tags/function/hooks.json': { values: ['demo:greet'] },
  'data/demo/predicate/sneaks.json': { condition: 'minecraft:random_chance', chance: 0.5 },
  'data/demo/advancement/root.json': { criteria: { arrive: { trigger: 'minecraft:tick' } } },
};

async function complete(marked, { mc, name, files = FILES, libraries } = {}) {
  const { at, whole } = await openProject(files, mc, { with: libraries });
  const { document, offset } = await at(marked, name);
  const { items } = await completionsAt(document, offset, whole);
  const accept = (label) => {
    const item = items.find((each) => each.label === label);
    return item && document.text.slice(0, item.start) + item.text + document.text.slice(item.end);
  };
  return { labels: items.map(({ label }) => label), accept };
}

describe('in a half-typed command', () => {
  test.each([
    ['‸', 'execute', 'execute'],
    ['execute as @a r‸', 'run', 'execute as @a run'],
    ['execute as @a \\\n  at @s \\\n  run sa‸', 'say', 'execute as @a \\\n  at @s \\\n  run say'],
    ['kill ‸', '@e', 'kill @e'],
    ['kill @e[dist‸]', 'distance', 'kill @e[distance]'],
    ['kill @e[tag=a,so‸', 'sort', 'kill @e[tag=a,sort'],
    ['kill @e[sort=‸', 'nearest', 'kill @e[sort=nearest'],
    ['kill @e[type=!#sk‸]', '#minecraft:skeletons', 'kill @e[type=!#skeletons]'],
    ['data get entity @e[tag=‸', 'demo.pet', 'data get entity @e[tag=demo.pet'],
    ['kill @a[scores={de‸}]', 'demo.count', 'kill @a[scores={demo.count}]'],
    ['kill @a[team=‸]', 'reds', 'kill @a[team=reds]'],
    ['kill @a[predicate=‸]', 'demo:sneaks', 'kill @a[predicate=demo:sneaks]'],
    ['kill @a[advancements={demo:root={‸', 'arrive', 'kill @a[advancements={demo:root={arrive'],
    ['give @s diamond_sw‸', 'minecraft:diamond_sword', 'give @s diamond_sword'],
    ['give @s minecraft:diamond_‸axe 1', 'minecraft:diamond_sword', 'give @s minecraft:diamond_sword 1'],
    ['give @s stick[custom_n‸]', 'minecraft:custom_name', 'give @s stick[custom_name]'],
    ['give @s stick[food={nut‸', 'nutrition', 'give @s stick[food={nutrition'],
    ['give @s stick[rarity=‸]', 'epic', 'give @s stick[rarity=epic]'],
    ['clear @s ‸', '#minecraft:logs', 'clear @s #minecraft:logs'],
    ['setblock ~ ~ ~ oak_stairs[‸', 'facing', 'setblock ~ ~ ~ oak_stairs[facing'],
    ['setblock ~ ~ ~ oak_stairs[facing=‸]', 'north', 'setblock ~ ~ ~ oak_stairs[facing=north]'],
    ['setblock ~ ~ ~ chest{It‸}', 'Items', 'setblock ~ ~ ~ chest{Items}'],
    ['summon zombie ~ ~ ~ {NoA‸}', 'NoAI', 'summon zombie ~ ~ ~ {NoAI}'],
    ['summon zombie ~ ~ ~ {NoAI:‸}', '1b', 'summon zombie ~ ~ ~ {NoAI:1b}'],
    ['summon item ~ ~ ~ {Item:{id:app‸}}', 'minecraft:apple', 'summon item ~ ~ ~ {Item:{id:"minecraft:apple"}}'],
    [
      'summon pig ~ ~ ~ {Passengers:[{Fu‸,id:"creeper"}]}',
      'Fuse',
      'summon pig ~ ~ ~ {Passengers:[{Fuse,id:"creeper"}]}',
    ],
    ['execute as @e[type=pig,nbt={Sad‸', 'Saddle', 'execute as @e[type=pig,nbt={Saddle'],
    ['data modify entity @p Inventory[0].Sl‸', 'Slot', 'data modify entity @p Inventory[0].Slot'],
    ['tellraw @a {"te‸"}', 'text', 'tellraw @a {"text"}'],
    ['tellraw @a {"text":"a",co‸}', 'color', 'tellraw @a {"text":"a","color"}'],
    ['tellraw @a {"text":"a","color":"da‸', 'dark_red', 'tellraw @a {"text":"a","color":"dark_red'],
    [`give @s stick[custom_name='{"text":"a","it‸`, 'italic', `give @s stick[custom_name='{"text":"a","italic`],
    [
      'setblock ~ ~ ~ command_block{Command:"function demo:g‸"}',
      'demo:greet',
      'setblock ~ ~ ~ command_block{Command:"function demo:greet"}',
    ],
    ['function ‸', '#demo:hooks', 'function #demo:hooks'],
    ['schedule clear ‸', 'demo:greet', 'schedule clear demo:greet'],
    ['function demo:greet {who:"a",‸}', 'age', 'function demo:greet {who:"a",age}'],
    ['function #demo:hooks {‸', 'who', 'function #demo:hooks {who'],
    ['$say $(sh‸', 'shade', '$say $(shade'],
    ['$say $(own)\n$say $(‸)', 'own', '$say $(own)\n$say $(own)'],
    ['$execute as $(who) run give @s sti‸', 'minecraft:stick', '$execute as $(who) run give @s stick'],
    ['scoreboard players get #l‸', '#limit', 'scoreboard players get #limit'],
    ['scoreboard players set @s demo.c‸', 'demo.count', 'scoreboard players set @s demo.count'],
    [
      'scoreboard objectives add a minecraft.mined:‸',
      'minecraft.dirt',
      'scoreboard objectives add a minecraft.mined:minecraft.dirt',
    ],
    ['tag @s remove ‸', 'demo.pet', 'tag @s remove demo.pet'],
    ['bossbar get ‸', 'demo:timer', 'bossbar get demo:timer'],
    ['data get storage ‸', 'demo:main', 'data get storage demo:main'],
    ['data get storage demo:main config.rules[0].‸', 'name', 'data get storage demo:main config.rules[0].name'],
    ['data merge storage demo:main {config:{sp‸', 'speed', 'data merge storage demo:main {config:{speed'],
    ['item replace entity @s weapon.‸', 'weapon.offhand', 'item replace entity @s weapon.offhand'],
    ['gamerule keepInventory ‸', 'true', 'gamerule keepInventory true'],
    ['playsound entity.pig.a‸', 'minecraft:entity.pig.ambient', 'playsound entity.pig.ambient'],
    ['particle dust{‸}', 'scale', 'particle dust{scale}'],
    ['say 😀\ngive @s[name="😀"] app‸', 'minecraft:apple', 'say 😀\ngive @s[name="😀"] apple'],
  ])('%s offers %s', async (typed, label, after) => {
    expect((await complete(typed)).accept(label)).toBe(after);
  });

  test.each([
    ['give @s ‸', '#minecraft:logs'],
    ['summon pig ~ ~ ~ {‸}', 'Fuse'],
    ['summon pig ~ ~ ~ {NoAI:1b,‸}', 'NoAI'],
    ['scoreboard players set @s demo.c‸ 1', 'demo.c'],
    ['# give @s ‸', 'minecraft:apple'],
    ['say ‸', 'execute'],
  ])('%s does not offer %s', async (typed, label) => {
    expect((await complete(typed)).labels).not.toContain(label);
  });

  test.each([
    ['‸', 'replaceitem', '1.16.5', '1.17.1'],
    ['give @s ‸', 'minecraft:grass', '1.20.1', '1.20.4'],
    ['summon zombie ~ ~ ~ {‸}', 'HandItems', '1.21.4', '1.21.5'],
    ['give @s stick{‸}', 'Enchantments', '1.20.4', '1.21.1'],
    ['kill @‸', '@n', '1.21.1', '1.20.4'],
  ])('%s offers %s in %s and not in %s', async (typed, label, having, lacking) => {
    expect((await complete(typed, { mc: having, files: {} })).labels).toContain(label);
    expect((await complete(typed, { mc: lacking, files: {} })).labels).not.toContain(label);
  });

  test("the ids of a mod's jar", async () => {
    const files = {
      ...fabricMod('mods/kiln.jar', 'kiln'),
      'mods/kiln.jar!/assets/kiln/lang/en_us.json': { 'item.kiln.slag': 'Slag' },
      'mods/kiln.jar!/assets/kiln/models/item/slag.json': {},
    };
    expect((await complete('give @s kiln:‸', { files, libraries: ['mods/kiln.jar'] })).labels).toContain('kiln:slag');
  });
});

describe('in JSON', () => {
  test.each([
    ['loot_table', '{"pools": [{"ro‸"}]}', 'rolls', '{"pools": [{"rolls"}]}'],
    ['loot_table', '{"pools": [{\n"rolls": 1\n"en‸"\n', 'entries', '{"pools": [{\n"rolls": 1\n"entries"\n'],
    ['loot_table', '{‸}', 'pools', '{"pools"}'],
    [
      'loot_table',
      '{"pools": [{"entries": [{"type": ‸}]}]}',
      'minecraft:item',
      '{"pools": [{"entries": [{"type": "minecraft:item"}]}]}',
    ],
    [
      'loot_table',
      '{"pools": [{"entries": [{"‸", "type": "item"}]}]}',
      'name',
      '{"pools": [{"entries": [{"name", "type": "item"}]}]}',
    ],
    [
      'predicate',
      '{"condition": "entity_scores", "scores": {"‸"}}',
      'demo.count',
      '{"condition": "entity_scores", "scores": {"demo.count"}}',
    ],
    [
      'predicate',
      '{"condition": "entity_properties", "predicate": {"nbt": "{OnG‸"}}',
      'OnGround',
      '{"condition": "entity_properties", "predicate": {"nbt": "{OnGround"}}',
    ],
    [
      'recipe',
      '{"type": "smelting", "ingredient": {"tag": "‸"}}',
      'minecraft:logs',
      '{"type": "smelting", "ingredient": {"tag": "minecraft:logs"}}',
    ],
    ['advancement', '{"parent": "demo:‸"}', 'demo:root', '{"parent": "demo:root"}'],
    ['advancement', '{"display": {"frame": "‸', 'goal', '{"display": {"frame": "goal'],
    ['tags/function', '{"values": ["‸"]}', 'demo:greet', '{"values": ["demo:greet"]}'],
    ['tags/block', '{"values": [{"id": "‸"}]}', '#minecraft:logs', '{"values": [{"id": "#minecraft:logs"}]}'],
    ['tags/block', '{"replace": t‸}', 'true', '{"replace": true}'],
    [
      'worldgen/placed_feature',
      '{"placement": [{"type": "co‸"}]}',
      'minecraft:count',
      '{"placement": [{"type": "minecraft:count"}]}',
    ],
  ])('%s: %s offers %s', async (kind, typed, label, after) => {
    expect((await complete(typed, { name: `data/demo/${kind}/new.json` })).accept(label)).toBe(after);
  });

  test('the textures of a model', async () => {
    const files = { 'assets/demo/textures/item/gem.png': 'x' };
    const { labels } = await complete('{"textures": {"layer0": "demo:‸"}}', {
      name: 'assets/demo/models/item/gem.json',
      files,
    });
    expect(labels).toContain('demo:item/gem');
  });
});

test.each([
  ['give @s ‸', ['give <targets> *<item>* [<count>]']],
  ['give @s stick[max_stack_size=1, ‸', ['give <targets> *<item>* [<count>]']],
  ['execute as @a run setblock ~ ~ ‸', ['setblock *<pos>* <block> [destroy|keep|replace]']],
  ['execute as @a if score @s ‸', ['execute if score <target> *<targetObjective>* (<|<=|=|>=|>|matches)']],
  ['tag @s ‸', ['tag <targets> *list*', 'tag <targets> *add* <name>', 'tag <targets> *remove* <name>']],
  ['tag @s a‸', ['tag <targets> *add* <name>']],
  ['# give ‸', []],
])('the signatures of %s', async (typed, expected) => {
  const { document, offset } = await (await openProject({})).at(typed);
  const shown = signaturesAt(document, offset).map(({ parts, active }) =>
    parts.with(active, `*${parts[active]}*`).join(' '),
  );
  expect(shown).toEqual(expected);
});
