import type { Span } from '../../core/finding.js';
import { type Id, qualify } from '../../core/id.js';
import { HOLE } from '../../core/value.js';

const CALL = /(?<=\bfunction )[a-z0-9_./:\uffff-]+/g;

/** The functions that commands inside a text call, as in a click event or a command block. */
export function functionsNamedIn(text: string): (Span & { readonly id: Id })[] {
  return Array.from(text.matchAll(CALL), ({ 0: name, index }) => ({
    id: name.includes(HOLE) ? name : qualify(name),
    start: index,
    end: index + name.length,
  }));
}
