import { NbtNumber, type NbtNumberType, type Value } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { Char, type Reader } from '../reader.js';

type IntegerType = 'byte' | 'short' | 'int' | 'long';

const BITS: Readonly<Record<IntegerType, number>> = { byte: 8, short: 16, int: 32, long: 64 };
const TYPE_OF_SUFFIX: Readonly<Record<string, NbtNumberType>> = {
  b: 'byte',
  s: 'short',
  i: 'int',
  l: 'long',
  f: 'float',
  d: 'double',
};

const PLAIN_INT = /^(?:0|-?[1-9]\d{0,8})$/;
const PLAIN_FRACTION = /^-?\d+(?:\.\d+[fd]?|[fd])$/;
const LEGACY_INTEGER = /^([-+]?(?:0|[1-9]\d*))([bsl]?)$/i;
const LEGACY_FLOAT = /^([-+]?(?:\d+(\.\d*)?|(\.)\d+)(?:e[-+]?\d+)?)([fd]?)$/i;

/** The modern grammar skips white space between any two parts of a number. */
const DIGITS = String.raw`\d(?:[\d_]*\d)?`;
const SIGN = String.raw`(?:[-+]\s*)?`;
const EXPONENT = String.raw`\s*e\s*${SIGN}${DIGITS}`;
const FRACTION = String.raw`(?:${DIGITS}\s*\.(?:\s*${DIGITS})?|\.\s*${DIGITS})(?:${EXPONENT})?`;
const MODERN_FLOAT = new RegExp(
  String.raw`(${SIGN}(?:${FRACTION}|${DIGITS}${EXPONENT}|${DIGITS}(?=\s*[fd])))(?:\s*([fd]))?`,
  'iy',
);
const MODERN_INTEGER = new RegExp(
  String.raw`([-+]?)\s*(0\s*x\s*[\da-f](?:[\da-f_]*[\da-f])?|0\s*b\s*[01](?:[01_]*[01])?|${DIGITS})(?:\s*([us]?)\s*([bsil]))?`,
  'iy',
);
const NOT_DIGITS = /[\s_]/g;
const MOST_SHORT_DIGITS = 9;
const LONGEST_INTEGER = 256;
const QUOTE_IT = 'if it is text, put it in quotes';

function typeOfSuffix(suffix: string | undefined): NbtNumberType | undefined {
  return suffix ? TYPE_OF_SUFFIX[suffix.toLowerCase()] : undefined;
}

function integer(type: IntegerType, value: bigint): NbtNumber {
  const near = Number(value);
  return new NbtNumber(type, near, Number.isSafeInteger(near) ? undefined : value);
}

/** Undefined if it does not fit. `digits` is as `BigInt` reads it. */
function signedInteger(type: IntegerType, digits: string): NbtNumber | undefined {
  if (digits.length < 16) {
    const value = Number(digits) + 0;
    const bound = 2 ** (BITS[type] - 1);
    return value >= -bound && value < bound ? new NbtNumber(type, value) : undefined;
  }
  if (digits.length > LONGEST_INTEGER) return undefined;
  const value = BigInt(digits);
  return BigInt.asIntN(BITS[type], value) === value ? integer(type, value) : undefined;
}

/** An int of up to nine digits that ends its entry, as most numbers do. It is the same in every release. */
export function readShortInt(reader: Reader): NbtNumber | undefined {
  const { text, pos } = reader;
  const first = text.charCodeAt(pos) === Char.minus ? pos + 1 : pos;
  let value = 0;
  for (let at = first; at < text.length && at <= first + MOST_SHORT_DIGITS; at++) {
    const code = text.charCodeAt(at);
    if (code >= Char.zero && code <= Char.nine) {
      if (value === 0 && at > first) return undefined;
      value = value * 10 + code - Char.zero;
      continue;
    }
    const endsEntry = code === Char.comma || code === Char.closeBracket || code === Char.closeBrace;
    if (!endsEntry || at === first || (value === 0 && first > pos)) return undefined;
    reader.pos = at;
    return new NbtNumber('int', first > pos ? -value : value);
  }
  return undefined;
}

/** What `TagParser` makes of a word that starts like a number. One that is none is silently a string. */
export function legacyNumber(word: string): Value {
  if (PLAIN_INT.test(word)) return new NbtNumber('int', Number(word));
  if (PLAIN_FRACTION.test(word)) {
    const type = TYPE_OF_SUFFIX[word.charAt(word.length - 1)];
    return new NbtNumber(type ?? 'double', Number(type ? word.slice(0, -1) : word));
  }
  const whole = LEGACY_INTEGER.exec(word);
  if (whole) return signedInteger((typeOfSuffix(whole[2]) ?? 'int') as IntegerType, whole[1] as string) ?? word;
  const [, digits, innerDot, leadingDot, suffix] = LEGACY_FLOAT.exec(word) ?? [];
  return suffix || innerDot || leadingDot ? new NbtNumber(typeOfSuffix(suffix) ?? 'double', Number(digits)) : word;
}

export function isInRange(number: NbtNumber): boolean {
  return Number.isFinite(number.type === 'float' ? Math.fround(number.value) : number.value);
}

function notANumber(reader: Reader, start: number, why: string): undefined {
  reader.pos = start;
  const word = reader.word();
  return reader.fail(start, reader.pos, `${quote(word)} ${why}`, { help: QUOTE_IT });
}

/** Fails if the word goes on after its number, as `1st` does. Nothing that may follow a value could take the rest. */
function endNumber(reader: Reader, start: number, number: NbtNumber): NbtNumber | undefined {
  return reader.word() === '' ? number : notANumber(reader, start, 'starts like a number, but is not one');
}

export function readModernInteger(reader: Reader, implied: IntegerType): NbtNumber | undefined {
  const start = reader.pos;
  const found = reader.match(MODERN_INTEGER);
  if (!found) return notANumber(reader, start, 'starts like a number, but is not one');
  const [, sign, written = '', signedness, suffix] = found;
  const digits = written.replace(NOT_DIGITS, '');
  if (/^0\d/.test(digits)) return notANumber(reader, start, 'has a leading zero');
  const type = (typeOfSuffix(suffix) ?? implied) as IntegerType;
  const isUnsigned = signedness ? /u/i.test(signedness) : /^0[xb]/i.test(digits);
  if (isUnsigned && sign === '-') return notANumber(reader, start, 'is unsigned, and cannot be negative');
  const value = digits.length > LONGEST_INTEGER ? undefined : BigInt(digits) * (sign === '-' ? -1n : 1n);
  if (value === undefined || (isUnsigned ? BigInt.asUintN : BigInt.asIntN)(BITS[type], value) !== value) {
    return notANumber(reader, start, `does not fit in the type ${type}`);
  }
  return endNumber(reader, start, integer(type, BigInt.asIntN(BITS[type], value)));
}

export function readModernNumber(reader: Reader): NbtNumber | undefined {
  const start = reader.pos;
  const found = reader.match(MODERN_FLOAT);
  if (!found) return readModernInteger(reader, 'int');
  const number = new NbtNumber(typeOfSuffix(found[2]) ?? 'double', Number(found[1]?.replace(NOT_DIGITS, '')));
  return isInRange(number)
    ? endNumber(reader, start, number)
    : notANumber(reader, start, `does not fit in the type ${number.type}`);
}
