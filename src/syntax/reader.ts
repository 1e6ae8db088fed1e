import { type Clock, type Era, versionName } from '../core/era.js';
import type { Span } from '../core/finding.js';
import { HOLE } from '../core/value.js';
import { quote } from '../core/words.js';
import { SINGLE_QUOTES } from './eras.js';

/** What kind of thing is at fault, which decides the rule that reports it. */
export type FaultKind = 'syntax' | 'snbt' | 'json' | 'selector' | 'id' | 'unknown-command' | 'incomplete';

export interface Fault extends Span {
  readonly kind: FaultKind;
  readonly message: string;
  readonly help?: string | undefined;
  /** The word that `help` guesses at. */
  readonly meant?: string | undefined;
  /** Text to put in place of the span, where that is certain to be what was meant. */
  readonly replacement?: string | undefined;
  /** Set where the text is the syntax of other releases: of these. */
  readonly era?: Era | undefined;
  /** The fault is a name of a kind that mods and newer releases add more of. */
  readonly isExtensible?: boolean;
}

export interface RepeatedKey extends Span {
  readonly key: string;
  /** Both values are the same, and the compound is no table. */
  readonly isHarmless: boolean;
}

export type FaultDetails = Partial<Pick<Fault, 'kind' | 'help' | 'meant' | 'replacement' | 'era' | 'isExtensible'>>;

/** An enum, as the build then writes each number where it is used. */
export enum Char {
  end = -1,
  space = 32,
  bang = 33,
  quote = 34,
  hash = 35,
  dollar = 36,
  apostrophe = 39,
  openParen = 40,
  closeParen = 41,
  star = 42,
  plus = 43,
  comma = 44,
  minus = 45,
  dot = 46,
  zero = 48,
  nine = 57,
  colon = 58,
  semicolon = 59,
  equals = 61,
  at = 64,
  openBracket = 91,
  backslash = 92,
  closeBracket = 93,
  caret = 94,
  openBrace = 123,
  bar = 124,
  closeBrace = 125,
  tilde = 126,
  byteOrderMark = 0xfeff,
  hole = 0xffff,
}

/** The ASCII characters that `pattern` matches, as a table. A macro's hole belongs to every such class. */
export function characterClass(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
}

