import type { ChalkInstance } from 'chalk';
import type { Diagnostic } from '../core/diagnostic.js';
import { excerptParts } from './findings.js';
import { printable, widthOf } from './terminal-text.js';

const CONTEXT_KEPT = 24;

function fitting(characters: readonly string[], width: number): string[] {
  let used = 1;
  return characters.filter((character) => {
    used += widthOf(character);
    return used <= width;
  });
}

function cutEnd(text: string, width: number): string {
  return widthOf(text) <= width ? text : `${fitting([...text], width).join('')}…`;
}

function cutStart(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const kept = fitting([...text].reverse(), width);
  return `…${kept.reverse().join('')}`;
}

/** The source line and the carets beneath it. A long line is cut around the fault, as a wrapped one loses them. */
export function sourceFrame(diagnostic: Diagnostic, width: number, tint: ChalkInstance): [string, string] | undefined {
  const parts = excerptParts(diagnostic);
  if (!parts) return undefined;
  const [head = '', fault = '', tail = ''] = parts;
  // A runner's command may straddle the parts, so each is measured as a prefix of the whole line.
  const line = printable(head + fault + tail);
  const start = printable(head).length;
  const end = printable(head + fault).length;
  const rest = widthOf(line.slice(start, end)) + Math.min(widthOf(line.slice(end)), CONTEXT_KEPT);
  const before = cutStart(line.slice(0, start), Math.max(CONTEXT_KEPT, width - rest));
  const room = width - widthOf(before);
  const carets = Math.max(1, Math.min(widthOf(line.slice(start, end)), room));
  return [before + cutEnd(line.slice(start), room), ' '.repeat(widthOf(before)) + tint.bold('^'.repeat(carets))];
}
