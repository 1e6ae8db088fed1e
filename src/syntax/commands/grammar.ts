import type { Era } from '../../core/era.js';

/** An argument as `commands.json` describes it. */
export interface ArgumentSpec {
  readonly name: string;
  /** Without its namespace. */
  readonly parser: string;
  readonly registry: string | undefined;
  readonly min: number;
  readonly max: number;
  /** For `entity` and `score_holder`. */
  readonly single: boolean;
  readonly playersOnly: boolean;
  /** For `string`. */
  readonly phrasing: 'word' | 'phrase' | 'greedy';
}

export function argumentSpec(name: string, parser: string, details: Partial<ArgumentSpec> = {}): ArgumentSpec {
  const plain = { registry: undefined, min: -Infinity, max: Infinity, single: false, playersOnly: false };
  return { name, parser, ...plain, phrasing: 'word', ...details };
}

/** One way for a command to go on, and the releases in which it may. */
export type Step = { readonly era: Era } & (
  | { readonly type: 'end' }
  /** Goes on as after the named command's own literal. Without a name, with any command. */
  | { readonly type: 'redirect'; readonly to: string | undefined }
  | { readonly type: 'literal'; readonly word: string; readonly level: number; readonly next: () => readonly Step[] }
  | { readonly type: 'argument'; readonly spec: ArgumentSpec; readonly next: () => readonly Step[] }
);

export interface LiteralEdge {
  readonly era: Era;
  /** The permission level that it needs, where that is above a function's usual 2. Otherwise 0. */
  readonly level: number;
  readonly node: GrammarNode;
}

export interface ArgumentEdge {
  readonly era: Era;
  readonly spec: ArgumentSpec;
  readonly node: GrammarNode;
}

interface Branches {
  readonly literals: ReadonlyMap<string, readonly LiteralEdge[]>;
  readonly args: readonly ArgumentEdge[];
  /** When the command may end here. */
  readonly ends: readonly Era[];
  readonly redirect: { readonly to: string | undefined } | undefined;
}

/** A point in the tree of all releases' commands. What follows it is built when a command first gets there. */
export class GrammarNode {
  private built: Branches | undefined = undefined;

  constructor(
    /** The literals on the way here. */
    readonly words: string,
    private readonly steps: () => readonly Step[],
  ) {}

  get branches(): Branches {
    this.built ??= this.build();
    return this.built;
  }

  private build(): Branches {
    const literals = new Map<string, LiteralEdge[]>();
    const args: ArgumentEdge[] = [];
    const ends: Era[] = [];
    let redirect: Branches['redirect'];
    for (const step of this.steps()) {
      const { era } = step;
      if (step.type === 'end') ends.push(era);
      else if (step.type === 'redirect') redirect = { to: step.to };
      else if (step.type === 'argument')
        args.push({ era, spec: step.spec, node: new GrammarNode(this.words, step.next) });
      else {
        const node = new GrammarNode(this.words ? `${this.words} ${step.word}` : step.word, step.next);
        literals.set(step.word, [...(literals.get(step.word) ?? []), { era, level: step.level, node }]);
      }
    }
    return { literals, args, ends, redirect };
  }
}
