import { era } from '../../core/era.js';

/** `"requirements": []` stood for "every criterion". */
export const EMPTY_REQUIREMENTS_MEAN_ALL = era.until('1.20.3');
/** The advancement was still read by hand, but the predicates in its criteria already by codecs. */
export const CRITERIA_ALONE_USE_CODECS = era.between('1.20.2', '1.20.3');
/** An advancement without its parent was forgotten. Since then it is only left out of the tree. */
export const ORPHANS_ARE_DROPPED = era.until('1.20.2');
/** A background is named without `textures/` and `.png`. */
export const BACKGROUND_IS_A_TEXTURE_ID = era.since('1.21.5');
/** A visible root must have a background, and nothing else may. */
export const BACKGROUND_MARKS_A_ROOT = era.since('26.3');
