import { quote } from '../core/words.js';
import { Char, characterClass, hasHole, type Reader } from './reader.js';

/** An absent bound is undefined. One that holds a macro variable is NaN. */
export interface NumberRange {
  readonly min: number | undefined;
  readonly max: number | undefined;
}

export type NumberKind = 'integer' | 'decimal';

const NUMBER = characterClass(/[\d.-]/);
const NOUNS: Readonly<Record<NumberKind, string>> = { integer: 'a whole number', decimal: 'a number' };
const INT_BOUND = 2 ** 31;

/** Judges the text from `start` to the cursor as Java's parsers do. */
function toNumber(reader: Reader, start: number, kind: NumberKind): number | undefined {
  const text = reader.text.slice(start, reader.pos);
  const value = Number(text);
  if (Number.isNaN(value) && hasHole(text)) return value;
  if (Number.isNaN(value) || (kind === 'integer' && text.includes('.'))) {
    return reader.fail(start, reader.pos, `expected ${NOUNS[kind]}, but found ${quote(text)}`);
  }
  if (kind === 'decimal' || (value >= -INT_BOUND && value < INT_BOUND)) return value;
  const help = `the limits are ${-INT_BOUND} and ${INT_BOUND - 1}`;
  return reader.fail(start, reader.pos, `${quote(text)} does not fit in 32 bits`, { help });
}

/** Brigadier's number: the longest run of digits, dots and minus signs. NaN if it holds a macro variable. */
export function readNumber(reader: Reader, kind: NumberKind): number | undefined {
  const start = reader.pos;
  reader.skipRun(NUMBER);
  return reader.pos > start ? toNumber(reader, start, kind) : reader.expected(NOUNS[kind]);
}

function atDots(reader: Reader): boolean {
  return reader.peek() === Char.dot && reader.peek(1) === Char.dot;
}

/** Null where the bound is left out. */
function readBound(reader: Reader, kind: NumberKind): number | null | undefined {
  const start = reader.pos;
  while ((NUMBER[reader.peek()] === 1 || reader.peek() === Char.hole) && !atDots(reader)) reader.pos++;
  return reader.pos > start ? toNumber(reader, start, kind) : null;
}

/** `n`, `n..`, `..m` or `n..m`. Only angles may wrap round, with the greater bound first. */
export function readRange(reader: Reader, kind: NumberKind, wraps = false): NumberRange | undefined {
  const start = reader.pos;
  const min = readBound(reader, kind);
  if (min === undefined) return undefined;
  let max: number | null | undefined = min;
  if (atDots(reader)) {
    reader.pos += 2;
    max = readBound(reader, kind);
    if (max === undefined) return undefined;
  }
  if (min === null && max === null) {
    reader.pos = start;
    return reader.expected(`${NOUNS[kind]} or a range such as 1..5`);
  }
  if (!wraps && min !== null && max !== null && min > max) {
    const message = `the range ${quote(reader.text.slice(start, reader.pos))} starts above its end`;
    return reader.fail(start, reader.pos, message, { help: `write ${max}..${min}` });
  }
  return { min: min ?? undefined, max: max ?? undefined };
}
