import type { Span } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import type { ExpectedId } from '../../core/overhear.js';
import type { IdToken } from '../../syntax/commands/values.js';

export interface ExpectedKey {
  readonly name: string;
  /** As in "a list". */
  readonly holds: string;
  readonly isRequired: boolean;
}

/** One kind of thing that may stand at a place. */
export type Expected =
  /** A `bare` word is never put in quotes. */
  | { readonly type: 'word'; readonly words: readonly string[]; readonly role: 'literal' | 'choice' | 'bare' }
  | { readonly type: 'key'; readonly keys: readonly ExpectedKey[] }
  /** In a statistic, a dot stands for the colon. Storages and boss bars count as registries. */
  | ({ readonly type: 'id'; readonly isDotted?: boolean } & ExpectedId)
  | { readonly type: 'name'; readonly kind: 'objective' | 'team' | 'tag' | 'holder' }
  | { readonly type: 'criterion'; readonly advancement: Id }
  | { readonly type: 'storage-key'; readonly storage: Id; readonly below: readonly string[] }
  | { readonly type: 'macro-argument'; readonly callee: IdToken }
  | { readonly type: 'macro-variable' };

export interface Setting {
  /** The word is a key or a value of JSON or SNBT, or a part of one. */
  readonly isInData: boolean;
  /** Set where it then has no quotes around it. */
  readonly bareIn?: 'json' | 'nbt' | undefined;
}

/** The span is that of the word that stands there now, which may be empty. It leaves out quotes and a tag's `#`. */
export type Expectation = Expected & Span & Setting;

/** Takes what is expected of a word, given as it was read: with the marker in it. */
export type Hear = (text: string, expected: Expected) => void;
