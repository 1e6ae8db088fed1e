import { LimitExceeded } from '../../core/errors.js';
import type { Span } from '../../core/finding.js';
import { LIMITS } from '../../core/limits.js';
import { type Compound, HOLE, setKey, UNKNOWN, type Value } from '../../core/value.js';
import { explainJsonFault, type JsonFault, type JsonFaultCode } from './faults.js';

/** Gson's three levels. `legacy` is strict but for raw control characters, `\'` and `TRUE`. */
export type JsonMode = 'strict' | 'legacy' | 'lenient';

/** Where a value lies, and where its key and children do. */
export interface SpanTree extends Span {
  key?: Span;
  readonly children?: Map<string | number, SpanTree>;
}

/** A key whose value a later one of the same name replaces. */
export interface DuplicateKey {
  readonly key: string;
  readonly first: Span;
  readonly second: Span;
  /** Nothing is lost: the values are the same, or the key is only a comment. */
  readonly harmless: boolean;
}

export interface ParsedJson {
  readonly value: Value;
  /** The offset after the value. */
  readonly end: number;
  readonly spans: SpanTree;
  readonly duplicates: readonly DuplicateKey[];
}

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const BARE_WORD = /[^/\\;#={}[\]:, \t\f\r\n]*/y;
const COMMENT_KEY = /^(?:[_#/]|$)|comment/i;
const HEX = /^[0-9a-fA-F]{4}$/;
const KEYWORDS = new Map<string, Value>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  '"': '"',
  '\\': '\\',
  '/': '/',
};

class Stop {
  constructor(readonly fault: JsonFault) {}
}

class Parser {
  readonly duplicates: DuplicateKey[] = [];
  /** The spans of the value that was read last. */
  spans: SpanTree = { start: 0, end: 0 };
  private readonly lenient: boolean;

  constructor(
    private readonly text: string,
    private readonly mode: JsonMode,
    public at: number,
  ) {
    this.lenient = mode === 'lenient';
  }

  private fail(code: JsonFaultCode, start = this.at, end = start + 1): never {
    throw new Stop(explainJsonFault(code, this.text, start, end));
  }

  /** The next character that is not white space or, where they are allowed, a comment. */
  peek(): string | undefined {
    for (const { text } = this; ; ) {
      const char = text[this.at];
      if (char === ' ' || char === '\n' || char === '\r' || char === '\t') this.at++;
      else if (char === '#' || (char === '/' && /[/*]/.test(text[this.at + 1] ?? ''))) this.skipComment();
      else return char;
    }
  }

  private skipComment(): void {
    if (!this.lenient) this.fail('comment', this.at, this.at + 2);
    if (this.text.startsWith('/*', this.at)) {
      const close = this.text.indexOf('*/', this.at + 2);
      if (close < 0) this.fail('open-comment');
      this.at = close + 2;
      return;
    }
    while (this.at < this.text.length && this.text[this.at] !== '\n' && this.text[this.at] !== '\r') this.at++;
  }

  value(depth: number): Value {
    if (depth > LIMITS.nestingDepth) throw new LimitExceeded(`it nests more than ${LIMITS.nestingDepth} levels deep`);
    const char = this.peek();
    if (char === '{') return this.object(depth);
    if (char === '[') return this.array(depth);
    const start = this.at;
    const value = char === '"' || char === "'" ? this.string() : this.literal();
    this.spans = { start, end: this.at };
    return value;
  }

  private bareWord(): string {
    BARE_WORD.lastIndex = this.at;
    const word = BARE_WORD.exec(this.text)?.[0] ?? '';
    this.at += word.length;
    return word;
  }

  private literal(): Value {
    const start = this.at;
    const word = this.bareWord();
    if (!word) this.fail('no-value');
    if (word.includes(HOLE)) return UNKNOWN;
    if (NUMBER.test(word)) return Number(word);
    const keyword = KEYWORDS.get(this.mode === 'strict' ? word : word.toLowerCase());
    if (keyword !== undefined) return keyword;
    return this.lenient ? word : this.fail('bare-word', start, this.at);
  }

  private string(): string {
    const { text } = this;
    const start = this.at++;
    const mark = text[start];
    if (mark === "'" && !this.lenient) this.fail('single-quote', start);
    let result = '';
    for (let from = this.at; ; ) {
      const char = text[this.at];
      if (char === undefined) this.fail('open-string', start);
      if (char === mark) return result + text.slice(from, this.at++);
      if (char === '\\') {
        result += text.slice(from, this.at) + this.escape();
        from = this.at;
      } else if (char < ' ' && this.mode === 'strict') this.fail('control-character');
      else this.at++;
    }
  }

  private escape(): string {
    const start = this.at;
    const char = this.text[start + 1] ?? '';
    this.at += 2;
    if (char === 'u') {
      const digits = this.text.slice(this.at, this.at + 4);
      if (digits.includes(HOLE)) return '';
      if (!HEX.test(digits)) this.fail('escape', start, this.at);
      this.at += 4;
      return String.fromCharCode(Number.parseInt(digits, 16));
    }
    if (char === HOLE || (this.mode !== 'strict' && (char === "'" || char === '\n'))) return char;
    return ESCAPES[char] ?? this.fail('escape', start, this.at);
  }

  /** After an element: whether another follows. */
  private continues(open: number, close: string): boolean {
    const after = this.at;
    const char = this.peek();
    if (char === undefined) this.fail('unclosed', open);
    if (char !== close && char !== ',' && !(char === ';' && this.lenient)) {
      if (char === '}' || char === ']') this.fail('wrong-bracket');
      if (char === ';') this.fail('semicolon');
      this.fail('no-comma', after - 1, this.at + 1);
    }
    this.at++;
    return char !== close;
  }

  private array(depth: number): Value[] {
    const start = this.at++;
    const list: Value[] = [];
    const children = new Map<number, SpanTree>();
    if (this.peek() === ']') this.at++;
    else {
      do {
        const comma = this.at - 1;
        const char = this.peek();
        const empty = char === ']' || char === ',';
        if (empty && !this.lenient)
          this.fail(char === ']' ? 'trailing-comma' : 'no-value', char === ']' ? comma : this.at);
        list.push(empty ? null : this.value(depth + 1));
        children.set(list.length - 1, empty ? { start: comma, end: comma + 1 } : this.spans);
      } while (this.continues(start, ']'));
    }
    this.spans = { start, end: this.at, children };
    return list;
  }

  private key(): string {
    const comma = this.at - 1;
    const char = this.peek();
    if (char === '"' || char === "'") return this.string();
    if (char === '}') this.fail('trailing-comma', comma);
    const start = this.at;
    const word = this.bareWord();
    if (!word) this.fail('no-key');
    return this.lenient || word.includes(HOLE) ? word : this.fail('bare-key', start, this.at);
  }

  private object(depth: number): Compound {
    const start = this.at++;
    const object: Compound = {};
    const children = new Map<string, SpanTree>();
    if (this.peek() === '}') this.at++;
    else {
      do {
        const afterComma = this.at;
        this.peek();
        const keyStart = this.at;
        this.at = afterComma;
        const key = this.key();
        const keySpan = { start: keyStart, end: this.at };
        const value = this.member(key, keySpan, depth);
        const first = children.get(key)?.key;
        if (first && !key.includes(HOLE)) {
          const harmless = COMMENT_KEY.test(key) || JSON.stringify(object[key]) === JSON.stringify(value);
          this.duplicates.push({ key, first, second: keySpan, harmless });
        }
        setKey(object, key, value);
        this.spans.key = keySpan;
        children.set(key, this.spans);
      } while (this.continues(start, '}'));
    }
    this.spans = { start, end: this.at, children };
    return object;
  }

  private member(key: string, keySpan: Span, depth: number): Value {
    const char = this.peek();
    if (char === ':') this.at++;
    else if (char === '=' && this.lenient) this.at += this.text[this.at + 1] === '>' ? 2 : 1;
    else if (key.includes(HOLE)) {
      // A macro variable may stand for whole members.
      this.spans = { ...keySpan };
      return UNKNOWN;
    } else this.fail('no-colon');
    return this.value(depth + 1);
  }
}

function attempt<T>(work: () => T): T | JsonFault {
  try {
    return work();
  } catch (error) {
    if (error instanceof Stop) return error.fault;
    throw error;
  }
}

/** Reads one value from `start` on, as Gson does, and stops after it. Throws `LimitExceeded`. */
export function parseJson(text: string, mode: JsonMode, start = 0): ParsedJson | JsonFault {
  const parser = new Parser(text, mode, start);
  return attempt(() => ({
    value: parser.value(0),
    end: parser.at,
    spans: parser.spans,
    duplicates: parser.duplicates,
  }));
}

/** The offset of the first thing from `start` on that the reader would not skip. */
export function offsetOfTrailingText(text: string, start: number): number | undefined {
  const extra = text.slice(start).search(/[^ \t\r\n]/);
  return extra < 0 ? undefined : start + extra;
}

export function isJsonFault(result: ParsedJson | JsonFault): result is JsonFault {
  return 'message' in result;
}
