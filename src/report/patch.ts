import type { ChalkInstance } from 'chalk';
import type { FileChange } from '../core/file-change.js';
import { libraries } from '../core/libraries.js';
import { paletteFor, printable } from './terminal-text.js';

/** A patch needs these as they are, and they are harmless. */
const KEPT = /(\t|\ufeff|\r$)/;
const NO_FILE = '/dev/null';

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

function hunksOf({ before, after }: NonNullable<FileChange['text']>, palette: ChalkInstance): string[] {
  const range = (start: number, lines: number): string => `${lines ? start : start - 1},${lines}`;
  const tints: Record<string, ChalkInstance> = { '-': palette.red, '+': palette.green };
  const { hunks } = libraries.diff().structuredPatch('', '', before, after, '', '', { context: 3 });
  return hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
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
