import { quote } from '../../core/words.js';
import type { Scanner } from './scanner.js';

const ESCAPES: Readonly<Record<string, string>> = { '"': '"', '\\': '\\', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const CONTROL = 'a string holds a control character';
const USE_THREE_QUOTES = "put text of several lines between ''' and '''";

/** Whether text has a control character of ASCII other than a tab or a line break. */
export function hasControl(text: string): boolean {
  return /[^\t\n\r -~\u0080-\uffff]/.test(text);
}

function readEscape(scanner: Scanner): string {
  const start = scanner.at - 1;
  const plain = ESCAPES[scanner.text[scanner.at] ?? ''];
  if (plain) {
    scanner.at++;
    return plain;
  }
  const digits = scanner.take(/u[\da-fA-F]{4}|U[\da-fA-F]{8}/y);
  const written = scanner.text.slice(start, start + 2);
  if (!digits) return scanner.refuse(`${written.trim()} is not an escape here`, 'write a backslash as \\\\', start);
  const code = Number.parseInt(digits.slice(1), 16);
  if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
  scanner.objects('new', `\\${digits} is not a character`, 'write the character itself', start);
  return String.fromCharCode(code);
}

/** Reads from behind an opening `"` or `'`. */
export function readShortString(scanner: Scanner, mark: string): string {
  const start = scanner.at - 1;
  let value = '';
  for (;;) {
    const piece = scanner.take(mark === '"' ? /[^"\\\r\n]*/y : /[^']*/y) ?? '';
    value += piece;
    if (/[\r\n]/.test(piece)) scanner.objects('new', 'the string is not closed on its line', USE_THREE_QUOTES, start);
    if (hasControl(piece)) scanner.objects('new', CONTROL, undefined, start);
    if (mark === '"' && /[^ -\uffff]/.test(piece)) scanner.objects('old', CONTROL, 'write a tab as \\t', start);
    if (scanner.skip(mark)) return value;
    if (!scanner.skip('\\')) return scanner.refuse('the string is not closed on its line', USE_THREE_QUOTES, start);
    value += readEscape(scanner);
  }
}

/** Reads from behind three opening marks. */
function readLongString(scanner: Scanner, mark: string): string {
  const start = scanner.at - 3;
  let value = '';
  while (!scanner.skip(mark.repeat(3))) {
    if (scanner.isAtEnd) return scanner.refuse('the string is never closed', `end it with ${mark.repeat(3)}`, start);
    if (mark === "'" || !scanner.skip('\\')) {
      const piece = scanner.take(/[^"'\\]+|./sy) ?? '';
      if (hasControl(piece)) scanner.objects('new', CONTROL, undefined, start);
      value += piece;
    } else if (scanner.take(/[ \t]*\r?\n[ \t\r\n]*/y) === undefined) value += readEscape(scanner);
  }
  const more = scanner.take(mark === '"' ? /"{1,2}/y : /'{1,2}/y) ?? '';
  if (more) scanner.objects('old', 'the string ends in more than three quotes', 'put a space before the last three');
  return (value + more).replace(/^\r?\n/, '');
}

function readNumber(scanner: Scanner, word: string, start: number): number {
  if (/^[+-]?(?:inf|nan)$/.test(word))
    return word.endsWith('nan') ? Number.NaN : word[0] === '-' ? -Infinity : Infinity;
  const digits = word.replaceAll('_', '');
  const isNumber = /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/.test(digits);
  if (!isNumber || /^_|__|_$/.test(word))
    return scanner.refuse(`${quote(word)} is not a value`, 'put text in quotes', start);
  if (/^[+-]?0\d|\.$|(?<!\d)\./.test(digits))
    scanner.objects('new', `${word} is not a valid number`, 'put it in quotes', start);
  return Number(digits);
}

/** A date or a time, which no loader takes for text. */
export const TEMPORAL = null;

export function readScalar(scanner: Scanner): string | number | boolean | typeof TEMPORAL {
  const start = scanner.at;
  for (const mark of ['"', "'"]) {
    if (scanner.skip(mark.repeat(3))) return readLongString(scanner, mark);
    if (scanner.skip(mark)) return readShortString(scanner, mark);
  }
  if (scanner.take(/(?:\d\d:\d\d|\d{4}-\d\d-\d\d)[\d:.TtZz +-]*/y)) return TEMPORAL;
  const word = scanner.take(/[^ \t\r\n#,\]}]+/y) ?? scanner.expected('a value');
  if (/^[tf+-]/.test(word) && scanner.text[scanner.at] === '#')
    scanner.objects('old', `the comment is read as a part of ${word}`, 'put a space before the #');
  return word === 'true' || word === 'false' ? word === 'true' : readNumber(scanner, word, start);
}
