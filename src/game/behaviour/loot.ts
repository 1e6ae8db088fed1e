import { era } from '../../core/era.js';

/** Loot files are registries: a reference that is missing or leads back to itself keeps the world from opening. */
export const LOOT_IS_A_REGISTRY = era.since('26.3');
/** Hand-written readers looked a tag up at once, and refused the file without it. */
export const TAGS_ARE_LOOKED_UP_BY_HAND = era.until('1.18.2');
/** A range whose `min` exceeds its `max` is refused. Before, it matched nothing. */
export const SWAPPED_BOUNDS_FAIL = era.since('1.21.9');
/** A value that a block's property cannot have was refused. Since then it matches nothing. */
export const UNKNOWN_STATE_VALUE_FAILS = era.until('1.15');
export const LOOT_ITEM_MAY_NOT_BE_AIR = era.since('1.21.2');
/** A trade is validated as it is read, as the conditions of an enchantment always were. */
export const TRADES_ARE_VALIDATED = era.since('26.1');

/** A test of a statistic refuses an unknown block, item or entity. The hand-written reader took the default one. */
export const STATISTICS_ARE_LOOKED_UP = era.since('1.20.2');
