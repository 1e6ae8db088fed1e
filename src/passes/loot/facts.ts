import { defineFact } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import type { Id } from '../../core/id.js';

/** A predicate that `execute` or a selector tests. */
export const TESTED_PREDICATE = defineFact<{ readonly id: Id; readonly at: Place }>('tested-predicate');
