import { defineFact } from '../../core/fact.js';
import type { Id } from '../../core/id.js';

export const ADVANCEMENT_PARENT = defineFact<Id>('advancement-parent');
