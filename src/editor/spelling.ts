import type { Id } from '../core/id.js';
import type { Expectation } from './probe/expected.js';

/** Anything else, unquoted SNBT does not read, or reads as a number or a boolean. */
const BARE_STRING = /^(?!(?:true|false)$)[a-z_][\w.+-]*$/i;

/** A word as it has to be written in the place of an expectation. */
export function spelt(word: string, place: Expectation): string {
  if (place.bareIn === undefined || (place.type === 'word' && place.role === 'bare')) return word;
  return place.bareIn === 'nbt' && BARE_STRING.test(word) ? word : JSON.stringify(word);
}

/** An id as that place names it. Undefined for a file that it cannot name, as it lies in another folder. */
export function writtenId(
  id: Id,
  { folder = '', ending = '', isDotted }: Expectation & { type: 'id' },
): string | undefined {
  const colon = id.indexOf(':');
  if (!id.startsWith(folder, colon + 1)) return undefined;
  return `${id.slice(0, colon)}${isDotted ? '.' : ':'}${id.slice(colon + 1 + folder.length)}${ending}`;
}