const WORD = characterClass(/[\w.+-]/);
/** Java's `Character.isWhitespace`, which leaves out the no-break spaces. */
const WIDE_SPACE = /[\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;
const FIRST_WIDE_SPACE = 0x1680;
const NEXT_TOKEN = /[\w.+:/\uffff-]+|./suy;

function isSpace(code: number): boolean {
  if (code <= Char.space) return code >= 28 || (code >= 9 && code <= 13);
  return code >= FIRST_WIDE_SPACE && WIDE_SPACE.test(String.fromCharCode(code));
}

export function hasHole(text: string): boolean {
  return text.includes(HOLE);
}

export function touchesHole(text: string, { start, end }: Span): boolean {
  return hasHole(text.slice(Math.max(0, start - 1), end + 1));
}

/** Says when syntax that this release lacks came or went. */
export function describeEra(span: Era, clock: Clock): string {
  return clock.has({ since: 0, until: span.since })
    ? `was added in ${versionName(span.since)}`
    : `was removed in ${versionName(span.until)}`;
}

/**
 * A cursor over text, after Brigadier's `StringReader`. Nothing throws: a parser that fails leaves `fault` and
 * returns undefined, because trying one alternative after another is the normal way to read a command.
 */
export class Reader {
  pos = 0;
  fault: Fault | undefined = undefined;
  /** The keys of SNBT that have replaced another value of the same compound. */
  repeatedKeys: RepeatedKey[] | undefined = undefined;
  /** The list above starts anew with each value. This stays. */
  hasRepeatedKeys = false;

  constructor(
    readonly text: string,
    readonly clock: Clock,
  ) {}

  peek(ahead = 0): number {
    const at = this.pos + ahead;
    return at < this.text.length ? this.text.charCodeAt(at) : Char.end;
  }

  /** Whether an argument ends here. */
  atBreak(): boolean {
    return this.pos >= this.text.length || this.text.charCodeAt(this.pos) === Char.space;
  }

  skip(code: number): boolean {
    if (this.pos >= this.text.length || this.text.charCodeAt(this.pos) !== code) return false;
    this.pos++;
    return true;
  }

  skipSpace(): void {
    for (const { text } = this; this.pos < text.length; this.pos++) {
      const code = text.charCodeAt(this.pos);
      if ((code > Char.space && code < FIRST_WIDE_SPACE) || !isSpace(code)) return;
    }
  }

  /** Skips white space and `code`, or nothing at all. */
  skipSpaceAnd(code: number): boolean {
    const start = this.pos;
    this.skipSpace();
    if (this.skip(code)) return true;
    this.pos = start;
    return false;
  }

  skipRun(characters: Uint8Array): void {
    const { text } = this;
    let { pos } = this;
    for (; pos < text.length; pos++) {
      const code = text.charCodeAt(pos);
      if (code < 128 ? characters[code] === 0 : code !== Char.hole) break;
    }
    this.pos = pos;
  }

  run(characters: Uint8Array): string {
    const start = this.pos;
    this.skipRun(characters);
    return this.text.slice(start, this.pos);
  }

  /** Brigadier's unquoted string, which may be empty. */
  word(): string {
    return this.run(WORD);
  }

  /** The offset of the next space, or of the end. */
  nextBreak(from = this.pos): number {
    const space = this.text.indexOf(' ', from);
    return space < 0 ? this.text.length : space;
  }

  /** Everything up to the next space. */
  token(): string {
    const start = this.pos;
    this.pos = this.nextBreak();
    return this.text.slice(start, this.pos);
  }

  match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.pos;
    const found = sticky.exec(this.text);
    if (found) this.pos = sticky.lastIndex;
    return found;
  }

  atQuote(): boolean {
    const code = this.peek();
    return code === Char.quote || (code === Char.apostrophe && this.clock.has(SINGLE_QUOTES));
  }

  string(): string | undefined {
    return this.atQuote() ? this.quoted() : this.word();
  }

  /** Reads from an opening quote. `readEscape` is left to read what follows a backslash, unless it is that quote or another backslash. */
  quoted(readEscape: (reader: Reader) => string | undefined = refuseEscape): string | undefined {
    const { text } = this;
    const start = this.pos;
    const close = text.indexOf(text.charAt(start), start + 1);
    const plain = close < 0 ? undefined : text.slice(start + 1, close);
    if (plain !== undefined && !plain.includes('\\')) {
      this.pos = close + 1;
      return plain;
    }
    const mark = text.charCodeAt(start);
    let value = '';
    let from = start + 1;
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === mark) {
        this.pos = at + 1;
        return value + text.slice(from, at);
      }
      if (code !== Char.backslash || at + 1 === text.length) continue;
      value += text.slice(from, at);
      from = ++at;
      const next = text.charCodeAt(at);
      if (next === mark || next === Char.backslash || next === Char.hole) continue;
      this.pos = at;
      const escaped = readEscape(this);
      if (escaped === undefined) return undefined;
      value += escaped;
      from = this.pos;
      at = from - 1;
    }
    return this.fail(start, text.length, 'this string is never closed');
  }

  fail(start: number, end: number, message: string, details?: FaultDetails): undefined {
    const { length } = this.text;
    this.fault = { kind: 'syntax', start: Math.min(start, length), end: Math.min(end, length), message, ...details };
    return undefined;
  }

  /** Fails at the next token, and quotes it. */
  expected(what: string, details?: FaultDetails): undefined {
    NEXT_TOKEN.lastIndex = this.pos;
    const token = NEXT_TOKEN.exec(this.text)?.[0] ?? '';
    const found = token === '' ? 'the end of the line' : token === ' ' ? 'a space' : quote(token);
    return this.fail(this.pos, this.pos + token.length, `expected ${what}, but found ${found}`, details);
  }

  /** Fails for syntax that only other releases have. */
  failOutside(span: Era, start: number, end: number, subject: string, details?: FaultDetails): undefined {
    return this.fail(start, end, `${subject} ${describeEra(span, this.clock)}`, { ...details, era: span });
  }

  /** Puts the fault that a general parser has left down to a more particular kind. */
  blame(kind: FaultKind): undefined {
    if (this.fault?.kind === 'syntax') this.fault = { ...this.fault, kind };
    return undefined;
  }
}

export function refuseEscape(reader: Reader): undefined {
  const { pos, text } = reader;
  const help = 'only a backslash and the enclosing quote can be escaped; write a backslash as \\\\';
  return reader.fail(pos - 1, pos + 1, `${text.slice(pos - 1, pos + 1)} is not an escape`, { help });
}
