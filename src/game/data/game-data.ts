import type { Id } from '../../core/id.js';
import type { BlockStates } from '../../core/ids.js';

/**
 * - `exact`: the ids of this release, no more and no fewer.
 * - `superset`: misses none, but lets ids of other releases through. Good for catching typos.
 * - `partial`: may miss some, so only a near miss is worth a warning.
 */
export type Trust = 'exact' | 'superset' | 'partial';

export interface IdList {
  readonly trust: Trust;
  readonly ids: ReadonlySet<Id>;
}

/** What the unmodded game holds in one release. Registries are named as `Ids` describes. */
export interface GameData {
  /** Undefined where nothing is known of the registry, which is not the same as empty. */
  list(registry: string): IdList | undefined;
  blockStates(block: Id): BlockStates | undefined;
  stackSize(item: Id): number | undefined;
  /** The entries of a vanilla tag, as `id` or `#tag`, where they are known exactly. */
  tagEntries(registry: string, tag: Id): readonly string[] | undefined;
  /** The feature flags of which one must be on for an experimental id to exist. Undefined for an ordinary id. */
  requiredFeatures(registry: string, id: Id): readonly Id[] | undefined;
  /** A vanilla JSON file by its path, such as `data/minecraft/worldgen/biome/plains.json`. Only `--game` has these. */
  file(path: string): unknown;
}
