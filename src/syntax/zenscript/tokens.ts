import type { Span } from '../../core/finding.js';
import { LIMITS, tooMany } from '../../core/limits.js';

export interface Token extends Span {
  /** A `directive` is a line that starts with `#`, and a `bracket` is as in `<item:minecraft:flint>`. */
  readonly type: 'name' | 'number' | 'string' | 'bracket' | 'directive' | 'symbol';
  readonly text: string;
}

export interface SyntaxFault {
  readonly message: string;
  readonly help?: string;
  readonly at: Span;
}

const SPACE_OR_LINE_COMMENT = /[ \t\r\n\f\ufeff]+|\/\/[^\r\n]*/y;
const PATTERNS: readonly (readonly [Token['type'], RegExp])[] = [
  ['name', /@?[A-Za-z_]\w*/y],
  ['number', /0[xbo][\da-f_]+\w*|\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d+)?\w*/iy],
  ['bracket', /<[A-Za-z_]\w*:[^\s<>"';()]*>/y],
  ['directive', /#[^\r\n]*/y],
];

function endOfMatch(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** A string may span lines. One that starts with `@` has no escapes. */
function endOfString(text: string, start: number): number | undefined {
  const isRaw = text[start] === '@';
  const opening = isRaw ? start + 1 : start;
  for (let at = opening + 1; at < text.length; at++) {
    if (text[at] === text[opening]) return at + 1;
    if (text[at] === '\\' && !isRaw) at++;
  }
  return undefined;
}

function tokenAt(text: string, start: number): Token {
  for (const [type, pattern] of PATTERNS) {
    const end = endOfMatch(pattern, text, start);
    if (end !== undefined) return { type, text: text.slice(start, end), start, end };
  }
  const symbol = String.fromCodePoint(text.codePointAt(start) ?? 0);
  return { type: 'symbol', text: symbol, start, end: start + symbol.length };
}

/**
 * Splits any text into tokens, without comments. It stops only at a string or a comment that never ends.
 * Throws `LimitExceeded`.
 */
export function tokenize(text: string): { readonly tokens: readonly Token[]; readonly fault: SyntaxFault | undefined } {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length; ) {
    if (tokens.length > LIMITS.scriptTokens) throw tooMany(LIMITS.scriptTokens, 'words and symbols');
    const opening = text.slice(start, start + 2);
    const afterBlank = endOfMatch(SPACE_OR_LINE_COMMENT, text, start);
    if (afterBlank !== undefined) start = afterBlank;
    else if (opening === '/*') {
      const close = text.indexOf('*/', start + 2);
      if (close < 0) return { tokens, fault: { message: 'this comment never ends', at: { start, end: start + 2 } } };
      start = close + 2;
    } else if (/^@?["']/.test(opening)) {
      const end = endOfString(text, start);
      if (end === undefined) {
        // Quotes pair up wrongly from the slip on, so the first string that spans lines is the likely culprit.
        const culprit = tokens.find((token) => token.type === 'string' && token.text.includes('\n'))?.start ?? start;
        return { tokens, fault: { message: 'this string is not closed', at: { start: culprit, end: culprit + 1 } } };
      }
      tokens.push({ type: 'string', text: text.slice(start, end), start, end });
      start = end;
    } else {
      const token = tokenAt(text, start);
      tokens.push(token);
      start = token.end;
    }
  }
  return { tokens, fault: undefined };
}
