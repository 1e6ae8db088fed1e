import type { LintResult } from './diagnostic.js';
import type { FileChange } from './file-change.js';

/** A place that needs a person. Its path and line are those after the upgrade. */
export interface Task {
  readonly file: string;
  readonly line: number;
  /** What changed in the game, or what it refuses. */
  readonly message: string;
  /** What to do. */
  readonly help: string | null;
  /** `check` is for what only the upgrade can know, such as a changed meaning. It has no rule. */
  readonly level: 'error' | 'warning' | 'check';
  readonly rule: string | null;
}

/** One kind of change, and how often it was made. */
export interface Tally {
  readonly what: string;
  readonly count: number;
  readonly files: number;
}

export interface UpgradedPack {
  readonly name: string;
  readonly path: string;
  /** The release that it was read as. It is the target if the pack was there already. */
  readonly from: string;
  /** The folder that holds the changed files, if they were written as an overlay. */
  readonly overlay: string | null;
}

export interface UpgradeResult {
  readonly to: string;
  readonly packs: readonly UpgradedPack[];
  /** The most frequent first. */
  readonly changed: readonly Tally[];
  /** Every error that is left, and each place that could not be moved or may mean something else now. */
  readonly todo: readonly Task[];
  readonly changes: readonly FileChange[];
  readonly notices: readonly string[];
  /** The lint of the upgraded packs, for the target. */
  readonly result: LintResult;
}
