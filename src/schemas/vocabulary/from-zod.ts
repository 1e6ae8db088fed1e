import type { ZodType } from 'zod';
import { isCompound, NbtNumber, type Value } from '../../core/value.js';
import { invalidValue } from './rules.js';
import { type Schema, Type } from './schema.js';

function toPlain(value: Value): unknown {
  if (value instanceof NbtNumber) return value.value;
  if (Array.isArray(value)) return value.map(toPlain);
  return isCompound(value)
    ? Object.fromEntries(Object.entries(value).map(([key, child]) => [key, toPlain(child)]))
    : value;
}

/** Lets a zod schema stand anywhere in a game schema. Each of its issues fails the value. */
export function fromZod(schema: Pick<ZodType, 'safeParse' | 'description'>): Schema {
  return {
    check(value, walk) {
      for (const issue of schema.safeParse(toPlain(value)).error?.issues ?? []) {
        const below = issue.path.filter((step) => typeof step !== 'symbol');
        walk.fail({ rule: invalidValue, message: issue.message, below });
      }
    },
    types: () => Type.any,
    describe: () => schema.description ?? 'a valid value',
  };
}
