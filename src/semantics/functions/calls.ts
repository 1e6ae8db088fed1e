import { defineFact } from '../../core/fact.js';
import type { Span } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import type { Reference } from '../../core/reference.js';
import { type Compound, HOLE, isCompound, type NbtNumberType, type Value } from '../../core/value.js';
import { argumentOf, type Clause, type Command } from '../../syntax/commands/command.js';
import type { NbtPath } from '../../syntax/nbt-path.js';
import type { Frequency } from '../commands/executor.js';

/** What is known of the compound that a call passes. */
export interface Arguments {
  readonly values: Compound;
  /** It has no other keys. */
  readonly isClosed: boolean;
  /** The keys that hold a number of which only the type is known. */
  readonly numbers?: ReadonlyMap<string, NbtNumberType> | undefined;
  /** What the path leads to instead of a compound. */
  readonly misfit?: Value;
}

export const UNKNOWN_ARGUMENTS: Arguments = { values: {}, isClosed: false };

/** What follows `with`. */
export interface Source {
  readonly kind: 'storage' | 'entity' | 'block';
  readonly storage: Id | undefined;
  readonly path: NbtPath;
}

export interface Call extends Reference {
  /** It holds a `HOLE` where a macro builds it. */
  readonly id: Id;
  readonly isTag: boolean;
  readonly by: 'function' | 'schedule' | 'condition';
  /** Undefined if it passes none. */
  readonly args: Arguments | undefined;
  readonly source?: Source | undefined;
  /** What `executorAt` says of it. */
  readonly executor?: Id | undefined;
  /** For one run of its function, so `depends` after any `return`. */
  readonly frequency?: Frequency | undefined;
  readonly at: Span;
}

/** Left once by each function that calls any. */
export const CALLS = defineFact<readonly Call[]>('calls');

/** The variables that a function names on lines without `$`, or in braces. */
export const PLAIN_VARIABLES = defineFact<readonly { readonly text: string; readonly at: Span }[]>('plain variables');

const CALLERS: ReadonlyMap<string, Call['by']> = new Map([
  ['function', 'function'],
  ['function with storage', 'function'],
  ['function with entity', 'function'],
  ['function with block', 'function'],
  ['function with', 'function'],
  ['schedule function', 'schedule'],
  ['schedule function append', 'schedule'],
  ['schedule function replace', 'schedule'],
  ['execute if function', 'condition'],
  ['execute unless function', 'condition'],
]);

function argumentsOf(clause: Clause, { isWhole }: Command): Arguments | undefined {
  const literal = argumentOf(clause, 'arguments', 'data')?.value.value;
  if (isCompound(literal))
    return { values: literal, isClosed: isWhole && !Object.keys(literal).some((key) => key.includes(HOLE)) };
  return isWhole && clause.words === 'function' && clause.args.length === 1 ? undefined : UNKNOWN_ARGUMENTS;
}

export function sourceOf({ words, args: [, owner, path] }: Clause): Source | undefined {
  const kind = words.slice('function with '.length);
  if ((kind !== 'storage' && kind !== 'entity' && kind !== 'block') || (path && path.type !== 'path')) return undefined;
  return { kind, storage: owner?.type === 'id' ? owner.value.id : undefined, path: path?.value ?? [] };
}

/** The call that a clause makes, with its span in the command's text. */
export function callOf(clause: Clause, command: Command): Call | undefined {
  const by = CALLERS.get(clause.words);
  const callee = by && clause.args[0];
  if (!callee) return undefined;
  const { id, isTag } = callee.type === 'id' ? callee.value : { id: HOLE, isTag: false };
  const args = by === 'function' ? argumentsOf(clause, command) : undefined;
  const at = { start: callee.start, end: by === 'function' ? clause.end : callee.end };
  return { registry: isTag ? 'tags/function' : 'function', role: 'uses', id, isTag, by, args, at };
}
