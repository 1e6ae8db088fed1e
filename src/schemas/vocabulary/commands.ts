import type { Finding, Place, Span } from '../../core/finding.js';
import type { Command } from '../../syntax/commands/command.js';
import type { Scope } from './walk.js';

/** A finding whose span counts from the start of the command's text. */
export interface CommandFinding extends Omit<Finding, 'at' | 'fix'> {
  readonly at: Span;
  readonly fix?: { readonly replace: string } | undefined;
}

/** What one command is checked against, and where its findings go. */
export interface CommandContext extends Scope {
  /** The game parses such a line only when its function is called. */
  readonly isMacro?: boolean;
  /** It is checked for an open analysis, whose clients ask more of the graph than a run does. */
  readonly staysOpen?: boolean;
  /** Turns a span of the command's text into a place in the file. Facts need this; findings do not. */
  place(span: Span): Place;
  report(finding: CommandFinding): void;
  /** The game cannot parse the command. A function then does not load, unless this is a macro line. */
  reject(finding: CommandFinding): void;
}

/** Judges one command alone, wherever it stands: in a function, in a click event, or in a macro line with its values. */
export type CommandCheck = (command: Command, context: CommandContext) => void;
