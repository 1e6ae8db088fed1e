import { expect, test } from 'vitest';
import { FLINT, judge, tableOf } from './support.js';

const SOMETIMES = { ...FLINT, conditions: [{ condition: 'random_chance', chance: 0.5 }] };

test.each([
  [
    '1.13',
    { ...FLINT, conditions: [{ condition: 'entity_properties', entity: 'this', properties: { on_fire: true } }] },
    '',
  ],
  ['1.13', { type: 'alternatives', children: [FLINT] }, 'error unknown-id'],
  ['1.21.1', { type: 'item', name: 'air' }, ''],
  ['1.21.2', { type: 'item', name: 'air' }, 'error invalid-value'],
  ['1.17.1', { type: 'tag', name: 'demo:none', expand: true }, 'error unknown-id'],
  ['1.18.2', { type: 'tag', name: 'demo:none', expand: true }, 'warning missing-reference'],
  ['1.21.1', { type: 'tag', name: 'logs' }, 'error missing-field'],
  ['26.3', { type: 'tag', items: '#logs' }, ''],
  ['1.20.4', { type: 'loot_table', name: 'demo:none' }, 'warning missing-reference'],
  ['1.20.5', { type: 'loot_table', name: 'chests/igloo_chest' }, 'error missing-field'],
  ['26.3', { type: 'loot_table', value: 'demo:none' }, 'error unknown-id'],
  ['26.3', { type: 'loot_table', value: ['chests/igloo_chest', {}], expand: true }, ''],
  ['1.21.1', { type: 'dynamic', name: 'content' }, 'warning ignored-value'],
  ['1.21.1', { type: 'somemod:fancy', odd: 1 }, ''],
  ['1.21.1', { type: 'alternatives', children: [SOMETIMES, FLINT] }, ''],
  ['1.21.1', { type: 'alternatives', children: [FLINT, SOMETIMES] }, 'warning unreachable-loot-entry'],
  ['1.21.1', { type: 'alternatives', children: [{ type: 'alternatives', children: [SOMETIMES] }, FLINT] }, ''],
  ['1.21.1', { type: 'group', children: [FLINT], weight: 3 }, 'warning unknown-key'],
  ['26.3', SOMETIMES, 'warning unknown-key'],
  ['26.3', { ...FLINT, condition: { type: 'random_chance', chance: 0.5 }, modifier: [{ type: 'furnace_smelt' }] }, ''],
  ['1.21.11', { type: 'slots', slot_source: [{ type: 'slot_range', source: 'this', slots: 'armor.*' }] }, ''],
  [
    '1.21.11',
    { type: 'slots', slot_source: { type: 'slot_range', source: 'this', slots: 'armour.*' } },
    'error invalid-value',
  ],
])('%s: the entry %j', async (mc, entry, expected) => {
  expect(await judge(mc, { 'loot_table/crate': tableOf(undefined, entry) })).toBe(expected);
});

const SCORE = { type: 'score', target: 'this', score: 'luck' };

test.each([
  ['1.16.5', { rolls: { type: 'binomial', n: 3, p: 0.5 } }, ''],
  ['1.16.5', { rolls: SCORE }, 'error unknown-id'],
  ['1.17', { rolls: { min: 1, max: SCORE } }, ''],
  ['1.20.1', { rolls: { type: 'unifrom', min: 1, max: 2 } }, 'error unknown-id'],
  ['1.20.2', { rolls: { type: 'unifrom', min: 1, max: 2 } }, 'warning ignored-value'],
  ['1.21.1', { rolls: { min: 1 } }, 'error missing-field'],
  ['1.20.1', { rolls: 1, bonus_rolls: 'many' }, 'error wrong-type'],
  ['26.1', { rolls: 1, bonus_rolls: true }, 'warning ignored-value'],
  ['26.3', { rolls: 1, bonus_rolls: true }, 'error wrong-type'],
  ['26.2', { rolls: { type: 'sum', summands: [1, SCORE] } }, ''],
  ['26.3', { rolls: { min: 1, max: 2 } }, 'error missing-field'],
  ['26.3', { rolls: { type: 'add', inputs: [1, { ...SCORE, fallback: 2 }] } }, ''],
  ['26.3', { rolls: { type: 'sqrt', input: 4 } }, 'error unknown-id'],
  ['26.3', { rolls: { type: 'from_float', input: { type: 'sqrt', input: 4 } } }, ''],
  ['26.3', { rolls: 'demo:none' }, 'error unknown-id'],
])('%s: the pool %j', async (mc, pool, expected) => {
  expect(await judge(mc, { 'loot_table/crate': { pools: [{ ...pool, entries: [FLINT] }] } })).toBe(expected);
});

const BOOST = { attribute: 'generic.luck', name: 'boost', amount: 1, operation: 'addition', slot: ['head'] };
const STEW = { type: 'speed', duration: 5 };

test.each([
  ['1.20.4', { function: 'set_nbt', tag: '{mine:1b}' }, ''],
  ['1.20.4', { function: 'set_nbt', tag: '{mine:' }, 'error invalid-value'],
  ['1.20.5', { function: 'set_nbt', tag: '{}' }, 'error unknown-id'],
  ['1.20.1', [[{ function: 'furnace_smelt' }]], 'error wrong-type'],
  ['1.20.4', { function: 'set_attributes', modifiers: [BOOST] }, ''],
  ['1.20.5', { function: 'set_attributes', modifiers: [BOOST] }, 'error invalid-value'],
  ['1.20.4', { function: 'set_lore', lore: ['a'], replace: true }, ''],
  ['1.20.5', { function: 'set_lore', lore: ['a'], replace: true }, 'error missing-field'],
  ['1.20.5', { function: 'set_lore', lore: ['a'], mode: 'replace_section', size: 300 }, 'error invalid-value'],
  ['1.20.1', { function: 'set_stew_effect', effects: [STEW, STEW] }, ''],
  ['1.20.2', { function: 'set_stew_effect', effects: [STEW, STEW] }, 'error invalid-value'],
  ['1.21', { function: 'enchant_with_levels', levels: 30, treasure: true }, 'warning unknown-key'],
  ['1.21', { function: 'apply_bonus', enchantment: 'fortune', formula: 'uniform_bonus_count' }, 'error missing-field'],
  ['1.21', { function: 'copy_name', source: 'attacking_entity' }, ''],
  ['1.21.9', { function: 'copy_name', source: 'attacking_entity' }, 'error invalid-value'],
  ['1.21', { function: 'copy_state', block: 'furnace', properties: ['lit', 'age'] }, 'warning ignored-value'],
  ['1.17', { function: 'exploration_map', destination: 'Mansion', decoration: 'RED_X' }, ''],
  ['1.17', { function: 'exploration_map', destination: 'castle' }, 'warning ignored-value'],
  ['1.21.4', { function: 'set_custom_model_data', value: 1 }, 'warning unknown-key'],
  ['1.21.4', { function: 'set_custom_model_data', colors: { values: [[1, 0, 0], 255], mode: 'append' } }, ''],
  ['1.21.11', { function: 'filtered', item_filter: {}, modifier: [] }, 'warning unknown-key'],
  ['26.3', { function: 'furnace_smelt' }, 'error missing-field'],
  ['26.3', { type: 'set_loot_table', loot_table_id: 'chests/igloo_chest' }, ''],
  ['26.3', { type: 'limit_count', limit: 3 }, 'error wrong-type'],
])('%s: the modifier %j', async (mc, modifier, expected) => {
  expect(await judge(mc, { 'item_modifier/change': modifier })).toBe(expected);
});
