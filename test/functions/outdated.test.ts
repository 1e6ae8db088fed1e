import { describe, expect, it } from 'vitest';
import { lintCommands } from '../support/lint.js';

const FIX = true;

/** By target: the old line, the release that the message names, the modern line, and whether that is a fix. */
const REWRITES = {
  '1.14.4': [
    ['testfor @a[r=5] {OnGround:1b}', '1.13', 'execute if entity @a[nbt={OnGround:1b},distance=..5]', FIX],
    ['testforblock ~ ~-1 ~ wool 14', '1.13', 'execute if block ~ ~-1 ~ red_wool'],
    ['testforblocks 0 0 0 1 1 1 5 5 5', '1.13', 'execute if blocks 0 0 0 1 1 1 5 5 5 all', FIX],
    ['blockdata ~ ~ ~ {Lock:"a b"}', '1.13', 'data merge block ~ ~ ~ {Lock:"a b"}', FIX],
    ['entitydata @e[type=Pig] {NoAI:1b}', '1.13', 'execute as @e[type=pig] run data merge entity @s {NoAI:1b}', FIX],
    ['execute @a ~ ~ ~ /say hi', '1.13', 'execute as @a at @s run say hi', FIX],
    [
      'execute @a ~ ~1 ~ detect ~ ~ ~ stone 1 effect @s 1 5',
      '1.13',
      'execute as @a at @s positioned ~ ~1 ~ if block ~ ~ ~ granite run effect give @s minecraft:speed 5',
    ],
    ['effect @a clear', '1.13', 'effect clear @a', FIX],
    ['effect @a speed 0', '1.13', 'effect clear @a speed', FIX],
    ['gamemode c @a', '1.13', 'gamemode creative @a', FIX],
    ['difficulty 3', '1.13', 'difficulty hard', FIX],
    ['execute as @a run xp 5L @s', '1.13', 'execute as @a run xp add @s 5 levels', FIX],
    ['give @p planks 4 2', '1.13', 'give @p birch_planks 4'],
    ['clear @p coal 1 -1', '1.13', 'clear @p charcoal'],
    ['setblock ~ ~ ~ furnace facing=west keep', '1.13', 'setblock ~ ~ ~ furnace[facing=west] keep'],
    ['fill 0 0 0 1 1 1 air 0 replace wool 0', '1.13', 'fill 0 0 0 1 1 1 air replace white_wool'],
    ['function demo:main unless @p', '1.13', 'execute unless entity @p run function demo:main', FIX],
    ['scoreboard teams option red friendlyfire false', '1.13', 'team modify red friendlyFire false', FIX],
    ['scoreboard players tag @e add a {OnGround:1b}', '1.13', 'tag @e[nbt={OnGround:1b}] add a', FIX],
    ['scoreboard players test @p n 1 *', '1.13', 'execute if score @p n matches 1..', FIX],
    ['scoreboard objectives add j stat.walkOneCm', '1.13', 'add j minecraft.custom:minecraft.walk_one_cm', FIX],
    ['scoreboard objectives add k stat.killEntity.Zombie', '1.13', 'add k minecraft.killed:minecraft.zombie', FIX],
    ['kill @a[m=!1,lm=2,l=9,c=-2]', '1.13', 'kill @a[level=2..9,gamemode=!creative,limit=2,sort=furthest]', FIX],
    ['kill @a[score_a_min=1,score_a=1,score_b=4]', '1.13', 'kill @a[scores={a=1,b=..4}]', FIX],
    ['kill @p[0,64,0,5]', '1.13', 'kill @p[x=0,y=64,z=0,distance=..5]'],
    ['kill @r[type=pig]', '1.13', 'kill @e[type=pig,sort=random,limit=1]', FIX],
    ['summon PrimedTnt', '1.11', 'summon tnt', FIX],
  ],
  '1.17.1': [
    ['replaceitem block ~ ~ ~ container.0 flint 2', '1.17', 'item replace block ~ ~ ~ container.0 with flint 2', FIX],
    ['replaceitem entity @s slot.armor.head wool 1 5', '1.13', 'item replace entity @s armor.head with lime_wool 1'],
    ['locate EndCity', '1.16', 'locate endcity', FIX],
  ],
  '1.21.1': [
    ['locate village', '1.19', 'locate structure #village', FIX],
    ['locatebiome plains', '1.19', 'locate biome plains', FIX],
    ['attribute @s generic.luck modifier add a:b 1 multiply', '1.20.5', 'add a:b 1 add_multiplied_total', FIX],
    [
      'attribute @s generic.luck modifier add 1-2-3-4-5 "a b" 1 add',
      '1.20.5',
      'add 00000001-0002-0003-0004-000000000005 1 add_value',
      FIX,
    ],
    ['particle dust 1 0 .5 9 ~ ~ ~', '1.20.5', 'particle dust{color:[1.0f,0.0f,0.5f],scale:4.0f} ~ ~ ~', FIX],
    [
      'particle block oak_log[axis=x] ~ ~ ~',
      '1.20.5',
      'block{block_state:{Name:"oak_log",Properties:{axis:"x"}}} ~ ~ ~',
      FIX,
    ],
    ['particle item apple', '1.20.5', 'particle item{item:"apple"}', FIX],
    [
      `give @s bow{Damage:3,display:{Name:'"A"'},Enchantments:[{id:"sweeping",lvl:2s}],"my key":1b} 1`,
      '1.20.5',
      `bow[damage=3,custom_name='"A"',enchantments={levels:{"minecraft:sweeping_edge":2}},custom_data={"my key":1b}] 1`,
      FIX,
    ],
    ['clear @s stick{wand:1b}', '1.20.5', 'clear @s stick[custom_data~{wand:1b}]', FIX],
    ['give @s stick{HideFlags:4,Unbreakable:1b}', '1.20.5', 'stick[unbreakable={show_in_tooltip:false}]', FIX],
    ['give @s iron_axe{HideFlags:2}', '1.20.5', "iron_axe`; to hide the item's own modifiers"],
    ['gamerule advance_time false', '1.21.11', 'gamerule doDaylightCycle false'],
  ],
  '26.1.2': [
    ['gamerule keepInventory true', '1.21.11', 'gamerule keep_inventory true', FIX],
    ['gamerule disableRaids true', '1.21.11', 'gamerule raids false', FIX],
    ['gamerule doFireTick false', '1.21.11', 'gamerule fire_spread_radius_around_player 0'],
    ['spawnpoint @s ~ ~ ~ 90', '1.21.9', 'spawnpoint @s ~ ~ ~ 90 0', FIX],
    ['attribute @s generic.maxHealth get', '1.16', 'attribute @s minecraft:max_health get', FIX],
    ['replaceitem entity @s horse.saddle saddle', '1.17', 'item replace entity @s saddle with saddle', FIX],
    [
      `give @s stick{CustomModelData:7,display:{Lore:['{"text":"a"}']}}`,
      '1.20.5',
      'give @s stick[custom_model_data={floats:[7.0f]},lore=[{"text":"a"}]]',
      FIX,
    ],
  ],
};

