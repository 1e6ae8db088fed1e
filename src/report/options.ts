import type { Rule } from '../core/rule.js';

/** What a format needs beyond the result. */
export interface ReportOptions {
  readonly color: boolean;
  /** How many columns a source frame may take. */
  readonly width: number;
  /** Where prose is wrapped. Undefined in a pipe or a file, where a statement is one line for `grep`. */
  readonly proseWidth?: number | undefined;
  /** Whether info is listed where it would otherwise only be counted. */
  readonly info: boolean;
  /** Errors only. */
  readonly quiet: boolean;
  /** How often `pretty` shows one message. 0 is no cap. */
  readonly maxRepeats: number;
  /** The names of all known releases, oldest first. */
  readonly knownReleases: readonly string[];
  /** The current folder from the repository's root, which is where CI services take paths to start. */
  readonly repositoryFolder: string;
  readonly rules: () => readonly Rule[];
  /** packlint's own version. */
  readonly version: string;
}
