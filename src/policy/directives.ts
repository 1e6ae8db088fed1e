import type { Span } from '../core/finding.js';
import { DIRECTIVE_PREFIX } from '../passes/suppressions/index.js';

export const NEXT_LINE = `${DIRECTIVE_PREFIX}disable-next-line`;
export const WHOLE_FILE = `${DIRECTIVE_PREFIX}disable-file`;

export interface Word extends Span {
  readonly text: string;
}

/** A comment such as `# packlint-disable-next-line a-rule, another -- the reason`. */
export interface Directive {
  /** It may be misspelt. */
  readonly name: Word;
  /** None stands for all. */
  readonly rules: readonly Word[];
  /** The lines of the statement that follows. At the end of the file there are none. */
  readonly next: { readonly first: number; readonly last: number } | undefined;
}

interface Line {
  readonly text: string;
  readonly start: number;
}

/** Prose such as `# packlint-style` is no directive, but a slip in `disable` or another linter's word for it is. */
const DIRECTIVE = new RegExp(
  `^(\\s*(?:#|//)+\\s*)(${DIRECTIVE_PREFIX}(?:d[a-z]{4,7}e|dis|ignore|enable)\\S*)(.*)`,
  's',
);
const NO_STATEMENT = /^\s*(?:#|\/\/|$)/;
const CONTINUED = /\\\s*$/;

function linesOf(text: string): Line[] {
  return [...text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)].map((match) => ({ text: match[1] ?? '', start: match.index }));
}

function wordsOf(text: string, offset: number): Word[] {
  return [...(text.split(/\s--/)[0] ?? '').matchAll(/[^\s,]+/g)].map(({ 0: word, index }) => ({
    text: word,
    start: offset + index,
    end: offset + index + word.length,
  }));
}

export function parseDirectives(text: string): Directive[] {
  if (!text.includes(DIRECTIVE_PREFIX)) return [];
  const lines = linesOf(text);
  const directives: Directive[] = [];
  let next: Directive['next'];
  for (let number = lines.length; number > 0; number--) {
    const line = lines[number - 1] as Line;
    if (!NO_STATEMENT.test(line.text)) {
      next = { first: number, last: next?.first === number + 1 && CONTINUED.test(line.text) ? next.last : number };
      continue;
    }
    const [, lead = '', name, rest = ''] = DIRECTIVE.exec(line.text) ?? [];
    if (!name) continue;
    const start = line.start + lead.length;
    const end = start + name.length;
    directives.push({ name: { text: name, start, end }, rules: wordsOf(rest, end), next });
  }
  return directives.reverse();
}
