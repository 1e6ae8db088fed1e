import { era } from '../../plugin-api.js';

/** Older scripts are only read for the ids that they make. */
export const SCRIPTS_ARE_CHECKED = era.since('1.18.2');
/** KubeJS 6: `ServerEvents.recipes(...)` in place of `onEvent('recipes', ...)`, and new header comments. */
export const EVENT_GROUPS = era.since('1.19.2');
export const KUBEJS_6 = era.between('1.19.2', '1.20.5');
export const KUBEJS_7 = era.since('1.21');
/** An unknown ingredient is an empty one. Later the recipe fails. */
export const UNKNOWN_INGREDIENT_IS_BLANK = KUBEJS_6;
/** A recipe id without a namespace is KubeJS's, and no longer the game's. */
export const RECIPE_IDS_DEFAULT_TO_KUBEJS = KUBEJS_7;
