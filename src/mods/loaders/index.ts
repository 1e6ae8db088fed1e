import type { Plugin } from '../../plugin-api.js';
import { admitConditionalAdvancement, conditionalRecipe } from './conditional.js';
import { admitByConditions } from './conditions.js';
import { DATA_MAP, dataMaps } from './data-maps.js';
import { forgeKeys, HARMLESS_KEYS } from './extra-keys.js';
import { withCustomIngredients } from './ingredients.js';
import { LOOT_CONDITIONS, LOOT_MODIFIER, lootModifiers } from './loot-modifiers.js';
import { familyOf, mayBeForgeLike, mayHaveMods } from './presence.js';
import { LOADER_RULES } from './rules.js';
import { admitWorldModifier, WORLD_MODIFIER_KINDS, worldModifiers } from './world-modifiers.js';

/** Each part is on unless the game is known to lack it: a pack does not say which loader it will meet. */
export const LOADER_PLUGINS: readonly Plugin[] = [
  {
    name: 'loaders',
    enabled: ({ environment }) => mayHaveMods(environment),
    passes: [{ name: 'loaders', rules: LOADER_RULES }],
    admit: admitByConditions,
    extend: { ...HARMLESS_KEYS, ingredient: withCustomIngredients },
  },
  {
    name: 'forge data',
    enabled: mayBeForgeLike,
    kinds: [LOOT_MODIFIER, ...WORLD_MODIFIER_KINDS],
    passes: [lootModifiers, worldModifiers],
    admit: (file) => admitWorldModifier(file) ?? admitConditionalAdvancement(file),
    variants: { loot_condition_type: LOOT_CONDITIONS, recipe_serializer: { 'forge:conditional': conditionalRecipe } },
  },
  {
    name: 'neoforge data',
    enabled: (target) => mayBeForgeLike(target) && familyOf(target) !== 'forge',
    kinds: [DATA_MAP],
    passes: [dataMaps],
  },
  forgeKeys,
];
