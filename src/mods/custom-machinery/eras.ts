import { era } from '../../plugin-api.js';

/** The mod's own codecs: loose keys and values, and lists that leave a bad entry out. */
export const LENIENT = era.since('1.18');
export const HAS_CRAFT_RECIPES = era.since('1.18');
export const HAS_PARENTS = era.since('1.19');
/** Special slots are types of their own, and stacks and ingredients are the game's. */
export const REWORKED = era.since('1.21');
/** The mod still gains types and keys for these releases, so one that is not known may exist. */
export const STILL_GROWING = era.since('1.21');
/** A modifier's `chance` counts only with a `target`, and with one its `requirement` and `mode` do not. */
export const MODIFIERS_MISMATCH = era.since('1.18');
