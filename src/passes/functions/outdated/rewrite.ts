import type { Span } from '../../../core/finding.js';
import type { Scope } from '../../../schemas/vocabulary/index.js';
import type { Command } from '../../../syntax/commands/command.js';
import type { Fault } from '../../../syntax/reader.js';

/** A command that does not parse. */
export interface Failure {
  readonly command: Command;
  readonly fault: Fault;
  readonly scope: Scope;
  /** From the name of the failing command to the end of the line. */
  readonly span: Span;
  /** The text of that span, split at the spaces outside brackets and quotes. */
  readonly words: readonly string[];
}

/** One step from older syntax towards the target's. */
export interface Rewrite extends Span {
  /** Says what changed, and in which release. */
  readonly message: string;
  /** What to write in place of the span. Undefined where that is not mechanical. */
  readonly text: string | undefined;
  /** The new text does just what the old did. */
  readonly isCertain: boolean;
  /** What is left for the author to do. */
  readonly note?: string | undefined;
}

export type Upgrade = (failure: Failure) => Rewrite | undefined;

export function spaced(...words: readonly (string | undefined)[]): string {
  return words.filter(Boolean).join(' ');
}
