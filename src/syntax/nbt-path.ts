import type { Clock } from '../core/era.js';
import type { Span } from '../core/finding.js';
import { type Data, readCompoundData } from './data.js';
import { PATH_FILTERS, PATH_KEYS_NOT_EMPTY, PATH_SINGLE_QUOTES } from './eras.js';
import { readNumber } from './numbers.js';
import { Char, type Fault, Reader } from './reader.js';

/** One step of a path. The span of a key leaves out its filter. A key may hold a macro hole, and an index be NaN. */
export type PathNode = Span &
  (
    | { readonly type: 'key'; readonly key: string; readonly filter: Data | undefined }
    | { readonly type: 'index'; readonly index: number }
    /** `[]` or `[{filter}]`. */
    | { readonly type: 'elements'; readonly filter: Data | undefined }
    /** `{filter}`, as the first step only. */
    | { readonly type: 'root'; readonly filter: Data }
  );

export type NbtPath = readonly PathNode[];

const BARE_KEY = /[^ "'[\]{}.]+/y;
const BARE_KEY_WITH_APOSTROPHES = /[^ "[\]{}.]+/y;

function readFilter(reader: Reader): Data | undefined {
  const filter = readCompoundData(reader);
  if (!filter || reader.clock.has(PATH_FILTERS)) return filter;
  return reader.failOutside(PATH_FILTERS, filter.start, filter.end, 'a filter in an NBT path');
}

function readKeyText(reader: Reader): string | undefined {
  const start = reader.pos;
  const first = reader.peek();
  if (first === Char.quote || (first === Char.apostrophe && reader.clock.has(PATH_SINGLE_QUOTES))) {
    const key = reader.quoted();
    if (key !== '' || !reader.clock.has(PATH_KEYS_NOT_EMPTY)) return key;
    return reader.fail(start, reader.pos, 'a key cannot be empty');
  }
  BARE_KEY.lastIndex = start;
  if (BARE_KEY.test(reader.text)) reader.pos = BARE_KEY.lastIndex;
  if (reader.peek() === Char.apostrophe && !reader.clock.has(PATH_SINGLE_QUOTES))
    reader.match(BARE_KEY_WITH_APOSTROPHES);
  return reader.pos > start ? reader.text.slice(start, reader.pos) : reader.expected('a key of an NBT path');
}

function readKey(reader: Reader): PathNode | undefined {
  const start = reader.pos;
  const key = readKeyText(reader);
  if (key === undefined) return undefined;
  const end = reader.pos;
  if (reader.peek() !== Char.openBrace) return { type: 'key', key, filter: undefined, start, end };
  const filter = readFilter(reader);
  return filter && { type: 'key', key, filter, start, end };
}

function readSubscript(reader: Reader): PathNode | undefined {
  const start = reader.pos++;
  if (reader.skip(Char.closeBracket)) {
    if (!reader.clock.has(PATH_FILTERS))
      return reader.failOutside(PATH_FILTERS, start, reader.pos, '[] in an NBT path');
    return { type: 'elements', filter: undefined, start, end: reader.pos };
  }
  const inner = reader.peek() === Char.openBrace ? readFilter(reader) : readNumber(reader, 'integer');
  if (inner === undefined) return undefined;
  if (!reader.skip(Char.closeBracket)) return reader.expected(']');
  const end = reader.pos;
  return typeof inner === 'number'
    ? { type: 'index', index: inner, start, end }
    : { type: 'elements', filter: inner, start, end };
}

function readNode(reader: Reader, isFirst: boolean): PathNode | undefined {
  const first = reader.peek();
  if (first === Char.openBracket) return readSubscript(reader);
  if (first !== Char.openBrace) return readKey(reader);
  if (!isFirst) {
    const help = 'put it straight after a key, as in key{a:1}, or inside the brackets, as in list[{a:1}]';
    return reader.fail(reader.pos, reader.pos + 1, 'a filter cannot stand here in an NBT path', { help });
  }
  const filter = readFilter(reader);
  return filter && { type: 'root', filter, start: filter.start, end: filter.end };
}

/** Reads up to a space that lies outside quotes and filters. Throws `LimitExceeded`. */
export function readNbtPath(reader: Reader): NbtPath | undefined {
  const nodes: PathNode[] = [];
  while (!reader.atBreak()) {
    const node = readNode(reader, nodes.length === 0);
    if (!node) return reader.blame('snbt');
    nodes.push(node);
    const next = reader.peek();
    if (next === Char.space || next === Char.end) break;
    if (next === Char.openBracket || next === Char.openBrace || next === Char.hole) continue;
    if (!reader.skip(Char.dot)) return reader.expected('a dot between the steps of an NBT path', { kind: 'snbt' });
  }
  return nodes;
}

/** Reads a path that is a string's content. As in the game, anything after a space is not read. */
export function parseNbtPath(text: string, clock: Clock): { path: NbtPath; fault?: undefined } | { fault: Fault } {
  const reader = new Reader(text, clock);
  const path = readNbtPath(reader);
  return path ? { path } : { fault: reader.fault as Fault };
}
