import { zenscript } from '../../../plugin-api.js';
import type { BuilderKind } from './methods.js';

/** One builder, with every call that is made on it. */
export interface Chain {
  readonly kind: BuilderKind;
  /** The index of the first token of its expression. */
  readonly first: number;
  readonly calls: zenscript.Call[];
  /** It is passed on or returned, so more may be called on it. */
  escapes: boolean;
  /** It is a statement outside any block, which runs exactly once. */
  readonly runsOnce: boolean;
}

const STARTS: ReadonlyMap<string, BuilderKind> = new Map([
  ['<recipetype:custommachinery:custom_machine>', 'machine'],
  ['<recipetype:custommachinery:custom_craft>', 'craft'],
  ['CMRecipeBuilder', 'machine'],
  ['CraftRecipeBuilder', 'craft'],
  ['CMUpgradeBuilder', 'upgrade'],
  ['CMRecipeModifierBuilder', 'modifier'],
]);

/** Follows the builders of a script through call chains and local variables. */
export class ChainFinder {
  readonly chains: Chain[] = [];
  /** The last tokens of statements that lack their `;`. */
  readonly unterminated: zenscript.Token[] = [];
  private readonly variables = new Map<string, { readonly chain: Chain; readonly scopeEnd: number }>();
  private readonly blockEnds: number[] = [];

  constructor(private readonly code: zenscript.Code) {
    for (const [index, { text }] of code.tokens.entries()) {
      if (text === '{') this.blockEnds.push(code.closers.get(index) ?? Infinity);
      else if (text === '}') this.blockEnds.pop();
      const kind = STARTS.get(text);
      if (kind) this.start(kind, index);
      else if (this.variables.has(text) && this.textAt(index - 1) !== '.') this.use(text, index);
    }
  }

  private textAt(index: number): string {
    return this.code.tokens[index]?.text ?? '';
  }

  private startsStatement(index: number): boolean {
    return ['', ';', '{', '}'].includes(this.textAt(index - 1));
  }

  /** The variable of `val name = ` or `val name as Type = ` before a token. */
  private declaredBefore(index: number): string | undefined {
    if (this.textAt(index - 1) !== '=') return undefined;
    let at = index - 2;
    while (this.textAt(at - 1) === '.') at -= 2;
    if (this.textAt(at - 1) === 'as') at -= 2;
    const isLocal = ['val', 'var'].includes(this.textAt(at - 1)) && this.startsStatement(at - 1);
    return isLocal ? this.textAt(at) : undefined;
  }

  /** Whether the statement ends before a token. Notes it if its `;` is missing. */
  private endsBefore(index: number): boolean {
    const next = this.code.tokens[index];
    const last = this.code.tokens[index - 1];
    if (!next || next.text === ';') return true;
    if (!last || (!zenscript.startsAnother(next) && next.text !== '}')) return false;
    this.unterminated.push(last);
    return true;
  }

  private start(kind: BuilderKind, index: number): void {
    const { calls, after } = zenscript.callsFrom(this.code, index + 1);
    const isManager = this.code.tokens[index]?.type === 'bracket';
    if (!calls.length || (isManager && calls[0]?.name.text !== 'create')) return;
    let first = index;
    while (this.textAt(first - 1) === '.') first -= 2;
    const variable = this.declaredBefore(first);
    const isStatement = this.startsStatement(first);
    const faults = this.unterminated.length;
    const ends = (isStatement || variable !== undefined) && this.endsBefore(after);
    const escapes = !ends || this.unterminated.length > faults;
    const chain = { kind, first, calls: [...calls], escapes, runsOnce: isStatement && !this.blockEnds.length };
    this.chains.push(chain);
    if (variable && ends) this.variables.set(variable, { chain, scopeEnd: this.blockEnds.at(-1) ?? Infinity });
  }

  private use(name: string, index: number): void {
    const variable = this.variables.get(name);
    if (!variable) return;
    const isOver = index > variable.scopeEnd || ['val', 'var'].includes(this.textAt(index - 1));
    const { calls, after } = zenscript.callsFrom(this.code, index + 1);
    if (isOver || !calls.length) {
      variable.chain.escapes ||= !isOver;
      this.variables.delete(name);
      return;
    }
    for (const call of calls) variable.chain.calls.push(call);
    if (!this.startsStatement(index) || !this.endsBefore(after)) variable.chain.escapes = true;
  }
}
