import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { readCompoundData } from '../data.js';
import { Char, type Reader } from '../reader.js';
import { readIdOrTag } from './ids.js';
import type { BlockInput, BlockProperty, Name } from './values.js';

const NO_PROPERTIES: readonly BlockProperty[] = [];

function readText(reader: Reader): Name | undefined {
  reader.skipSpace();
  const start = reader.pos;
  const text = reader.string();
  return text === undefined ? undefined : { text, start, end: reader.pos };
}

/** Those of a tag are not looked up, so their names may be anything. */
function readProperties(reader: Reader, ofTag: boolean): BlockProperty[] | undefined {
  const open = reader.pos++;
  const properties = new Map<string, BlockProperty>();
  reader.skipSpace();
  while (!reader.skip(Char.closeBracket)) {
    if (reader.peek() === Char.end) return reader.fail(open, reader.pos, 'this [ is never closed');
    const key = readText(reader);
    if (!key) return undefined;
    if (key.text === '' && !(ofTag && reader.peek() === Char.equals))
      return reader.expected('the name of a block state');
    if (properties.has(key.text)) return reader.fail(key.start, key.end, `the state ${quote(key.text)} is given twice`);
    reader.skipSpace();
    if (reader.skip(Char.equals)) {
      const value = readText(reader);
      if (!value) return undefined;
      properties.set(key.text, { key, value });
      reader.skipSpace();
    } else if (key.text !== HOLE) return reader.expected(`= after ${quote(key.text)}`);
    const next = reader.peek();
    if (!reader.skip(Char.comma) && next !== Char.closeBracket && next !== Char.end)
      return reader.expected('a comma or ]');
  }
  return [...properties.values()];
}

/** `id[state=value]{nbt}`. A predicate may name a tag. */
export function readBlock(reader: Reader, isPredicate: boolean): BlockInput | undefined {
  const id = readIdOrTag(reader, 'a block');
  if (!id) return undefined;
  if (id.isTag && !isPredicate) return reader.fail(id.start, id.end, 'a tag cannot be placed, so name one block here');
  const properties = reader.peek() === Char.openBracket ? readProperties(reader, id.isTag) : NO_PROPERTIES;
  if (!properties) return undefined;
  if (reader.peek() !== Char.openBrace) return { id, properties, nbt: undefined };
  const nbt = readCompoundData(reader);
  if (!nbt || reader.peek() !== Char.openBracket) return nbt && { id, properties, nbt };
  return reader.fail(reader.pos, reader.nextBreak(), 'block states must come before the NBT', {
    help: 'write id[state=value]{nbt}',
  });
}
