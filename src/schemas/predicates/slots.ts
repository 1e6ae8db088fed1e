import { quote } from '../../core/words.js';
import { readSlot } from '../../syntax/commands/slots.js';
import { Reader } from '../../syntax/reader.js';
import { type Schema, string } from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';

/** A slot or a range of slots, named as commands name them. */
export const slotRange: Schema = string('the name of a slot', (name, walk) => {
  const reader = new Reader(name, walk.target);
  readSlot(reader, true);
  if (!reader.fault && reader.pos < name.length) reader.fail(0, name.length, `there is no slot ${quote(name)}`);
  const { fault } = reader;
  const { modded, beyondKnown } = walk.target.environment;
  if (!fault || (fault.isExtensible && (modded || beyondKnown))) return;
  const fix = fault.replacement ? { replace: JSON.stringify(fault.replacement) } : undefined;
  walk.fail({ rule: invalidValue, message: fault.message, help: fault.help, fix });
});
