import type { Rule, RuleExample } from '../../core/rule.js';

function command(mc: string, bad: string, good: string): RuleExample {
  const file = 'data/demo/function/main.mcfunction';
  return { mc, bad: { [file]: bad }, good: { [file]: good } };
}

export const unmatchableNbt: Rule = {
  id: 'unmatchable-nbt',
  severity: 'warning',
  summary: 'An NBT test asks for data in a form that the game never saves.',
  game: 'A test compares with the saved data exactly: `1` is not `1b`, and `"stone"` is not `"minecraft:stone"`. It never matches, and nothing is logged.',
  example: command('1.21.1', 'kill @e[type=item,nbt={OnGround:1}]', 'kill @e[type=item,nbt={OnGround:1b}]'),
};

export const unknownNbtPath: Rule = {
  id: 'unknown-nbt-path',
  severity: 'warning',
  summary: 'An NBT path leads to something that the entity or block never has.',
  game: 'The path finds nothing, so the command fails or the test is false. Nothing is logged.',
  example: command('1.21.1', 'data get entity @p SelectedItem.Count', 'data get entity @p SelectedItem.count'),
};

export const jsonInText: Rule = {
  id: 'json-in-text',
  severity: 'warning',
  summary: 'Text is written as JSON inside a string, as it was before 1.21.5.',
  game: 'The game takes the string as plain text, and shows its braces and quotes.',
  example: command('1.21.5', `give @s stick[item_name='{"text":"Wand"}']`, 'give @s stick[item_name={text:"Wand"}]'),
};

export const brokenCommandString: Rule = {
  id: 'broken-command-string',
  severity: 'warning',
  impact: 'run',
  summary: 'The command of a click event or a command block cannot run.',
  game: 'The text or the block loads. The command is only parsed when it is used, and then fails.',
  example: command(
    '1.21.1',
    'tellraw @a {"text":"Day","clickEvent":{"action":"run_command","value":"/time set dya"}}',
    'tellraw @a {"text":"Day","clickEvent":{"action":"run_command","value":"/time set day"}}',
  ),
};

export const NBT_RULES: readonly Rule[] = [unmatchableNbt, unknownNbtPath, jsonInText, brokenCommandString];
