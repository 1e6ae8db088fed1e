import type { Id } from './id.js';
import type { Impact, Rule, Severity } from './rule.js';
import type { ValuePath } from './value.js';

/** A file in a folder or an archive. Unless it is told to `hold` its text, each call reads it again. */
export interface SourceFile {
  /** As reports show it: relative to the current folder, with `/`, and `pack.zip!/data/...` in an archive. */
  readonly path: string;
  /** The absolute path, unless it lies in an archive. */
  readonly diskPath: string | undefined;
  /** In an open analysis, what has been worked out from its present content. `perFile` is the way to it. */
  readonly kept?: Map<unknown, unknown> | undefined;
  /** All three throw `UnreadableFile`. */
  bytes(): Buffer;
  /** The first few bytes, without reading the rest. */
  head(length: number): Buffer;
  /** Decoded as UTF-8, with any byte order mark left in place. */
  text(): string;
  /** For a run that will ask for this text again. An open analysis drops it when the file changes. */
  hold?(text: string): void;
}

/** Offsets into `SourceFile.text()`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A value in a JSON file, or its key. It becomes a span only if it is reported. */
export interface JsonPlace {
  readonly path: ValuePath;
  readonly key?: boolean;
  /** The key, the value and one comma beside them, so that an edit can remove the member. */
  readonly member?: boolean;
}

export type Place = Span | JsonPlace;

/** A place in a file. Without `at`, the file as a whole. */
export interface Site {
  readonly file: SourceFile;
  readonly at?: Place | undefined;
}

export interface Edit {
  readonly at: Place;
  readonly text: string;
}

/** A change that is certain to be right. Anything less belongs in `help`. */
export type Fix =
  /** New text for the place of the finding. */
  | { readonly replace: string }
  | { readonly edits: readonly Edit[] }
  /** One that is costly to work out, and may turn out not to exist. It is asked for only if it could be used. */
  | { readonly later: () => Fix | undefined }
  /** Renames a file or a folder. Both paths are absolute. */
  | { readonly move: { readonly from: string; readonly to: string } };

export interface Related extends Site {
  readonly message: string;
}

/** What a pass reports. */
export interface Finding {
  readonly rule: Rule;
  /** The fault, as a statement in lower case that quotes the user's text. It never names the target version. */
  readonly message: string;
  readonly at?: Place | undefined;
  /** What the game does about it: "the game drops this recipe". */
  readonly effect?: string | undefined;
  /** What `effect` says, as data, where it is not the rule's usual one. */
  readonly impact?: Impact | undefined;
  /** What to write instead. */
  readonly help?: string | undefined;
  /** The text that was probably meant, where `help` guesses at one. */
  readonly meant?: string | undefined;
  /** The fault is a key of another release, and its counterpart in this one stands beside it. */
  readonly hasCounterpart?: boolean | undefined;
  /** The file and its caller disagree, which is a fault of new code as well: it stays a warning if nothing leads there. */
  readonly contradictsCaller?: boolean | undefined;
  /** Only where the game treats the same fault differently from release to release. */
  readonly severity?: Severity | undefined;
  /** Appends " in 1.20.4", or whichever releases it holds for, to the message. */
  readonly versioned?: boolean | undefined;
  /** Other places that have a part in it. A change to one of those files counts as causing the finding. */
  readonly related?: readonly Related[] | undefined;
  readonly fix?: Fix | undefined;
  /** What was looked for and not found, so that deleting its file counts as causing the finding. */
  readonly missing?: { readonly registry: string; readonly id: Id } | undefined;
}

export interface FileFinding extends Finding {
  readonly file: SourceFile;
}

export function severityOf({ severity, rule }: Pick<Finding, 'severity' | 'rule'>): Severity {
  return severity ?? rule.severity;
}

/** The milder form of an error is one that the game lets pass. */
export function impactOf({ impact, severity, rule }: Pick<Finding, 'impact' | 'severity' | 'rule'>): Impact {
  if (impact) return impact;
  if ((severity ?? rule.severity) === 'error') return rule.impact ?? 'file';
  return rule.severity === 'error' ? 'none' : (rule.impact ?? 'none');
}

/** What the game does about a fault, in words and as data. */
export interface Outcome {
  readonly effect: string;
  readonly impact: Impact;
}
