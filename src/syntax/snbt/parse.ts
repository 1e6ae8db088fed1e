import { isDeepStrictEqual } from 'node:util';
import type { Clock } from '../../core/era.js';
import { LimitExceeded } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { type Compound, HOLE, isNbtArray, NbtNumber, setKey, UNKNOWN, type Value } from '../../core/value.js';
import { describeValue, quote, withArticle } from '../../core/words.js';
import { MODERN_SNBT } from '../eras.js';
import { Char, type Fault, hasHole, Reader, type RepeatedKey } from '../reader.js';
import { uuidWords } from '../uuid.js';
import { isInRange, legacyNumber, readModernInteger, readModernNumber, readShortInt } from './numbers.js';
import { readSnbtString } from './strings.js';

type ArrayType = 'byte' | 'int' | 'long';

const ARRAY_TYPES: Readonly<Record<string, ArrayType>> = { B: 'byte', I: 'int', L: 'long' };
const ARRAY_PREFIX = /\s*([^\s"'\]])\s*;/y;
const INTEGER_WIDTHS = ['byte', 'short', 'int', 'long'];
/** In a table of so many entries, one that is there twice has most likely taken the place of another. */
const TABLE_SIZE = 32;
const TRUE = new NbtNumber('byte', 1);
const FALSE = new NbtNumber('byte', 0);

function startsNumber(code: number): boolean {
  return (code >= Char.zero && code <= Char.nine) || code === Char.minus || code === Char.plus || code === Char.dot;
}

function tagTypeOf(value: Value): string {
  if (value instanceof NbtNumber) return value.type;
  if (Array.isArray(value)) return isNbtArray(value) ? `${value.arrayType} array` : 'list';
  return typeof value === 'string' ? 'string' : 'compound';
}

function readOperation(reader: Reader, name: string, start: number, depth: number): Value | undefined {
  if (!reader.clock.has(MODERN_SNBT)) return reader.failOutside(MODERN_SNBT, start, reader.pos, `${name}(...) in SNBT`);
  const argument = readValue(reader, depth + 1);
  if (argument === undefined) return undefined;
  reader.skipSpaceAnd(Char.comma);
  reader.skipSpace();
  if (!reader.skip(Char.closeParen)) return reader.expected(')');
  if (argument === UNKNOWN || (typeof argument === 'string' && hasHole(argument))) return UNKNOWN;
  if (name === 'bool' && argument instanceof NbtNumber) return argument.value === 0 ? FALSE : TRUE;
  const words = name === 'uuid' && typeof argument === 'string' ? uuidWords(argument) : undefined;
  if (!words) {
    const wanted = name === 'bool' ? 'a number' : 'a UUID in quotes';
    return reader.fail(start, reader.pos, `${name}(...) takes ${wanted}, not ${describeValue(argument)}`);
  }
  return Object.assign(
    words.map((word) => new NbtNumber('int', word)),
    { arrayType: 'int' },
  );
}

function readNumber(reader: Reader, word: string, start: number): Value | undefined {
  const legacy = legacyNumber(word);
  const isSameInAllEras =
    legacy instanceof NbtNumber && (legacy.type === 'int' || isInRange(legacy)) && reader.peek() !== Char.space;
  if (isSameInAllEras || !reader.clock.has(MODERN_SNBT)) return legacy;
  reader.pos = start;
  return readModernNumber(reader);
}

function readBare(reader: Reader, depth: number): Value | undefined {
  const start = reader.pos;
  const word = reader.word();
  if (word === '') return reader.expected('a value');
  if (hasHole(word)) return UNKNOWN;
  if (startsNumber(word.charCodeAt(0))) return readNumber(reader, word, start);
  if ((word === 'bool' || word === 'uuid') && reader.skipSpaceAnd(Char.openParen)) {
    return readOperation(reader, word, start, depth);
  }
  if (word.length === 4 && word.toLowerCase() === 'true') return TRUE;
  return word.length === 5 && word.toLowerCase() === 'false' ? FALSE : word;
}

function failToClose(reader: Reader, open: number, last: number, bracket: string): undefined {
  const { text, pos } = reader;
  if (pos >= text.length) return reader.fail(open, text.length, `this ${text[open]} is never closed`);
  const isCutWord = /^[a-z_][\w.+-]*$/i.test(text.slice(last, pos).trim()) && !'{}[]'.includes(text.charAt(pos));
  const help = isCutWord ? 'text with anything but letters, digits and _ - . + needs quotes' : undefined;
  return reader.expected(`a comma or ${bracket}`, { help });
}

/** Skips white space, and says whether anything but the closing bracket follows. */
function goesOn(reader: Reader, bracket: Char): boolean {
  reader.skipSpace();
  const code = reader.peek();
  return code !== bracket && code !== Char.end;
}

function readCompound(reader: Reader, depth: number): Compound | undefined {
  const open = reader.pos++;
  const compound: Compound = {};
  let last = reader.pos;
  let entries = 0;
  while (goesOn(reader, Char.closeBrace)) {
    const start = reader.pos;
    const key = readSnbtString(reader);
    if (key === undefined) return undefined;
    if (key === '') {
      return reader.pos > start ? reader.fail(start, reader.pos, 'a key cannot be empty') : reader.expected('a key');
    }
    const end = reader.pos;
    reader.skipSpace();
    const hasValue = reader.skip(Char.colon);
    if (!hasValue && key !== HOLE) return reader.expected(`a colon after the key ${quote(key)}`);
    last = reader.pos;
    const value = hasValue ? readValue(reader, depth + 1) : UNKNOWN;
    if (value === undefined) return undefined;
    if (entries > 0 && Object.hasOwn(compound, key) && !hasHole(key)) {
      reader.hasRepeatedKeys = true;
      reader.repeatedKeys ??= [];
      reader.repeatedKeys.push({
        key,
        start,
        end,
        isHarmless: entries < TABLE_SIZE && isDeepStrictEqual(compound[key], value),
      });
    }
    setKey(compound, key, value);
    entries++;
    reader.skipSpace();
    if (!reader.skip(Char.comma)) break;
  }
  return reader.skip(Char.closeBrace) ? compound : failToClose(reader, open, last, '}');
}

function readArrayElement(reader: Reader, type: ArrayType, depth: number): Value | undefined {
  const start = reader.pos;
  const word = reader.word();
  if (hasHole(word)) return UNKNOWN;
  const plain = legacyNumber(word);
  if (plain instanceof NbtNumber && plain.type === type && reader.peek() !== Char.space) return plain;
  reader.pos = start;
  const isModern = reader.clock.has(MODERN_SNBT);
  const isInteger = isModern && /^[-+]?(?:\d[^.]*)?$/.test(word) && word !== '';
  const value = isInteger ? readModernInteger(reader, type) : readValue(reader, depth + 1);
  if (value === undefined) return undefined;
  const found = tagTypeOf(value);
  const fits = isModern ? isInteger && INTEGER_WIDTHS.indexOf(found) <= INTEGER_WIDTHS.indexOf(type) : found === type;
  if (fits) return new NbtNumber(type, (value as NbtNumber).value, (value as NbtNumber).exact);
  return reader.fail(start, reader.pos, `${withArticle(type)} array cannot hold ${describeValue(value)}`);
}

function readListElement(reader: Reader, first: Value | undefined, depth: number): Value | undefined {
  const start = reader.pos;
  const value = readValue(reader, depth + 1);
  if (value instanceof NbtNumber && first instanceof NbtNumber && value.type === first.type) return value;
  if (value === undefined || value === UNKNOWN || first === undefined || first === UNKNOWN) return value;
  if (tagTypeOf(value) === tagTypeOf(first) || reader.clock.has(MODERN_SNBT)) return value;
  const message = `a list that starts with ${withArticle(tagTypeOf(first))} cannot hold ${describeValue(value)}`;
  return reader.fail(start, reader.pos, message, { help: 'give all entries one type; mixed lists came in 1.21.5' });
}

/** Steps over `[` and any array prefix. Null for a plain list. */
export function openList(reader: Reader): ArrayType | null | undefined {
  const start = ++reader.pos;
  const prefix = reader.match(ARRAY_PREFIX);
  if (!prefix) return null;
  const type = ARRAY_TYPES[prefix[1] as string];
  if (type && (prefix[0].length === 2 || reader.clock.has(MODERN_SNBT))) return type;
  return reader.fail(start, reader.pos, `an array starts with [B; [I; or [L; and not ${quote(`[${prefix[0]}`)}`);
}

function readList(reader: Reader, depth: number): Value | undefined {
  const open = reader.pos;
  const arrayType = openList(reader);
  if (arrayType === undefined) return undefined;
  const list: Value[] = [];
  let last = reader.pos;
  while (goesOn(reader, Char.closeBracket)) {
    last = reader.pos;
    const value = arrayType ? readArrayElement(reader, arrayType, depth) : readListElement(reader, list[0], depth);
    if (value === undefined) return undefined;
    list.push(value);
    reader.skipSpace();
    if (!reader.skip(Char.comma)) break;
  }
  if (!reader.skip(Char.closeBracket)) return failToClose(reader, open, last, ']');
  // One macro variable may stand for any number of elements, so the length of such a list is not known.
  if (list.includes(UNKNOWN) && list.every((element) => element === UNKNOWN)) return UNKNOWN;
  return arrayType ? Object.assign(list, { arrayType }) : list;
}

function readValue(reader: Reader, depth: number): Value | undefined {
  if (depth > LIMITS.nestingDepth) throw new LimitExceeded(`it nests more than ${LIMITS.nestingDepth} levels deep`);
  reader.skipSpace();
  const code = reader.peek();
  if (code === Char.openBrace) return readCompound(reader, depth);
  if (code === Char.openBracket) return readList(reader, depth);
  const short = code === Char.minus || (code >= Char.zero && code <= Char.nine) ? readShortInt(reader) : undefined;
  if (short) return short;
  const isQuoted = (code === Char.quote || code === Char.apostrophe) && reader.atQuote();
  return isQuoted ? readSnbtString(reader) : readBare(reader, depth);
}

/**
 * Reads one value as the reader's release does, and stops after it. A bare macro hole is `UNKNOWN`; one in quotes or
 * in a key stays in the text. Throws `LimitExceeded`.
 */
export function readSnbt(reader: Reader): Value | undefined {
  return readValue(reader, 0) ?? reader.blame('snbt');
}

export function readSnbtCompound(reader: Reader): Value | undefined {
  reader.skipSpace();
  if (reader.skip(Char.hole)) return UNKNOWN;
  return reader.peek() === Char.openBrace ? readSnbt(reader) : reader.expected('a compound in { }', { kind: 'snbt' });
}

/** Reads a whole text, such as the SNBT in a JSON string. Throws `LimitExceeded`. */
export function parseSnbt(
  text: string,
  clock: Clock,
): { value: Value; repeatedKeys?: readonly RepeatedKey[] | undefined; fault?: undefined } | { fault: Fault } {
  const reader = new Reader(text, clock);
  const value = readSnbt(reader);
  reader.skipSpace();
  if (value !== undefined && reader.peek() === Char.end) return { value, repeatedKeys: reader.repeatedKeys };
  if (value !== undefined) reader.expected('the end of the SNBT', { kind: 'snbt' });
  return { fault: reader.fault as Fault };
}
