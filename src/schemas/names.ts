/** Names that data uses and only commands can make. The names pass judges them. */

import { defineFact } from '../core/fact.js';
import type { Place } from '../core/finding.js';
import { type Id, parseId } from '../core/id.js';
import { EXPECTED_NAME, overhear } from '../core/overhear.js';
import { isCompound } from '../core/value.js';
import { refine, type Schema, string, type Walk } from './vocabulary/index.js';

export interface NameInData {
  readonly kind: 'objective' | 'team' | 'tag';
  readonly name: string;
  readonly at: Place;
}

export const NAME_IN_DATA = defineFact<NameInData>('name in data');

export const CRITERION_USE = defineFact<{
  readonly advancement: Id;
  readonly criterion: string;
  readonly at: Place;
}>('criterion use');

export function noteName(kind: NameInData['kind'], name: unknown, walk: Walk): void {
  if (typeof name !== 'string' || !name) return;
  overhear?.(EXPECTED_NAME, name, kind);
  walk.emit(NAME_IN_DATA, { kind, name, at: walk.here() });
}

/** Any string, which an editor takes for a name. It leaves no fact. */
export function anyNameOf(kind: NameInData['kind']): Schema {
  return string('a string', (name) => overhear?.(EXPECTED_NAME, name, kind));
}

/** A string that names an objective or a team. */
export function naming(kind: NameInData['kind'], schema: Schema): Schema {
  return refine(schema, (name, walk) => noteName(kind, name, walk));
}

/** A map from advancements to the tests of their criteria. */
export function namingCriteria(schema: Schema): Schema {
  return refine(schema, (tests, walk) => {
    for (const [key, criteria] of isCompound(tests) ? Object.entries(tests) : []) {
      const advancement = parseId(key);
      if (!advancement || !isCompound(criteria)) continue;
      for (const criterion in criteria)
        walk.emit(CRITERION_USE, { advancement, criterion, at: walk.here(key, criterion) });
    }
  });
}
