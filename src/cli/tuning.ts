import { libraries } from '../core/libraries.js';

/**
 * A run is too short to win back what the optimising compiler spends on inlining and on lukewarm functions, or what the
 * system takes to hand out the memory for a larger young generation. These are safe to change while V8 compiles in
 * the background, which many flags are not.
 */
const FOR_ONE_RUN = '--no-turbo-inlining --interrupt-budget=200000 --semi-space-growth-factor=1';
const DEFAULTS = '--turbo-inlining --interrupt-budget=67584 --semi-space-growth-factor=2';
const V8_OF_NODE_20 = '11.3.';

let isTuned = false;

/** Called late, as a few files are checked sooner than `node:v8` loads. A program that imports packlint keeps its flags. */
export function tuneForOneRun(): void {
  if (isTuned || !process.versions.v8.startsWith(V8_OF_NODE_20)) return;
  isTuned = true;
  libraries.v8().setFlagsFromString(FOR_ONE_RUN);
}

/** For loading a part of the bundle: V8 accepts a code cache only under the flags that made it. */
export function withDefaultFlags<T>(load: () => T): T {
  if (!isTuned) return load();
  libraries.v8().setFlagsFromString(DEFAULTS);
  isTuned = false;
  try {
    return load();
  } finally {
    tuneForOneRun();
  }
}
