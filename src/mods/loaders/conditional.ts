import {
  type Admission,
  elementsOf,
  type FileContext,
  loadConditions,
  type Schema,
  schema,
  type Value,
  valueAt,
  vanilla,
} from '../../plugin-api.js';
import { forgeCondition } from './condition-shapes.js';

import { onlyOn } from './typed.js';

const { all, evaluate } = loadConditions;
const { anything, around, lazy, list, openStruct, opt, struct } = schema;

/** Forge reads only the first recipe whose conditions hold, so only that one can be at fault. */
export const conditionalRecipe: Schema = lazy(() => {
  const alternative = openStruct({
    conditions: opt(list(forgeCondition)),
    'forge:condition': opt(forgeCondition),
    recipe: anything,
  });
  const recipes = around(list(alternative), (value, walk, checkShape) => {
    checkShape();
    for (const [index, entry] of elementsOf(value).entries()) {
      const single = valueAt(entry, 'forge:condition');
      const conditions: readonly Value[] = single ? [single] : elementsOf(valueAt(entry, 'conditions'));
      const truth = all(conditions.map((condition) => evaluate(condition, 'type', walk)));
      if (truth === false) continue;
      if (truth && valueAt(entry, 'recipe')) walk.child(index, openStruct({ recipe: vanilla.recipe }), entry);
      return;
    }
  });
  return onlyOn('forge', 'type', 'write one recipe a file, each with its "neoforge:conditions"', struct({ recipes }));
});

/** Forge's data generator wraps the advancements of such recipes in the same way. */
export function admitConditionalAdvancement({ resource, json }: FileContext): Admission | undefined {
  const isWrapped = resource.kind.name === 'advancement' && Array.isArray(valueAt(json, 'advancements'));
  return isWrapped ? { loads: 'maybe' } : undefined;
}
