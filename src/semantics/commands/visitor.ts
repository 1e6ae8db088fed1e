import type { Span } from '../../core/finding.js';
import type { CommandContext } from '../../schemas/vocabulary/commands.js';
import type { Command } from '../../syntax/commands/command.js';

export type { CommandContext, CommandFinding } from '../../schemas/vocabulary/commands.js';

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

/** Several visitors as one. */
export class Visitors implements CommandVisitor {
  private readonly all: CommandVisitor[] = [];

  add(visitor: CommandVisitor | undefined): this {
    if (visitor instanceof Visitors) this.all.push(...visitor.all);
    else if (visitor) this.all.push(visitor);
    return this;
  }

  command(command: Command, line: LineContext): void {
    const { all } = this;
    for (let index = 0; index < all.length; index++) (all[index] as CommandVisitor).command(command, line);
  }

  end(): void {
    for (const visitor of this.all) visitor.end?.();
  }
}
