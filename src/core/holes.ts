import { HOLE } from './value.js';

/** Whether some values for the macro variables in `pattern` give `text`. */
export function fitsPattern(pattern: string, text: string): boolean {
  const [head = '', ...rest] = pattern.split(HOLE);
  const tail = rest.pop();
  if (tail === undefined) return pattern === text;
  if (!text.startsWith(head)) return false;
  let from = head.length;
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
