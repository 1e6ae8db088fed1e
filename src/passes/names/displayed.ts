import { defineFact } from '../../core/fact.js';
import { HOLE } from '../../core/value.js';
import { keptText } from '../../load/text.js';
import type { StackContext } from '../../semantics/pass.js';
import type { Orphan } from './ledger.js';

/** An objective that a command puts in a display slot. */
export const DISPLAYED_OBJECTIVE = defineFact<string>('displayed objective');

/** Whether a holder's score is set in an objective on display, where whoever looks at it reads it. */
export function isOnDisplay({ role, use }: Orphan, context: StackContext): boolean {
  const displayed = context.facts(DISPLAYED_OBJECTIVE);
  if (role !== 'write' || !displayed.length || !use.at || !('end' in use.at)) return false;
  const objective = /^\s+(\S+)/.exec(keptText(use.file).slice(use.at.end))?.[1];
  return displayed.some(({ value }) => value === objective || value.includes(HOLE));
}
