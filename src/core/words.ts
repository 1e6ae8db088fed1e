import { showPattern } from './holes.js';
import { isCompound, NbtNumber, UNKNOWN, type Value } from './value.js';

const LONGEST_QUOTE = 80;

/** A user's text as a message shows it. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return JSON.stringify(showPattern(shown));
}

export function describeValue(value: Value): string {
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (typeof value === 'number') return `the number ${value}`;
  if (value instanceof NbtNumber) return `the ${value.type} ${value.value}`;
  if (Array.isArray(value)) return value.length ? 'a list' : 'an empty list';
  if (value === UNKNOWN) return 'a macro variable';
  return isCompound(value) ? 'an object' : String(value);
}

/** `a, b or c`, cut off after `most` items. */
export function listed(items: readonly string[], conjunction: 'and' | 'or', most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : plural}`;
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}
