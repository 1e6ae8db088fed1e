import type { Span } from '../../core/finding.js';
import {
  type Compound,
  HOLE,
  isNbtArray,
  NBT_SUFFIXES,
  NbtNumber,
  UNKNOWN,
  type Value,
  valueAt,
} from '../../core/value.js';
import type { MacroLine } from '../../semantics/commands/visitor.js';

const MOST_DECIMALS = 15;

function digitsOf({ type, value, exact }: NbtNumber): string {
  if (type !== 'float' && type !== 'double') return String(exact ?? value);
  const number = type === 'float' ? Math.fround(value) : value;
  if (!Number.isFinite(number)) return HOLE;
  if (Number.isInteger(number)) return BigInt(number).toString();
  const shortest = String(number);
  const isShort = !shortest.includes('e') && shortest.length - shortest.indexOf('.') - 1 <= MOST_DECIMALS;
  // Java's pattern "#" writes no zero before the point.
  return (isShort ? shortest : number.toFixed(MOST_DECIMALS)).replace(/\.?0*$/, '').replace(/^(-?)0\./, '$1.');
}

/** The game picks the quote that needs no escape for the first one in the text. */
function quoted(text: string): string {
  const mark = /["']/.exec(text)?.[0] === '"' ? "'" : '"';
  return mark + text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark;
}

function toSnbt(value: Value): string {
  if (value === UNKNOWN) return HOLE;
  if (typeof value === 'string') return /\p{Cc}/u.test(value) ? HOLE : quoted(value);
  if (value instanceof NbtNumber)
    return (
      (value.type === 'double' && Number.isInteger(value.value)
        ? digitsOf(value)
        : String(value.exact ?? value.value)) + NBT_SUFFIXES[value.type]
    );
  if (Array.isArray(value)) {
    const prefix = isNbtArray(value) ? `${value.arrayType.charAt(0).toUpperCase()};` : '';
    return `[${prefix}${value.map(toSnbt).join()}]`;
  }
  if (value === null || typeof value !== 'object') return String(value);
  return `{${Object.entries(value).map(([key, inner]) => `${/^[\w.+-]+$/.test(key) ? key : quoted(key)}:${toSnbt(inner)}`)}}`;
}

/** A value as the game pastes it into a macro line. What cannot be known stays a hole. */
export function pastedText(value: Value | undefined): string {
  if (value === undefined) return HOLE;
  if (typeof value === 'string') return value;
  return value instanceof NbtNumber ? digitsOf(value) : toSnbt(value);
}

export interface FilledLine {
  readonly text: string;
  /** Where each known value lies in it. */
  readonly pasted: readonly Span[];
}

export function fillLine({ segments, variables }: MacroLine, values: Compound): FilledLine {
  const pasted: Span[] = [];
  let text = segments[0] ?? '';
  variables.forEach(({ name }, index) => {
    const value = pastedText(valueAt(values, name));
    if (value !== HOLE) pasted.push({ start: text.length, end: text.length + value.length });
    text += value + segments[index + 1];
  });
  return { text, pasted };
}
