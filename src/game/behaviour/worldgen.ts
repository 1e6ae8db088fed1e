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
/** Before, a codec that looked up a single block, fluid or entity type took air, no fluid or a pig for an unknown id. */
export const UNKNOWN_IDS_HAVE_NO_DEFAULT = era.since('1.20.5');
/** A block state names its block under `Name`. Later, under `id`. */
export const BLOCK_STATES_HAVE_NAME = era.until('26.3');

/** A reference makes an empty entry in its registry, which cannot be frozen until a file fills it. */
export const REFERENCES_MAKE_ENTRIES = era.since('1.18.2');
/** The class of weights threw on a negative one. Later a codec refuses it. */
export const NEGATIVE_WEIGHT_THROWS = era.until('1.21.5');
/** A weighted list that may not be empty needs an entry that can be picked. */
export const WEIGHTS_MAY_NOT_ALL_BE_ZERO = era.since('26.1');
/** A constant float provider gave its value plus 1 as the most that it can give. */
export const CONSTANT_FLOAT_OVERSTATES = era.until('1.21');

/** Flowing water and lava are states of the one fluid, and no longer fluids of their own. */
export const FLOWING_FLUIDS_ARE_STATES = era.since('26.4');
/** Day and night come from the timelines that a dimension type lists. */
export const DAYS_FOLLOW_TIMELINES = era.since('1.21.11');
