import fs from 'node:fs';
import type { Position, Range, TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Span } from '../core/finding.js';
import { LIMITS } from '../core/limits.js';
import { uriOfPath } from './uris.js';

const BYTE_ORDER_MARK = '\ufeff';

/** Undefined for what cannot be read, is no plain file, or is past the limit. */
export function textOnDisk(path: string): string | undefined {
  try {
    const stats = fs.statSync(path);
    return stats.isFile() && stats.size <= LIMITS.fileSize ? fs.readFileSync(path, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}

function startsWithMark(path: string): boolean {
  const head = Buffer.alloc(Buffer.byteLength(BYTE_ORDER_MARK));
  let descriptor: number | undefined;
  try {
    if (!fs.statSync(path).isFile()) return false;
    descriptor = fs.openSync(path, 'r');
    fs.readSync(descriptor, head);
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
  return head.toString() === BYTE_ORDER_MARK;
}

/** A file's text as the game would get it, and positions in it as an editor counts them: without a byte order mark. */
export class TextBuffer {
  constructor(
    readonly document: TextDocument,
    /** The file has a mark that the editor does not show, and will write again. */
    public hidesMark: boolean,
    readonly isOpen: boolean,
  ) {}

  get text(): string {
    return (this.hidesMark ? BYTE_ORDER_MARK : '') + this.document.getText();
  }

  /** A copy that later edits leave alone. */
  frozen(): TextBuffer {
    const { uri, languageId, version } = this.document;
    return new TextBuffer(
      TextDocument.create(uri, languageId, version, this.document.getText()),
      this.hidesMark,
      this.isOpen,
    );
  }

  offsetAt(position: Position): number {
    return this.document.offsetAt(position) + Number(this.hidesMark);
  }

  rangeOf({ start, end }: Span): Range {
    const positionAt = (offset: number): Position => this.document.positionAt(offset - Number(this.hidesMark));
    return { start: positionAt(start), end: positionAt(end) };
  }
}

/** The files that are open in the editor, by their absolute paths. */
export class Buffers {
  private readonly open = new Map<string, TextBuffer>();

  get(path: string): TextBuffer | undefined {
    return this.open.get(path);
  }

  entries(): Iterable<[string, TextBuffer]> {
    return this.open.entries();
  }

  /** A file that is not open is read from the disk. */
  read(path: string): TextBuffer {
    const open = this.open.get(path);
    if (open) return open;
    const text = textOnDisk(path) ?? '';
    const hidesMark = text.startsWith(BYTE_ORDER_MARK);
    return new TextBuffer(TextDocument.create(uriOfPath(path), '', 0, text.slice(Number(hidesMark))), hidesMark, false);
  }

  hidesMark(path: string): boolean {
    return this.open.get(path)?.hidesMark ?? startsWithMark(path);
  }

  /** An open file goes by the very URI that the editor gave it. */
  uriOf(path: string): string {
    return this.open.get(path)?.document.uri ?? uriOfPath(path);
  }

  add(path: string, { uri, languageId, version, text }: TextDocumentItem): void {
    this.open.set(path, new TextBuffer(TextDocument.create(uri, languageId, version, text), false, true));
    this.noteSaved(path);
  }

  edit(path: string, changes: TextDocumentContentChangeEvent[], version: number): void {
    const buffer = this.open.get(path);
    if (buffer) TextDocument.update(buffer.document, changes, version);
  }

  noteSaved(path: string): void {
    const buffer = this.open.get(path);
    if (!buffer) return;
    const isShown = buffer.document.getText().startsWith(BYTE_ORDER_MARK);
    buffer.hidesMark = !isShown && startsWithMark(path);
  }

  remove(path: string): void {
    this.open.delete(path);
  }
}
