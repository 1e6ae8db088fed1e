export interface DumpedResource {
  /** As in `recipe` or `worldgen/biome`. */
  readonly kind: string;
  readonly id: string;
  /** The pack whose file the game reads. */
  readonly pack: string;
  readonly file: string;
  /** The packs whose files it replaces, highest first. The last may be `vanilla`. */
  readonly overrides: readonly string[];
  /** `conditional`: a load condition switches it off, or may. */
  readonly status: 'loaded' | 'rejected' | 'conditional';
}

export interface DumpedTag {
  readonly registry: string;
  readonly id: string;
  readonly dropped: boolean;
  /** Each element with the pack that added it, and the tag in which that pack names it. */
  readonly entries: readonly { readonly id: string; readonly pack: string; readonly via: string }[];
  /** Included tags whose entries are not known, so that `entries` may be incomplete. */
  readonly unknownTags: readonly string[];
}

export interface DumpedConflict {
  readonly recipes: readonly [string, string];
  readonly inputs: readonly string[];
}

/** What the game ends up with after merging. */
export interface Dump {
  readonly release: string;
  /** Where the release came from, such as `from world/level.dat`. */
  readonly reason: string;
  /** Lowest priority first. */
  readonly packs: readonly string[];
  readonly resources: readonly DumpedResource[];
  readonly tags: readonly DumpedTag[];
  /** The ids of the recipes that are not rejected, by type. */
  readonly recipes: Readonly<Record<string, readonly string[]>>;
  readonly conflicts: readonly DumpedConflict[];
}
