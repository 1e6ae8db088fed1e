import { once } from '../core/collections.js';
import { libraries } from '../core/libraries.js';

/**
 * A run is too short to win back what the optimising compiler spends on inlining: a third of all processor time. The
 * flags are set late, as V8 accepts the code cache only under those that made it, and a few files are checked sooner
 * than `node:v8` loads. A program that imports packlint keeps its own.
 */
export const tuneForOneRun = once((): void => {
  if (process.versions.v8.startsWith('11.')) libraries.v8().setFlagsFromString('--no-turbo-inlining');
});
