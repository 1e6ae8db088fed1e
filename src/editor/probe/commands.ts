import type { Clock } from '../../core/era.js';
import { LIMITS } from '../../core/limits.js';
import { HOLE } from '../../core/value.js';
import { LineReader } from '../../syntax/commands/lines.js';
import { parseTemplate } from '../../syntax/commands/template.js';
import { MACROS } from '../../syntax/eras.js';
import { endOfRun, startOfRun, statementAt } from '../lines.js';
import { endingsOf, FILLERS, unclosedIn } from './endings.js';

const BARE_WORD = /[\w.+#-]/;

function joinedLine(source: string, marker: string, clock: Clock): string | undefined {
  const lines = new LineReader(source, clock);
  for (let line = lines.next(); line; line = lines.next()) if (line.text.includes(marker)) return line.text;
  return undefined;
}

/** The command at an offset as the parser gets it, with the marker put in. Undefined in a comment. */
export function markedCommand(text: string, offset: number, marker: string, clock: Clock): string | undefined {
  const { start, end } = statementAt(text, offset);
  if (end - start > LIMITS.probedLine) return undefined;
  const line = joinedLine(text.slice(start, offset) + marker + text.slice(offset, end), marker, clock);
  if (line === undefined || line.startsWith('#')) return undefined;
  if (!line.startsWith('$') || !clock.has(MACROS)) return line;
  const template = parseTemplate(line);
  // A macro line that is still being typed may have no variable yet, or one that is not closed.
  return 'text' in template ? template.text : line.slice(1).replace(/\$\(\w*\)/g, HOLE);
}

function* repairs(head: string, rest: string): Generator<string> {
  yield head + rest;
  const closingQuote = /^\\*["']/.exec(rest)?.[0] ?? '';
  for (const filler of FILLERS) yield head + closingQuote + filler + rest.slice(closingQuote.length);
  for (const ending of endingsOf(head)) yield head + ending;
}

/** The command as it is, and then ways to make it parse beyond the marked word, from the least change to the most. */
export function* repairedCommands(command: string, marker: string): Generator<string> {
  const at = command.indexOf(marker);
  const start = startOfRun(command, at, BARE_WORD);
  const end = endOfRun(command, at, BARE_WORD);
  const before = command.slice(0, start);
  yield* repairs(command.slice(0, end), command.slice(end));
  const { closers, quote } = unclosedIn(before);
  if (closers && quote === undefined) yield* repairs(`${before}"${command.slice(start, end)}"`, command.slice(end));
}
