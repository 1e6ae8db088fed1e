import type { Span } from '../../core/finding.js';
import { quote } from '../../core/words.js';
import { explainOddCharacter } from '../odd-characters.js';

export interface JsonFault extends Span {
  readonly message: string;
  readonly help?: string | undefined;
  /** Text to put in place of the span, where that is certain to be what was meant. */
  readonly replacement?: string;
  /** The text ends inside what starts here. */
  readonly isUnclosed?: boolean;
}

type Wording = Pick<JsonFault, 'message' | 'help' | 'replacement' | 'isUnclosed'>;

const WORDINGS = {
  comment: () => ({ message: 'this JSON may not hold comments', help: 'remove the comment' }),
  'open-comment': () => ({ message: 'this comment is never closed', help: 'end it with */', isUnclosed: true }),
  'no-value': (found) => ({ message: `expected a value, but found ${found}` }),
  'no-key': (found) => ({ message: `expected a key in double quotes, but found ${found}` }),
  'no-colon': (found) => ({ message: `expected a colon after the key, but found ${found}` }),
  'no-comma': () => ({ message: 'a comma or a closing bracket is missing after this value' }),
  semicolon: () => ({ message: 'expected a comma or a closing bracket, but found a semicolon' }),
  'bare-word': (found) => ({
    message: `${found} is not a JSON value`,
    help: 'put text in double quotes, and write numbers like 0.5',
  }),
  'bare-key': (found) => ({ message: `the key ${found} is not in double quotes` }),
  'single-quote': () => ({ message: 'JSON strings need double quotes' }),
  'open-string': () => ({ message: 'this string is never closed', isUnclosed: true }),
  'control-character': () => ({
    message: 'a string holds a raw line break or tab',
    help: 'write \\n or \\t, or close the string',
  }),
  escape: (found) => ({ message: `${found} is not a JSON escape`, help: 'write a backslash as \\\\' }),
  unclosed: (found) => ({ message: `this ${found} is never closed`, isUnclosed: true }),
  'wrong-bracket': (found) => ({ message: `${found} does not match the bracket that is open here` }),
  'trailing-comma': () => ({ message: 'a comma has nothing after it', help: 'remove the comma', replacement: '' }),
} satisfies Record<string, (found: string) => Wording>;

export type JsonFaultCode = keyof typeof WORDINGS;

/** A pasted character is named as the cause, in place of the symptom. */
export function explainJsonFault(code: JsonFaultCode, text: string, start: number, end: number): JsonFault {
  const span = { start: Math.min(start, text.length), end: Math.min(end, text.length) };
  const suspect = code === 'no-comma' ? span.end - 1 : start;
  const odd = explainOddCharacter(text.slice(suspect, span.end));
  if (odd) return { start: suspect + odd.offset, end: suspect + odd.offset + 1, message: odd.message, help: odd.help };
  const found = start < text.length ? quote(text.slice(start, end)) : 'the end of the text';
  return { ...span, ...(code === 'no-comma' && { end: start + 1 }), ...WORDINGS[code](found) };
}
