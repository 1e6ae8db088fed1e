import { LIMITS, tooMany } from '../../core/limits.js';
import { quote } from '../../core/words.js';
import type { Names } from './names.js';
import type { Import } from './preprocess.js';
import { type Stop, syntaxFault, type Token } from './tokens.js';

const QUALIFIER =
  /^(?:const|in|out|inout|uniform|attribute|varying|buffer|shared|flat|smooth|noperspective|centroid|sample|patch|invariant|precise|precision|(?:high|medium|low)p|coherent|volatile|restrict|(?:read|write)only)$/;
const KEYWORD =
  /^(?:if|else|for|while|do|switch|case|default|break|continue|discard|return|struct|in|out|uniform|const)$/;
const INFIX = /^(?:[-+*/%&|^<>=]=?|!=|<<=?|>>=?|&&|\|\||\^\^)$/;
const PREFIX = /^(?:[-+!~]|\+\+|--)$/;

type Level = 'global' | 'local' | 'member';

/** Checks the grammar of a preprocessed shader, and tells `names` what it declares and uses. It builds no tree. */
export class Parser {
  private readonly tokens: Token[] = [];
  /** Each with the number of tokens before it, the last first. */
  private readonly imports: [number, Import][] = [];
  private position = 0;
  private depth = 0;

  constructor(
    input: readonly (Token | Import)[],
    private readonly names: Names,
  ) {
    for (const each of input) {
      if (each.kind === 'import') this.imports.push([this.tokens.length, each]);
      else this.tokens.push(each);
    }
    this.imports.reverse();
  }

  run(): void {
    for (;;) {
      while ((this.imports.at(-1)?.[0] ?? Infinity) <= this.position)
        this.names.import((this.imports.pop() as [number, Import])[1]);
      if (!this.peek()) return;
      if (!this.accept(';')) this.declaration('global');
    }
  }

  private peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  private is(text: string, ahead = 0): boolean {
    return this.peek(ahead)?.text === text;
  }

  private accept(text: string): boolean {
    const found = this.is(text);
    if (found) this.position++;
    return found;
  }

