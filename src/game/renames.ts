import type { Clock } from '../core/era.js';
import type { Id } from '../core/id.js';
import type { IdAdvice } from '../core/ids.js';

/** Explains an id that the release lacks but another has: renamed, removed or not added yet. */
export function historyOf(_registry: string, _id: Id, _clock: Clock): IdAdvice | undefined {
  return undefined;
}
