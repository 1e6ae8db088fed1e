import { testClean, testFaults } from './table.js';

const click = (command: string) => `tellraw @a {"text":"a","clickEvent":{"action":"run_command","value":"${command}"}}`;

testFaults([
  ['1.15.2', 'tellraw @a {"text":"a","color":"#ff0000"}', 'warning ignored-value', 'added in 1.16'],
  ['1.20.1', 'tellraw @a {"text":"a","color":"grey"}', 'warning ignored-value', 'did you mean gray'],
  ['1.20.4', 'tellraw @a {"text":"a","color":"reset"}', 'error invalid-value', 'not a text colour'],
  ['1.20.1', 'tellraw @a {"txet":"a"}', 'error missing-field', 'did you mean text'],
  ['1.20.1', 'tellraw @a {"text":"a","extra":[]}', 'error invalid-value', 'at least 1'],
  ['1.20.1', 'tellraw @a {"text":"","selector":"@p"}', 'warning unknown-key', 'beside "text"'],
  ['1.20.1', 'tellraw @a {"nbt":"Pos"}', 'error missing-field', '"entity"'],
  ['1.13.2', 'tellraw @a {"nbt":"Pos","entity":"@s"}', 'error missing-field', 'added in 1.14'],
  [
    '1.20.1',
    'tellraw @a {"text":"a","hoverEvent":{"action":"show","value":"b"}}',
    'warning ignored-value',
    'show_text',
  ],
  ['1.20.4', 'tellraw @a {"text":"a","hoverEvent":{"action":"show_text"}}', 'error missing-field', 'contents'],
  ['1.21.1', 'tellraw @a {"selector":"@e[typ=pig]"}', 'warning ignored-value', 'not a selector'],
  ['1.21.4', 'tellraw @a {"selector":"@e[typ=pig]"}', 'error invalid-value', 'not a selector'],
  ['1.21.5', 'tellraw @a {text:a,clickEvent:{}}', 'warning unknown-key', 'click_event'],
  ['1.21.5', 'tellraw @a {text:a,click_event:{action:run_command,value:seed}}', 'error missing-field', 'command'],
  ['1.21.5', 'tellraw @a {text:a,click_event:{action:open_url,url:"example.org"}}', 'error invalid-value', 'https://'],
  ['1.21.5', 'tellraw @a {text:a,hover_event:{action:show_text,contents:b}}', 'error missing-field', 'value'],
  ['1.21.8', 'tellraw @a {sprite:"block/stone"}', 'error missing-field', 'added in 1.21.9'],
  ['26.1', 'tellraw @a {nbt:Pos,entity:"@s",plain:true,interpret:true}', 'error invalid-value', 'both'],
  ['1.20.1', click('seed'), 'warning broken-command-string', 'slash'],
  ['1.20.1', click('/give @s stcik'), 'warning broken-command-string', 'did you mean minecraft:stick'],
  ['1.16.5', 'summon pig ~ ~ ~ {CustomName:"Bo"}', 'warning ignored-value', `'"Bo"'`],
  ['1.21.1', 'give @s stick[item_name="Old wand"]', 'error invalid-value', 'JSON text'],
  ['1.21.1', `give @s stick[item_name='{"text":"a","bold":"yes"}']`, 'error wrong-type', 'bold'],
  ['1.21.5', `give @s stick[lore=['{"text":"a"}']]`, 'warning json-in-text', 'outer quotes'],
]);

testClean([
  ['1.13.2', 'give @s stick{display:{Lore:["plain words"]}}'],
  ['1.18.2', click('hello there')],
  ['1.20.1', click('/warp home')],
  ['1.20.1', click('/kick Someone')],
  ['1.20.1', 'tellraw @a [1,{"text":2,"bold":"true","color":"reset"}]'],
  ['1.20.1', `setblock ~ ~ ~ oak_sign{front_text:{messages:['${click('seed').slice(11)}','""','""','""']}}`],
  ['1.20.4', 'tellraw @a {"translate":"a","with":[1,true,{"text":"b"}]}'],
  ['1.21.1', 'give @s stick[item_name="Wand"]'],
  ['1.21.5', `give @s stick[lore=['"A quotation"','[Rare]']]`],
  ['1.21.9', 'tellraw @a [{sprite:"block/stone"},{player:{name:Bo},hat:false}]'],
  ['1.21.1', '$tellraw @a {"text":"a","color":"$(color)","extra":$(more)}'],
]);
