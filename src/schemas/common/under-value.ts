import { type Compound, isCompound, type Value } from '../../core/value.js';
import {
  anything,
  changes,
  dependent,
  openStruct,
  refine,
  type Schema,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { missingField } from '../vocabulary/rules.js';

/** One finding for a provider in the shape of other releases, and not one for each of its fields. */
function otherShape(message: string, help: string, reshape: (provider: Compound) => Compound): Schema {
  const refuse = (provider: Value, walk: Walk): void => {
    const isJson = walk.syntax === 'json' && isCompound(provider);
    const fix = isJson ? { replace: JSON.stringify(reshape(provider), null, 1).replace(/\n */g, ' ') } : undefined;
    walk.fail({ rule: missingField, message, help, fix });
  };
  return refine(openStruct({}), refuse);
}

/** Until 1.20.5 the fields of most providers lay under `value`. */
export function underValue(fields: Schema): Schema {
  const nested = struct({ value: fields });
  const flat = struct({ value: until('1.20.5', anything, { help: 'move its fields up, beside "type"' }) }, fields);
  const tooFlat = otherShape(
    'the key "value" is missing',
    'before 1.20.5 the fields of a provider lie in an object under "value"',
    ({ type = null, ...value }) => ({ type, value }),
  );
  const tooDeep = otherShape(
    'the fields of this provider lie under "value", where they are not read',
    '"value" was removed in 1.20.5; move its fields up, beside "type"',
    ({ type = null, value }) => ({ type, ...(value as Compound) }),
  );
  const isFlat = (provider: Compound): boolean =>
    !('value' in provider) && ('min_inclusive' in provider || 'min' in provider);
  const isNested = (provider: Compound): boolean => isCompound(provider.value) && Object.keys(provider).length === 2;
  return changes(
    dependent((provider) => (isFlat(provider) ? tooFlat : nested)),
    ['1.20.5', dependent((provider) => (isNested(provider) ? tooDeep : flat))],
  );
}
