import type { ChalkInstance } from 'chalk';
import type { Diagnostic } from '../core/diagnostic.js';
import { printable, widthOf } from './terminal-text.js';

/** A stretch of a sentence. */
export interface Run {
  readonly text: string;
  /** `piece` is code that could be taken for words, as it holds a space or is a bare sign. */
  readonly kind: 'prose' | 'code' | 'piece';
}

/** What no English word has: a selector, a tag, an option, an id, a path, a file, NBT, `a_b` or `aB`. */
const CODE_WORD = /^(?:[@#$]\S|--\w)|\w[:/=_][\w#@"{[~^*-]|[{[]|[a-z]{2}\.[a-z]{2}|[a-z][A-Z]/;
const NAMES_WITH_CAPITALS =
  /^(?:NeoForge|KubeJS|CraftTweaker|ZenScript|PowerShell|CurseForge|Git(?:Hub|Lab)|macOS|[KMG]iB)\b/;
const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}' };
/** Stands for a space at which no line may break. Printable text has none. */
const TIE = '\0';
const STYLE = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, 'g');

/** The end of the word at `start`, which takes in the spaces between quotes and brackets that it closes. */
function endOfWord(text: string, start: number): number {
  const open: string[] = [];
  let firstSpace: number | undefined;
  for (let at = start; at < text.length; at++) {
    const character = text[at] as string;
    if (character === ' ' && !open.length) return at;
    if (character === ' ') firstSpace ??= at;
    else if (character === open.at(-1)) open.pop();
    else if (open.at(-1) === '"') at += Number(character === '\\');
    else if (character === '"' || CLOSERS[character]) open.push(CLOSERS[character] ?? '"');
    if (!open.length) firstSpace = undefined;
  }
  return firstSpace ?? text.length;
}

function runsOfWords(text: string): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start < text.length; ) {
    const end = Math.max(start + 1, endOfWord(text, start));
    const [, before = '', word = '', after = ''] = /^(\(?)(.*?)(\)?[,;:.?]?|'s)$/s.exec(text.slice(start, end)) ?? [];
    const isCode = /^".*"$/s.test(word) || (CODE_WORD.test(word) && !NAMES_WITH_CAPITALS.test(word));
    const own = Number(after[0] === ')' && word.includes('('));
    runs.push(
      { text: before, kind: 'prose' },
      { text: word + after.slice(0, own), kind: isCode ? 'code' : 'prose' },
      { text: after.slice(own), kind: 'prose' },
    );
    start = end;
  }
  return runs.filter((run) => run.text);
}

/**
 * Tells the code in a sentence from its prose, for the eye alone. Code is what stands in backticks,
 * what is among `known`, and each word that has the look of it.
 */
export function runsOf(sentence: string, known: readonly string[] = []): Run[] {
  for (const text of known) {
    const at = sentence.lastIndexOf(` ${text}`) + 1;
    const rest = sentence.slice(at + text.length);
    if (!text.trim() || !at || !/^(?:[;?]|$)/.test(rest)) continue;
    const kind = /^\W+$/.test(text) || endOfWord(text, 0) < text.length ? 'piece' : 'code';
    return [...runsOf(sentence.slice(0, at)), { text, kind }, ...runsOf(rest)];
  }
  return sentence
    .split(/(?<=^|[ (])`([^`]+)`/)
    .flatMap((text, at): Run[] => (at % 2 ? [{ text, kind: 'piece' }] : runsOfWords(text)));
}

/** What a finding proposes to write, which its help may quote. */
export function proposalsOf({ fix, meant }: Diagnostic): string[] {
  const edits = fix && 'edits' in fix ? fix.edits.slice(0, 1).map(({ text }) => text) : [];
  return meant ? [...edits, meant] : edits;
}

/** A sentence for a terminal. Code has a colour of its own, or else a piece of it has backticks. Pass it to `wrap`. */
export function typeset(sentence: string, palette: ChalkInstance, known: readonly string[] = []): string {
  const runs = runsOf(printable(sentence), known.map(printable)).map(({ text, kind }) => {
    if (kind === 'prose') return text;
    const tied = text.replaceAll(' ', TIE);
    return palette.level ? palette.cyan(tied) : kind === 'piece' ? `\`${tied}\`` : tied;
  });
  return runs.join('');
}

/** Breaks a line at spaces. Code is never broken, so that it can be copied. Without a width, nothing is. */
export function wrap(line: string, width: number | undefined, indent = ''): string {
  const lines: string[] = [];
  let used = 0;
  // A CI runner would obey `::` at the start of a line.
  for (const word of width ? line.split(/(?<=\S) (?!\S{0,8}::)/) : [line]) {
    const size = widthOf(word.replace(STYLE, ''));
    const fits = lines.length > 0 && used + 1 + size <= (width ?? 0);
    if (fits) lines.push(`${lines.pop()} ${word}`);
    else lines.push(lines.length ? indent + word : word);
    used = fits ? used + 1 + size : size + (lines.length > 1 ? indent.length : 0);
  }
  return lines.join('\n').replaceAll(TIE, ' ');
}
