import { listed, quote } from '../core/words.js';

/** What a value from JavaScript must be: the words for it, and the test. */
export type Shape = readonly [description: string, fits: (value: unknown) => boolean];

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const TEXT: Shape = ['a string', (value) => typeof value === 'string'];
export const FLAG: Shape = ['true or false', (value) => typeof value === 'boolean'];
export const FUNCTION: Shape = ['a function', (value) => typeof value === 'function'];
export const OBJECT: Shape = ['an object', isObject];

export function listOf([description, fits]: Shape): Shape {
  return [`an array, each element ${description}`, (value) => Array.isArray(value) && value.every(fits)];
}

export function recordOf([description, fits]: Shape): Shape {
  return [
    `an object, each value ${description}`,
    (value) => isObject(value) && Object.values(value).every((each) => each === undefined || fits(each)),
  ];
}

export function oneOf(words: readonly string[]): Shape {
  return [listed(words.map(quote), 'or'), (value) => words.includes(value as string)];
}

export const TEXTS: Shape = ['an array of strings', listOf(TEXT)[1]];
