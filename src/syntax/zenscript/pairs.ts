import type { SyntaxFault, Token } from './tokens.js';

/** Tokens whose parentheses, square brackets and braces are paired. */
export interface Code {
  readonly tokens: readonly Token[];
  /** From the index of an opening token to that of its closing one. */
  readonly closers: ReadonlyMap<number, number>;
}

const CLOSER_OF: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const CLOSERS = new Set(CLOSER_OF.values());

/** Pairs as far as the first token that has no partner. */
export function pairUp(tokens: readonly Token[]): Code & { readonly fault: SyntaxFault | undefined } {
  const closers = new Map<number, number>();
  const open: { readonly index: number; readonly token: Token }[] = [];
  for (const [index, token] of tokens.entries()) {
    if (CLOSER_OF.has(token.text)) open.push({ index, token });
    if (!CLOSERS.has(token.text)) continue;
    const innermost = open.at(-1);
    if (!innermost) return { tokens, closers, fault: { message: `this "${token.text}" closes nothing`, at: token } };
    if (CLOSER_OF.get(innermost.token.text) !== token.text) break;
    closers.set(innermost.index, index);
    open.pop();
  }
  const at = open.at(-1)?.token;
  return {
    tokens,
    closers,
    fault: at && { message: `this "${at.text}" is not closed by "${CLOSER_OF.get(at.text)}"`, at },
  };
}
