import { elementsOf, type Schema, schema, type Value, valueAt, vanilla } from '../../plugin-api.js';
import { forgeCondition } from './condition-shapes.js';
import { all, evaluate } from './condition-values.js';
import { unchecked, whenKeyed } from './typed.js';

const { anything, around, lazy, list, openStruct, opt, struct } = schema;

/** Forge reads only the first alternative whose conditions hold, so only that one can be at fault. */
function firstThatHolds(listKey: string, contentKey: string, content: Schema): Schema {
  const alternative = openStruct({
    conditions: opt(list(forgeCondition)),
    'forge:condition': opt(forgeCondition),
    [contentKey]: anything,
  });
  const alternatives = around(list(alternative), (value, walk, checkShape) => {
    checkShape();
    for (const [index, entry] of elementsOf(value).entries()) {
      const single = valueAt(entry, 'forge:condition');
      const conditions: readonly Value[] = single ? [single] : elementsOf(valueAt(entry, 'conditions'));
      const truth = all(conditions.map((condition) => evaluate(condition, 'type', walk)));
      if (truth === false) continue;
      const chosen = valueAt(entry, contentKey);
      if (truth && chosen !== undefined) {
        walk.path.push(index);
        walk.child(contentKey, content, chosen);
        walk.path.pop();
      }
      return;
    }
  });
  return struct({ [listKey]: alternatives, type: unchecked });
}

export const conditionalRecipe: Schema = lazy(() => firstThatHolds('recipes', 'recipe', vanilla.recipe));

export function withConditionalAdvancements(base: Schema): Schema {
  return whenKeyed('advancements', firstThatHolds('advancements', 'advancement', base), base);
}
