/** What an item places. The old tag could leave that out, and a component has to name it. */
import type { Id } from '../../../core/id.js';
import { blockEntityOf } from '../../nbt/block-entities.js';
import { nameOf } from '../../vocabulary/reshaping.js';

const BLOCK_ENTITY_TYPES: readonly (readonly [RegExp, string])[] = [
  [/_hanging_sign$/, 'hanging_sign'],
  [/(?:^|_)sign$/, 'sign'],
  [/_banner$|^shield$/, 'banner'],
  [/_bed$/, 'bed'],
  [/_shulker_box$/, 'shulker_box'],
  [/(?<!^piston)_head$|_skull$/, 'skull'],
  [/_command_block$/, 'command_block'],
  [/^suspicious_(?:sand|gravel)$/, 'brushable_block'],
  [/^soul_campfire$/, 'campfire'],
  [/^bee_nest$/, 'beehive'],
  [/^spawner$/, 'mob_spawner'],
  [/^moving_piston$/, 'piston'],
];

export function isPotionItem(name: string): boolean {
  return /^(?:(?:splash_|lingering_)?potion|tipped_arrow)$/.test(name);
}

export function isMobBucket(name: string): boolean {
  return /^(?:pufferfish|salmon|cod|tropical_fish|axolotl|tadpole)_bucket$/.test(name);
}

export function entityOfItem(item: Id | undefined): Id | undefined {
  const name = nameOf(item);
  if (!item || !name) return undefined;
  if (name.endsWith('_spawn_egg') || isMobBucket(name)) return item.replace(/_(?:spawn_egg|bucket)$/, '');
  if (/_(?:boat|raft)$/.test(name)) return name.includes('_chest_') ? 'minecraft:chest_boat' : 'minecraft:boat';
  return /^(?:armor_stand|painting|(?:glow_)?item_frame|\w*minecart)$/.test(name) ? item : undefined;
}

/** The type of block entity of a block or its item, without the namespace. Undefined for that of a mod. */
export function blockEntityType(block: Id | undefined): string | undefined {
  const name = nameOf(block);
  if (!block || !name || name.includes(':')) return undefined;
  const family = BLOCK_ENTITY_TYPES.find(([pattern]) => pattern.test(name))?.[1];
  return family ?? (blockEntityOf(block) ? name : undefined);
}
