import { era } from '../../core/era.js';

/** Elements were looked up as each file was read, so an unknown one cost only that file. */
export const UNKNOWN_ELEMENT_DROPS_FILE = era.until('1.16');
/** A tag that could not be resolved was built all the same, which threw. */
export const UNRESOLVED_TAG_IS_FATAL = era.until('1.16');
/** The game's code bound every vanilla tag, and refused to start without one. */
export const VANILLA_TAGS_ARE_REQUIRED = era.between('1.16', '1.18.2');
/** Naming an element of a data-driven registry creates it, and the registry cannot be frozen while it has no value. */
export const UNBOUND_ELEMENT_IS_FATAL = era.since('1.21.2');
