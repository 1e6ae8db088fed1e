import { expect, test } from 'vitest';
import { judge, lintData } from './support.js';

const RAIN = { condition: 'weather_check', raining: true };
const entity = (predicate) => ({ condition: 'entity_properties', entity: 'this', predicate });
const place = (predicate) => ({ condition: 'location_check', predicate });
const tool = (predicate) => ({ condition: 'match_tool', predicate });
const wheat = (properties) => ({ condition: 'block_state_property', block: 'wheat', properties });

test.each([
  ['1.15', [RAIN], 'error wrong-type'],
  ['1.16', [RAIN], ''],
  ['1.20.1', { condition: 'inverted', term: [RAIN] }, 'error wrong-type'],
  ['1.20.2', { condition: 'inverted', term: [RAIN] }, ''],
  ['26.3', [{ type: 'weather_check' }], 'error wrong-type'],
  ['26.3', { type: 'int_value_check', value: 3, test: { min: 1 } }, ''],
  ['26.3', { type: 'float_value_check', value: 3, test: { type: 'uniform', min: 1, max: 2 } }, ''],
  ['1.20.1', wheat({ age: 7 }), ''],
  ['1.20.2', wheat({ age: 7 }), 'error wrong-type'],
  ['1.21', wheat({ age: { min: '3' } }), ''],
  ['1.21', wheat({ aeg: '7' }), 'error invalid-value'],
  ['1.21', wheat({ age: '8' }), 'warning never-matches'],
  ['1.21', place({ block: { blocks: 'wheat', state: { lit: 'true' } } }), 'warning never-matches'],
  ['1.21', place({ block: { blocks: ['wheat', 'furnace'], state: { lit: 'true' } } }), ''],
  ['1.21.8', place({ position: { y: { min: 2, max: 1 } } }), 'warning never-matches'],
  ['1.21.9', place({ position: { y: { min: 2, max: 1 } } }), 'error invalid-value'],
  ['1.20.4', place({ biome: 'plain' }), 'warning missing-reference'],
  ['1.20.5', place({ biomes: 'plain' }), 'error unknown-id'],
  ['1.16.5', place({ feature: 'Village' }), 'warning ignored-value'],
  ['1.21', place({ block: { blocks: ['wheat', 'furnace'], state: { axis: 'x' } } }), 'warning never-matches'],
  ['1.18.2', entity({ catType: 'textures/entity/cat/tabbby.png' }), 'warning ignored-value'],
  ['1.21', { condition: 'killed_by_player', inverse: false }, ''],
  ['1.21', { condition: 'killed_by_player', inverse: true }, 'warning unknown-key'],
  ['1.21', { condition: 'time_check', value: { type: 'minecraft:uniform', min: 0, max: 9 } }, ''],
  ['1.20.1', { condition: 'table_bonus', enchantment: 'fortune', chances: ['0.5'] }, ''],
  ['1.20.2', { condition: 'table_bonus', enchantment: 'fortune', chances: ['0.5'] }, 'error wrong-type'],
  ['1.20.1', tool(null), ''],
  ['1.20.1', tool({ count: null, nbt: null }), ''],
  ['1.20.1', tool({ data: 3 }), 'error invalid-value'],
  ['1.20.4', tool({ items: 'shears' }), 'error wrong-type'],
  ['1.20.5', tool({ items: 'shears', nbt: '{}' }), 'warning unknown-key'],
  ['1.18.2', entity({ player: { gamemode: 'survival' } }), ''],
  ['1.19', entity({ player: { gamemode: 'survival' } }), 'warning unknown-key'],
  ['1.20.4', entity({ type_specific: { type: 'minecraft:player' } }), 'error invalid-value'],
  ['1.20.5', entity({ type_specific: { type: 'minecraft:player', gamemode: 'survival' } }), ''],
  ['1.21', entity({ type_specific: { type: 'player', gamemode: 'survival' } }), 'error wrong-type'],
  [
    '1.21',
    entity({ type_specific: { type: 'player', stats: [{ type: 'mined', stat: 'flint' }] } }),
    'error unknown-id',
  ],
  ['1.21.4', entity({ type_specific: { type: 'fox', variant: 'snow' } }), ''],
  ['1.21.5', entity({ type_specific: { type: 'fox', variant: 'snow' } }), 'error unknown-id'],
  ['26.2', entity({ entity_type: 'pig', 'minecraft:type_specific/player': { level: 3 } }), ''],
  ['26.2', entity({ flag: {} }), 'error unknown-id'],
  ['26.1', { condition: 'time_check', value: 0 }, 'error missing-field'],
  ['26.1', { condition: 'environment_attribute_check', attribute: 'gameplay/water_evaporates', value: true }, ''],
  [
    '26.1',
    { condition: 'environment_attribute_check', attribute: 'gameplay/water_evaporates', value: 1 },
    'error wrong-type',
  ],
])('%s: %j', async (mc, predicate, expected) => {
  expect(await judge(mc, { 'predicate/test': predicate })).toBe(expected);
});

test.each([
  ['1.20', { condition: 'alternative', terms: [] }, 'alternative became any_of in 1.20'],
  ['1.21', { ...entity({}), entity: 'killer' }, 'killer became attacker in 1.21'],
  ['26.2', entity({ type: 'pig' }), 'type became entity_type in 26.2'],
  ['26.3', RAIN, 'condition became type in 26.3'],
])('%s names what replaced %j', async (mc, predicate, help) => {
  expect(await lintData(mc, { 'predicate/test': predicate })).toMatchObject([{ severity: 'error', help }]);
});
