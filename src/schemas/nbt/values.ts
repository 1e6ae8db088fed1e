import type { Clock } from '../../core/era.js';
import {
  isNbtArray,
  NBT_SUFFIXES,
  NbtNumber,
  type NbtNumberType,
  numberOf,
  UNKNOWN,
  type Value,
} from '../../core/value.js';
import { describeValue, quote, withArticle } from '../../core/words.js';
import { NBT_LISTS_BY_CODEC } from '../../game/behaviour/nbt.js';
import { isUuid } from '../../syntax/uuid.js';
import type { IdOptions } from '../vocabulary/ids.js';
import {
  around,
  bool,
  either,
  float,
  id,
  int,
  list,
  type Schema,
  string,
  Type,
  type Walk,
} from '../vocabulary/index.js';
import { ignoredValue, invalidValue, wrongType } from '../vocabulary/rules.js';
import { unmatchableNbt } from './rules.js';
import { isMatching, USE } from './saved-data.js';

const WHOLE_LIMITS: Readonly<Partial<Record<NbtNumberType, number>>> = {
  byte: 2 ** 7,
  short: 2 ** 15,
  int: 2 ** 31,
  long: 2 ** 53,
};

/** The number written as `type`, if that type can hold it. */
function retyped({ value }: NbtNumber, type: NbtNumberType): string | undefined {
  const limit = WHOLE_LIMITS[type];
  if (limit && !(Number.isInteger(value) && value >= -limit && value < limit)) return undefined;
  const shortest = type === 'float' ? Number(value.toPrecision(7)) : value;
  return `${shortest}${NBT_SUFFIXES[type]}`;
}

class SavedNumber implements Schema {
  constructor(
    private readonly type: NbtNumberType,
    private readonly inner: Schema,
  ) {}

  check(value: Value, walk: Walk): void {
    if (value instanceof NbtNumber && value.type !== this.type && isMatching(walk)) {
      const text = retyped(value, this.type);
      walk.fail({
        rule: unmatchableNbt,
        message: `${walk.subject()} is saved as ${withArticle(this.type)}, not as ${describeValue(value)}`,
        help: text && `write ${text}`,
        fix: text ? { replace: text } : undefined,
      });
    } else if ((typeof value === 'number' || typeof value === 'boolean') && walk.provided(USE)) {
      // Saved data that is given as JSON becomes NBT first, where numbers and booleans are one.
      this.inner.check(new NbtNumber(this.type, Number(value)), walk);
    } else this.inner.check(value, walk);
  }

  types(walk: Walk): number {
    return walk.provided(USE) ? Type.number | Type.boolean : this.inner.types(walk);
  }

  describe(clock: Clock): string {
    return this.inner.describe(clock);
  }
}

/** Any number type is read, but only `type` is saved, and so only `type` matches. */
export function savedAs(type: NbtNumberType, schema: Schema): Schema {
  return new SavedNumber(type, schema);
}

export const flag: Schema = savedAs('byte', bool);
export const byte: Schema = savedAs('byte', int());
export const short: Schema = savedAs('short', int());
export const integer: Schema = savedAs('int', int());
export const long: Schema = savedAs('long', int());
export const single: Schema = savedAs('float', float());
export const double: Schema = savedAs('double', float());
export const plainString: Schema = string();

/** A flag that is left out of the saved data while it is off. */
export const flagIfSet: Schema = around(flag, (value, walk, checkInner) => {
  if (numberOf(value) !== 0 || !isMatching(walk)) checkInner();
  else {
    const help = `test that {${walk.path.at(-1)}:1b} does not match`;
    walk.fail({ rule: unmatchableNbt, message: `${walk.subject()} is only saved while it is true`, help });
  }
});

/** An id that the game saves with its namespace. */
export function qualified(schema: Schema): Schema {
  return around(schema, (value, walk, checkInner) => {
    const first = walk.issues.length;
    checkInner();
    if (walk.issues.length > first || typeof value !== 'string' || value.includes(':') || !isMatching(walk)) return;
    const full = quote(`minecraft:${value}`);
    const message = `${quote(value)} is saved with its namespace`;
    walk.fail({ rule: unmatchableNbt, message, help: `write ${full}`, fix: { replace: full } });
  });
}

export function savedId(registry: string, options?: IdOptions): Schema {
  return qualified(id(registry, options));
}

/** A string for which the empty one stands for none. */
export function orEmpty(schema: Schema): Schema {
  return around(schema, (value, _walk, checkInner) => {
    if (value !== '') checkInner();
  });
}

/** A merge replaces a list, so its entries must be whole. */
export function listOf(element: Schema, min?: number, max?: number): Schema {
  return around(list(element, min, max), (_value, walk, checkInner) => {
    const { partial } = walk;
    if (walk.provided(USE) === 'merge') walk.partial = false;
    checkInner();
    walk.partial = partial;
  });
}

/** A list such as `Motion`, which hand-written code read only if its entries had exactly the right type. */
export function vector(type: 'float' | 'double', length: number): Schema {
  const element = savedAs(type, float());
  const anyLength = list(element);
  return around(listOf(element, length, length), (value, walk, checkInner) => {
    if (!Array.isArray(value) || walk.target.has(NBT_LISTS_BY_CODEC)) return checkInner();
    const other = value.find((entry) => entry instanceof NbtNumber && entry.type !== type);
    if (!(other instanceof NbtNumber)) return anyLength.check(value, walk);
    const entries = value.map((entry) => (entry instanceof NbtNumber ? retyped(entry, type) : undefined));
    const text = entries.includes(undefined) ? undefined : `[${entries.join(',')}]`;
    const remark = {
      message: `${walk.subject()} must be a list of ${type}s, not of ${other.type}s`,
      help: text ? `write ${text}` : `end the number with ${NBT_SUFFIXES[type]}`,
      fix: text ? { replace: text } : undefined,
    };
    if (isMatching(walk) || value.some((entry) => numberOf(entry) !== 0))
      return walk.fail({ ...remark, rule: wrongType });
    walk.warn({
      ...remark,
      rule: ignoredValue,
      severity: 'info',
      effect: 'the game ignores it, and takes 0 for each anyway',
    });
  });
}

function intsAsArray(length: number | undefined, isNeeded: (walk: Walk) => boolean): Schema {
  return around(listOf(int(), length, length), (value, walk, checkInner) => {
    const isPlainList = Array.isArray(value) && !isNbtArray(value) && value.length > 0 && !value.includes(UNKNOWN);
    if (!isPlainList || walk.syntax !== 'nbt' || !isNeeded(walk)) return checkInner();
    const message = `${walk.subject()} must be an int array, not a list`;
    walk.fail({ rule: wrongType, message, help: 'open it with [I;' });
  });
}

/** Whole numbers that hand-written code read only as `[I;...]`. */
export function intArray(length?: number): Schema {
  return intsAsArray(length, (walk) => isMatching(walk) || !walk.target.has(NBT_LISTS_BY_CODEC));
}

export const uuid: Schema = intArray(4);
export const blockPos: Schema = intArray(3);
/** The same two where a codec has always read them. */
export const codecUuid: Schema = intsAsArray(4, isMatching);
export const codecPos: Schema = intsAsArray(3, isMatching);

export const uuidString: Schema = string('a UUID', (text, walk) => {
  if (!isUuid(text)) walk.fail({ rule: invalidValue, message: `${walk.subject()} must be a UUID, not ${quote(text)}` });
});
export const uuidOrString: Schema = either(codecUuid, uuidString);
