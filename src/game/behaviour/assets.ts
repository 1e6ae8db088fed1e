import { era } from '../../core/era.js';

/** A sprite must be listed by its atlas. Before, the atlas was built from whatever the models named. */
export const ATLASES_ARE_LISTED = era.since('1.19.3');
/** Item textures have an atlas of their own, which block models may not use. */
export const ITEMS_HAVE_OWN_ATLAS = era.since('1.21.11');
/** `items/` says which model an item has. Before, it was `models/item/<item>.json` with its `overrides`. */
export const ITEM_MODEL_DEFINITIONS = era.since('1.21.4');
/** Each of the values between `|` has its own `!`. Before, a leading one negated them all. */
export const NEGATION_PER_VALUE = era.since('1.21.5');
/** A face may be turned by any multiple of 90 degrees, and not only by 0 to 270. */
export const FACE_ROTATION_WRAPS = era.since('1.21.5');
/** Palettes lie in `textures/palettes`, and are named from there. */
export const PALETTE_FOLDER = era.since('26.3');
