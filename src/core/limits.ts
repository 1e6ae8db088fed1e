const MIB = 1024 * 1024;

/** Set well above what real packs bring. Past one, that file is refused and the rest is still checked. */
export const LIMITS = {
  /** Bytes of one file that is parsed. */
  fileSize: 32 * MIB,
  /** Bytes of an archive inside another, which has to be held in memory. */
  nestedArchiveSize: 256 * MIB,
  /** Bytes that all entries of one archive claim to inflate to. */
  inflatedSize: 4096 * MIB,
  archiveEntries: 500_000,
  /** Archives inside archives. */
  archiveDepth: 4,
  /** Folders below a given path in which packs are looked for. */
  searchDepth: 64,
  /** Jars inside one mod, at all depths together. */
  nestedJars: 1000,
  /** Bytes that one binary NBT file inflates to, and the values in it. */
  nbtSize: 64 * MIB,
  nbtValues: 4_000_000,
  /** Milliseconds that one regular expression of a pack may spend matching. */
  patternTime: 1000,
  /** Lists and objects inside each other. The game's own limit for NBT. */
  nestingDepth: 512,
} as const;
