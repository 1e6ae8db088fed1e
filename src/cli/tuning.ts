import { libraries } from '../core/libraries.js';

interface Flag {
  readonly tuned: string;
  readonly usual: string;
  /** The versions of V8 on which it was measured. One that does not know a flag prints an error. */
  readonly versions: RegExp;
}

/**
 * A run is too short to win back what the optimising compiler spends on inlining and on lukewarm functions, or what the
 * system takes to hand out the memory for a larger young generation. These are safe to change while V8 compiles in
 * the background, which many flags are not.
 */
const FLAGS: readonly Flag[] = [
  { tuned: '--no-turbo-inlining', usual: '--turbo-inlining', versions: /^1[123]\./ },
  { tuned: '--semi-space-growth-factor=1', usual: '--semi-space-growth-factor=2', versions: /^1[123]\./ },
  // Left alone, the heap grows fourfold between collections, and so keeps the stacks of many releases.
  { tuned: '--heap-growing-percent=60', usual: '--heap-growing-percent=0', versions: /^1[123]\./ },
  { tuned: '--interrupt-budget=200000', usual: '--interrupt-budget=67584', versions: /^11\.3\./ },
];

let isTuned = false;

function setFlags(to: 'tuned' | 'usual'): void {
  for (const flag of FLAGS) if (flag.versions.test(process.versions.v8)) libraries.v8().setFlagsFromString(flag[to]);
}

/** Called late, as a few files are checked sooner than `node:v8` loads. A program that imports packlint keeps its flags. */
export function tuneForOneRun(): void {
  if (!isTuned) setFlags('tuned');
  isTuned = true;
}

/** For loading a part of the bundle: V8 accepts a code cache only under the flags that made it. */
export function withDefaultFlags<T>(load: () => T): T {
  if (!isTuned) return load();
  setFlags('usual');
  isTuned = false;
  try {
    return load();
  } finally {
    tuneForOneRun();
  }
}
