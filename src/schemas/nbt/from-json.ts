import { isCompound, type Value, type ValuePath } from '../../core/value.js';
import { anything, around, lazy, openStruct, type Schema } from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';

function pathToNull(value: Value): ValuePath | undefined {
  if (value === null) return [];
  const children = Array.isArray(value) ? value.entries() : isCompound(value) ? Object.entries(value) : [];
  for (const [step, child] of children) {
    const rest = pathToNull(child);
    if (rest) return [step, ...rest];
  }
  return undefined;
}

/** JSON that the game converts before it reads any of it. The conversion throws at a null. `what` names the place. */
export function converted(schema: Schema, what = 'NBT'): Schema {
  return around(schema, (value, walk, checkInner) => {
    const below = walk.syntax === 'json' && walk.reading !== 'hand' && value !== null ? pathToNull(value) : undefined;
    if (!below) return checkInner();
    walk.fail({ rule: invalidValue, message: `${what} cannot hold null`, help: 'remove it', below, escape: 'crash' });
  });
}

/** NBT of any shape. */
export const freeNbt: Schema = lazy(() => converted(anything));
export const freeCompound: Schema = lazy(() => converted(openStruct({})));
