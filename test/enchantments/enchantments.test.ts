import { expect, test } from 'vitest';
import { judge } from '../loot/support.js';

const COST = { base: 1, per_level_above_first: 0 };
const PLAIN = {
  description: 'Plain',
  supported_items: 'shears',
  slots: ['hand'],
  weight: 1,
  max_level: 1,
  min_cost: COST,
  max_cost: COST,
  anvil_cost: 1,
};
const adding = (requirements, value = 1) => [{ effect: { type: 'add', value }, requirements }];
const ticking = (effect) => ({ tick: [{ effect }] });

test.each([
  ['1.21', { item_damage: adding({ condition: 'match_tool' }) }, ''],
  ['1.21', { damage: adding({ condition: 'match_tool' }) }, 'error missing-loot-context'],
  ['1.21', { item_damage: adding([{ condition: 'location_check' }]) }, 'error missing-loot-context'],
  [
    '1.21',
    { damage: adding({ condition: 'entity_properties', entity: 'attacking_player' }) },
    'error missing-loot-context',
  ],
  ['1.21', { damage: adding({ condition: 'reference', name: 'demo:none' }) }, 'error forbidden-reference'],
  ['26.3', { damage: adding('demo:none') }, 'error forbidden-reference'],
  ['1.21', { damage: adding(undefined, { type: 'clamped', value: 1, min: 2, max: 2 }) }, 'error invalid-value'],
  ['1.21', { damgae: [] }, 'error unknown-id'],
  ['1.21', { 'somemod:odd': 1 }, ''],
  ['1.21.10', { post_piercing_attack: [] }, 'error unknown-id'],
  ['1.21.11', { post_piercing_attack: [] }, ''],
  [
    '1.21',
    { post_attack: [{ effect: { type: 'ignite', duration: 1 }, enchanted: 'attacker' }] },
    'error missing-field',
  ],
  ['1.21.1', ticking({ type: 'damage_item', amount: 1 }), ''],
  ['1.21.2', ticking({ type: 'damage_item', amount: 1 }), 'error unknown-id'],
  ['1.21', ticking({ type: 'run_function', function: 'demo:none' }), 'warning missing-reference'],
  ['1.21', ticking({ type: 'play_sound', sound: 'entity.pig.hurt', volume: 1, pitch: 3 }), 'error invalid-value'],
])('%s: the effects %j', async (mc, effects, expected) => {
  expect(await judge(mc, { 'enchantment/plain': { ...PLAIN, effects } })).toBe(expected);
});

const TRADE = { wants: { id: 'emerald', count: 3 }, gives: { id: 'flint' } };

test.each([
  ['1.21', 'enchantment', { ...PLAIN, weight: 0 }, 'error invalid-value'],
  ['1.21', 'enchantment_provider', { type: 'single', enchantment: 'mending', level: 1 }, ''],
  ['1.21', 'enchantment_provider', { type: 'by_cost', enchantments: 'mendign', cost: 1 }, 'error unknown-id'],
  ['26.1', 'villager_trade', TRADE, ''],
  ['26.2', 'villager_trade', { ...TRADE, xp: true }, 'warning ignored-value'],
  ['26.3', 'villager_trade', { ...TRADE, xp: true }, 'error wrong-type'],
  [
    '26.2',
    'villager_trade',
    { ...TRADE, merchant_predicate: { condition: 'match_tool' } },
    'error missing-loot-context',
  ],
  ['26.3', 'villager_trade', { ...TRADE, merchant_predicate: { type: 'match_tool' } }, 'error missing-loot-context'],
  ['26.1', 'trade_set', { trades: ['demo:none'], amount: 2 }, 'error unknown-id'],
])('%s: the %s %j', async (mc, kind, content, expected) => {
  expect(await judge(mc, { [`${kind}/plain`]: content })).toBe(expected);
});
