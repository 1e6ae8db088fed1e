import type { TextEdit } from '../core/diagnostic.js';

/** The edits of one fix, which are made all together or not at all. */
export type EditGroup = readonly TextEdit[];

function byStart(a: TextEdit, b: TextEdit): number {
  return a.start - b.start || a.end - b.end;
}

function isSound(edits: EditGroup, length: number): boolean {
  const isInOrder = edits.every(({ start, end }, at) => start >= (edits[at - 1]?.end ?? 0) && start <= end);
  return isInOrder && edits.length > 0 && (edits.at(-1) as TextEdit).end <= length;
}

/**
 * Makes each fix that stays clear of those before it. One that overlaps or touches another waits for the next round,
 * when its rule has seen the new text. New lines get the file's line ends.
 */
export function applyEdits(text: string, fixes: readonly EditGroup[]): { text: string; applied: number } {
  const groups = fixes
    .map((edits) => edits.toSorted(byStart))
    .filter((edits) => isSound(edits, text.length))
    .sort((a, b) => byStart(a[0] as TextEdit, b[0] as TextEdit));
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  let result = '';
  let copied = 0;
  let applied = 0;
  for (const edits of groups) {
    if (applied > 0 && (edits[0] as TextEdit).start <= copied) continue;
    applied++;
    for (const edit of edits) {
      result += text.slice(copied, edit.start) + edit.text.replace(/\r\n?|\n/g, lineEnd);
      copied = edit.end;
    }
  }
  return { text: result + text.slice(copied), applied };
}
