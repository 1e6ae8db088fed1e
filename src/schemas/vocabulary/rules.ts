import type { Rule, RuleExample } from '../../core/rule.js';

function loot(mc: string, bad: string, good: string): RuleExample {
  const file = 'data/demo/loot_table/crate.json';
  const table = (entry: string): string => `{"pools": [{"rolls": 1, "entries": [\n  ${entry}\n]}]}`;
  return { mc, bad: { [file]: table(bad) }, good: { [file]: table(good) } };
}

const FLINT = '{"type": "item", "name": "flint"}';

export const wrongType: Rule = {
  id: 'wrong-type',
  severity: 'error',
  summary: 'A value is of the wrong type, such as a string where a number belongs.',
  game: 'The game refuses the file or the command that holds it.',
  example: loot(
    '1.21.1',
    '{"type": "item", "name": "flint", "weight": "3"}',
    '{"type": "item", "name": "flint", "weight": 3}',
  ),
};

export const missingField: Rule = {
  id: 'missing-field',
  severity: 'error',
  summary: 'A required key is missing, misspelt or has its name from another version.',
  game: 'The game refuses the file or the command that holds it.',
  example: loot('1.21.1', '{"type": "item"}', FLINT),
};

export const invalidValue: Rule = {
  id: 'invalid-value',
  severity: 'error',
  summary: 'A value is out of range, or is not one of those that the game accepts.',
  game: 'The game refuses the file or the command that holds it.',
  example: {
    mc: '1.21.1',
    bad: { 'data/demo/predicate/pig.json': '{"condition": "entity_properties", "entity": "self", "predicate": {}}' },
    good: { 'data/demo/predicate/pig.json': '{"condition": "entity_properties", "entity": "this", "predicate": {}}' },
  },
};

export const unknownKey: Rule = {
  id: 'unknown-key',
  severity: 'warning',
  summary: 'A key is not one that the game reads there: it is misspelt, or belongs to another version.',
  game: 'The game ignores the key without a word. Keys that look like comments (`_note`, `comment`) or have a namespace of their own are not reported. It is info where nothing is lost: a setting that the game no longer needs, one left over from a copied worldgen part, or a field given under both its old and its new name.',
  example: loot(
    '1.21.1',
    '{"type": "item", "name": "flint", "wieght": 3}',
    '{"type": "item", "name": "flint", "weight": 3}',
  ),
};

export const ignoredValue: Rule = {
  id: 'ignored-value',
  severity: 'warning',
  summary: 'A value is wrong in a place where the game carries on without it.',
  game: 'Entity data, most optional fields before 1.20.5 and a few since then fall back to their default without a word.',
  example: {
    mc: '1.21.1',
    bad: { 'data/demo/loot_table/crate.json': '{"type": "minecraft:chets"}' },
    good: { 'data/demo/loot_table/crate.json': '{"type": "minecraft:chest"}' },
  },
};

export const invalidId: Rule = {
  id: 'invalid-id',
  severity: 'error',
  summary: 'An id holds a character that no id may have.',
  game: 'Ids may hold only a-z, 0-9, `_`, `.`, `-`, one colon and, after it, `/`. The game refuses anything else.',
  example: loot('1.21.1', '{"type": "item", "name": "Flint"}', FLINT),
};

export const unknownId: Rule = {
  id: 'unknown-id',
  severity: 'error',
  summary: 'An id does not exist, in a place where the game looks it up while loading.',
  game: 'The game refuses the file or the command. Ids of a mod or a pack that packlint cannot see are never reported.',
  example: loot('1.21.1', '{"type": "item", "name": "flnit"}', FLINT),
};

export const missingReference: Rule = {
  id: 'missing-reference',
  severity: 'warning',
  impact: 'run',
  summary: 'An id does not exist, in a place where the game only looks it up when it is used.',
  game: 'The file loads, and the reference then does nothing or matches nothing.',
  example: {
    ...loot('1.21.1', '{"type": "loot_table", "value": "demo:gem"}', '{"type": "loot_table", "value": "demo:gems"}'),
    common: { 'data/demo/loot_table/gems.json': '{}' },
  },
};

export const suspiciousId: Rule = {
  id: 'suspicious-id',
  severity: 'warning',
  summary: 'An id cannot be proved absent, but is a slip away from one that exists.',
  game: 'Unless a mod or another pack provides it, the game treats it as any missing id.',
  example: loot('1.21.1', '{"type": "item", "name": "minecarft:flint"}', '{"type": "item", "name": "minecraft:flint"}'),
};

export const experimentalId: Rule = {
  id: 'experimental-id',
  severity: 'warning',
  impact: 'file',
  summary: 'A command or a recipe uses something of an experiment that neither the world nor a pack enables.',
  game: 'Commands see only what is switched on, so in a world without the experiment the function is dropped. A recipe for such an item cannot be made. In a command it is an error where everything that is loaded is known.',
  example: {
    mc: '1.20.4',
    bad: { 'data/demo/functions/main.mcfunction': 'give @s crafter' },
    good: { 'data/demo/functions/main.mcfunction': 'give @s dropper' },
  },
};

export const SCHEMA_RULES: readonly Rule[] = [
  wrongType,
  missingField,
  invalidValue,
  unknownKey,
  ignoredValue,
  invalidId,
  unknownId,
  missingReference,
  suspiciousId,
  experimentalId,
];
