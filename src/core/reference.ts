import { defineFact } from './fact.js';
import type { Place } from './finding.js';

/**
 * `needs`: the game looks it up while it loads the file. `uses`: only when the file is used. `quotes`: it stands in
 * text that may become a command, such as a click event. `defines`: the name is created, added or set here.
 */
export type ReferenceRole = 'needs' | 'uses' | 'quotes' | 'defines';

/** One naming of an id or of a name. */
export interface Reference {
  /** As `Ids` has it, or a kind of name: `objective`, `team`, `bossbar`, `tag`, `holder` or `storage`. */
  readonly registry: string;
  /** It holds a `HOLE` where a macro builds it. */
  readonly id: string;
  readonly role: ReferenceRole;
  readonly at: Place | undefined;
}

/** Left for each id that a file of a data pack may define. */
export const REFERENCE = defineFact<Reference>('reference');
