import type { Node } from '../../../syntax/tree/node.js';
import { DAMAGE_SOURCE_PREDICATE, ENTITY_PREDICATE } from '../../predicates/migrations/entity.js';
import { ITEM_PREDICATE } from '../../predicates/migrations/item.js';
import {
  CODECS_READ_PREDICATES,
  LOCATION_PREDICATE,
  quoteStates,
  visitBlock,
} from '../../predicates/migrations/place.js';
import {
  fill,
  type Json,
  renameAll,
  respell,
  typed,
  unquoteBooleans,
  vanillaName,
  variantMigrations,
  variantParts,
} from '../../vocabulary/json-moves.js';
import { migration, type Subject, subject } from '../../vocabulary/migration.js';
import { many, members, named, one, type Visit } from '../../vocabulary/reshaping.js';
import { ENTITY_SOURCE, FLOAT_PROVIDER, INT_PROVIDER, INT_RANGE } from './numbers.js';

export const LOOT_WAS_RESHAPED = 'loot conditions and functions got "type", and became one "condition" and "modifier"';

/** Several conditions as one. */
export function allOf(conditions: Node): Json {
  return conditions.size === 1 ? (conditions.items[0] as Node) : typed('all_of', { terms: conditions });
}

export function joinConditions(holder: Node): void {
  const conditions = holder.get('conditions');
  if (conditions?.isList) holder.replace('conditions', { condition: conditions.size ? allOf(conditions) : undefined });
}

function conditionParts(): Visit {
  const tested = (kind: Subject): Visit => members({ entity: one(ENTITY_SOURCE), predicate: one(kind) });
  const ofVariant = variantParts('condition', {
    inverted: members({ term: one(LOOT_CONDITION) }),
    'alternative any_of all_of': members({ terms: many(LOOT_CONDITION) }),
    entity_properties: tested(ENTITY_PREDICATE),
    damage_source_properties: tested(DAMAGE_SOURCE_PREDICATE),
    match_tool: tested(ITEM_PREDICATE),
    location_check: tested(LOCATION_PREDICATE),
    block_state_property: (node, step) => visitBlock(node, 'block', 'properties', step),
    table_bonus: members({ enchantment: named('enchantment') }),
    random_chance: members({ chance: one(FLOAT_PROVIDER) }),
    entity_scores: members({ entity: one(ENTITY_SOURCE), scores: many(INT_RANGE) }),
    time_check: members({ value: one(INT_RANGE) }),
    value_check: members({ value: one(INT_PROVIDER), range: one(INT_RANGE) }),
  });
  return (node, step) => (node.isList ? step.visitEach(LOOT_CONDITION, node) : ofVariant(node, step));
}

function lootingToBonus(node: Node): void {
  const [chance, perLevel] = [node.get('chance')?.number, node.get('looting_multiplier')?.number];
  if (chance === undefined || perLevel === undefined) return;
  respell(node.get('condition'), 'random_chance_with_enchanted_bonus');
  const base = Number((chance + perLevel).toPrecision(12));
  node.replace('chance', { unenchanted_chance: Math.min(Math.max(chance, 0), 1) });
  node.replace('looting_multiplier', {
    enchanted_chance: typed('linear', { base, per_level_above_first: perLevel }),
    enchantment: 'minecraft:looting',
  });
}

function toTyped(node: Node): void {
  if (node.isList) node.become(allOf(node));
  const type = node.get('condition');
  const name = vanillaName(type);
  if (type?.string === undefined) return;
  if (name === 'reference') node.become(node.get('name') ?? node);
  else if (name === 'block_state_property') {
    respell(type, 'match_block');
    renameAll(node, { block: 'blocks', properties: 'state' });
  } else if (name === 'value_check') {
    respell(type, 'int_value_check');
    renameAll(node, { range: 'test' });
  }
  renameAll(node, { condition: 'type' });
}

export const LOOT_CONDITION: Subject = subject(() => {
  const of = variantMigrations('condition');
  return {
    parts: conditionParts(),
    migrations: [
      of('1.14', 'entity_properties', 'loot conditions began to take predicates', (node) => {
        const burning = node.at('properties', 'on_fire') ?? node.at('properties', 'minecraft:on_fire');
        if (node.has('properties'))
          node.replace('properties', { predicate: burning ? { flags: { is_on_fire: burning } } : {} });
      }),
      of('1.14', 'killed_by_player', '"inverse" became the condition inverted', (node) => {
        if (node.take('inverse')?.boolean) node.become({ condition: 'minecraft:inverted', term: node });
      }),
      of('1.20', 'alternative', 'the condition alternative became any_of', (node) =>
        respell(node.get('condition'), 'any_of'),
      ),
      of('1.20.2', 'block_state_property table_bonus weather_check', CODECS_READ_PREDICATES, (node) => {
        quoteStates(node.get('properties'));
        unquoteBooleans(node, ['raining', 'thundering']);
        for (const chance of node.get('chances')?.items ?? [])
          if (chance.string && Number.isFinite(Number(chance.string))) chance.become(Number(chance.string));
      }),
      of('1.21', 'random_chance_with_looting', 'Looting became an enchantment like any other', lootingToBonus),
      of('26.1', 'time_check', 'time_check began to name its clock', (node) =>
        fill(node, { clock: 'minecraft:overworld' }),
      ),
      migration('26.3', LOOT_WAS_RESHAPED, toTyped),
    ],
  };
});

/** A file of its own can be neither a list nor a bare id from 26.3. */
export const PREDICATE_FILE: Subject = subject(() => ({
  parts: (node, step) => step.visit(LOOT_CONDITION, node),
  migrations: [
    migration('26.3', LOOT_WAS_RESHAPED, (node) => node.string && node.become(typed('all_of', { terms: [node] }))),
  ],
}));
