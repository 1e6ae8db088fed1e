import { isVanilla, parseId } from '../../core/id.js';
import { stringOf, valueAt } from '../../core/value.js';
import { ILLEGAL_ID_IS_FATAL, ILLEGAL_ITEM_IS_FATAL } from '../../game/behaviour/recipes.js';
import { FATAL } from '../../game/kinds.js';
import { around, type Schema } from '../vocabulary/index.js';
import { invalidId } from '../vocabulary/rules.js';

/** Says so where an illegal id costs more than its recipe. A mod's recipe type reads ids in its own way. */
export function withFatalIds(recipe: Schema): Schema {
  return around(recipe, (value, walk, checkRecipe) => {
    const first = walk.issues.length;
    checkRecipe();
    if (!walk.failedSince(first)) return;
    const type = parseId(stringOf(valueAt(value, 'type')) ?? '');
    if (type !== undefined && !isVanilla(type)) return;
    for (const issue of walk.issues.splice(first)) {
      const span = issue.path.at(-1) === 'item' ? ILLEGAL_ITEM_IS_FATAL : ILLEGAL_ID_IS_FATAL;
      const isFatal = issue.fails && issue.rule === invalidId && walk.target.has(span);
      walk.issues.push(isFatal ? { ...issue, ...FATAL } : issue);
    }
  });
}
