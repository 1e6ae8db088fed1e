import { era } from '../../core/era.js';

/** The parser refused an entity that cannot be summoned. Later the command does, when it runs. */
export const UNSUMMONABLE_FAILS_AT_LOAD = era.until('1.19.3');
export const GIVE_HAS_A_LIMIT = era.since('1.17');
/** From 1.19.4 a game rule sets it. */
export const BLOCK_LIMIT_IS_FIXED = era.until('1.19.4');
/** `schedule clear` compared its text with the full id. */
export const SCHEDULE_CLEAR_NEEDS_NAMESPACE = era.until('26.3');
/** A saved item shared its `tag` with the live one, so a change below it took hold although the command then failed. */
export const ITEM_TAGS_ARE_SHARED = era.until('1.15.2');
