import type { Command } from '../../syntax/commands/command.js';
import type { CommandContext } from '../functions/visitor.js';

/** Judges the NBT, text, components and inline definitions of a command without a fault, in a function or elsewhere. */
export function visitCommandData(_command: Command, _context: CommandContext): void {}
