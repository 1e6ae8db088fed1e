import { LimitExceeded } from '../../core/errors.js';
import { LIMITS, limitMatches } from '../../core/limits.js';
import type { Value } from '../../core/value.js';
import { Char } from '../reader.js';
import type { JsonFault } from './faults.js';
import { isJsonFault, type JsonMode, offsetOfTrailingText, type ParsedJson, parseJson } from './parse.js';

/** `strict-start` is strict about the first value, and never looks past it. */
export type JsonReader = JsonMode | 'strict-start';

export interface JsonDocument {
  readonly value: Value;
  readonly duplicates: ParsedJson['duplicates'];
  /** The offset of text after the value, which only some readers let pass. */
  readonly trailing: number | undefined;
}

const NO_DUPLICATES: ParsedJson['duplicates'] = [];
/** Gson's lenient reader skips this guard against running JSON as a script. */
const NON_EXECUTE_PREFIX = ")]}'\n";

function countKeys(value: object, depth: number): number {
  if (depth > LIMITS.nestingDepth) throw new LimitExceeded(`it nests more than ${LIMITS.nestingDepth} levels deep`);
  let keys = 0;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const element = value[index];
      if (typeof element === 'object' && element !== null) keys += countKeys(element, depth + 1);
    }
    return keys;
  }
  for (const key in value) {
    const child = (value as Record<string, unknown>)[key];
    keys += typeof child === 'object' && child !== null ? 1 + countKeys(child, depth + 1) : 1;
  }
  return keys;
}

/** At least as many as the text has keys: colons that follow a quote or white space. */
function countKeyColons(text: string): number {
  let colons = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
    const before = text.charCodeAt(at - 1);
    if (before === Char.quote || before <= Char.space) colons++;
  }
  return colons;
}

/** Exactly as many, in text that is JSON. It takes longer. */
function countColonsOutsideStrings(text: string): number {
  let colons = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.quote) isInString = !isInString;
    else if (code === Char.backslash) at++;
    else if (code === Char.colon && !isInString) colons++;
  }
  return colons;
}

/** The value of text that every reader accepts and that repeats no key. Most files need no more than this. */
export function readPlainJson(text: string): Value | undefined {
  limitMatches(text, /[,[{]/g, LIMITS.jsonMarks, 'commas and opening brackets');
  let value: Value;
  try {
    value = JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);
  } catch {
    return undefined;
  }
  const keys = typeof value === 'object' && value !== null ? countKeys(value, 0) : 0;
  return keys === countKeyColons(text) || keys === countColonsOutsideStrings(text) ? value : undefined;
}

export function startOfJson(text: string): number {
  return text.charCodeAt(0) === 0xfeff ? 1 : 0;
}

/** Reads a whole file as one of the game's readers does. Throws `LimitExceeded`. */
export function readJsonDocument(text: string, reader: JsonReader): JsonDocument | JsonFault {
  const plain = readPlainJson(text);
  if (plain !== undefined) return { value: plain, duplicates: NO_DUPLICATES, trailing: undefined };
  const start = startOfJson(text);
  if (offsetOfTrailingText(text, start) === undefined) return { start: 0, end: 0, message: 'the file is empty' };
  if (text.startsWith('```', start)) {
    const help = 'remove the first and the last line';
    return { start, end: start + 3, message: 'the JSON is wrapped in a Markdown code fence', help };
  }
  const skipped = reader === 'lenient' && text.startsWith(NON_EXECUTE_PREFIX, start) ? NON_EXECUTE_PREFIX.length : 0;
  const parsed = parseJson(text, reader === 'strict-start' ? 'strict' : reader, start + skipped);
  if (isJsonFault(parsed)) return parsed;
  const trailing = offsetOfTrailingText(text, parsed.end);
  if (trailing === undefined || reader === 'legacy' || reader === 'strict-start')
    return { value: parsed.value, duplicates: parsed.duplicates, trailing };
  const help = 'remove it, or look for a bracket that closes too early';
  return { start: trailing, end: trailing + 1, message: 'there is more text after the end of the JSON', help };
}
