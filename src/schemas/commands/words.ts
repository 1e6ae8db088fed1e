/** A clause of a command as the words that migrations change. */
import type { Span } from '../../core/finding.js';
import type { Argument, Clause } from '../../syntax/commands/command.js';
import { splitOutside } from '../../syntax/commands/split.js';

/** A literal, or an argument with all its spaces. Its span is in the text as written. */
export interface Word extends Span {
  readonly old: string;
  /** Empty to remove it. */
  text: string;
  readonly argument: Argument | undefined;
  /** A path that could not be moved. */
  isStuck?: boolean | undefined;
}

/** A command as it is written, with its macro variables and line breaks. */
export interface Source {
  readonly text: string;
  /** Where a span of the command, as the game reads it, lies in `text`. */
  spanOf(span: Span): Span;
}

/** The words of a clause, which goes on to `end` where a macro variable kept the rest from being read. */
export function wordsOf(clause: Clause, end: number, command: string, source: Source): Word[] {
  const words: Word[] = [];
  const add = (span: Span, argument?: Argument): void => {
    const { start, end } = source.spanOf(span);
    const old = source.text.slice(start, end);
    words.push({ start, end, old, text: old, argument });
  };
  const addLiterals = (from: number, to: number): void => {
    let start = from;
    for (const literal of to > from ? splitOutside(command.slice(from, to), ' ') : []) {
      if (literal) add({ start, end: start + literal.length });
      start += literal.length + 1;
    }
  };
  let at = clause.start;
  for (const argument of clause.args) {
    addLiterals(at, argument.start);
    add(argument, argument);
    at = argument.end;
  }
  addLiterals(at, end);
  return words;
}
