import { type Clock, type Era, versionName } from '../../core/era.js';
import { defineFact } from '../../core/fact.js';
import { nearest } from '../../core/near-miss.js';
import { overhear } from '../../core/overhear.js';
import { NbtNumber, numberOf, type Value } from '../../core/value.js';
import { describeValue, listed, quote } from '../../core/words.js';
import { CODECS_MIX_NUMBERS_AND_BOOLEANS } from '../../game/behaviour/json.js';
import { ignoredValue, invalidValue } from './rules.js';
import { type Schema, Type } from './schema.js';
import type { Walk } from './walk.js';

const PRIMITIVE = Type.string | Type.number | Type.boolean;

function mixesNumbersAndBooleans(walk: Walk): boolean {
  return walk.reading !== 'hand' && walk.target.has(CODECS_MIX_NUMBERS_AND_BOOLEANS);
}

/** Free-form data. */
export const anything: Schema = { check: () => {}, types: () => Type.any, describe: () => 'any value' };

/** For editors: the text stands where true or false should. */
export const EXPECTED_BOOLEAN = defineFact<Walk['syntax']>('expected boolean');

export const bool: Schema = {
  check(value, walk) {
    if (typeof value === 'boolean' || value instanceof NbtNumber) return;
    if (typeof value === 'number' && mixesNumbersAndBooleans(walk)) return;
    if (typeof value === 'string') overhear?.(EXPECTED_BOOLEAN, value, walk.syntax);
    if (walk.reading !== 'hand' || (typeof value !== 'string' && typeof value !== 'number')) {
      walk.mismatch(bool, value, value === 'true' || value === 'false' ? 'remove the quotes' : undefined);
    } else if (!/^(?:true|false|0)$/i.test(String(value))) {
      const message = `${walk.subject()} must be true or false, not ${describeValue(value)}`;
      walk.warn({ rule: ignoredValue, message, effect: 'the game reads it as false' });
    }
  },
  types(walk) {
    if (walk.reading === 'hand') return PRIMITIVE;
    return walk.syntax === 'nbt' || mixesNumbersAndBooleans(walk) ? Type.boolean | Type.number : Type.boolean;
  },
  describe: () => 'true or false',
};

/** Codecs once took a boolean for a number, and a check of a whole object runs only on fields that were taken. */
function numeric(value: Value | undefined): number | undefined {
  return typeof value === 'boolean' ? Number(value) : numberOf(value);
}

/** What an int field makes of a value: the fraction is cut off, and the rest wraps, or from an NBT fraction saturates. */
export function asInt(value: Value | undefined): number | undefined {
  const number = numeric(value);
  if (number === undefined || Number.isNaN(number)) return number;
  if (!(value instanceof NbtNumber)) return number | 0;
  if (value.exact !== undefined) return Number(BigInt.asIntN(32, value.exact));
  return value.type === 'long' ? number | 0 : Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Math.trunc(number)));
}

/** What a float field makes of a value. */
export function asFloat(value: Value | undefined): number | undefined {
  const number = numeric(value);
  return number === undefined ? undefined : Math.fround(number);
}

class NumberSchema implements Schema {
  constructor(
    private readonly precision: 'int' | 'float' | 'double',
    private readonly min: number,
    private readonly max: number,
  ) {}

  check(value: Value, walk: Walk): void {
    let number: number;
    if (typeof value === 'number') number = value;
    else if (value instanceof NbtNumber) number = value.value;
    else if (typeof value === 'boolean' && mixesNumbersAndBooleans(walk)) number = Number(value);
    else {
      walk.mismatch(
        this,
        value,
        typeof value === 'string' && /^-?[\d.]+$/.test(value) ? 'remove the quotes' : undefined,
      );
      return;
    }
    if (this.min === -Infinity && this.max === Infinity) return;
    const read = this.precision === 'int' ? (asInt(value) as number) : number;
    const wraps = this.precision === 'int' && read !== Math.trunc(number) && !Number.isNaN(read);
    if (!this.holds(read)) {
      const help = wraps ? `it does not fit in 32 bits, so the game reads ${read}` : undefined;
      walk.fail({ rule: invalidValue, message: `${walk.subject()} must be ${this.describe()}, not ${number}`, help });
    } else if (wraps) {
      const message = `${walk.subject()} is ${number}, which does not fit in 32 bits`;
      walk.warn({ rule: ignoredValue, message, effect: `the game reads it as ${read}` });
    }
  }

