import type { Node, Options, Program, TokenType } from 'acorn';
import { once } from '../../core/collections.js';
import type { Span } from '../../core/finding.js';
import { quote } from '../../core/words.js';
import { Parser, tokTypes } from '../acorn.js';

export interface ScriptFault {
  /** `lacking` is JavaScript that Rhino lacks. `foreign` is Rhino's own syntax, which cannot be read here. */
  readonly kind: 'syntax' | 'lacking' | 'redeclared' | 'foreign';
  readonly message: string;
  readonly help?: string | undefined;
  readonly at: Span;
  /** The earlier declaration of a name. */
  readonly first?: Span;
  /** What it lacks, where some set-ups have it: ProbeJS rewrites modules, and the newest Rhino has shorthand. */
  readonly feature?: 'modules' | 'shorthand';
}

/** The members that acorn's plugins override, which its typings leave out. */
interface Internals {
  readonly input: string;
  readonly type: TokenType;
  readonly start: number;
  readonly end: number;
  readonly lastTokStart: number;
  readonly lastTokEnd: number;
  pos: number;
  parse(): Program;
  next(): void;
  eat(type: TokenType): boolean;
  parseExprAtom(): Node;
  raise(at: number, message: string): never;
  unexpected(at?: number): never;
  expect(type: TokenType): void;
  parseStatement(context: string | null, isTop?: boolean, exported?: unknown): Node;
  parseVar(node: Node, isFor: boolean, kind: string, mayLackValue?: boolean): Node;
  parseVarStatement(node: Node, kind: string): Node;
  parseForStatement(node: Node): Node;
  parseFunctionBody(node: Node, isArrow: boolean, isMethod: boolean, forInit: boolean): void;
  finishNode(node: Node, type: string): Node;
  readEscapedChar(inTemplate: boolean): string;
}

class Refusal {
  constructor(readonly fault: ScriptFault) {}
}

/** Rhino compiles these, which the standard forbids. */
const TOLERATED = /^(?:Logical expressions and coalesce|Redefinition of|getter should|setter should|Optional chaining)/;
/** Guarded catch clauses, comprehensions, `let (...)` blocks, `-2 ** 2`, and characters of no width. */
const FOREIGN = /^(?:catch\b|\*\*|\p{Cf})/u;
const FOREIGN_IN_LINE = /\bcatch\s*\(\s*\w+\s+if\b|\blet\s*\(|\[[^\]]*\sfor\s*(?:each\s*)?\(|\p{Cf}/u;
const WELL_FORMED_ESCAPE = /^\\(?:x[\da-f]{2}|u[\da-f]{4}|[^xu])/i;

const rhinoParser = once(() => {
  return class extends (Parser as unknown as new (options: Options, input: string) => Internals) {
    /** Rhino has its own scopes, and its own grammar of regular expressions. */
    declareName(): void {}
    validateRegExpPattern(): void {}
    validateRegExpFlags(): void {}
    checkLocalExport(): void {}
    strictDirective(): boolean {
      return false;
    }

    override raise(start: number, message: string): never {
      if (message.includes('stack space')) throw new RangeError(message);
      const isAtEnd = start >= this.input.length;
      const at = isAtEnd
        ? { start: this.lastTokStart, end: this.lastTokEnd }
        : { start, end: start === this.start && this.end > start ? this.end : start + 1 };
      const lineStart = this.input.lastIndexOf('\n', at.start) + 1;
      const isForeign =
        FOREIGN.test(this.input.slice(start, start + 6)) ||
        FOREIGN_IN_LINE.test(this.input.slice(Math.max(lineStart, at.start - 200), at.end + 10));
      const worded = message.replace(/^[A-Z]/, (letter) => letter.toLowerCase());
      throw new Refusal({ kind: isForeign ? 'foreign' : 'syntax', message: worded, at });
    }

    raiseRecoverable(start: number, message: string): void {
      if (!TOLERATED.test(message)) this.raise(start, message);
    }

    override unexpected(start = this.start): never {
      if (start >= this.input.length) this.raise(start, 'the script ends before all that it opened is closed');
      const token = this.input.slice(start, start === this.start ? this.end : start + 1);
      this.raise(start, `${quote(token)} is not expected here`);
    }

    override expect(type: TokenType): void {
      if (this.eat(type)) return;
      if (this.type === tokTypes.eof) this.unexpected();
      const wanted = type === tokTypes.comma ? 'a "," or a closing bracket' : `a ${quote(type.label)}`;
      this.raise(this.start, `${wanted} is missing before ${quote(this.input.slice(this.start, this.end))}`);
    }

    /** A declaration may be the whole body of an `if` or a loop, and a function needs no name. */
    override parseStatement(_context: string | null, isTop?: boolean, exported?: unknown): Node {
      const isNameless = this.type === tokTypes._function && /^\s*\(/.test(this.input.slice(this.end, this.end + 16));
      return isNameless ? this.parseExprAtom() : super.parseStatement(null, isTop, exported);
    }

    override parseVar(node: Node, isFor: boolean, kind: string): Node {
      return super.parseVar(node, isFor, kind, true);
    }

    /** Nothing has to end a `let`. */
    override parseVarStatement(node: Node, kind: string): Node {
      if (kind !== 'let') return super.parseVarStatement(node, kind);
      this.next();
      this.parseVar(node, false, kind);
      this.eat(tokTypes.semi);
      return this.finishNode(node, 'VariableDeclaration');
    }

    /** `for each (x in list)` goes through the values. */
    override parseForStatement(node: Node): Node {
      if (!/^\s+each\b/.test(this.input.slice(this.end, this.end + 16))) return super.parseForStatement(node);
      this.next();
      const loop = super.parseForStatement(node);
      return loop.type === 'ForInStatement' ? Object.assign(loop, { type: 'ForOfStatement' }) : loop;
    }

    /** Any function may have an expression for its body. */
    override parseFunctionBody(node: Node, isArrow: boolean, isMethod: boolean, forInit: boolean): void {
      super.parseFunctionBody(node, isArrow || this.type !== tokTypes.braceL, isMethod, forInit);
    }

    /** In a string, a malformed `\x` or `\u` stands for the letter. */
    override readEscapedChar(inTemplate: boolean): string {
      if (inTemplate || WELL_FORMED_ESCAPE.test(this.input.slice(this.pos, this.pos + 6)))
        return super.readEscapedChar(inTemplate);
      this.pos += 2;
      return this.input.charAt(this.pos - 1);
    }
  };
});

/** Reads what KubeJS's Rhino reads, and the newer syntax that it lacks. `namesIn` then finds that. Throws `RangeError`. */
export function parseScript(text: string): Program | ScriptFault {
  const options: Options = { ecmaVersion: 2025, allowImportExportEverywhere: true, allowHashBang: false };
  try {
    return new (rhinoParser())(options, text).parse();
  } catch (error) {
    if (error instanceof Refusal) return error.fault;
    throw error;
  }
}
