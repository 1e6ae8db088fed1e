import type { Span } from '../core/finding.js';

function isBreak(character: string | undefined): boolean {
  return character === '\n' || character === '\r';
}

/** The line that holds an offset, without its line break. */
export function lineAt(text: string, offset: number): Span {
  let start = offset;
  let end = offset;
  while (start > 0 && !isBreak(text[start - 1])) start--;
  while (end < text.length && !isBreak(text[end])) end++;
  return { start, end };
}

function isContinued(text: string, { start, end }: Span): boolean {
  return text.slice(start, end).trimEnd().endsWith('\\');
}

/** The same, with the lines that backslashes join to it. */
export function statementAt(text: string, offset: number): Span {
  let first = lineAt(text, offset);
  let last = first;
  while (first.start > 0) {
    const above = lineAt(text, first.start - (text.endsWith('\r\n', first.start) ? 2 : 1));
    if (!isContinued(text, above)) break;
    first = above;
  }
  while (last.end < text.length && isContinued(text, last))
    last = lineAt(text, last.end + (text.startsWith('\r\n', last.end) ? 2 : 1));
  return { start: first.start, end: last.end };
}

export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** Where the run of characters that ends at `offset` starts. */
export function startOfRun(text: string, offset: number, character: RegExp): number {
  let start = offset;
  while (start > 0 && character.test(text.charAt(start - 1))) start--;
  return start;
}

export function endOfRun(text: string, offset: number, character: RegExp): number {
  let end = offset;
  while (end < text.length && character.test(text.charAt(end))) end++;
  return end;
}

/** Whether a word holds the typed letters in their order, which is the loosest match that editors make. */
export function isSubsequence(typed: string, word: string): boolean {
  let at = 0;
  for (const letter of typed) {
    at = word.indexOf(letter, at) + 1;
    if (at === 0) return false;
  }
  return true;
}
