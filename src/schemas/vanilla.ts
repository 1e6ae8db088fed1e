/** The game's own shapes that mods build on. Plugins see them as `vanilla`. */

export { componentPatch } from './items/components.js';
export { itemStack } from './items/stack.js';
export { lootCondition } from './loot/conditions.js';
export { commandString } from './nbt/command-strings.js';
export { compoundOrSnbt } from './nbt/embedded.js';
export { ingredient } from './recipes/ingredient.js';
export { recipe } from './recipes/recipe.js';
