import { type Compound, stringOf } from '../../core/value.js';
import { type Schema, withLeftovers } from '../vocabulary/index.js';

const TYPE_KEYS = ['type', 'element_type', 'predicate_type', 'processor_type'];

/**
 * Authors copy a part, change its type and leave the old type's settings in. Where the new type has all it can take,
 * nothing else was meant. A key beside `config` is different: it most likely belongs inside.
 */
function isLeftover(object: Compound, key: string, unused: readonly string[]): boolean {
  if (unused.length || 'config' in object) return false;
  return TYPE_KEYS.some((name) => name !== key && stringOf(object[name]) !== undefined);
}

export function withCopiedSettings(schema: Schema): Schema {
  return withLeftovers(schema, isLeftover);
}
