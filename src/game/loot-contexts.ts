import { type Clock, type Era, era, perEra } from '../core/era.js';

/** What a condition or function may ask of its context, and what a message calls it. */
export const LOOT_PARAMETERS = {
  origin: 'a position',
  self: 'an entity as "this"',
  tool: 'a tool',
  blockState: 'a block state',
  blockEntity: 'a block entity',
  explosion: 'an explosion radius',
  damage: 'a damage source',
  attacker: 'an attacker',
  directAttacker: 'a direct attacker',
  player: 'an attacking player',
  target: 'a target entity',
  interactor: 'an interacting entity',
  container: 'a container',
  tradeCost: 'the price of a trade',
  enchantmentLevel: 'an enchantment level',
  enchantmentActive: 'the state of a location effect',
} as const;

export type LootParameter = keyof typeof LOOT_PARAMETERS;

type Supply = LootParameter | readonly [LootParameter, Era];

const EVERYTHING = Object.keys(LOOT_PARAMETERS) as LootParameter[];
const ENTITY: readonly Supply[] = ['origin', 'self'];
const HARMED: readonly Supply[] = [...ENTITY, 'damage', 'attacker', 'directAttacker'];
const TOOL_SINCE_1_21_2: Supply = ['tool', era.since('1.21.2')];

/** Each context with its first release and what it supplies. */
const CONTEXTS = {
  generic: ['1.13', EVERYTHING],
  empty: ['1.13', []],
  chest: ['1.13', ENTITY],
  gift: ['1.13', ENTITY],
  advancement_reward: ['1.13', ENTITY],
  fishing: ['1.13', ['origin', 'tool', ['self', era.since('1.16')]]],
  entity: ['1.13', [...HARMED, 'player']],
  block: ['1.13', [...ENTITY, 'tool', 'blockState', 'blockEntity', 'explosion']],
  command: ['1.15', ENTITY],
  selector: ['1.15', ENTITY],
  barter: ['1.16', ['self']],
  advancement_entity: ['1.16', ENTITY],
  archaeology: ['1.19.4', [...ENTITY, TOOL_SINCE_1_21_2]],
  advancement_location: ['1.20', [...ENTITY, 'tool', 'blockState', ['blockEntity', era.since('26.3')]]],
  block_use: ['1.20.5', [...ENTITY, 'blockState']],
  equipment: ['1.20.5', ENTITY],
  shearing: ['1.20.5', [...ENTITY, TOOL_SINCE_1_21_2]],
  vault: ['1.20.5', [...ENTITY, TOOL_SINCE_1_21_2]],
  enchanted_damage: ['1.21', [...HARMED, 'enchantmentLevel']],
  enchanted_entity: ['1.21', [...ENTITY, 'enchantmentLevel']],
  enchanted_item: ['1.21', ['tool', 'enchantmentLevel']],
  enchanted_location: ['1.21', [...ENTITY, 'enchantmentLevel', 'enchantmentActive']],
  hit_block: ['1.21', [...ENTITY, 'enchantmentLevel', 'blockState']],
  block_interact: ['1.21.9', ['blockState', 'blockEntity', 'interactor', 'tool', ['origin', era.since('26.3')]]],
  entity_interact: ['1.21.9', ['target', 'interactor', 'tool']],
  villager_trade: ['26.1', [...ENTITY, 'tradeCost']],
  command_compute_default: ['26.3', ENTITY],
  command_compute_entity: ['26.3', [...ENTITY, 'target']],
  command_compute_position: ['26.3', [...ENTITY, 'blockState', 'blockEntity']],
  command_slot_source: ['26.3', [...ENTITY, 'container']],
  container_process: ['26.3', ['origin', 'blockState', 'blockEntity', 'container']],
} as const satisfies Record<string, readonly [string, readonly Supply[]]>;

export type LootContext = keyof typeof CONTEXTS;

export function lootContextEras(): (readonly [LootContext, Era])[] {
  return (Object.keys(CONTEXTS) as LootContext[]).map((name) => [name, era.since(CONTEXTS[name][0])]);
}

export function isLootContext(name: string, clock: Clock): name is LootContext {
  return Object.hasOwn(CONTEXTS, name) && clock.has(era.since(CONTEXTS[name as LootContext][0]));
}

const suppliesByContext = perEra((clock) => {
  const current = (supplies: readonly Supply[]): LootParameter[] =>
    supplies.flatMap((supply) => (typeof supply === 'string' ? supply : clock.has(supply[1]) ? supply[0] : []));
  return new Map(Object.entries(CONTEXTS).map(([name, [, supplies]]) => [name, new Set(current(supplies))]));
});

export function supplies(context: LootContext, parameter: LootParameter, clock: Clock): boolean {
  return context === 'generic' || suppliesByContext(clock).get(context)?.has(parameter) === true;
}
