import { era } from '../core/era.js';

/** When the game's text parsers changed. They are asked only where the text makes it matter, so work is shared. */
export const SINGLE_QUOTES = era.since('1.14');
/** `SnbtGrammar` replaced `TagParser`. */
export const MODERN_SNBT = era.since('1.21.5');
export const PATH_FILTERS = era.since('1.14');
export const PATH_SINGLE_QUOTES = era.since('1.20');
export const PATH_KEYS_NOT_EMPTY = era.since('1.21.5');
export const DOTS_NAMESPACE_REFUSED = era.since('26.1');
export const NEAREST_SELECTOR = era.since('1.21');
export const SELECTOR_TYPE_TAGS = era.since('1.14');
export const SELECTOR_PREDICATES = era.since('1.15');
/** `team` and tags of types came under one rule: one plain value, or any number of negated ones and distinct tags. */
export const STRICT_SELECTOR_REPEATS = era.since('26.2');
export const ITEM_COMPONENTS = era.since('1.20.5');
export const REMOVED_COMPONENTS = era.since('1.21');
export const PARTICLE_COMPOUNDS = era.since('1.20.5');
export const VIBRATION_HAS_ORIGIN = era.until('1.19');
export const SNBT_TEXT = era.since('1.21.5');
/** Gson's reader was left one character past the end of the JSON, so that character could be anything. */
export const JSON_SWALLOWS_A_CHARACTER = era.until('1.20.5');
export const MESSAGE_LIMIT = era.since('1.20.5');
export const SHORT_NAMES = era.until('1.18');
export const SNAKE_CASE_SLOTS = era.since('1.20.2');
export const LINE_CONTINUATION = era.since('1.20.2');
export const MACROS = era.since('1.20.2');
export const LINE_LIMIT = era.since('1.20.5');
/** Before, a command that stops short loaded, and failed on every run. */
export const INCOMPLETE_COMMANDS_REFUSED = era.since('1.20.3');

export const FINITE_ANGLES = era.since('1.18');
