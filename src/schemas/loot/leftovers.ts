import { type Compound, isCompound } from '../../core/value.js';
import { type Schema, withLeftovers } from '../vocabulary/index.js';

/** A key that is copied from a neighbour, and says only what holds without it. */
function isLeftover(object: Compound, key: string): boolean {
  const value = object[key];
  // Old Forge wanted a name for each entry.
  if (key === 'entryName') return true;
  if (typeof object.function !== 'string') return false;
  if (key === 'entity') return value === 'this';
  const isUniform = value === 'uniform' || value === 'minecraft:uniform';
  return key === 'type' && isUniform && isCompound(object.count) && 'min' in object.count && !('type' in object.count);
}

export function withNeedlessKeys(schema: Schema): Schema {
  return withLeftovers(schema, isLeftover);
}
