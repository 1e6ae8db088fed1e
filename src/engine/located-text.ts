import { getOrMake } from '../core/collections.js';
import type { Excerpt, Location } from '../core/diagnostic.js';
import type { Place, SourceFile, Span } from '../core/finding.js';
import { ifReadable } from '../load/sources/faults.js';
import { keptText } from '../load/text.js';
import { startOfJson } from '../syntax/json/document.js';
import { spanIn } from '../syntax/json/locate.js';
import { isJsonFault, type ParsedJson, parseJson } from '../syntax/json/parse.js';

const WHOLE_FILE: Span = { start: 0, end: 0 };
const LINE_END = /\r\n?|\n/g;
const EXCERPT_LENGTH = 240;
const EXCERPT_LEAD = 80;

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (LINE_END.lastIndex = 0; LINE_END.test(text); ) starts.push(LINE_END.lastIndex);
  return starts;
}

/** Turns the places in one file into lines and columns. The file is read again, and only if a place needs it. */
export class LocatedText {
  private readText: string | undefined;
  private starts: number[] | undefined;
  /** Null for text that is not JSON. */
  private tree: ParsedJson['spans'] | null | undefined;
  private spans: Map<string, Span> | undefined;

  constructor(private readonly file: SourceFile) {}

  private text(): string {
    this.readText ??= keptText(this.file);
    return this.readText;
  }

  private lineStarts(): readonly number[] {
    this.starts ??= lineStartsOf(this.text());
    return this.starts;
  }

  span(place: Place | undefined): Span {
    if (!place || !('path' in place)) return place ?? WHOLE_FILE;
    this.spans ??= new Map();
    return getOrMake(this.spans, JSON.stringify(place), () => {
      if (this.tree === undefined) {
        const parsed = ifReadable(() => parseJson(this.text(), 'lenient', startOfJson(this.text())));
        this.tree = parsed && !isJsonFault(parsed) ? parsed.spans : null;
      }
      return this.tree ? spanIn(this.tree, place) : WHOLE_FILE;
    });
  }

  /** The tree is many times the size of its text. The places that were looked up in it stay known. */
  dropTree(): void {
    this.tree = undefined;
  }

  private lineIndex(offset: number): number {
    const starts = this.lineStarts();
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private position(offset: number): [line: number, column: number] {
    if (offset === 0) return [1, 1];
    const index = this.lineIndex(offset);
    return [index + 1, offset - (this.lineStarts()[index] as number) + 1];
  }

  location(place: Place | undefined): Location {
    const { start, end } = this.span(place);
    const [line, column] = this.position(start);
    const [endLine, endColumn] = this.position(Math.max(start, end));
    return { file: this.file.path, line, column, endLine, endColumn };
  }

  excerpt(place: Place | undefined): Excerpt | null {
    if (!place) return null;
    const { start } = this.span(place);
    const index = this.lineIndex(start);
    const lineStart = this.lineStarts()[index] as number;
    const lineEnd = this.lineStarts()[index + 1] ?? this.text().length;
    const from = lineEnd - lineStart > EXCERPT_LENGTH ? Math.max(lineStart, start - EXCERPT_LEAD) : lineStart;
    const text = this.text()
      .slice(from, Math.min(lineEnd, from + EXCERPT_LENGTH))
      .replace(/[\r\n]+$/, '');
    // A copy, as a slice would keep the whole file in memory.
    return { text: Buffer.from(text).toString(), column: from - lineStart + 1 };
  }
}
