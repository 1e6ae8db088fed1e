import type { Command } from '../../../syntax/commands/command.js';
import type { Fault } from '../../../syntax/reader.js';
import type { CommandContext, CommandFinding } from '../visitor.js';

/** For a command that fails because it is written for an older release, the finding to give in place of the fault. */
export function explainOutdated(
  _command: Command,
  _fault: Fault,
  _context: CommandContext,
): CommandFinding | undefined {
  return undefined;
}
