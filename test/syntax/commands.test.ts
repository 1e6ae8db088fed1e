import { describe, expect, it } from 'vitest';
import { Clock, toVersion } from '../../src/core/era.js';
import { HOLE } from '../../src/core/value.js';
import { vanillaGrammar } from '../../src/game/commands/parse.js';
import { matchCommand } from '../../src/syntax/commands/match.js';

const parse = (release, text) => matchCommand(text, vanillaGrammar(), new Clock(toVersion(release)));

function outline({ text, clauses }) {
  const show = ({ name, type, start, end }) => `${name}:${type}=${text.slice(start, end)}`;
  return clauses.map(({ words, args }) => [words, ...args.map(show)].join(' '));
}

describe('a parsed command', () => {
  it.each([
    [
      'execute as @a run execute at @s run w Bo hi',
      ['execute as targets:selector=@a', 'execute at targets:selector=@s', 'msg targets:name=Bo message:message=hi'],
    ],
    ['return run function #a:b {c:1}', ['return run', 'function name:id=#a:b arguments:data={c:1}']],
    ['tp 1 2 3', ['teleport location:coordinates=1 2 3']],
    ['tp 1 2 3 4', ['teleport targets:name=1 location:coordinates=2 3 4']],
    [`scoreboard players set ${HOLE} 1`, [`scoreboard players set targets:name=${HOLE}`]],
    ['tp @p', ['teleport destination:selector=@p']],
    [`summon pig ${HOLE} {}`, [`summon entity:id=pig pos:coordinates=${HOLE} nbt:data={}`]],
    [
      `execute at @s ${HOLE} run kill @${HOLE}`,
      ['execute at targets:selector=@s', 'execute', `kill targets:hole=@${HOLE}`],
    ],
  ])('%s', (text, clauses) => {
    const command = parse('1.21', text);
    expect(command.fault).toBeUndefined();
    expect(outline(command)).toEqual(clauses);
  });
});

describe('arguments', () => {
  it.each([
    ['1.21', 'tp @s -.5 ~1. ~-0 ~ 90'],
    ['1.21', 'setblock ~.5 -3 ~ chest[ "facing" = west ,]{}'],
    ['1.21', 'kill @e[ type = ! #a:b , tag= , name="a ]" ,]'],
    ['1.21', 'kill @a[scores={a=1 b=..-2,},advancements={a:b={c=true},d=false}]'],
    ['1.21', 'kill @e[team=!a,team=b,y_rotation=170..-170,distance=...5]'],
    ['1.21', 'give @e[level=1..] stick[ !food , damage = 1 ,]'],
    ['1.21', 'clear @s * [ !damage | count~{min:2} , custom_data ]'],
    ['1.21', 'execute if items entity @s player.crafting.* #a:b'],
    ['1.21', 'execute if predicate {condition:"a"} run say me@home @x'],
    ['1.21', 'data get storage : "a b".c'],
    ['1.21', 'give @e[advancements={a=true}] flint'],
    ['1.21', 'team modify a color DarkRed'],
    ['1.21', 'playsound a master @s ~ ~ ~ 1 2.00000001'],
    ['1.21', 'weather rain .05s'],
    ['1.20.4', 'tellraw @a {"text":"a"}}'],
    ['1.20.1', 'scoreboard objectives setdisplay SIDEBAR'],
    ['1.18.2', 'particle vibration 0 0 0 1 1 1 20'],
    ['1.19', 'particle vibration 1 1 1 20 ~ ~ ~'],
    ['26.3', 'item fill entity @s {type:"empty"} with flint'],
    ['26.3', 'data modify storage a:b c set compute entity @s float a:d'],
  ])('%s accepts %s', (release, text) => {
    expect(parse(release, text)).toMatchObject({ isWhole: true, fault: undefined });
  });

  it.each([
    ['1.21', 'tp @s ^ ~ ^', '~', 'cannot be mixed'],
    ['1.21', 'tp @s ~ ~', '~ ~', 'only 2'],
    ['1.21', 'setblock 0.5 0 0 stone', '0.5', 'whole number'],
    ['1.21', 'xp add @s 2147483648', '2147483648', '32 bits'],
    ['1.21', 'effect give @s speed 1 256', '256', 'at most 255'],
    ['1.21', 'weather rain 5m', 'm', 'unit of time'],
    ['1.21', 'time set dya', 'dya', 'expected day, noon, night, midnight or <time>'],
    ['1.21', 'time set day ', ' ', 'left over'],
    ['1.21', 'seed now', 'now', 'is complete'],
    ['1.21', 'execute if function a:b', 'a:b', 'incomplete'],
    ['1.21', 'function a:b:c', 'a:b:c', 'more than one colon'],
    ['1.21', 'function a:Bc', 'a:Bc', 'capital'],
    ['1.21', 'tp @s @a', '@a', 'only one'],
    ['1.21', 'give @e flint', '@e', 'only players'],
    ['1.21', 'op @s', '@s', 'only players'],
    ['1.21', 'kill @e[limit=1,limit=2]', 'limit=2', 'twice'],
    ['1.21', 'kill @e[type=!cow,type=#a:b]', 'type=#a:b', 'cannot follow'],
    ['26.3', 'kill @e[type=#a:b,type=cow]', 'type=cow', 'cannot follow'],
    ['1.21', 'give @s stick[damage=1,!damage]', 'damage', 'twice'],
    ['1.21', 'clear @s stick[damage,]', ']', 'a component'],
    ['1.21', 'item replace entity @s armor.* with flint', 'armor.*', 'several'],
    ['1.21', 'tellraw @a {"text":"a"}}', '}', 'not expected'],
    ['1.20.4', 'particle dust 1 0 0 ~ ~ ~', '~', 'a number'],
    ['1.14', 'kill @e[predicate=a]', 'predicate', 'added in 1.15'],
  ])('%s refuses %s', (release, text, marked, message) => {
    const { fault } = parse(release, text);
    expect(text.slice(fault.start, fault.end)).toBe(marked);
    expect(fault.message).toContain(message);
  });
});
