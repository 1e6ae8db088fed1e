import type { Impact, Severity } from './rule.js';

/** Lines and columns count from 1, and columns in UTF-16 units. The end is exclusive. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Part of a source line. `column` is that of its first character, as a very long line is cut. */
export interface Excerpt {
  readonly text: string;
  readonly column: number;
}

export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Edits to the diagnostic's file, by UTF-16 offset, or a rename. Paths are relative to the current folder. */
export type DiagnosticFix =
  { readonly edits: readonly TextEdit[] } | { readonly move: { readonly from: string; readonly to: string } };

/** A finding as every output format and the API give it. */
export interface Diagnostic extends Location {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  /** What the game does about it. */
  readonly effect: string | null;
  readonly impact: Impact;
  readonly help: string | null;
  /** The text that was probably meant, where `help` guesses at one. */
  readonly meant: string | null;
  /** Whether the message ends with the releases that it holds for. */
  readonly versioned: boolean;
  /** The name of the pack that holds the file. */
  readonly pack: string | null;
  /** The checked releases that it holds for, oldest first. */
  readonly releases: readonly string[];
  readonly excerpt: Excerpt | null;
  readonly related: readonly (Location & { readonly message: string })[];
  /** Present only if it is right for every release that the file was checked for. */
  readonly fix: DiagnosticFix | null;
  /** The resource that was looked for and not found. */
  readonly missing: { readonly registry: string; readonly id: string } | null;
}

export interface PackSummary {
  readonly name: string;
  readonly path: string;
  /** False for a library, and for a pack that the world has switched off. */
  readonly linted: boolean;
  readonly releases: readonly string[];
}

export const UNCHECKED_KINDS = [
  'scripts',
  'quests',
  'shaders',
  'optifine',
  'mod-data',
  'build-sources',
  'passed-over-folders',
] as const;
export type UncheckedKind = (typeof UNCHECKED_KINDS)[number];

/** How many files of one kind were given, and not read. */
export interface Unchecked {
  readonly kind: UncheckedKind;
  readonly files: number;
}

export interface LintResult {
  readonly diagnostics: readonly Diagnostic[];
  readonly target: {
    /** Every release that was checked, oldest first. */
    readonly releases: readonly string[];
    /** Where they came from, such as `from world/level.dat`. */
    readonly reason: string;
    readonly loader: string | null;
  };
  readonly packs: readonly PackSummary[];
  /** How many files were checked. */
  readonly files: number;
  readonly unchecked: readonly Unchecked[];
  /** What else went unchecked, and which option would close the gap. */
  readonly notices: readonly string[];
}
