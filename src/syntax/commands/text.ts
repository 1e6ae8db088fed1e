import { type Data, readData } from '../data.js';
import { JSON_SWALLOWS_A_CHARACTER, MESSAGE_LIMIT, SNBT_TEXT } from '../eras.js';
import { readPlainJson } from '../json/document.js';
import type { JsonFault } from '../json/faults.js';
import { isJsonFault, parseJson } from '../json/parse.js';
import { hasHole, type Reader } from '../reader.js';
import { isSelectorBase, readSelector } from './selector.js';
import type { Selector } from './values.js';

const LONGEST_MESSAGE = 256;

/** How far the JSON reader had looked, which in a macro line decides whether a variable has a part in the fault. */
function reachOf({ isUnclosed, end }: JsonFault, text: string): number {
  return isUnclosed ? text.length : text.length - text.slice(end).trimStart().length;
}

/** Text is the last argument of every command that has any, so the rest of the line is nearly always the JSON. */
function readJson(reader: Reader): Data | undefined {
  const { text } = reader;
  reader.skipSpace();
  const start = reader.pos;
  if (start === text.length) return reader.expected('text in JSON');
  const plain = readPlainJson(text.slice(start));
  if (plain !== undefined) {
    reader.pos = text.length;
    return { syntax: 'json', value: plain, start, end: text.length };
  }
  const parsed = parseJson(text, 'legacy', start);
  if (isJsonFault(parsed)) {
    const end = hasHole(text) ? reachOf(parsed, text) : parsed.end;
    reader.pos = Math.max(start + 1, end);
    const { message, help, replacement } = parsed;
    return reader.fail(parsed.start, end, message, { kind: 'json', help, replacement });
  }
  const isSwallowed = parsed.end === text.length - 1 && reader.clock.has(JSON_SWALLOWS_A_CHARACTER);
  reader.pos = isSwallowed ? text.length : parsed.end;
  return { syntax: 'json', value: parsed.value, start, end: parsed.end };
}

/** A text component or a style. */
export function readText(reader: Reader): Data | undefined {
  return reader.clock.has(SNBT_TEXT) ? readData(reader) : readJson(reader);
}

/** The rest of the line, as chat, with the selectors in it. */
export function readMessage(reader: Reader): Selector[] | undefined {
  const { text, clock } = reader;
  const start = reader.pos;
  const length = text.length - start;
  if (length > LONGEST_MESSAGE && clock.has(MESSAGE_LIMIT) && !hasHole(text)) {
    reader.pos = text.length;
    const message = `the message has ${length} characters, but at most ${LONGEST_MESSAGE} are allowed`;
    return reader.fail(start, text.length, message, { help: 'split it, or use tellraw' });
  }
  const selectors: Selector[] = [];
  for (let at = text.indexOf('@', start); at >= 0; at = text.indexOf('@', reader.pos)) {
    reader.pos = at + 1;
    if (!isSelectorBase(text.charAt(at + 1), clock)) continue;
    reader.pos = at;
    const selector = readSelector(reader);
    if (!selector) return undefined;
    selectors.push(selector);
  }
  reader.pos = text.length;
  return selectors;
}
