import type { Span } from '../../core/finding.js';
import type { CommandContext } from '../../semantics/commands/visitor.js';
import type { Clause, Command } from '../../syntax/commands/command.js';

export interface Failure {
  readonly at: Span;
  readonly message: string;
  readonly help: string;
  readonly fix?: { readonly replace: string };
  readonly isAtLoad?: boolean;
  /** It fails, or else it does nothing. */
  readonly mayPass?: boolean;
}

export type Check = (clause: Clause, command: Command, context: CommandContext) => Failure | undefined;
