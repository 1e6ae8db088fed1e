import type { Finding, Place, Span } from '../../core/finding.js';
import type { Scope } from '../../schemas/vocabulary/index.js';
import type { Command } from '../../syntax/commands/command.js';
import type { FileContext } from '../pass.js';

/** A finding whose span counts from the start of the command's text. */
export interface CommandFinding extends Omit<Finding, 'at' | 'fix'> {
  readonly at: Span;
  readonly fix?: { readonly replace: string } | undefined;
}

/** What one command is checked against, and where its findings go. */
export interface CommandContext extends Scope {
  /** Turns a span of the command's text into a place in the file. Facts need this; findings do not. */
  place(span: Span): Place;
  report(finding: CommandFinding): void;
  /** The game cannot parse the command. A function then does not load, unless this is a macro line. */
  reject(finding: CommandFinding): void;
}

export interface MacroVariable {
  readonly name: string;
  /** Where `$(name)` lies in the file. */
  readonly at: Span;
}

/** A macro line, without its `$`: `segments[0]`, `variables[0]`, `segments[1]` and so on. It ends with a segment. */
export interface MacroLine {
  readonly segments: readonly string[];
  readonly variables: readonly MacroVariable[];
  /** Where the whole line lies in the file. */
  readonly at: Span;
}

/** One line of a function. Its object is not kept, so put places and not lines in facts. */
export interface LineContext extends CommandContext {
  place(span: Span): Span;
  readonly isMacro: boolean;
  /** Made on each use. */
  readonly macro: MacroLine | undefined;
  /** The game cannot parse the line, whatever its variables hold. That has been reported. */
  readonly isBroken: boolean;
}

/** Sees the commands of one function in order, during the only parse of its file. This is the hot loop. */
export interface CommandVisitor {
  /** Every line but blanks and comments, so also those with a `fault`, of which it gets what could be read. */
  command(command: Command, line: LineContext): void;
  end?(): void;
}

/** Called once for each file, so a visitor may keep state from line to line. */
export type VisitorFactory = (file: FileContext) => CommandVisitor;
