/** What the game's code added to the model of an item, and a definition has to say. */
import { type Json, typed } from '../../vocabulary/json-moves.js';

const constant = (value: number): Json => typed('constant', { value });

const FOLIAGE: Readonly<Record<string, number>> = {
  spruce_leaves: -10380959,
  birch_leaves: -8345771,
  mangrove_leaves: -7158200,
  lily_pad: -9321636,
};

export function tintsOf(item: string): Json[] | undefined {
  const second = (type: string, colour: number): Json[] => [constant(-1), typed(type, { default: colour })];
  if (item.startsWith('leather_')) return [typed('dye', { default: -6265536 })];
  if (/potion$|^tipped_arrow$/.test(item)) return [typed('potion', { default: -13083194 })];
  if (item === 'wolf_armor') return second('dye', 0);
  if (item === 'firework_star') return second('firework', -7697782);
  if (item === 'filled_map') return second('map_color', 4603950);
  if (/^(?:(?:short|tall)_grass|grass_block|(?:large_)?fern)$/.test(item))
    return [typed('grass', { temperature: 0.5, downfall: 1 })];
  if (/^(?:(?:oak|dark_oak|jungle|acacia)_leaves|vine)$/.test(item)) return [constant(-12012264)];
  return Object.hasOwn(FOLIAGE, item) ? [constant(FOLIAGE[item] as number)] : undefined;
}

/** The renderer of an item that code draws. */
export function specialOf(item: string): Json | undefined {
  if (/^(?:conduit|decorated_pot|shield|trident)$/.test(item)) return typed(item);
  const [, variant, kind] = /^(?:(\w+)_)?(banner|bed|chest|head|shulker_box|skull)$/.exec(item) ?? [];
  if (kind === 'banner') return typed(kind, { color: variant });
  if (kind === 'bed') return typed(kind, { texture: `minecraft:${variant}` });
  if (kind === 'chest') return typed(kind, { texture: `minecraft:${variant ?? 'normal'}` });
  if (kind === 'shulker_box') return typed(kind, { texture: `minecraft:shulker${variant ? `_${variant}` : ''}` });
  return kind && typed('head', { kind: variant });
}

/** The game's own models that left the drawing to code. */
export function isDrawnByCode(model: string): boolean {
  return /^minecraft:(?:builtin\/entity|item\/(?:template_(?:banner|bed|chest|shulker_box|skull)|chest|conduit|decorated_pot|dragon_head|shield(?:_blocking)?|trident_(?:in_hand|throwing)))$/.test(
    model,
  );
}
