import { whyIllegal } from '../../core/id.js';
import { quote } from '../../core/words.js';
import { DOTS_NAMESPACE_REFUSED } from '../eras.js';
import { Char, characterClass, type Reader } from '../reader.js';
import type { IdToken } from './values.js';

const ID = characterClass(/[a-z\d_./:-]/);
const ID_LIKE = /[\p{L}\p{N}_./:#\uffff-]*/uy;

function failInvalid(reader: Reader, start: number): undefined {
  reader.pos = start;
  const text = reader.match(ID_LIKE)?.[0] ?? '';
  const lower = text.toLowerCase();
  const help = lower === text ? undefined : 'ids are in lower case';
  return reader.fail(start, reader.pos, `${quote(text)} is not a valid id: ${whyIllegal(text)}`, { kind: 'id', help });
}

/** The game would stop before such a character and then stumble over it, which says less. */
function goesOnIllegally(reader: Reader): boolean {
  const code = reader.peek();
  if (code === Char.hash || (code >= 65 && code <= 90)) return true;
  return code > 127 && /\p{L}/u.test(String.fromCharCode(code));
}

/** An empty id is legal, but only worth allowing where the game does not go on to look it up. */
export function readId(reader: Reader, what: string, mayBeEmpty = false): IdToken | undefined {
  const start = reader.pos;
  const text = reader.run(ID);
  if (goesOnIllegally(reader)) return failInvalid(reader, start);
  if (text === '' && !mayBeEmpty) return reader.expected(what);
  const colon = text.indexOf(':');
  let id = text;
  if (colon < 0) id = text.charCodeAt(0) === Char.hole ? text : `minecraft:${text}`;
  else if (text.includes(':', colon + 1) || text.lastIndexOf('/', colon) >= 0) return failInvalid(reader, start);
  else if (colon === 0) id = `minecraft${text}`;
  else if (colon === 2 && text.startsWith('..') && reader.clock.has(DOTS_NAMESPACE_REFUSED)) {
    return reader.fail(start, reader.pos, 'a namespace cannot be ".."', { kind: 'id' });
  }
  return { id, isTag: false, start, end: reader.pos };
}

export function readIdOrTag(reader: Reader, what: string): IdToken | undefined {
  const start = reader.pos;
  if (!reader.skip(Char.hash)) return readId(reader, what);
  const tag = readId(reader, 'the id of a tag', true);
  return tag && { id: tag.id, isTag: true, start, end: tag.end };
}
