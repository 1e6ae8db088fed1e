import type { LootContext } from '../../game/loot-contexts.js';
import { lootCondition } from '../loot/conditions.js';
import { inScope } from '../loot/context.js';
import { entityPredicate } from '../predicates/entity.js';
import { nullable } from '../predicates/parts.js';
import { changes, either, lazy, list, type Schema } from '../vocabulary/index.js';

/** Loot conditions as a criterion holds them. */
export function criterionConditions(context: LootContext, supplier: string): Schema {
  return inScope({ context, supplier }, changes(list(lootCondition), ['26.3', lootCondition]));
}

/** What a criterion asks of an entity: a predicate, or loot conditions with that entity as `this`. */
export const entityConditions: Schema = lazy(() => {
  const conditions = criterionConditions('advancement_entity', "a criterion's test of an entity");
  return nullable(changes(entityPredicate, ['1.16', either(entityPredicate, conditions)], ['26.3', conditions]));
});
