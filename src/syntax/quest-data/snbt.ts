import { LimitExceeded } from '../../core/errors.js';
import { LIMITS, tooMany } from '../../core/limits.js';
import { quote } from '../../core/words.js';
import { DataFault, type Datum } from './tree.js';

const WORD = /[\p{Alphabetic}\p{Nd}._+∞-]*/uy;
const NUMBER = /^(?:[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?[bslfd]?|true|false|[-+]?(?:Infinity|∞)[df]?|NaN[df]?)$/i;
const ESCAPES: Readonly<Record<string, string>> = { '"': '"', '\\': '\\', t: '\t', b: '\b', n: '\n', r: '\r', f: '\f' };
const SPACE = 32;
const BACKSLASH = 92;

function isLineEnd(code: number): boolean {
  return code === 10 || code === 13;
}

function isPlainLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 48 && code <= 57) || code === 95;
}

/** The type that NBT gives a value, of which a list has one. */
function nbtTypeOf({ type, value }: Datum): string {
  if (type !== 'word') return type;
  const word = String(value).toLowerCase();
  if (word === 'true' || word === 'false') return 'b';
  return /[bslfd]$/.exec(word)?.[0] ?? (/^-?\d+$/.test(word) && Math.abs(Number(word)) < 2 ** 31 ? 'i' : 'd');
}

class Reader {
  private at = 0;
  private values = 0;

  constructor(private readonly text: string) {}

  private fail(message: string, start: number, end = start + 1, help?: string): never {
    throw new DataFault(message, { start, end }, help);
  }

  /** Skips space and comments, which take a whole line. NaN at the end of the text. */
  private peek(): number {
    const { text } = this;
    let isLineStart = this.at === 0;
    for (; ; this.at++) {
      let code = text.charCodeAt(this.at);
      if (isLineStart && (code === 35 || (code === 47 && text.charCodeAt(this.at + 1) === 47))) {
        while (this.at < text.length && !isLineEnd(text.charCodeAt(this.at))) this.at++;
        code = text.charCodeAt(this.at);
      }
      if (!(code <= SPACE)) return code;
      if (isLineEnd(code)) isLineStart = true;
    }
  }

  /** Whether another member follows. Commas may stand anywhere between members. */
  private continues(opening: number, closing: number): boolean {
    let code = this.peek();
    for (; code === 44; code = this.peek()) this.at++;
    if (Number.isNaN(code)) this.fail(`this ${quote(this.text.charAt(opening))} is never closed`, opening);
    if (code === closing) this.at++;
    return code !== closing;
  }

  private quoted(closing: number): string {
    const { text } = this;
    const start = this.at;
    let value = '';
    let from = start + 1;
    for (let at = from; at < text.length && !isLineEnd(text.charCodeAt(at)); at++) {
      const code = text.charCodeAt(at);
      if (code === closing) {
        this.at = at + 1;
        return value + text.slice(from, at);
      }
      if (code !== BACKSLASH || isLineEnd(text.charCodeAt(at + 1))) continue;
      if (text.charCodeAt(at + 1) > 127) this.fail('a "\\" stands before a character that is not ASCII', at, at + 2);
      // An unknown escape is dropped with its character.
      value += text.slice(from, at) + (ESCAPES[text.charAt(++at)] ?? '');
      from = at + 1;
    }
    return this.fail('the string is not closed on its line', start, start + 1, 'write \\" for a quote inside it');
  }

  /** Its first character may be any. */
  private word(): string {
    const start = this.at++;
    while (isPlainLetter(this.text.charCodeAt(this.at))) this.at++;
    const next = this.text.charCodeAt(this.at);
    if (next > SPACE && next !== 58) {
      WORD.lastIndex = this.at;
      WORD.test(this.text);
      this.at = WORD.lastIndex;
    }
    return this.text.slice(start, this.at);
  }

  private compound(depth: number): Map<string, Datum> {
    const fields = new Map<string, Datum>();
    for (const opening = this.at++; this.continues(opening, 125); ) {
      const start = this.at;
      const first = this.text.charCodeAt(start);
      const key = first === 34 || first === 39 ? this.quoted(first) : this.word();
      const end = this.at;
      const mark = this.peek();
      if (mark !== 58 && mark !== 61) {
        const help = /^(?:#|\/)/.test(key) ? 'a comment needs a line of its own' : undefined;
        this.fail(`${quote(key)} stands where a key and a ":" are expected`, start, end, help);
      }
      this.at++;
      fields.set(key, this.value(depth + 1));
    }
    return fields;
  }

  private list(depth: number): Datum[] {
    const opening = this.at++;
    const typed = /^\s*[ILB]\s*;/i.exec(this.text.slice(this.at, this.at + 16));
    this.at += typed?.[0].length ?? 0;
    const entries: Datum[] = [];
    let listType = typed ? 'word' : undefined;
    while (this.continues(opening, 93)) {
      const entry = this.value(depth + 1);
      const type = typed ? entry.type : nbtTypeOf(entry);
      listType ??= type;
      if (type !== listType && !/^(?:null|end|END)$/.test(this.text.slice(entry.start, entry.start + 5).trim())) {
        const help = 'all entries of a list have one type; look for a missing bracket or quote before it';
        this.fail('this entry is of another type than the first of its list', entry.start, entry.start + 1, help);
      }
      entries.push(entry);
    }
    return entries;
  }

  value(depth: number): Datum {
    if (depth > LIMITS.nestingDepth) throw new LimitExceeded('it nests too deeply');
    if (++this.values > LIMITS.questValues) throw tooMany(LIMITS.questValues, 'values');
    const code = this.peek();
    const start = this.at;
    if (Number.isNaN(code)) this.fail('the file ends where a value is expected', Math.max(0, start - 1), start);
    if (code === 123) return { type: 'compound', value: this.compound(depth), start, end: this.at };
    if (code === 91) return { type: 'list', value: this.list(depth), start, end: this.at };
    if (code === 34 || code === 39) return { type: 'string', value: this.quoted(code), start, end: this.at };
    const value = this.word();
    return { type: NUMBER.test(value) ? 'word' : 'string', value, start, end: this.at };
  }
}

/** Reads the SNBT of FTB Library, which stops after the first value. Throws `LimitExceeded`. */
export function parseQuestSnbt(text: string): Datum | DataFault {
  try {
    const root = new Reader(text).value(0);
    if (root.type === 'compound') return root;
    const at = { start: root.start, end: root.start + 1 };
    return text.startsWith('\ufeff')
      ? new DataFault('the file starts with a byte order mark', at, 'save it as UTF-8 without one')
      : new DataFault('the file does not start with "{"', at);
  } catch (error) {
    if (error instanceof DataFault) return error;
    throw error;
  }
}
