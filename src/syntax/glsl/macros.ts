import { LIMITS, tooMany } from '../../core/limits.js';
import { type Directive, Stop, syntaxFault, type Token } from './tokens.js';

interface Macro {
  /** Undefined for one that takes no arguments. */
  readonly parameters: readonly string[] | undefined;
  readonly body: readonly Token[];
}

/** What is left to expand, last first. A string marks the end of the macro of that name. */
type Pending = (Token | string)[];

export class Macros {
  private readonly defined = new Map<string, Macro>();
  /** A macro does not expand within itself. */
  private readonly active = new Set<string>();
  private steps = 0;

  has(name: string): boolean {
    return this.defined.has(name);
  }

  setNumber(name: string, text: string, { file }: Pick<Token, 'file'>): void {
    this.defined.set(name, { parameters: undefined, body: [{ kind: 'number', text, start: 0, end: 0, file }] });
  }

  define(directive: Directive): void {
    const [name, ...rest] = directive.operands;
    if (name?.kind !== 'word') throw syntaxFault(directive, '#define needs a name');
    const takesArguments = rest[0]?.text === '(' && rest[0].start === name.end;
    const close = takesArguments ? rest.findIndex(({ text }) => text === ')') : -1;
    if (takesArguments && close < 0) throw syntaxFault(name, `the parameters of ${name.text} are never closed`);
    const parameters = rest.slice(0, close).flatMap(({ kind, text }) => (kind === 'word' ? text : []));
    this.defined.set(name.text, { parameters: takesArguments ? parameters : undefined, body: rest.slice(close + 1) });
  }

  remove(name: string): void {
    this.defined.delete(name);
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > LIMITS.shaderTokens)
      throw tooMany(LIMITS.shaderTokens, 'words and symbols, with its imports and macros');
  }

  expand(tokens: readonly Token[], depth = 0): Token[] {
    if (depth > LIMITS.nestingDepth) throw tooMany(LIMITS.nestingDepth, 'macros inside each other');
    this.spend(tokens.length);
    const pending: Pending = tokens.toReversed();
    const expanded: Token[] = [];
    for (let token = this.take(pending); token; token = this.take(pending)) {
      const macro = token.kind === 'word' && !this.active.has(token.text) ? this.defined.get(token.text) : undefined;
      const given = macro?.parameters ? this.takeArguments(pending) : [];
      if (!macro || !given) {
        expanded.push(token);
        continue;
      }
      const body = this.substitute(macro, token, given, depth);
      this.active.add(token.text);
      pending.push(token.text);
      for (const each of body.reverse()) pending.push(each);
    }
    return expanded;
  }

  private take(pending: Pending): Token | undefined {
    let next = pending.pop();
    for (; typeof next === 'string'; next = pending.pop()) this.active.delete(next);
    return next;
  }

  /** Undefined if no bracket follows, so that the name is no call. */
  private takeArguments(pending: Pending): Token[][] | undefined {
    const open = this.take(pending);
    if (open?.text !== '(') {
      if (open) pending.push(open);
      return undefined;
    }
    const given: Token[][] = [[]];
    let depth = 0;
    for (let token = this.take(pending); token; token = this.take(pending)) {
      if (token.text === '(') depth++;
      if (token.text === ')' && depth-- === 0) return given;
      if (token.text === ',' && !depth) given.push([]);
      else given.at(-1)?.push(token);
    }
    // The call may go on after a directive.
    throw new Stop();
  }

  /** The body takes the place of the call, so that a fault in it shows where it is used. */
  private substitute({ parameters, body }: Macro, call: Token, given: readonly Token[][], depth: number): Token[] {
    const result: Token[] = [];
    body.forEach((token, index) => {
      const isJoined = body[index - 1]?.text === '##';
      const written = given[parameters?.indexOf(token.text) ?? -1];
      const isRaw = isJoined || body[index + 1]?.text === '##';
      const own = token.text === '##' ? [] : [{ ...call, kind: token.kind, text: token.text }];
      const parts = written && !isRaw ? this.expand(written, depth + 1) : (written ?? own);
      this.spend(parts.length + 1);
      parts.forEach((part, position) => {
        const left = isJoined && !position ? result.pop() : undefined;
        if (left) this.spend(left.text.length);
        result.push(left ? { ...left, text: left.text + part.text } : part);
      });
    });
    return result;
  }
}
