import { libraries } from '../core/libraries.js';

/**
 * A run is too short to win back what the optimising compiler spends on inlining, or what the system takes to hand out
 * the memory for a larger young generation.
 */
const FOR_ONE_RUN = '--no-turbo-inlining --semi-space-growth-factor=1';
const DEFAULTS = '--turbo-inlining --semi-space-growth-factor=2';

let isTuned = false;

/** Called late, as a few files are checked sooner than `node:v8` loads. A program that imports packlint keeps its flags. */
export function tuneForOneRun(): void {
  if (isTuned || !process.versions.v8.startsWith('11.')) return;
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
