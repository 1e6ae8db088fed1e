import { HOLE } from './value.js';

/** Whether some values for the macro variables in `pattern` give `text`. */
export function fitsPattern(pattern: string, text: string): boolean {
  const first = pattern.indexOf(HOLE);
  if (first < 0) return pattern === text;
  if (first > 0 && (text[0] !== pattern[0] || !text.startsWith(pattern.slice(0, first)))) return false;
  const rest = pattern.slice(first + 1).split(HOLE);
  const tail = rest.pop() ?? '';
  let from = first;
  for (const segment of rest) {
    const found = text.indexOf(segment, from);
    if (found < 0) return false;
    from = found + segment.length;
  }
  return text.length - tail.length >= from && text.endsWith(tail);
}

/** The pattern as a message shows it. */
export function showPattern(pattern: string): string {
  return pattern.replaceAll(HOLE, '$(…)');
}
