import type { ChalkInstance } from 'chalk';
import type { FileChange } from '../core/file-change.js';
import { libraries } from '../core/libraries.js';
import { paletteFor, printable } from './terminal-text.js';

/** A patch needs these as they are, and they are harmless. */
const KEPT = /(\t|\ufeff|\r$)/;
const NO_FILE = '/dev/null';
const CONTEXT = 3;
const MOST_SEARCHED = 100;

interface Hunk {
  readonly oldStart: number;
  oldLines: number;
  readonly newStart: number;
  newLines: number;
  readonly lines: string[];
}

function safeLine(line: string): string {
  return line
    .split(KEPT)
    .map((part, at) => (at % 2 ? part : printable(part)))
    .join('');
}

/** git's form for an odd name: in quotes, with its bytes in octal. */
function gitName(name: string): string {
  if (printable(name) === name && !/["\\]/.test(name)) return name;
  const octal = (odd: string): string =>
    [...Buffer.from(odd)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  return `"${name.replace(/[^\w ./-]/gu, octal)}"`;
}

/** Compares each line with the one in its place. */
function pairedHunks(before: readonly string[], after: readonly string[]): Hunk[] {
  const shown = (sign: string, line = ''): string[] =>
    line.endsWith('\n') ? [sign + line.slice(0, -1)] : [sign + line, '\\ No newline at end of file'];
  const hunks: Hunk[] = [];
  for (const [index, line] of before.entries()) {
    const near = Math.max(0, index - CONTEXT);
    if (before.slice(near, index + CONTEXT + 1).every((old, at) => old === after[near + at])) continue;
    let hunk = hunks.at(-1);
    if (!hunk || hunk.oldStart + hunk.oldLines <= index) {
      hunk = { oldStart: index + 1, oldLines: 0, newStart: index + 1, newLines: 0, lines: [] };
      hunks.push(hunk);
    }
    hunk.newLines = ++hunk.oldLines;
    hunk.lines.push(...(line === after[index] ? shown(' ', line) : [...shown('-', line), ...shown('+', after[index])]));
  }
  return hunks;
}

/** The search for the shortest patch takes the square of its length, and an upgrade may rewrite every line in place. */
function findHunks(before: string, after: string): Hunk[] {
  const [older, newer] = [before, after].map((text) => text.split(/(?<=\n)/)) as [string[], string[]];
  const maxEditLength = older.length === newer.length ? MOST_SEARCHED : Infinity;
  const found = libraries.diff().structuredPatch('', '', before, after, '', '', { context: CONTEXT, maxEditLength });
  return found?.hunks ?? pairedHunks(older, newer);
}

function hunksOf({ before, after }: NonNullable<FileChange['text']>, palette: ChalkInstance): string[] {
  const range = (start: number, lines: number): string => `${lines ? start : start - 1},${lines}`;
  const tints: Record<string, ChalkInstance> = { '-': palette.red, '+': palette.green };
  return findHunks(before, after).flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    palette.cyan(`@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`),
    ...lines.map((line) => (tints[line.charAt(0)] ?? palette)(safeLine(line))),
  ]);
}

/** A patch for `git apply`. */
export function patch(changes: readonly FileChange[], color: boolean): string {
  const palette = paletteFor(color);
  const lines = changes.flatMap(({ from, to, existence, text }) => {
    const [older, newer] = [gitName(`a/${from}`), gitName(`b/${to}`)];
    const header = [
      `diff --git ${older} ${newer}`,
      ...(from === to ? [] : [`rename from ${gitName(from)}`, `rename to ${gitName(to)}`]),
      ...(existence ? [`${existence === 'created' ? 'new' : 'deleted'} file mode 100644`] : []),
      ...(text && text.before !== text.after
        ? [`--- ${existence === 'created' ? NO_FILE : older}`, `+++ ${existence === 'deleted' ? NO_FILE : newer}`]
        : []),
    ];
    return [...header.map((line) => palette.bold(line)), ...(text ? hunksOf(text, palette) : [])];
  });
  return lines.map((line) => `${line}\n`).join('');
}
