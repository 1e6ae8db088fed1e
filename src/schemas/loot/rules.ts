import type { ExampleFiles, Rule } from '../../core/rule.js';

export function exampleTable(type: string, entry: string, name = 'crate'): ExampleFiles {
  return {
    [`data/demo/loot_table/${name}.json`]: `{"type": "${type}", "pools": [{"rolls": 1, "entries": [\n  ${entry}\n]}]}`,
  };
}

const FOR_PLAYERS = '{"type": "item", "name": "flint", "conditions": [{"condition": "killed_by_player"}]}';
const FOR_ALL = '{"type": "item", "name": "gravel"}';

export const missingContext: Rule = {
  id: 'missing-loot-context',
  severity: 'warning',
  summary: 'A condition or function needs something, such as a tool or an attacker, that its context does not supply.',
  game: 'The game keeps the file, and the condition or function has nothing to work on: `match_tool` in a predicate that a command tests always fails. In an enchantment, and in a villager trade, the world will not open.',
  example: { mc: '1.21.1', bad: exampleTable('chest', FOR_PLAYERS), good: exampleTable('entity', FOR_PLAYERS) },
};

export const unreachableEntry: Rule = {
  id: 'unreachable-loot-entry',
  severity: 'warning',
  summary: 'A child of `alternatives` has no condition, and is not the last.',
  game: 'The game logs it and always picks that child, so the later ones never drop.',
  example: {
    mc: '1.21.1',
    bad: exampleTable('entity', `{"type": "alternatives", "children": [${FOR_ALL}, ${FOR_PLAYERS}]}`),
    good: exampleTable('entity', `{"type": "alternatives", "children": [${FOR_PLAYERS}, ${FOR_ALL}]}`),
  },
};

function enchantment(requirements: string): ExampleFiles {
  const cost = '{"base": 1, "per_level_above_first": 0}';
  return {
    'data/demo/enchantment/storm.json': `{
  "description": "Storm", "supported_items": "iron_sword", "slots": ["hand"], "weight": 1, "max_level": 1,
  "min_cost": ${cost}, "max_cost": ${cost}, "anvil_cost": 1,
  "effects": {"damage": [{"effect": {"type": "add", "value": 2}, "requirements": ${requirements}}]}
}`,
  };
}

const THUNDER = '{"condition": "weather_check", "thundering": true}';

export const forbiddenReference: Rule = {
  id: 'forbidden-reference',
  severity: 'error',
  impact: 'start',
  summary: 'An enchantment or a villager trade refers to a predicate or another loot file.',
  game: 'These files are read and validated before any loot file is, so the world will not open even if the file that they name exists.',
  example: {
    mc: '1.21.1',
    common: { 'data/demo/predicate/thunder.json': THUNDER },
    bad: enchantment('{"condition": "reference", "name": "demo:thunder"}'),
    good: enchantment(THUNDER),
  },
};
