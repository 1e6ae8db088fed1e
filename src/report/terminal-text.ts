import { Chalk, type ChalkInstance } from 'chalk';
import type { Severity } from '../core/rule.js';

/** Control characters, line separators, the marks that reorder text, and the byte order mark. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\u200b-\u200f\u2060]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;
/** CI runners obey `##[command]` and `##vso[command]` anywhere in a line of the log, and `::command::` at its start. */
const RUNNER_COMMAND = /#(?=#(?:vso)?\[)|(?<=^\s*):(?=:)/g;

function escaped(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16)}`;
}

/** Spells out the characters that have no glyph, so that text from a pack stays on its line and cannot hide. */
export function visible(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === '\t' ? '    ' : escaped(character)));
}

/** Text from a pack, made safe for a terminal and for a CI log. */
export function printable(text: string): string {
  return visible(text).replace(RUNNER_COMMAND, escaped);
}

/** The columns that printable text takes in a terminal. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (character < '\u0300') width++;
    else if (!ZERO_WIDTH.test(character)) width += DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return width;
}

export function paletteFor(color: boolean): ChalkInstance {
  return new Chalk({ level: color ? 1 : 0 });
}

export function tintOf(severity: Severity, palette: ChalkInstance): ChalkInstance {
  return { error: palette.red, warning: palette.yellow, info: palette.blue }[severity];
}

/** Pads each column but the last to its widest cell. */
export function aligned(rows: readonly (readonly string[])[]): string[][] {
  const widths: number[] = [];
  for (const row of rows) for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, widthOf(cell));
  return rows.map((row) =>
    row.map((cell, at) => (at === row.length - 1 ? cell : cell + ' '.repeat((widths[at] ?? 0) - widthOf(cell)))),
  );
}