async function errorsOf(mc, text) {
  return (await lintCommands(mc, text)).filter(({ severity }) => severity === 'error');
}

describe.each(Object.entries(REWRITES))('outdated syntax in %s', (mc, rows) => {
  it.each(rows)('%s', async (line, release, modern, isFix = false) => {
    const [found, ...more] = await errorsOf(mc, line);
    expect(more).toEqual([]);
    expect(found.rule).toBe('wrong-version-syntax');
    expect(found.message).toContain(` ${release}`);
    expect(found.help).toContain(modern);
    const edit = found.fix?.edits[0];
    expect(edit !== undefined).toBe(isFix);
    if (edit) expect(`write \`${line.slice(0, edit.start)}${edit.text}${line.slice(edit.end)}\``).toBe(found.help);
  });
});

describe('syntax of another release that has no rewrite', () => {
  it.each([
    ['1.14.4', 'toggledownfall', 'was removed in 1.13', 'use weather'],
    ['1.14.4', 'setblock ~ ~ ~ oak_stairs 3', 'was removed in 1.13', 'data values became'],
    ['1.14.4', 'give @p 264', 'no item', 'write minecraft:diamond'],
    ['1.14.4', 'enchant @p 16', 'no enchantment', 'write minecraft:sharpness'],
    ['1.19.2', 'ride @s dismount', 'was added in 1.19.4', ''],
    ['1.19.2', 'weather clear 10s', '"s"', 'from 1.19.4 on'],
    ['1.20.1', '$say $(a)', 'was added in 1.20.2', ''],
    ['1.21.1', 'tellraw @a {text:"a"}', 'double quotes', 'from 1.21.5 on'],
    ['1.21.1', '$give @s stick{a:$(b)}', 'in 1.20.5', 'custom_data={a:$(…)}'],
    ['1.21.8', 'data merge storage a:b {a:1st}', '1st', 'only before 1.21.5'],
    ['26.1.2', 'time query daytime', 'daytime', 'removed in 26.1'],
  ])('%s: %s', async (mc, line, message, help) => {
    const [found, ...more] = await errorsOf(mc, line);
    expect(more).toEqual([]);
    expect(found.message).toContain(message);
    expect(found.help ?? '').toContain(help);
  });
});
