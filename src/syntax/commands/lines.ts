import type { Clock } from '../../core/era.js';
import type { Span } from '../../core/finding.js';
import { LINE_CONTINUATION } from '../eras.js';
import { Char } from '../reader.js';

/** A stretch of a line's text, from `offset` on, that lies in the file from `start` on. */
export interface Piece {
  readonly offset: number;
  readonly start: number;
}

/** A line of a function as the game sees it: trimmed, and joined with those that continue it. */
export interface Line extends Span {
  readonly text: string;
  /** Undefined unless it was joined. */
  readonly pieces: readonly Piece[] | undefined;
  /** It ends in a backslash, and the file ends too. */
  readonly isCutOff: boolean;
}

const BARE_VARIABLES = /(?:\$\$\(\w{1,99}\)\r?\n){1,999}/y;
const LINE_FEED = 10;

/** The last of `sorted` whose offset is at most `offset`. The first is taken to be. */
export function pieceAt<T extends { readonly offset: number }>(sorted: readonly T[], offset: number): T {
  let low = 0;
  for (let high = sorted.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] as T).offset <= offset) low = middle;
    else high = middle - 1;
  }
  return sorted[low] as T;
}

/** Where a span of a line's text lies in the file. */
export function spanInFile({ start: first, pieces }: Line, { start, end }: Span): Span {
  if (!pieces) return { start: first + start, end: first + end };
  const from = pieceAt(pieces, start);
  const to = pieceAt(pieces, Math.max(start, end - 1));
  return { start: from.start + start - from.offset, end: to.start + end - to.offset };
}

/** Splits a function into lines as `CommandFunction.fromLines` does, but that it steps over a byte order mark. */
export class LineReader {
  private readonly hasCarriageReturns: boolean;
  private readonly breaks = /[\r\n]|$/g;
  private pos: number;
  /** Where the text of the physical line last read lies. */
  private start = 0;
  private end = 0;

  constructor(
    private readonly source: string,
    private readonly clock: Clock,
  ) {
    this.pos = source.charCodeAt(0) === Char.byteOrderMark ? 1 : 0;
    this.hasCarriageReturns = source.includes('\r');
  }

  private endOfLine(): number {
    const { source, pos } = this;
    if (this.hasCarriageReturns) {
      this.breaks.lastIndex = pos;
      return this.breaks.exec(source)?.index ?? source.length;
    }
    const feed = source.indexOf('\n', pos);
    return feed < 0 ? source.length : feed;
  }

  private advance(): boolean {
    const { source } = this;
    let start = this.pos;
    if (start >= source.length) return false;
    let end = this.endOfLine();
    this.pos = end + (source.charCodeAt(end) !== LINE_FEED && source.charCodeAt(end + 1) === LINE_FEED ? 2 : 1);
    while (start < end && source.charCodeAt(start) <= Char.space) start++;
    while (end > start && source.charCodeAt(end - 1) <= Char.space) end--;
    this.start = start;
    this.end = end;
    return true;
  }

  private join(): Line {
    const { source, start } = this;
    const stretches = [{ offset: 0, start, end: this.end }];
    let isCutOff = false;
    for (let last = stretches.at(-1); last && source.charCodeAt(last.end - 1) === Char.backslash; ) {
      isCutOff = !this.advance();
      if (isCutOff) break;
      last.end--;
      // The game looks at the joined text, so after an empty line an earlier backslash is last again.
      if (this.end > this.start)
        stretches.push({ offset: last.offset + last.end - last.start, start: this.start, end: this.end });
      else if (last.end === last.start) break;
      last = stretches.at(-1);
    }
    const text = stretches.map((stretch) => source.slice(stretch.start, stretch.end)).join('');
    return { text, start, end: stretches.at(-1)?.end ?? start, pieces: stretches, isCutOff };
  }

  /** Passes over lines such as `$$(command)`, which generated packs hold by the hundred thousand. */
  skipBareVariables(): void {
    for (BARE_VARIABLES.lastIndex = this.pos; BARE_VARIABLES.test(this.source); ) this.pos = BARE_VARIABLES.lastIndex;
  }

  /** The next line that is not blank. */
  next(): Line | undefined {
    while (this.advance()) {
      const { source, start, end } = this;
      if (start === end) continue;
      if (source.charCodeAt(end - 1) === Char.backslash && this.clock.has(LINE_CONTINUATION)) return this.join();
      return { text: source.slice(start, end), start, end, pieces: undefined, isCutOff: false };
    }
    return undefined;
  }
}
