import { LIMITS, tooMany } from '../../core/limits.js';
import { nearest, suggesting } from '../../core/near-miss.js';
import { holds } from './condition.js';
import { Macros } from './macros.js';
import { type Directive, type Piece, Stop, syntaxFault, type Token } from './tokens.js';

/** What an imported file declares whose text is not at hand. */
export interface Library {
  readonly name: string;
  readonly variables: readonly string[];
  /** Each with the number of its parameters. */
  readonly functions: ReadonlyMap<string, number>;
  /** It may declare more. */
  readonly isOpen: boolean;
}

/** A library, at the place of its import. */
export interface Import {
  readonly kind: 'import';
  readonly library: Library;
  readonly at: Directive;
}

export interface Source {
  readonly pieces: readonly Piece[];
  /** What an import in this file brings. It is asked in a branch that is switched off too. */
  resolve(directive: Directive, isActive: boolean): Source | Library | undefined;
}

interface Branch {
  readonly opener: Directive;
  isActive: boolean;
  /** No further `#elif` or `#else` of it can become active. */
  isSettled: boolean;
}

const IMPORTS = ['moj_import', 'include'];
const WITHOUT_EFFECT_HERE = ['', 'pragma', 'extension', 'line'];
const OTHERS = ['version', 'define', 'undef', 'ifdef', 'ifndef', 'elif', 'else', 'endif', 'error'];

/** Joins a shader with its imports, and applies its directives. Every token keeps its file and place. */
export class Preprocessor {
  readonly output: (Token | Import)[] = [];
  readonly macros = new Macros();
  /** The names that a condition asked for and that were not defined. */
  readonly asked = new Set<string>();
  hasVersion = false;
  private readonly branches: Branch[] = [];

  private get isActive(): boolean {
    return this.branches.at(-1)?.isActive ?? true;
  }

  run(root: Source, defines: readonly string[]): void {
    const [first] = root.pieces;
    if (first) for (const name of defines) this.macros.setNumber(name, '1', first);
    this.read(root, 0);
    const open = this.branches.at(-1)?.opener;
    if (open) throw syntaxFault(open, `this #${open.text} has no #endif`);
  }

  private read(source: Source, depth: number): void {
    if (depth > LIMITS.shaderImportDepth) throw tooMany(LIMITS.shaderImportDepth, 'imports inside each other');
    let text: Token[] = [];
    const flush = (): void => {
      for (const token of this.macros.expand(text)) this.output.push(token);
      text = [];
    };
    for (const piece of source.pieces) {
      if (piece.kind !== 'directive') {
        if (this.isActive) text.push(piece);
        else this.macros.spend(1);
        continue;
      }
      flush();
      this.macros.spend(piece.operands.length + 1);
      if (IMPORTS.includes(piece.text)) this.import(source, piece, depth);
      else if (this.branch(piece) || !this.isActive) continue;
      else if (piece.text !== 'version') this.apply(piece);
      else if (!depth) this.setVersion(piece, source.pieces[0] as Piece);
    }
    flush();
  }

  private import(source: Source, at: Directive, depth: number): void {
    const brought = source.resolve(at, this.isActive);
    if (brought && 'pieces' in brought) this.read(brought, depth + 1);
    else if (brought && this.isActive) this.output.push({ kind: 'import', library: brought, at });
  }

  private setVersion(directive: Directive, first: Piece): void {
    if (directive !== first) throw syntaxFault(directive, '#version must come first, after nothing but comments');
    const [number] = directive.operands;
    if (!number || !/^[1-4]\d0$/.test(number.text))
      throw syntaxFault(number ?? directive, '#version needs a version of GLSL, such as 150 or 330');
    this.macros.setNumber('__VERSION__', number.text, number);
    this.hasVersion = true;
  }

  private apply(directive: Directive): void {
    const { text, operands } = directive;
    if (text === 'define') this.macros.define(directive);
    else if (text === 'undef') this.macros.remove(operands[0]?.text ?? '');
    // Within a branch it guards against a setting, and the real settings are not known.
    else if (text === 'error')
      throw this.branches.length ? new Stop() : syntaxFault(directive, '#error stops the shader');
    else if (!WITHOUT_EFFECT_HERE.includes(text)) {
      const meant = nearest(text, [...IMPORTS, ...OTHERS, ...WITHOUT_EFFECT_HERE]);
      throw syntaxFault(directive, `there is no directive #${text}`, suggesting(meant && `#${meant}`)?.help);
    }
  }

  /** Whether the directive is one of those that choose a branch. */
  private branch(directive: Directive): boolean {
    const { text } = directive;
    if (text === 'if' || text === 'ifdef' || text === 'ifndef') {
      const isActive = this.isActive && this.test(directive);
      this.branches.push({ opener: directive, isActive, isSettled: isActive || !this.isActive });
      return true;
    }
    if (text !== 'elif' && text !== 'else' && text !== 'endif') return false;
    const branch = text === 'endif' ? this.branches.pop() : this.branches.at(-1);
    if (!branch) throw syntaxFault(directive, `this #${text} has no #if`);
    branch.isActive = !branch.isSettled && (text !== 'elif' || this.test(directive));
    branch.isSettled ||= branch.isActive;
    return true;
  }

  private test({ text, operands }: Directive): boolean {
    for (const word of operands) if (word.kind === 'word' && !this.macros.has(word.text)) this.asked.add(word.text);
    if (text === 'ifdef' || text === 'ifndef') return this.macros.has(operands[0]?.text ?? '') === (text === 'ifdef');
    const tokens: Token[] = [];
    for (let index = 0; index < operands.length; index++) {
      const token = operands[index] as Token;
      if (token.text !== 'defined') {
        tokens.push(token);
        continue;
      }
      const isBracketed = operands[index + 1]?.text === '(';
      const name = operands[index + (isBracketed ? 2 : 1)]?.text ?? '';
      tokens.push({ ...token, kind: 'number', text: this.macros.has(name) ? '1' : '0' });
      index += isBracketed ? 3 : 1;
    }
    return holds(this.macros.expand(tokens));
  }
}
