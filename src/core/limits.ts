import { LimitExceeded } from './errors.js';

const MIB = 1024 * 1024;

/** Set well above what real packs bring. Past one, that file is refused and the rest is still checked. */
export const LIMITS = {
  /** Bytes of one file that is parsed. */
  fileSize: 32 * MIB,
  /** Commas and opening brackets in one JSON file, which bound its values. A dense file costs far more than its size. */
  jsonMarks: 500_000,
  functionLines: 500_000,
  scriptTokens: 1_000_000,
  /** Characters of one KubeJS script. */
  scriptSize: 4 * MIB,
  /** Steps for which the values in one KubeJS script are followed, besides ten for each of its characters. */
  followedSteps: 200_000,
  /** Words and symbols of one shader, with its imports and what its macros expand to. */
  shaderTokens: 1_000_000,
  shaderImportDepth: 64,
  /** Bytes that the pixels of one image inflate to. A larger one is judged by its header alone. */
  imageSize: 64 * MIB,
  /** Values in one file of FTB Quests. */
  questValues: 1_000_000,
  /** Characters of one YAML or TOML file. */
  configSize: MIB / 4,
  /** Faults of shape in one value. */
  shapeFaults: 20_000,
  /** Findings of one rule that are listed for one file. */
  likeFindings: 500,
  /** Missing ids for which a near miss is looked for, in one release. */
  guesses: 5000,
  /** Bytes of an archive inside another, which has to be held in memory. */
  nestedArchiveSize: 256 * MIB,
  /** Bytes that are read out of one archive. A small one gets `nestedArchiveSize` and its own size times the ratio. */
  inflatedSize: 4096 * MIB,
  inflationRatio: 100,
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
  /** Milliseconds that the regular expressions of one filter may spend matching. */
  patternTime: 1000,
  /** Characters of one command, and of one JSON file, in which an editor still completes and finds names. */
  probedLine: 100_000,
  probedJson: 2 * MIB,
  /** Completions in one answer. */
  completions: 5000,
  /** Lists and objects inside each other. The game's own limit for NBT. */
  nestingDepth: 512,
} as const;

/** `things` is as in `lines`. */
export function tooMany(most: number, things: string): LimitExceeded {
  return new LimitExceeded(`it has more than the limit of ${most.toLocaleString('en-US')} ${things}`);
}

/** Throws if a global pattern matches the text more than `most` times. Short text costs nothing. */
export function limitMatches(text: string, pattern: RegExp, most: number, things: string): void {
  if (text.length <= most) return;
  pattern.lastIndex = 0;
  for (let count = 0; pattern.test(text); count++) if (count === most) throw tooMany(most, things);
}
