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
/** An image must be a PNG. Before, whatever stb_image could decode passed, such as a JPEG. */
export const IMAGES_MUST_BE_PNG = era.since('1.20.3');
/** The game reads the pixels under each face to choose how to draw it. */
export const FACES_ARE_SAMPLED = era.since('26.1');
/** An element's `shade` is read. Then `shade_direction_override` took its place. */
export const ELEMENTS_HAVE_SHADE = era.until('26.3');
/** An item names its model with the component `item_model`. Trims moved to `trims/entity` at the same time. */
export const EQUIPMENT_MODELS = era.since('1.21.2');
/** `#moj_import` is resolved before a shader is compiled. Then the compiler's own `#include` took its place. */
export const MOJ_IMPORT = era.between('1.17', '26.3');
export const SHADER_INCLUDE = era.since('26.3');
/** Shaders are named by ids below `shaders/`, and all are read on loading. Before, by a name in the program's folder. */
export const SHADERS_HAVE_IDS = era.since('1.21.2');
/** JSON files say which shaders make a program. */
export const SHADER_PROGRAMS = era.until('1.21.5');
/** The game sets uniforms only in blocks. */
export const UNIFORM_BLOCKS = era.since('1.21.6');
/** All of the game's core shaders, and all that its includes declare, are known here. */
export const SHADERS_ARE_LISTED = era.until('26.2');
