import { defineFact } from '../core/fact.js';
import type { Place } from '../core/finding.js';
import type { Id } from '../core/id.js';

/** What a structure template brings into the world that functions may depend on. */
interface StructureText {
  /** The `Tags` of its entities and their passengers, and of the mobs of its spawners. */
  readonly entityTags: readonly string[];
  /** The commands of its command blocks and command minecarts, with no leading slash and no repeats. */
  readonly commands: readonly string[];
}

/** Left by each template that has either. */
export const STRUCTURE_TEXT = defineFact<StructureText>('structure-text');

/** The pools that a template's jigsaw blocks name. They are judged with the aliases of every structure at hand. */
export const JIGSAW_POOLS = defineFact<readonly Id[]>('jigsaw-pools');

/** A predicate that `execute` or a selector tests. */
export const TESTED_PREDICATE = defineFact<{ readonly id: Id; readonly at: Place }>('tested-predicate');

/** The names of an advancement's criteria. Its id is that of the fact's resource. Libraries leave it too. */
export const ADVANCEMENT_CRITERIA = defineFact<readonly string[]>('advancement-criteria');

export const ADVANCEMENT_PARENT = defineFact<Id>('advancement-parent');

/** The strings of a function that look like ids. Storage or a macro may carry one to any command. */
export const QUOTED_IDS = defineFact<readonly Id[]>('quoted ids');
