import type { Clock } from '../../core/era.js';
import type { JsonPlace, Span } from '../../core/finding.js';
import { Char, Reader } from '../reader.js';
import { openList, readSnbt } from './parse.js';
import { readSnbtString } from './strings.js';

interface Entry {
  readonly key: Span | undefined;
  readonly value: Span;
}

function skipValue(reader: Reader): Span {
  reader.skipSpace();
  const start = reader.pos;
  readSnbt(reader);
  return { start, end: Math.max(start, reader.pos) };
}

/** The entries of the compound or list at the cursor. Of a repeated key, the last. */
function entriesAt(reader: Reader): Map<string | number, Entry> {
  const entries = new Map<string | number, Entry>();
  const isCompound = reader.skip(Char.openBrace);
  if (!isCompound && (reader.peek() !== Char.openBracket || openList(reader) === undefined)) return entries;
  do {
    reader.skipSpace();
    const start = reader.pos;
    const step = isCompound ? (readSnbtString(reader) ?? '') : entries.size;
    const key = isCompound ? { start, end: reader.pos } : undefined;
    entries.set(step, { key, value: key && !reader.skipSpaceAnd(Char.colon) ? key : skipValue(reader) });
  } while (reader.skipSpaceAnd(Char.comma));
  return entries;
}

/** Finds places in SNBT that parsed. Each list or compound on the way to one is read again, once. */
export class SnbtLocator {
  private readonly reader: Reader;
  private readonly entries = new Map<number, Map<string | number, Entry>>();

  constructor(text: string, clock: Clock) {
    this.reader = new Reader(text, clock);
  }

  /** The span of a place in the value at `root`. If the path leads nowhere, that of the last value on it that exists. */
  spanOf(root: Span, place: JsonPlace): Span {
    let found: Entry = { key: undefined, value: { start: root.start, end: root.end } };
    for (const step of place.path) {
      const { start } = found.value;
      this.reader.pos = start;
      const entries = this.entries.get(start) ?? entriesAt(this.reader);
      this.entries.set(start, entries);
      const entry = entries.get(step);
      if (!entry) return found.value;
      found = entry;
    }
    return (place.key && found.key) || found.value;
  }
}
