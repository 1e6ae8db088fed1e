import { HOLE } from '../../core/value.js';
import { MODERN_SNBT } from '../eras.js';
import { Char, hasHole, type Reader, refuseEscape } from '../reader.js';

const PLAIN_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\',
  b: '\b',
  s: ' ',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  '"': '"',
  "'": "'",
};
const ESCAPE = /[bstnfr"'\\]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|N\{[-a-zA-Z\d ]+\}|[xuUN][\w{ -]*\uffff/y;
const LAST_CODE_POINT = 0x10ffff;

function readEscape(reader: Reader): string | undefined {
  const start = reader.pos;
  // The grammar skips white space before every token, even here.
  if (reader.peek() === Char.space && reader.clock.has(MODERN_SNBT)) reader.skipSpace();
  const escaped = reader.match(ESCAPE)?.[0];
  if (!reader.clock.has(MODERN_SNBT)) {
    if (!escaped) return refuseEscape(reader);
    const help = `write \\\\${escaped} to pass the escape on to JSON text`;
    return reader.failOutside(MODERN_SNBT, start - 1, start + 1, `the SNBT escape \\${escaped[0]}`, { help });
  }
  if (!escaped) {
    const message = `${reader.text.slice(start - 1, start + 1)} is not an escape`;
    return reader.fail(start - 1, start + 1, message, { help: 'write a backslash as \\\\' });
  }
  if (hasHole(escaped)) return HOLE;
  if (escaped.length === 1) return PLAIN_ESCAPES[escaped];
  // Unicode's names are not at hand, so any name passes and stands for an unknown character.
  if (escaped[0] === 'N') return '\ufffd';
  const code = Number.parseInt(escaped.slice(1), 16);
  if (code <= LAST_CODE_POINT) return String.fromCodePoint(code);
  return reader.fail(start - 1, reader.pos, `\\${escaped} is not a Unicode character`);
}

/** A key, or the text of a value: a word, or anything in quotes. */
export function readSnbtString(reader: Reader): string | undefined {
  return reader.atQuote() ? reader.quoted(readEscape) : reader.word();
}
