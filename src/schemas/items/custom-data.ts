/** The data that packs give their own items. The nbt pass holds what is tested against what is written. */

import { defineFact } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import { type Compound, isCompound, type Value } from '../../core/value.js';
import { orSnbt } from '../nbt/embedded.js';
import { freeCompound } from '../nbt/from-json.js';
import { isMatching } from '../nbt/saved-data.js';
import { anything, around, changes, lazy, type Schema, type Walk } from '../vocabulary/index.js';

export interface CustomData {
  /** A test asks for a `part` of the data, or for the `whole` of it. */
  readonly use: 'write' | 'part' | 'whole';
  readonly value: Compound;
  readonly at: Place;
}

export const CUSTOM_DATA = defineFact<CustomData>('custom data');

const IS_COMPARED = defineFact<boolean>('is compared');

export function noteCustomData(value: Value, walk: Walk, use?: CustomData['use']): void {
  if (!isCompound(value)) return;
  const implied = walk.provided(IS_COMPARED) ? 'whole' : isMatching(walk) ? 'part' : 'write';
  walk.emit(CUSTOM_DATA, { use: use ?? implied, value, at: walk.here() });
}

function noting(schema: Schema): Schema {
  return around(schema, (value, walk, checkInner) => {
    noteCustomData(value, walk);
    checkInner();
  });
}

export const writtenData: Schema = lazy(() => orSnbt(noting(anything)));

/** The component, which at first took no string. */
export const customDataComponent: Schema = lazy(() => changes(noting(freeCompound), ['1.21', writtenData]));

/** The compound of a test, where no string may stand for it. */
export const testedCompound: Schema = lazy(() =>
  around(anything, (value, walk) => noteCustomData(value, walk, 'part')),
);

export const customDataTest: Schema = lazy(() => orSnbt(testedCompound));

/** Components that an item must have with exactly these values. */
export function comparedWhole(components: Schema): Schema {
  return around(components, (_value, walk, checkInner) => walk.providing(IS_COMPARED, true, checkInner));
}
