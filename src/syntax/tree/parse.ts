import { Clock, toVersion } from '../../core/era.js';
import { LimitExceeded } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { NbtNumber, UNKNOWN } from '../../core/value.js';
import { isJsonFault, parseJson } from '../json/parse.js';
import { parseSnbt } from '../snbt/parse.js';
import { type Entry, hasVariable, Node, type Scalar, type Syntax } from './node.js';

/** A backslash that continues a function's line. It may stand anywhere, even inside a word. */
const JOIN = /\\[ \t]*(?:\r\n?|\n)[ \t]*/g;
const SNBT_SPACE = /(?:\s|\\(?=[ \t]*[\r\n]))*/y;
const JSON_SPACE = /(?:\s|\\(?=[ \t]*[\r\n])|(?:#|\/\/).*|\/\*[\s\S]*?\*\/)*/y;
const SNBT_WORD = /(?:(?:\$|bool|uuid)\([^)]*\)|[\w.+\uffff-]|\\[ \t]*[\r\n]+[ \t]*(?=[\w.$]))+/y;
const JSON_WORD = /[^/\\;#={}[\]:,\s]+/y;
const COMPONENT_KEY = /!?\s*(?:\$\([^)]*\)|[\w.:/\uffff-])+/y;
const ARRAY_PREFIX = /([BIL]);/y;
const PLAIN_WORD = /^(?!true$|false$)[a-z_][\w.+-]*$/i;

export function withoutJoins(text: string): string {
  return text.includes('\\') ? text.replace(JOIN, '') : text;
}

/** The game's own parsers say what a word or a string means. */
function scalarOf(written: string, syntax: Syntax): Scalar {
  const text = withoutJoins(written);
  const isQuoted = text[0] === '"' || text[0] === "'";
  if (isQuoted && !text.includes('\\')) return text.slice(1, -1);
  if (!isQuoted && hasVariable(text)) return UNKNOWN;
  if (syntax === 'json') {
    const parsed = parseJson(text, 'lenient');
    return isJsonFault(parsed) ? UNKNOWN : (parsed.value as Scalar);
  }
  if (PLAIN_WORD.test(text)) return text;
  const parsed = parseSnbt(text, new Clock(toVersion(syntax === 'snbt' ? '1.21.5' : '1.21.4')));
  const value = parsed.fault ? UNKNOWN : parsed.value;
  return typeof value === 'string' || value instanceof NbtNumber ? value : UNKNOWN;
}

/** Finds the structure only, and takes more than the game does. Whether the text is valid is for a lint to say. */
class TreeParser {
  private indent = '';

  constructor(
    private readonly text: string,
    private readonly syntax: Syntax,
    public at: number,
  ) {}

  private take(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.at;
    if (!sticky.test(this.text)) return undefined;
    const found = this.text.slice(this.at, sticky.lastIndex);
    this.at = sticky.lastIndex;
    return found;
  }

  space(): string {
    const next = this.text.charAt(this.at);
    if (next > ' ' && next !== '\\' && next !== '/' && next !== '#' && next !== '\ufeff') return '';
    const space = this.take(this.syntax === 'json' ? JSON_SPACE : SNBT_SPACE) ?? '';
    const feed = space.lastIndexOf('\n');
    if (feed >= 0) this.indent = /^[ \t]*/.exec(space.slice(feed + 1))?.[0] ?? '';
    return space;
  }

  private token(): string | undefined {
    const { text, at: start } = this;
    const mark = text[start];
    if (mark !== '"' && mark !== "'") return this.take(this.syntax === 'json' ? JSON_WORD : SNBT_WORD);
    for (let at = start + 1; at < text.length; at++) {
      if (text[at] === '\\') at++;
      else if (text[at] === mark) {
        this.at = at + 1;
        return text.slice(start, this.at);
      }
    }
    return undefined;
  }

  value(depth: number): Node | undefined {
    if (depth > LIMITS.nestingDepth) throw new LimitExceeded(`it nests more than ${LIMITS.nestingDepth} levels deep`);
    const first = this.text[this.at];
    if (first === '{') return this.container('map', '}', () => this.member(this.token(), ':', depth));
    if (first === '[') return this.container('list', ']', () => this.element(depth));
    const node = new Node();
    node.start = this.at;
    const text = this.token();
    if (text === undefined) return undefined;
    node.scalar = scalarOf(text, this.syntax);
    node.spelling = { text, syntax: this.syntax };
    return node;
  }

  components(): Node | undefined {
    return this.container('map', ']', () => this.member(this.take(COMPONENT_KEY), '=', 0));
  }

  private element(depth: number): Entry | undefined {
    const node = this.value(depth + 1);
    return node && { key: '', node };
  }

  private member(text: string | undefined, sign: string, depth: number): Entry | undefined {
    if (text === undefined) return undefined;
    const name = /^["']/.test(text) ? scalarOf(text, this.syntax) : withoutJoins(text).replace(/\s/g, '');
    const key = typeof name === 'string' ? name : text;
    const keySpelling = { text, syntax: this.syntax };
    const keyEnd = this.at;
    this.space();
    if (this.text[this.at] !== sign) {
      this.at = keyEnd;
      if (key.startsWith('!')) return { key, keySpelling, colon: '', node: Node.of({}) };
      return hasVariable(text) ? { key, keySpelling, colon: '', node: Node.of(UNKNOWN) } : undefined;
    }
    // A removed component has no value, so printing would drop it.
    if (sign === '=' && key.startsWith('!')) return undefined;
    this.at++;
    this.space();
    const colon = this.text.slice(keyEnd, this.at);
    const node = this.value(depth + 1);
    return node && { key, keySpelling, colon, node };
  }

  private container(kind: 'map' | 'list', close: string, readEntry: () => Entry | undefined): Node | undefined {
    const { text, syntax, indent } = this;
    const node = new Node();
    node.kind = kind;
    node.start = this.at++;
    if (kind === 'list' && syntax !== 'json') node.arrayType = this.take(ARRAY_PREFIX)?.[0];
    const opening = this.space();
    let closing = '';
    for (let before: string | undefined; text[this.at] !== close; ) {
      const entry = readEntry();
      if (!entry) return undefined;
      entry.before = before;
      node.entries.push(entry);
      closing = this.space();
      if (text[this.at] === close) break;
      if (text[this.at++] !== ',') return undefined;
      before = this.space();
      if (text[this.at] === close) closing += `,${before}`;
      else entry.after = closing;
    }
    this.at++;
    node.layout = node.size
      ? { syntax, indent, opening, closing }
      : { syntax, indent, opening: '', closing: opening, wasEmpty: true };
    return node;
  }
}

export interface ParsedTree {
  readonly root: Node;
  readonly start: number;
  readonly end: number;
}

function parseWith(parser: TreeParser, read: () => Node | undefined): ParsedTree | undefined {
  parser.space();
  const start = parser.at;
  const root = read();
  return root && { root, start, end: parser.at };
}

/** Reads one value from `start` on, and stops after it. Macro variables and continued lines may be in it. Throws `LimitExceeded`. */
export function parseTree(text: string, syntax: Syntax, start = 0): ParsedTree | undefined {
  const parser = new TreeParser(text, syntax, start);
  return parseWith(parser, () => parser.value(0));
}

/** Reads the `[name=value,!name]` of an item as a map. Throws `LimitExceeded`. */
export function parseComponents(text: string, syntax: Syntax, start = 0): ParsedTree | undefined {
  const parser = new TreeParser(text, syntax, start);
  return parseWith(parser, () => parser.components());
}
