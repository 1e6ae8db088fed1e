import { getOrMake, once } from '../../core/collections.js';
import { didYouMean } from '../../core/near-miss.js';
import { counted, listed } from '../../core/words.js';
import type { Import } from './preprocess.js';
import type { GlslFault, Piece, Token } from './tokens.js';

/** The types, functions and values of GLSL. Whole families pass, and so do extensions and what the game defines. */
const builtIn = once(() => {
  const families = `gl_ __ [iu]?(?:sampler|image|texture|subpass) texel shadow[12] atomic subgroup (?:un)?pack dFd fwidth
    noise[1-4] bitfield interpolateAt memoryBarrier (?:u?int|float)(?:8|16|32|64) [iuf](?:8|16|32|64)(?:vec|mat)`;
  const words = `void bool u?int float double [biud]?vec[2-4] d?mat[2-4](?:x[2-4])? true false radians degrees a?(?:sin|cos|tan)h?
    pow exp2? log2? (?:inverse)?sqrt abs sign floor trunc round(?:Even)? ceil fract modf? min max clamp mix (?:smooth)?step
    isnan isinf floatBitsTo(?:Int|Uint) u?intBitsToFloat fma frexp ldexp length distance dot cross normalize ftransform
    faceforward reflect refract matrixCompMult outerProduct transpose determinant inverse (?:less|greater)Than(?:Equal)?
    equal notEqual any all not uaddCarry usubBorrow [iu]mulExtended bitCount find[LM]SB barrier \\w+Invocations?(?:Equal)?
    \\w+(?:ARB|EXT|NV|AMD|OES) [A-Z][A-Z\\d]*(?:_[A-Z\\d]+)+ [A-Z]{4,}`;
  return new RegExp(`^(?:${families.split(/\s+/).join('|')}|(?:${words.split(/\s+/).join('|')})$)`);
});

/** After so many, the rest follow from the same cause. */
const MOST_FAULTS = 5;

/** The names of one shader. Scopes are not told apart: a name counts as declared from its first declaration on. */
export class Names {
  readonly faults: GlslFault[] = [];
  /** The uniforms outside any block that have no value of their own and are no samplers. */
  readonly looseUniforms: Token[] = [];
  readonly used = new Set<string>();
  readonly declared = new Set<string>();
  /** The numbers of parameters of each function. */
  readonly functions = new Map<string, Set<number>>();
  /** Something that is not at hand may declare any name. */
  isOpen = false;
  private readonly globals = new Map<string, Token | Import>();

  private add(fault: () => GlslFault): void {
    if (this.faults.length < MOST_FAULTS) this.faults.push(fault());
  }

  import(entry: Import): void {
    const { variables, functions, isOpen } = entry.library;
    this.isOpen ||= isOpen;
    for (const name of variables) this.declareGlobal(name, entry);
    for (const [name, parameters] of functions) this.declareFunction(name, parameters);
  }

  /** `key` is the name of a variable, or the signature of a function that has a body. */
  declareGlobal(key: string, by: Token | Import): void {
    const earlier = this.globals.get(key);
    this.declared.add(key);
    this.globals.set(key, earlier ?? by);
    if (!earlier || key.startsWith('gl_') || (earlier.kind === 'import' && by.kind === 'import')) return;
    const [own, other] = by.kind === 'import' ? [earlier as Token, by] : [by, earlier];
    const place: Piece = other.kind === 'import' ? other.at : other;
    const message = `${key} is declared ${other.kind === 'import' ? `by ${other.library.name} too` : 'twice'}`;
    this.add(() => ({ type: 'redeclared', message, at: own, other: place, help: 'remove this declaration' }));
  }

  declareFunction(name: string, parameters: number): void {
    this.declared.add(name);
    getOrMake(this.functions, name, () => new Set()).add(parameters);
  }

  /** `given` is the number of arguments of a call. */
  use(at: Token, given?: number): void {
    const { text } = at;
    const taken = this.functions.get(text);
    const isRepeat = this.used.has(text);
    this.used.add(text);
    if (this.isOpen || (this.declared.has(text) ? given === undefined || !taken || taken.has(given) : isRepeat)) return;
    if (builtIn().test(text)) return;
    this.add(() => {
      if (!taken)
        return { type: 'undeclared', message: `${text} is not declared`, at, help: didYouMean(text, this.declared) };
      const expected =
        taken.size > 1 ? `${listed([...taken].map(String), 'or')} arguments` : counted([...taken][0] ?? 0, 'argument');
      return { type: 'undeclared', message: `${text} takes ${expected}, not ${given}`, at };
    });
  }
}
