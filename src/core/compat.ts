import type { Diagnostic } from './diagnostic.js';

export interface ReleaseCompat {
  readonly release: string;
  readonly errors: number;
  readonly warnings: number;
  /** The finding that most likely explains why this release fares worse than the pack's best. */
  readonly first: Diagnostic | null;
}

export interface PackCompat {
  readonly name: string;
  readonly path: string;
  /** Oldest first. */
  readonly releases: readonly ReleaseCompat[];
  /** The releases that its metadata claims. */
  readonly declared: readonly string[];
  /** The unbroken run of releases that it could claim. Empty if there is none. */
  readonly supported: readonly string[];
  /** The fields of pack.mcmeta's `pack` section that claim `supported`. Null if there is nothing to write. */
  readonly metadata: Readonly<Record<string, number | readonly number[]>> | null;
}
