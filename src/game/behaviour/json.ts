import { era } from '../../core/era.js';

/** From here a codec refuses a bad value in an optional field. Before, it took the field as absent. */
export const STRICT_OPTIONAL_FIELDS = era.since('1.20.5');
/** Codecs took a number for a boolean, and a boolean for a number. */
export const CODECS_MIX_NUMBERS_AND_BOOLEANS = era.until('1.20.5');
/** A field that takes `#tag` fails if the tag is missing. Before, the tag was empty. */
export const MISSING_TAG_FAILS = era.since('1.21.2');
export const STRICT_JSON = era.since('1.21.6');
