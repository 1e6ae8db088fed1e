import type { Diagnostic } from '../../core/diagnostic.js';
import type { Span } from '../../core/finding.js';
import type { Document } from '../document.js';
import type { ProjectOnDemand } from '../project.js';

/** The file for which actions are wanted. */
export interface Subject {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
  /** What the paths in diagnostics are relative to. */
  readonly cwd: string;
  /** Undefined for a file that is no resource, such as a pack.mcmeta or a script. */
  readonly document: Document | undefined;
  readonly whole: ProjectOnDemand;
  /** The project's packlint.json, or where it would lie. Its text is undefined if there is none. */
  config(): { readonly path: string; readonly text: string | undefined };
  /** The file's own findings if it had this text. */
  diagnosticsWith(text: string): Promise<readonly Diagnostic[]>;
}

export interface PlacedDiagnostic extends Span {
  readonly diagnostic: Diagnostic;
}
