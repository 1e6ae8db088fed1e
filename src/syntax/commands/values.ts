import type { Span } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import type { Data } from '../data.js';
import type { NbtPath } from '../nbt-path.js';
import type { NumberRange } from '../numbers.js';

/** In a macro line any text below may hold `HOLE`, and any number may be NaN. */
export interface Name extends Span {
  readonly text: string;
}

/** The span includes the `#` of a tag. An id that starts with a hole is left without a namespace. */
export interface IdToken extends Span {
  readonly id: Id;
  readonly isTag: boolean;
}

export interface ScoreTest {
  readonly objective: Name;
  readonly range: NumberRange;
}

export interface AdvancementTest {
  readonly advancement: IdToken;
  readonly criteria: readonly Name[];
}

export type SelectorTest =
  | { readonly key: 'x' | 'y' | 'z' | 'dx' | 'dy' | 'dz' | 'limit'; readonly value: number }
  | { readonly key: 'distance' | 'level' | 'x_rotation' | 'y_rotation'; readonly value: NumberRange }
  | { readonly key: 'name' | 'tag' | 'team' | 'gamemode' | 'sort'; readonly value: string }
  | { readonly key: 'type' | 'predicate'; readonly value: IdToken }
  | { readonly key: 'nbt'; readonly value: Data }
  | { readonly key: 'scores'; readonly value: readonly ScoreTest[] }
  | { readonly key: 'advancements'; readonly value: readonly AdvancementTest[] };

/** The span is that of the value. */
export type SelectorOption = Span & SelectorTest & { readonly negated: boolean };

export interface Selector extends Span {
  /** The letter after `@`. */
  readonly base: string;
  readonly options: readonly SelectorOption[];
  /** The one type that it can match, where that is certain: `minecraft:player` for `@a`. */
  readonly entityType: Id | undefined;
  /** The most entities that it can match. */
  readonly limit: number;
}

export interface BlockProperty {
  readonly key: Name;
  readonly value: Name;
}

export interface BlockInput {
  readonly id: IdToken;
  readonly properties: readonly BlockProperty[];
  readonly nbt: Data | undefined;
}

/** `id=data`, `id~data` or a bare `id`. In a predicate the id may be `minecraft:count`. */
export interface ItemComponent {
  readonly id: IdToken;
  readonly operator: '=' | '~' | undefined;
  readonly negated: boolean;
  readonly data: Data | undefined;
}

export interface ItemInput {
  /** Undefined for the predicate `*`. */
  readonly id: IdToken | undefined;
  /** Up to 1.20.4. */
  readonly nbt: Data | undefined;
  /** Since 1.20.5. The alternatives of a predicate are listed like its other tests. */
  readonly components: readonly ItemComponent[];
}

export interface ParticleInput {
  readonly id: IdToken;
  /** Since 1.20.5, where they are written. */
  readonly options?: Data;
  /** Up to 1.20.4. */
  readonly block?: BlockInput;
  readonly item?: ItemInput;
}

/** What each type of argument holds. */
export interface ArgumentValues {
  /** A macro variable stands where the argument does, and nothing more could be read of it. */
  readonly hole: null;
  readonly boolean: boolean;
  /** Also a time, in ticks. */
  readonly number: number;
  readonly range: NumberRange;
  /** Strings, objectives, teams, criteria, slots, colours and the like: `parser` tells which. */
  readonly word: string;
  /** Positions and rotations, as written. */
  readonly coordinates: string;
  readonly id: IdToken;
  /** For the parsers `entity`, `score_holder` and `game_profile`. */
  readonly selector: Selector;
  /** The same parsers, given a player's name, a fake player, a UUID or `*`. */
  readonly name: string;
  /** The selectors in a chat message. */
  readonly message: readonly Selector[];
  readonly block: BlockInput;
  readonly item: ItemInput;
  readonly particle: ParticleInput;
  /** NBT, text, a style, or a definition written out in place of its id: `parser` tells which. */
  readonly data: Data;
  readonly path: NbtPath;
}

export type ArgumentType = keyof ArgumentValues;
