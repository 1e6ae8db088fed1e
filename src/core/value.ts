/** Stands in text for a macro variable. It is a Unicode noncharacter, so no real text holds it. */
export const HOLE = '\uffff';

/** A value that cannot be known, such as a macro variable. Every schema accepts it. */
export const UNKNOWN: unique symbol = Symbol('unknown');

export type NbtNumberType = 'byte' | 'short' | 'int' | 'long' | 'float' | 'double';

export const NBT_SUFFIXES: Readonly<Record<NbtNumberType, string>> = {
  byte: 'b',
  short: 's',
  int: '',
  long: 'L',
  float: 'f',
  double: 'd',
};

/** An NBT number. `true` and `false` are bytes. */
export class NbtNumber {
  constructor(
    readonly type: NbtNumberType,
    readonly value: number,
    /** The digits of a long that a JavaScript number cannot hold. */
    readonly exact?: bigint,
  ) {}
}

/** `[B;...]`, `[I;...]` or `[L;...]`. It is an ordinary list to anything that does not care. */
export type NbtArray = Value[] & { readonly arrayType: 'byte' | 'int' | 'long' };

export interface Compound {
  [key: string]: Value;
}

/** JSON and NBT as one model, so that one schema serves both. JSON is exactly what `JSON.parse` gives. */
export type Value = null | boolean | number | string | NbtNumber | Value[] | Compound | typeof UNKNOWN;

export type ValuePath = readonly (string | number)[];

export function isCompound(value: Value | undefined): value is Compound {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof NbtNumber);
}

export function isNbtArray(value: Value | undefined): value is NbtArray {
  return Array.isArray(value) && 'arrayType' in value;
}

export function numberOf(value: Value | undefined): number | undefined {
  if (typeof value === 'number') return value;
  return value instanceof NbtNumber ? value.value : undefined;
}

export function stringOf(value: Value | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** The elements of a list, and none for anything else. */
export function elementsOf(value: Value | undefined): readonly Value[] {
  return Array.isArray(value) ? value : [];
}

export function valueAt(root: Value | undefined, ...path: ValuePath): Value | undefined {
  let value = root;
  for (let index = 0; index < path.length && value !== undefined; index++) {
    const step = path[index] as string | number;
    if (typeof step === 'number') value = Array.isArray(value) ? value[step] : undefined;
    else value = isCompound(value) && Object.hasOwn(value, step) ? value[step] : undefined;
  }
  return value;
}

/** Sets a key even if it is `__proto__`, which plain assignment would lose. */
export function setKey(compound: Compound, key: string, value: Value): void {
  if (key !== '__proto__') compound[key] = value;
  else Object.defineProperty(compound, key, { value, enumerable: true, writable: true, configurable: true });
}
