import type { Clock } from '../core/era.js';
import type { JsonPlace, Span } from '../core/finding.js';
import type { Value } from '../core/value.js';
import { spanIn } from './json/locate.js';
import { isJsonFault, parseJson } from './json/parse.js';
import type { Reader, RepeatedKey } from './reader.js';
import { SnbtLocator } from './snbt/locate.js';
import { readSnbt, readSnbtCompound } from './snbt/parse.js';

/** SNBT or JSON within a longer text. */
export interface Data extends Span {
  readonly syntax: 'nbt' | 'json';
  readonly value: Value;
  readonly repeatedKeys?: readonly RepeatedKey[] | undefined;
}

function readWith(reader: Reader, read: (reader: Reader) => Value | undefined): Data | undefined {
  reader.skipSpace();
  const start = reader.pos;
  reader.repeatedKeys = undefined;
  const value = read(reader);
  return value === undefined
    ? undefined
    : { syntax: 'nbt', value, start, end: reader.pos, repeatedKeys: reader.repeatedKeys };
}

export function readData(reader: Reader): Data | undefined {
  return readWith(reader, readSnbt);
}

export function readCompoundData(reader: Reader): Data | undefined {
  return readWith(reader, readSnbtCompound);
}

/** Gives the spans of places within `data`, which lies in `text`. Make one only when there is something to report. */
export function locatorOf(data: Data, text: string, clock: Clock): (place: JsonPlace) => Span {
  if (data.syntax === 'nbt') {
    const locator = new SnbtLocator(text, clock);
    return (place) => locator.spanOf(data, place);
  }
  const parsed = parseJson(text.slice(0, data.end), 'lenient', data.start);
  return (place) => (isJsonFault(parsed) ? { start: data.start, end: data.end } : spanIn(parsed.spans, place));
}
