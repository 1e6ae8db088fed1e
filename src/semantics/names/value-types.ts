/** The types of NBT values, as bits, so that all that a key is given fit in one number. */
import { NbtNumber, UNKNOWN, type Value } from '../../core/value.js';

const TYPE_NAMES = ['byte', 'short', 'int', 'long', 'float', 'double', 'string'];
const TYPE_BITS = new Map(TYPE_NAMES.map((name, index) => [name, 1 << index]));
export const ANY_TYPE = 2 ** TYPE_NAMES.length - 1;

export function typeBit(name: string): number {
  return TYPE_BITS.get(name) ?? ANY_TYPE;
}

export function namesOfTypes(types: number): string[] {
  return TYPE_NAMES.filter((name) => types & typeBit(name));
}

/** The game turns a number of JSON into the smallest type that holds it. */
function typeInNbt(number: number): string {
  if (!Number.isInteger(number)) return Math.fround(number) === number ? 'float' : 'double';
  const width = [8, 16, 32].findIndex((bits) => number >= -(2 ** (bits - 1)) && number < 2 ** (bits - 1));
  return TYPE_NAMES[width] ?? 'long';
}

/** None for a list or a compound. */
export function typesOf(value: Value): number {
  if (value === UNKNOWN) return ANY_TYPE;
  if (value instanceof NbtNumber) return typeBit(value.type);
  if (typeof value === 'number') return typeBit(typeInNbt(value));
  if (typeof value === 'boolean') return typeBit('byte');
  return typeof value === 'string' ? typeBit('string') : 0;
}
