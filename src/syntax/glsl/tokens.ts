import type { SourceFile, Span } from '../../core/finding.js';
import { LIMITS, tooMany } from '../../core/limits.js';

export interface Token extends Span {
  /** `stray` is text that GLSL has no use for. */
  readonly kind: 'word' | 'number' | 'symbol' | 'stray';
  readonly text: string;
  readonly file: SourceFile;
}

/** A line that starts with `#`. The span is that of the `#` and the name. */
export interface Directive extends Span {
  readonly kind: 'directive';
  /** Its name. */
  readonly text: string;
  readonly file: SourceFile;
  readonly operands: readonly Token[];
}

export type Piece = Token | Directive;

export interface GlslFault {
  /** `syntax` ends the reading. `import` is a file that is not there. */
  readonly type: 'syntax' | 'import' | 'undeclared' | 'redeclared';
  readonly message: string;
  readonly at: Piece;
  readonly help?: string | undefined;
  /** What the text at the place should certainly be. */
  readonly replace?: string | undefined;
  /** The earlier declaration. */
  readonly other?: Piece | undefined;
}

/** Ends the reading of a shader. Without a fault, it uses something that cannot be followed. */
export class Stop extends Error {
  constructor(readonly fault?: GlslFault) {
    super(fault?.message);
  }
}

export function syntaxFault(at: Piece, message: string, help?: string, replace?: string): Stop {
  return new Stop({ type: 'syntax', at, message, help, replace });
}

function directiveOf([hash, name, ...operands]: readonly Token[]): Directive {
  const { start, end, file } = hash as Token;
  return { kind: 'directive', text: name?.text ?? '', start, end: name?.end ?? end, file, operands };
}

export function tokenize(text: string, file: SourceFile): Piece[] {
  const next =
    /([\r\n])|([ \t\f\v]+|\\\r?\n|\/\/[^\r\n]*)|([a-z_]\w*)|(0x[\da-f]+u?|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[a-z]*)|(\/\*|<<=?|>>=?|\+\+|--|&&|\|\||\^\^|##|[-+*/%&|^<>=!]=?|[~?:;,.(){}[\]#])|[\s\S]/iuy;
  const pieces: Piece[] = [];
  let directive: Token[] | undefined;
  let isLineStart = true;
  let count = 0;
  for (let match = next.exec(text); match; match = next.exec(text)) {
    const [written, lineEnd, gap, word, number, symbol] = match;
    if (gap) continue;
    if (lineEnd) {
      if (directive) pieces.push(directiveOf(directive));
      directive = undefined;
      isLineStart = true;
      continue;
    }
    const close = written === '/*' ? text.indexOf('*/', next.lastIndex) : undefined;
    if (close !== undefined && close >= 0) {
      next.lastIndex = close + 2;
      continue;
    }
    if (++count > LIMITS.shaderTokens) throw tooMany(LIMITS.shaderTokens, 'words and symbols');
    const kind = word ? 'word' : number ? 'number' : symbol && close === undefined ? 'symbol' : 'stray';
    const token: Token = { kind, text: written, start: match.index, end: next.lastIndex, file };
    if (isLineStart && written === '#') directive = [];
    (directive ?? pieces).push(token);
    isLineStart = false;
    if (close !== undefined) break;
  }
  if (directive) pieces.push(directiveOf(directive));
  return pieces;
}
