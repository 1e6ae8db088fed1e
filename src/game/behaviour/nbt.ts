import { era } from '../../core/era.js';

/** Text is read by a codec, which refuses what the hand-written reader let pass. */
export const TEXT_CODEC = era.since('1.20.3');
export const HEX_TEXT_COLORS = era.since('1.16');
/** A click that runs a command did nothing unless the command began with a slash. */
export const CLICKED_COMMAND_NEEDS_SLASH = era.between('1.19.1', '1.21.5');
/** A click's link and command are checked when the text is read. */
export const CHECKED_CLICK_EVENTS = era.since('1.21.5');
/** The selector of a `selector` text is parsed when the text is read. */
export const CHECKED_TEXT_SELECTORS = era.since('1.21.2');
/** So are the path and the source of an `nbt` text. */
export const CHECKED_TEXT_SOURCES = era.since('26.1');
/** Lists in entity data are read by codecs, which take any number type but insist on the length. */
export const NBT_LISTS_BY_CODEC = era.since('1.21.5');
export const ITEM_COMPONENTS = era.since('1.20.5');
/** A field that takes SNBT in a string also takes the compound itself. */
export const COMPOUND_FOR_SNBT = era.since('1.20.5');
/** A stack that breaks its own limits fails to load or to parse. Later it is a template, and fails when it is made. */
export const STACKS_ARE_VALIDATED_AT_LOAD = era.until('26.1');
/** The stacks in a container count towards those limits, and later those in a bundle or a crossbow too. */
export const CONTAINERS_ARE_VALIDATED = era.since('1.21');
export const ALL_CONTENTS_ARE_VALIDATED = era.since('26.1');
/** The `id` in an item's entity data or block entity data is looked up when the item is read. */
export const TYPED_DATA_IDS = era.since('1.21.9');
/** Any component may stand as a predicate, which tests that it is there. */
export const PRESENCE_PREDICATES = era.since('1.21.11');
/** An unknown item or entity type in a hover is refused. Before, air or a pig stood in for it. */
export const CHECKED_HOVER_IDS = era.since('1.20.5');

/** Text after the selector, the path or the position of a text is refused. Before, it was not read. */
export const TEXT_SOURCES_ARE_READ_WHOLE = era.since('26.1');
