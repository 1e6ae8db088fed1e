/** The migrations of items, saved data and text, for the files that hold such values. */
export { COMPONENTS } from './items/migrations/components.js';
export { EFFECT } from './items/migrations/effects.js';
export { ATTRIBUTE_NAME, modifierId } from './items/migrations/modifiers.js';
export { ITEM_STACK } from './items/migrations/stack.js';
export { ITEM_TAG } from './items/migrations/tag.js';
export { COMPONENT_TESTS, componentsOfTag, testsOfTag } from './items/migrations/tests.js';
export { BLOCK_ENTITY } from './nbt/migrations/block-entity.js';
export { BLOCK, BLOCK_STATE } from './nbt/migrations/block-state.js';
export { ENTITY } from './nbt/migrations/entity.js';
export { movePath } from './nbt/migrations/paths.js';
export { SPAWN_DATA } from './nbt/migrations/spawners.js';
export { PARTICLE } from './particle-migrations.js';
export { TEXT } from './text/migrations/component.js';
