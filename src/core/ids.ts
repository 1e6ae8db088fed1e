import type { Id } from './id.js';

/**
 * `absent` is certain. `doubtful` is very likely absent, and at most a warning. `unknown` cannot be judged, and is
 * never reported.
 */
export type IdStatus = 'present' | 'absent' | 'doubtful' | 'unknown';

export interface IdAdvice {
  readonly help: string;
  /** Set where the id was certainly renamed to this one. */
  readonly renamedTo?: Id;
  /** Set where `help` is a guess at this one. */
  readonly nearest?: Id;
}

/** Property name to its values. */
export type BlockStates = ReadonlyMap<string, readonly string[]>;

/**
 * Everything that exists in the stack: the game's ids, the packs' files and what mods are known to add.
 *
 * A registry goes by its newest name without `minecraft:` (`item`, `function`, `worldgen/biome`). Its tags are the
 * registry `tags/item`, whose ids have no `#`. Assets are `assets/models`, `assets/textures` and so on.
 */
export interface Ids {
  status(registry: string, id: Id): IdStatus;
  /** The rename or near miss for an id that is not present. It is slow, so ask only for a finding. */
  advise(registry: string, id: Id): IdAdvice | undefined;
  /** Every id known to be present. Work that asks this is not shared between releases. */
  all(registry: string): Iterable<Id>;
  /** Undefined for a block whose properties are not known. */
  blockStates(block: Id): BlockStates | undefined;
  stackSize(item: Id): number | undefined;
}