  /** The game compares floats at their own precision. */
  private holds(read: number): boolean {
    if (this.precision !== 'float') return read >= this.min && read <= this.max;
    const rounded = Math.fround(read);
    if (this.min === Number.MIN_VALUE && rounded <= 0) return false;
    return rounded >= Math.fround(this.min) && rounded <= Math.fround(this.max);
  }

  types(walk: Walk): number {
    return mixesNumbersAndBooleans(walk) ? Type.number | Type.boolean : Type.number;
  }

  describe(): string {
    const noun = this.precision === 'int' ? 'a whole number' : 'a number';
    if (this.min === Number.MIN_VALUE) return `${noun} above 0${this.max < Infinity ? ` and at most ${this.max}` : ''}`;
    if (this.min === -Infinity) return this.max === Infinity ? noun : `${noun} of at most ${this.max}`;
    return this.max === Infinity ? `${noun} of at least ${this.min}` : `${noun} from ${this.min} to ${this.max}`;
  }
}

export function int(min = -Infinity, max = Infinity): Schema {
  return new NumberSchema('int', min, max);
}

export function float(min = -Infinity, max = Infinity): Schema {
  return new NumberSchema('float', min, max);
}

/** A number that the game reads as a double, so that nothing is rounded into its range. */
export function exactFloat(min: number, max: number): Schema {
  return new NumberSchema('double', min, max);
}

/** Above zero. */
export function positiveFloat(max = Infinity): Schema {
  return new NumberSchema('float', Number.MIN_VALUE, max);
}

class Text implements Schema {
  constructor(
    private readonly expected: string | ((clock: Clock) => string),
    private readonly checkText: ((text: string, walk: Walk) => void) | undefined,
  ) {}

  check(value: Value, walk: Walk): void {
    if (typeof value === 'string') this.checkText?.(value, walk);
    else if (walk.reading === 'hand' && (typeof value === 'number' || typeof value === 'boolean')) {
      this.checkText?.(String(value), walk);
    } else walk.mismatch(this, value);
  }

  types(): number {
    return Type.string;
  }

  describe(clock: Clock): string {
    return typeof this.expected === 'string' ? this.expected : this.expected(clock);
  }
}

/** A string, with a check of its own if it has a syntax. */
export function string(
  expected: string | ((clock: Clock) => string) = 'a string',
  checkText?: (text: string, walk: Walk) => void,
): Schema {
  return new Text(expected, checkText);
}

/** A string that fits a pattern. `expected` completes "must be ...". */
export function matching(pattern: RegExp, expected: string): Schema {
  return string(expected, (text, walk) => {
    if (!pattern.test(text))
      walk.fail({ rule: invalidValue, message: `${walk.subject()} must be ${expected}, not ${quote(text)}` });
  });
}

export type Word = string | readonly [word: string, era: Era];

function explainOtherEra(word: string, span: Era, clock: Clock): string {
  const tooNew = clock.has({ since: 0, until: span.since });
  return tooNew
    ? `${word} was added in ${versionName(span.since)}`
    : `${word} was removed in ${versionName(span.until)}`;
}

/** One of some words: `oneOf('task', 'goal', ['saddle', era.since('1.21.5')])`. */
export function oneOf(...words: readonly Word[]): Schema {
  const eras = new Map(words.map((word) => (typeof word === 'string' ? [word, undefined] : word)));
  const current = (clock: Clock): string[] =>
    [...eras].filter(([, span]) => !span || clock.has(span)).map(([word]) => word);
  const expected = (clock: Clock): string => listed(current(clock).map(quote), 'or');
  return string(expected, (text, walk) => {
    const span = eras.get(text);
    if (span ? walk.target.has(span) : eras.has(text)) return;
    const guess = nearest(text, current(walk.target));
    const advice = guess ? `did you mean ${guess}?` : `use ${expected(walk.target)}`;
    const help = span ? explainOtherEra(text, span, walk.target) : advice;
    walk.fail({ rule: invalidValue, message: `${quote(text)} is not valid for ${walk.subject()}`, help });
  });
}
