/**
 * Lets an editor learn from the real parsers and checks what may stand at a place, so that there is no second grammar.
 * Code that holds text against a list says so with `overhear?.(...)`, which costs nothing while nobody listens.
 */
import { defineFact, type FactType } from './fact.js';
import type { Id } from './id.js';

export type Listener = <T>(topic: FactType<T>, text: string, about: T) => void;

export let overhear: Listener | undefined;

/** `work` must be synchronous. */
export function listening(listener: Listener, work: () => void): void {
  const outer = overhear;
  overhear = listener;
  try {
    work();
  } finally {
    overhear = outer;
  }
}

/** The text should be one of these. */
export const EXPECTED_WORD = defineFact<readonly string[]>('expected word');

/** For an object whose shape goes by the keys that it has: these would choose another. */
export function overhearKeys(object: object, keys: readonly string[]): void {
  if (overhear) for (const key in object) overhear(EXPECTED_WORD, key, keys);
}

export interface ExpectedId {
  readonly registry: string;
  /** What the id of the file has before and after the path that is written. */
  readonly folder?: string | undefined;
  readonly ending?: string | undefined;
  /** All that may stand here, where a schema knows that better than the lists of ids. */
  readonly known?: readonly Id[] | undefined;
}

/** The text is an id. What is looked up in `Ids` at once need not say so. */
export const EXPECTED_ID = defineFact<ExpectedId>('expected id');

/** The text is a name that commands make. */
export const EXPECTED_NAME = defineFact<'objective' | 'team' | 'tag' | 'holder'>('expected name');
