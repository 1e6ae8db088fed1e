import type { Code } from './pairs.js';
import type { SyntaxFault, Token } from './tokens.js';

/** A statement with one of these has a head that needs neither parentheses nor braces after it. */
const HEADS = new Set(['if', 'for', 'while', 'do', 'lock', 'match', 'switch', 'case', 'catch']);
const OPERATOR_WORDS = new Set(['as', 'is', 'in', 'has', 'instanceof', 'throws']);

/** Whether a token cannot go on with an expression that has just ended. */
export function startsAnother({ type, text }: Token): boolean {
  return type === 'bracket' || (type === 'name' && !OPERATOR_WORDS.has(text));
}

/** The closing parentheses of method calls that another statement follows with no `;` between. */
export function unterminatedCalls({ tokens, closers }: Code): Token[] {
  const found: Token[] = [];
  let hasHead = false;
  let nestedUntil = -1;
  for (const [index, { text }] of tokens.entries()) {
    if (index <= nestedUntil) continue;
    if (text === ';' || text === '{' || text === '}') hasHead = false;
    else if (HEADS.has(text)) hasHead = true;
    else if (text === '(' || text === '[') {
      nestedUntil = closers.get(index) ?? Infinity;
      const [closer, next] = [tokens[nestedUntil], tokens[nestedUntil + 1]];
      const isMethodCall = text === '(' && tokens[index - 2]?.text === '.';
      if (isMethodCall && !hasHead && closer && next && startsAnother(next)) found.push(closer);
    }
  }
  return found;
}

const BRACKET_NAMES = new Set(['item', 'tag', 'block', 'fluid', 'recipetype', 'entitytype']);
const ID_PART = /^[\w:./-]+$/;

function describeStray(character: string): Omit<SyntaxFault, 'at'> {
  if (/\s/.test(character)) return { message: 'this is a no-break or other special space', help: 'type a plain space' };
  if (/[‘’“”„]/.test(character)) return { message: `${character} is a curly quote`, help: 'type a straight one' };
  return {
    message: `${character} may stand only in a string or a comment`,
    help: 'type it again with an English keyboard layout',
  };
}

/** Whether tokens such as `<item:minecraft:flint` start here and run into the end of an argument. */
function isUnclosedBracket(tokens: readonly Token[], index: number): boolean {
  if (!BRACKET_NAMES.has(tokens[index + 1]?.text ?? '') || tokens[index + 2]?.text !== ':') return false;
  const isJoined = (at: number): boolean => tokens[at]?.start === tokens[at - 1]?.end;
  let end = index + 1;
  while (isJoined(end) && ID_PART.test(tokens[end]?.text ?? '')) end++;
  const hasNamespace = tokens.slice(index + 3, end).some(({ text }) => text === ':');
  return hasNamespace && /^[,;)\]]$/.test(tokens[end]?.text ?? '');
}

/** The first character that the language has no use for, or the first bracket that lacks its `>`. */
export function strayIn(tokens: readonly Token[]): SyntaxFault | undefined {
  for (const [index, at] of tokens.entries()) {
    // After a quote that is not closed, code and strings have changed places.
    if (at.type === 'string' && at.text.includes('\n')) return undefined;
    if (at.type !== 'symbol') continue;
    if (at.text > '~') return { ...describeStray(at.text), at };
    if (at.text === '<' && isUnclosedBracket(tokens, index)) return { message: 'this "<" is not closed by ">"', at };
  }
  return undefined;
}
