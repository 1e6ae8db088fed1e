import { compareText, getOrMake } from '../core/collections.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { libraries } from '../core/libraries.js';
import type { Tally, Task } from '../core/upgrade.js';
import type { Sheet } from './job.js';

/** The warnings that a newer release brings about: it no longer reads something, or finds it elsewhere. */
const OF_CHANGE =
  /^(?:unknown-(?:key|nbt-path)|ignored-value|json-in-text|unmatchable-nbt|wrong-atlas|missing-timelines|renamed-override)$/;
const LINE_END = /\r\n?|\n/;
/** Past this many changed lines, finding a line again is not worth the time. */
const MOST_EDITS = 2000;

/** For each line of the old text, the line of the new one that it became, or that stands nearest. */
function lineMap(before: readonly string[], after: readonly string[]): (line: number) => number {
  const parts =
    before.length === after.length
      ? undefined
      : libraries.diff().diffArrays(
          before.map((line) => line.trim()),
          after.map((line) => line.trim()),
          { maxEditLength: MOST_EDITS },
        );
  const map: number[] = [];
  let next = 0;
  for (const { added, removed, count } of parts ?? []) {
    if (added) next += count;
    else for (let step = 0; step < count; step++) map.push(removed ? next : next++);
  }
  return (line) => Math.min(map[line] ?? line, after.length - 1);
}

export function notesOf(sheet: Sheet, file: string): Task[] {
  if (!sheet.notes.length) return [];
  const { original, text } = sheet;
  const moved = lineMap(original.split(LINE_END), text.split(LINE_END));
  let [line, counted] = [0, 0];
  return sheet.notes
    .toSorted((a, b) => (a.offset ?? 0) - (b.offset ?? 0))
    .map(({ offset = 0, message, help }) => {
      line += original.slice(counted, offset).split(LINE_END).length - 1;
      counted = offset;
      return { file, line: offset ? moved(line) + 1 : 1, message, help: help ?? null, level: 'check', rule: null };
    });
}

/** Each place once, with its errors after what the upgrade has to say of it. */
export function todoList(notes: readonly Task[], diagnostics: readonly Diagnostic[]): Task[] {
  const errors = diagnostics.flatMap(({ file, line, message, help, rule, severity, versioned }): Task[] =>
    severity === 'error' || (severity === 'warning' && (versioned || OF_CHANGE.test(rule)))
      ? [{ file, line, message, help, level: severity, rule }]
      : [],
  );
  const unique = new Map([...notes, ...errors].map((task) => [`${task.file}:${task.line} ${task.message}`, task]));
  return [...unique.values()].sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
}

export function talliesOf(files: Iterable<ReadonlyMap<string, number>>): Tally[] {
  const totals = new Map<string, { what: string; count: number; files: number }>();
  for (const tallies of files) {
    for (const [what, count] of tallies) {
      const total = getOrMake(totals, what, () => ({ what, count: 0, files: 0 }));
      total.count += count;
      total.files++;
    }
  }
  return [...totals.values()].sort((a, b) => b.count - a.count || compareText(a.what, b.what));
}
