import { defineFact } from '../../core/fact.js';
import type { Id } from '../../core/id.js';

/** The names of an advancement's criteria. Its id is that of the fact's resource. Libraries leave it too. */
export const ADVANCEMENT_CRITERIA = defineFact<readonly string[]>('advancement-criteria');

export const ADVANCEMENT_PARENT = defineFact<Id>('advancement-parent');
