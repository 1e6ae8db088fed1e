import { era } from '../../core/era.js';

export const FUNCTION_PERMISSION_LEVEL = 2;
/** The parsers `resource` and `resource_or_tag` kept their names, but began to look ids up. */
export const RESOURCES_LOOKED_UP_AT_LOAD = era.since('1.19.3');
export const DIMENSIONS_LOOKED_UP_AT_LOAD = era.until('1.16');
export const TYPE_TAGS_LOOKED_UP_AT_LOAD = era.until('1.16');
export const EATING_NEEDS_CONSUMABLE = era.since('1.21.2');
export const SNAKE_CASE_GAME_RULES = era.since('1.21.11');
/** Block states that changed. */
export const WALL_HEIGHTS = era.since('1.16');
export const JIGSAW_ORIENTATION = era.since('1.16');
export const CAULDRON_KINDS = era.since('1.17');
export const CREAKING_HEART_STATES = era.since('1.21.5');
