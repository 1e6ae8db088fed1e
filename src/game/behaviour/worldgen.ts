import { era } from '../../core/era.js';

/** A list of features or carvers holds either ids or objects, never both. */
export const LISTS_ARE_UNIFORM = era.until('26.3');
/** The features of a dimension's biomes are sorted into one order for each step. */
export const FEATURES_ARE_SORTED = era.since('1.18');
/** They are sorted when the first chunk is decorated, and not when the world opens. */
export const FEATURES_ARE_SORTED_LATE = era.between('1.18.2', '1.20.5');
/** The `tag_match` rule test looked its tag up while loading. */
export const RULE_TESTS_NEED_THEIR_TAG = era.until('1.18.2');
/** Some registries of variants must have an entry. */
export const VARIANTS_ARE_REQUIRED = era.since('1.21');
/** Dimension types and noise settings have `min_y`. */
export const WORLD_HEIGHT_VARIES = era.since('1.17');
