import { era } from '../../core/era.js';

export const FUNCTION_PERMISSION_LEVEL = 2;
/** The parsers `resource` and `resource_or_tag` kept their names, but began to look ids up. */
export const RESOURCES_LOOKED_UP_AT_LOAD = era.since('1.19.3');
export const DIMENSIONS_LOOKED_UP_AT_LOAD = era.until('1.16');
export const TYPE_TAGS_LOOKED_UP_AT_LOAD = era.until('1.16');
export const LOWER_CASE_STRUCTURES = era.since('1.16');
export const LOCATE_TAKES_IDS = era.since('1.18.2');
export const LOCATE_TAKES_KIND = era.since('1.19');
export const MODIFIERS_HAVE_IDS = era.since('1.21');
export const MODEL_DATA_IS_LISTS = era.since('1.21.4');
export const SPAWN_HAS_PITCH = era.since('1.21.9');
export const SNAKE_CASE_GAME_RULES = era.since('1.21.11');
/** Block states that changed. */
export const WALL_HEIGHTS = era.since('1.16');
export const JIGSAW_ORIENTATION = era.since('1.16');
export const CAULDRON_KINDS = era.since('1.17');
export const CREAKING_HEART_STATES = era.since('1.21.5');
