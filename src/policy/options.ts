import type { Severity } from '../core/rule.js';
import type { LintOptions } from '../engine/options.js';
import type { Baseline } from './baseline.js';

/** A severity, or `off`, by rule id. */
export type RuleSettings = Readonly<Record<string, Severity | 'off'>>;

export interface Override {
  readonly files: readonly string[];
  readonly rules: RuleSettings;
}

/** Paths of files that were added, edited or deleted. */
export type Changes = readonly string[];

/** What to check, and which of the findings to report. */
export interface RunOptions extends LintOptions {
  /** What globs are relative to. The default is `cwd`. */
  readonly root?: string | undefined;
  /** Globs of files that are not reported on. They still define their ids. */
  readonly ignore?: readonly string[] | undefined;
  readonly rules?: RuleSettings | undefined;
  /** Report on these rules alone. */
  readonly only?: readonly string[] | undefined;
  /** A later one wins. */
  readonly overrides?: readonly Override[] | undefined;
  /** Some rules belong to plugins that are not loaded, so an unknown rule id is no mistake. */
  readonly allowUnknownRules?: boolean | undefined;
  /** Every release that the packs are meant for, if not those that they declare. `mc` may name fewer. */
  readonly supportedMc?: readonly string[] | undefined;
  /** Known findings, which are not reported. */
  readonly baseline?: Baseline | undefined;
  /** Report only on these files and on what they break elsewhere. `paths` still says what is loaded. */
  readonly changed?: Changes | undefined;
  /** Files that the run does not see because git lacks them. A reference to one is an error. */
  readonly unstaged?: readonly string[] | undefined;
}
