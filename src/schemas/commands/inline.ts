import type { Subject } from '../vocabulary/migration.js';

/** The subject of a definition that is written out in place of its id, by the parser of the argument. */
export function inlineSubject(_parser: string): Subject | undefined {
  return undefined;
}
