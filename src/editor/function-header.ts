import type { Clock } from '../core/era.js';
import type { Span } from '../core/finding.js';
import { DIRECTIVE_PREFIX } from '../passes/suppressions/index.js';
import { LineReader, spanInFile } from '../syntax/commands/lines.js';
import { MACROS } from '../syntax/eras.js';

const VARIABLE = /\$\(([\p{L}\p{Nd}_]+)\)/gu;

/** Every `$(name)` of the macro lines, even of one that is half typed. The span is that of the name. */
export function macroVariablesOf(text: string, clock: Clock): (Span & { readonly name: string })[] {
  const found: (Span & { name: string })[] = [];
  const lines = new LineReader(text, clock);
  for (let line = clock.has(MACROS) ? lines.next() : undefined; line; line = lines.next()) {
    if (!line.text.startsWith('$')) continue;
    for (const { 1: name = '', index } of line.text.matchAll(VARIABLE))
      if (index > 0) found.push({ name, ...spanInFile(line, { start: index + 2, end: index + 2 + name.length }) });
  }
  return found;
}

export function macroArgumentsOf(text: string, clock: Clock): string[] {
  return [...new Set(macroVariablesOf(text, clock).map(({ name }) => name))];
}

/** The lines of the comment that a function starts with, without their `#`. */
export function leadingCommentOf(text: string): string[] {
  const lines: string[] = [];
  for (const [line] of text.trimStart().matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    const words = /^\s*#+>? ?(.*)/.exec(line)?.[1]?.trimEnd();
    if (words === undefined) break;
    if (!words.startsWith(DIRECTIVE_PREFIX)) lines.push(words);
  }
  return lines;
}
