import type { FileSpan } from './project.js';

export interface FileEdit extends FileSpan {
  readonly text: string;
}

/** What an editor should do to the files. Paths are absolute, and the edits are made before the moves. */
export interface Change {
  /** Empty files that are made first. */
  readonly creates?: readonly string[];
  readonly edits: readonly FileEdit[];
  readonly moves: readonly { readonly from: string; readonly to: string }[];
}

export interface Action extends Change {
  readonly title: string;
  /** It is certain to be right. */
  readonly isPreferred?: boolean;
}
