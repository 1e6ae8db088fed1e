import { quote } from '../../core/words.js';
import type { JsonFault } from './faults.js';

const LINE = /^([ \t]*)(\S.*)$/gm;
const TOKEN = /"(?:[^"\\]|\\.)*"?|[[\]{}]/g;

interface Balance {
  /** The offsets of the brackets that the line leaves open. */
  readonly open: number[];
  /** How many it closes for earlier lines. */
  readonly closed: number;
}

function balanceOf(line: string): Balance {
  const open: number[] = [];
  let closed = 0;
  for (const { 0: token, index } of line.matchAll(TOKEN)) {
    if (token === '{' || token === '[') open.push(index);
    else if (token[0] !== '"' && open.pop() === undefined) closed++;
  }
  return { open, closed };
}

/**
 * A parser misses a closing bracket only lines later. If the text lacks just one, and just one line starts to fill a
 * bracket that the next line is not indented into, that line is the cause.
 */
export function blameUnclosedLine(text: string, fault: JsonFault): JsonFault {
  const suspects: number[] = [];
  let depth = 0;
  let pending: { readonly at: number; readonly indent: number } | undefined;
  for (const { 1: indent = '', 2: line = '', index } of text.matchAll(LINE)) {
    if (pending && indent.length <= pending.indent) suspects.push(pending.at);
    const { open, closed } = balanceOf(line);
    const last = open.at(-1);
    const isFilled = last !== undefined && indent !== '' && line.slice(last + 1).trim() !== '';
    depth += open.length - closed;
    pending = isFilled ? { at: index + indent.length + last, indent: indent.length } : undefined;
  }
  const [start] = suspects;
  if (depth !== 1 || suspects.length !== 1 || start === undefined) return fault;
  const isSymptom = (fault.isUnclosed && text[fault.start] !== '"') || text.slice(start, fault.start).includes('\n');
  if (!isSymptom) return fault;
  const help = `add ${text[start] === '{' ? '}' : ']'} at the end of its line`;
  return {
    start,
    end: start + 1,
    message: `this ${quote(text.charAt(start))} is never closed`,
    help,
    isUnclosed: true,
  };
}
