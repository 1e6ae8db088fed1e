import { libraries } from '../core/libraries.js';

interface Flag {
  readonly tuned: string;
  readonly usual: string;
  /** The versions of V8 on which it was measured. One that does not know a flag prints an error. */
  readonly versions: RegExp;
}

/** Left alone, the heap grows fourfold between collections, and so keeps the stacks of many releases or edits. */
const SMALL_HEAP: Flag = {
  tuned: '--heap-growing-percent=60',
  usual: '--heap-growing-percent=0',
  versions: /^1[123]\./,
};

/**
 * A run is too short to win back what the optimising compiler spends on inlining and on lukewarm functions, or what the
 * system takes to hand out the memory for a larger young generation. These are safe to change while V8 compiles in
 * the background, which many flags are not.
 */
const ONE_RUN: readonly Flag[] = [
  { tuned: '--no-turbo-inlining', usual: '--turbo-inlining', versions: /^1[123]\./ },
  { tuned: '--semi-space-growth-factor=1', usual: '--semi-space-growth-factor=2', versions: /^1[123]\./ },
  SMALL_HEAP,
  { tuned: '--interrupt-budget=200000', usual: '--interrupt-budget=67584', versions: /^11\.3\./ },
];

let inForce: readonly Flag[] = [];

function tune(flags: readonly Flag[]): void {
  if (flags === inForce) return;
  const set = (some: readonly Flag[], to: 'tuned' | 'usual'): void => {
    for (const flag of some) if (flag.versions.test(process.versions.v8)) libraries.v8().setFlagsFromString(flag[to]);
  };
  set(inForce, 'usual');
  set(flags, 'tuned');
  inForce = flags;
}

/** Called late, as a few files are checked sooner than `node:v8` loads. A program that imports packlint keeps its flags. */
export function tuneForOneRun(): void {
  tune(ONE_RUN);
}

/** A server runs long enough to gain from all that V8 optimises. */
export function tuneForServer(): void {
  tune([SMALL_HEAP]);
}

/** For loading and saving a part of the bundle: V8 accepts a code cache only under the flags that made it. */
export function withDefaultFlags<T>(load: () => T): T {
  const flags = inForce;
  tune([]);
  try {
    return load();
  } finally {
    tune(flags);
  }
}