  private unexpected(wanted: string): Stop {
    const [last, next] = [this.peek(-1) as Token, this.peek()];
    if (!next) return syntaxFault(last, `the shader ends where ${wanted} must follow`);
    if (next.text === '/*') return syntaxFault(next, 'this comment is never closed');
    if (next.kind === 'stray') {
      const code = (next.text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
      return syntaxFault(next, `${quote(next.text)} (U+${code}) cannot stand in GLSL outside a comment`);
    }
    if (wanted === '";"') return syntaxFault(last, `";" is missing after ${quote(last.text)}`);
    return syntaxFault(next, `${wanted} must stand here, not ${quote(next.text)}`);
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(quote(text));
  }

  private word(wanted: string): Token {
    const token = this.peek();
    if (token?.kind !== 'word' || KEYWORD.test(token.text)) throw this.unexpected(wanted);
    this.position++;
    return token;
  }

  private nested(work: () => void): void {
    if (++this.depth > LIMITS.nestingDepth) throw tooMany(LIMITS.nestingDepth, 'brackets inside each other');
    work();
    this.depth--;
  }

  /** Several of these words are plain names in older GLSL, so one counts only before another word. */
  private qualifiers(): string[] {
    const found: string[] = [];
    for (let token = this.peek(); token; token = this.peek()) {
      if (token.text === 'layout' && this.is('(', 1)) {
        for (this.position += 2; !this.accept(')'); ) {
          this.word('a layout qualifier');
          if (this.accept('=')) this.expression();
          if (!this.is(')')) this.expect(',');
        }
      } else if (QUALIFIER.test(token.text) && (this.peek(1)?.kind === 'word' || this.is(';', 1))) this.position++;
      else break;
      found.push(token.text);
    }
    return found;
  }

  /** Gives their text, which is `[]` for one without a size. */
  private dimensions(): string {
    const first = this.position;
    while (this.accept('[')) {
      if (!this.is(']')) this.expression();
      this.expect(']');
    }
    return this.tokens.slice(first, this.position).reduce((text, token) => text + token.text, '');
  }

  private members(): Token[] {
    const members: Token[] = [];
    this.expect('{');
    this.nested(() => {
      while (!this.accept('}')) for (const member of this.declaration('member')) members.push(member);
    });
    return members;
  }

  private type(): string {
    if (!this.accept('struct')) {
      const name = this.word('a type');
      this.names.use(name);
      return name.text + this.dimensions();
    }
    if (!this.is('{')) this.names.declared.add(this.word('a name').text);
    this.members();
    return `struct${this.dimensions()}`;
  }

  /** Gives the variables that it declares. */
  private declaration(level: Level): Token[] {
    const qualifiers = this.qualifiers();
    if (qualifiers.length && this.accept(';')) return [];
    const isBlock = qualifiers.length > 0 && !this.is('struct') && this.is('{', 1);
    if (isBlock) this.position++;
    const members = isBlock ? this.members() : [];
    const type = isBlock ? 'block' : this.type();
    if (this.accept(';')) {
      for (const member of members) this.names.declareGlobal(member.text, member);
      return [];
    }
    if ((isBlock || type === 'struct') && this.peek(1)?.kind === 'word') throw this.unexpected('";"');
    if (level !== 'member' && this.is('(', 1)) {
      this.function(level);
      return [];
    }
    const isLoose = qualifiers.includes('uniform') && !isBlock && !/sampler|image|texture/.test(type);
    const variables: Token[] = [];
    do {
      const name = this.word('a name');
      // An array may be declared again with its size.
      const isFinal = this.dimensions() !== '[]' || this.is('=');
      if (this.accept('=')) this.initializer();
      else if (isLoose && level === 'global') this.names.looseUniforms.push(name);
      if (level === 'global' && isFinal) this.names.declareGlobal(name.text, name);
      else if (level !== 'member') this.names.declared.add(name.text);
      variables.push(name);
    } while (this.accept(','));
    this.expect(';');
    return variables;
  }

  private initializer(): void {
    if (!this.accept('{')) {
      this.expression();
      return;
    }
    this.nested(() => {
      do if (!this.is('}')) this.initializer();
      while (this.accept(','));
    });
    this.expect('}');
  }

  private function(level: Level): void {
    const name = this.word('a name');
    const types: string[] = [];
    for (this.expect('('); !this.accept(')'); ) {
      if (types.length) this.expect(',');
      this.qualifiers();
      const type = this.type();
      if (this.peek()?.kind === 'word') this.names.declared.add(this.word('a name').text);
      if (type !== 'void') types.push(type + this.dimensions());
    }
    this.names.declareFunction(name.text, types.length);
    if (this.accept(';')) return;
    if (level === 'local' && this.is('{'))
      throw syntaxFault(name, `${name.text} is defined inside another function`, 'a "}" is missing above it');
    if (!this.is('{')) throw this.unexpected('"{"');
    this.names.declareGlobal(`${name.text}(${types.join(', ')})`, name);
    this.statement();
  }

  private startsDeclaration(): boolean {
    if (this.peek()?.kind !== 'word') return false;
    if (this.is('struct')) return true;
    let ahead = 1;
    for (let open = 0; this.is('[', ahead) || (open && this.peek(ahead)); ahead++)
      open += Number(this.is('[', ahead)) - Number(this.is(']', ahead));
    return this.peek(ahead)?.kind === 'word';
  }

  private bracketed(): void {
    this.expect('(');
    this.condition();
    this.expect(')');
  }

  private condition(): void {
    if (this.startsDeclaration() && this.is('=', 2)) {
      this.type();
      this.names.declared.add(this.peek()?.text ?? '');
    }
    this.expressions();
  }

  private statement(): void {
    this.nested(() => {
      if (this.accept('{')) {
        while (this.peek() && !this.is('}')) this.statement();
        this.expect('}');
      } else if (!this.control()) this.simpleStatement();
    });
  }

  private simpleStatement(): void {
    if (this.accept(';')) return;
    if (this.startsDeclaration()) {
      this.declaration('local');
      return;
    }
    this.expressions();
    this.expect(';');
  }

  /** Whether a statement that starts with a keyword was read. */
  private control(): boolean {
    if (this.accept('if')) {
      let hasElse: boolean;
      do {
        this.bracketed();
        this.statement();
        hasElse = this.accept('else');
      } while (hasElse && this.accept('if'));
      if (hasElse) this.statement();
    } else if (this.accept('while') || this.accept('switch')) {
      this.bracketed();
      this.statement();
    } else if (this.accept('for')) {
      this.expect('(');
      this.simpleStatement();
      if (!this.is(';')) this.condition();
      this.expect(';');
      if (!this.is(')')) this.expressions();
      this.expect(')');
      this.statement();
    } else if (this.accept('do')) {
      this.statement();
      this.expect('while');
      this.bracketed();
      this.expect(';');
    } else if (this.accept('case')) {
      this.expression();
      this.expect(':');
    } else if (this.accept('default')) this.expect(':');
    else if (this.accept('return')) {
      if (!this.is(';')) this.expressions();
      this.expect(';');
    } else if (this.accept('break') || this.accept('continue') || this.accept('discard')) this.expect(';');
    else return false;
    return true;
  }

  /** Gives how many there are between commas. */
  private expressions(): number {
    let count = 0;
    do {
      this.expression();
      count++;
    } while (this.accept(','));
    return count;
  }

  /** Precedence decides no question of grammar, so operators are read as one row. */
  private expression(): void {
    this.nested(() => {
      for (this.operand(); ; this.operand()) {
        if (this.accept('?')) {
          this.expressions();
          this.expect(':');
        } else if (INFIX.test(this.peek()?.text ?? '')) this.position++;
        else return;
      }
    });
  }

  private operand(): void {
    while (PREFIX.test(this.peek()?.text ?? '')) this.position++;
    if (this.peek()?.kind === 'number') this.position++;
    else if (this.accept('(')) {
      this.expressions();
      this.expect(')');
    } else {
      const name = this.word('a value');
      this.names.use(name, this.is('(') ? this.arguments() : undefined);
    }
    for (;;) {
      if (this.is('[')) this.dimensions();
      else if (this.is('(')) this.arguments();
      else if (this.accept('.')) this.word('the name of a field');
      else if (!this.accept('++') && !this.accept('--')) return;
    }
  }

  private arguments(): number {
    this.expect('(');
    const count = this.accept('void') || this.is(')') ? 0 : this.expressions();
    this.expect(')');
    return count;
  }
}
