import { defineFact } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import type { Id } from '../../core/id.js';

/** A placed feature that another feature or a template pool places. */
interface NestedFeature {
  /** Its id, or undefined if it is written out and has a biome filter. */
  readonly feature: Id | undefined;
  readonly at: Place;
}

export const NESTED_FEATURE = defineFact<NestedFeature>('nested-feature');

/** Left by each pool alias of a structure: a name that jigsaw blocks may use although no pool has it. */
export const POOL_ALIAS = defineFact<Id>('pool-alias');
