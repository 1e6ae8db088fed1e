import { expect, test } from 'vitest';
import { lintCommands } from '../support/lint.js';

test.each([
  ['1.21.1', 'effect Steve speed 10', 'error', 'effect give Steve speed 10'],
  ['1.21.1', 'effect giv @s 10', 'error', 'give?'],
  ['1.21.1', 'give @p 35:14', 'error', 'red_wool'],
  ['1.21.1', 'give @p minecraft:wool:14', 'error', 'minecraft:red_wool'],
  ['1.21.1', 'team add red Red Team', 'error', 'team add red "Red Team"'],
  ['1.21.1', 'scoreboard objectives add n dummy Best', 'error', 'dummy "Best"'],
  ['1.21.1', 'clone 0 0 0 1 1 1 5 5 5 filtered move stone', 'error', 'filtered stone move'],
  ['1.21.1', 'execute as @a run execute @s ~ ~ ~ say hi', 'error', 'as @s at @s run say hi'],
  ['1.16.5', 'item replace entity @p weapon with egg', 'error', 'replaceitem entity @p weapon egg'],
  ['1.17.1', 'setblock ~ ~ ~ cauldron[level=3]', 'error', 'water_cauldron'],
  ['1.16.5', 'setblock ~ ~ ~ brick_wall[north=true]', 'error', '1.16'],
  ['1.21.1', 'kill @a[hasitem={item=egg}]', 'error', 'Bedrock'],
  ['1.21.5', 'data get entity @s Inventory[{Slot:-106b}].id', 'warning', 'equipment.offhand'],
  ['1.16.5', 'summon pig ~ ~ ~ {Attributes:[{Name:"generic.maxHealth",Base:1}]}', 'warning', 'generic.max_health'],
  ['1.16.5', 'summon pig ~ ~ ~ {Riding:{id:"cow"}}', 'warning', 'Passengers'],
  ['1.16.5', 'give @s stick{Enchantments:[{id:16,lvl:1}]}', 'warning', 'sharpness'],
  ['1.21.1', 'summon falling_block ~ ~ ~ {TileEntityData:{Itmes:[]}}', 'warning', 'Items'],
  [
    '1.21.1',
    'scoreboard objectives add kills playerKillCount\ntellraw @a {"score":{"name":"@a","objective":"kills"}}',
    'warning',
    '@s',
  ],
  ['1.16.5', `summon pig ~ ~ ~ {CustomName:'""Rosie""'}`, 'warning', 'one string'],
])('in %s, %s', async (mc, text, severity, advice) => {
  expect(await lintCommands(mc, text)).toMatchObject([{ severity, help: expect.stringContaining(advice) }]);
});

test.each([
  ['1.21.4', 'data get entity @s Inventory[{Slot:-106b}].id'],
  ['1.21.1', 'summon falling_block ~ ~ ~ {TileEntityData:{demo_thrower:1}}'],
])('in %s, %s is sound', async (mc, text) => {
  expect(await lintCommands(mc, text)).toEqual([]);
});
