import { era } from '../../core/era.js';

export const FUNCTION_PERMISSION_LEVEL = 2;
/** The parsers `resource` and `resource_or_tag` kept their names, but began to look ids up. */
export const RESOURCES_LOOKED_UP_AT_LOAD = era.since('1.19.3');
export const DIMENSIONS_LOOKED_UP_AT_LOAD = era.until('1.16');
export const TYPE_TAGS_LOOKED_UP_AT_LOAD = era.until('1.16');
/** Any component may stand before `~`, to test that the item has it. */
export const COMPONENTS_ARE_PREDICATES = era.since('1.21.11');
