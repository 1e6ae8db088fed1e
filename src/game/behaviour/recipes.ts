import { era } from '../../core/era.js';

/** An unknown ingredient tag dropped the recipe. Then it was looked up lazily, until `MISSING_TAG_FAILS`. */
export const INGREDIENT_TAG_MUST_EXIST = era.until('1.18.2');
export const AIR_INGREDIENT_FAILS = era.since('1.20');
export const AIR_RESULT_FAILS = era.since('1.17');
/** The recipe loader caught only some exceptions, and the one for an unknown cooking result was not among them. */
export const UNKNOWN_COOKING_RESULT_IS_FATAL = era.until('1.20.2');
/** Nor was the one for an id with an illegal character. */
export const ILLEGAL_ID_IS_FATAL = era.between('1.14', '1.20.2');
/** The `item` of an ingredient or a result was the first to be parsed without that exception. */
export const ILLEGAL_ITEM_IS_FATAL = era.between('1.14', '1.20');
export const BLANK_PATTERN_IS_FATAL = era.until('1.21.2');
