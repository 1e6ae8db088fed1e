import type { Span } from '../../core/finding.js';
import type { Code } from './pairs.js';
import type { Token } from './tokens.js';

export type Literal =
  | { readonly type: 'string'; readonly value: string }
  | { readonly type: 'number'; readonly value: number; readonly isWhole: boolean }
  | { readonly type: 'bool' }
  /** `times` is the 2 of `<item:minecraft:flint> * 2`. */
  | { readonly type: 'bracket'; readonly name: string; readonly content: string; readonly times: number }
  | { readonly type: 'list'; readonly elements: readonly Argument[] }
  | { readonly type: 'map'; readonly keys: readonly Argument[] };

export interface Argument extends Span {
  /** Undefined for anything that is computed. */
  readonly literal: Literal | undefined;
  /** The index of its first token. */
  readonly first: number;
}

export interface Call {
  readonly name: Token;
  readonly args: readonly Argument[];
}

/** No builder takes lists deeper than this. */
const DEEPEST_LIST = 3;

/** The token ranges between the commas of a group. */
function partsOf({ tokens, closers }: Code, opening: number, closing: number): [first: number, after: number][] {
  const parts: [number, number][] = [];
  let first = opening + 1;
  for (let at = first; at <= closing; at = (closers.get(at) ?? at) + 1) {
    if (at < closing && tokens[at]?.text !== ',') continue;
    if (at > first) parts.push([first, at]);
    first = at + 1;
  }
  return parts;
}

function numberIn(token: Token | undefined, sign: number): Literal | undefined {
  const digits = token?.type === 'number' ? /^\d+(\.\d+)?(?=[fdl]?$)/i.exec(token.text) : null;
  if (!token || !digits) return undefined;
  return { type: 'number', value: sign * Number(digits[0]), isWhole: !digits[1] && !/[fd]$/i.test(token.text) };
}

function singleLiteral(token: Token): Literal | undefined {
  const { type, text } = token;
  if (type === 'string') {
    const isPlain = !text.startsWith('@') && !/\\[^"'\\]/.test(text);
    return isPlain ? { type, value: text.slice(1, -1).replace(/\\(.)/g, '$1') } : undefined;
  }
  if (type === 'bracket' && !text.includes('$')) {
    const colon = text.indexOf(':');
    return { type, name: text.slice(1, colon), content: text.slice(colon + 1, -1), times: 1 };
  }
  return text === 'true' || text === 'false' ? { type: 'bool' } : numberIn(token, 1);
}

function literalOf(code: Code, first: number, after: number, depth: number): Literal | undefined {
  const [head, second, third] = code.tokens.slice(first, first + 3);
  const length = after - first;
  if (!head) return undefined;
  if (length === 1) return singleLiteral(head);
  if (length === 2 && head.text === '-') return numberIn(second, -1);
  if (length === 3 && second?.text === '*') {
    const [stack, times] = [singleLiteral(head), numberIn(third, 1)];
    return stack?.type === 'bracket' && times?.type === 'number' ? { ...stack, times: times.value } : undefined;
  }
  if (code.closers.get(first) !== after - 1 || depth >= DEEPEST_LIST) return undefined;
  const parts = partsOf(code, first, after - 1);
  if (head.text === '[')
    return { type: 'list', elements: parts.map(([from, to]) => argumentOf(code, from, to, depth + 1)) };
  const isMap = head.text === '{' && parts.every(([from]) => code.tokens[from + 1]?.text === ':');
  return isMap ? { type: 'map', keys: parts.map(([from]) => argumentOf(code, from, from + 1, depth + 1)) } : undefined;
}

function argumentOf(code: Code, first: number, after: number, depth: number): Argument {
  const span = { start: code.tokens[first]?.start ?? 0, end: code.tokens[after - 1]?.end ?? 0 };
  return { ...span, first, literal: literalOf(code, first, after, depth) };
}

/** The method calls `.a(...).b(...)` that start at a token, and the index of the token after them. */
export function callsFrom(code: Code, start: number): { readonly calls: readonly Call[]; readonly after: number } {
  const { tokens, closers } = code;
  const calls: Call[] = [];
  for (let at = start; ; ) {
    const name = tokens[at + 1];
    const closing = tokens[at + 2]?.text === '(' ? closers.get(at + 2) : undefined;
    if (tokens[at]?.text !== '.' || name?.type !== 'name' || closing === undefined) return { calls, after: at };
    calls.push({ name, args: partsOf(code, at + 2, closing).map(([from, to]) => argumentOf(code, from, to, 0)) });
    at = closing + 1;
  }
}
