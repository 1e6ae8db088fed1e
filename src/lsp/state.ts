import { setImmediate } from 'node:timers/promises';
import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type Location,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { getOrMake } from '../core/collections.js';
import { UsageError } from '../core/errors.js';
import type { Document } from '../editor/document.js';
import { METADATA, metadataDocument } from '../editor/pack-metadata.js';
import type { FileSpan, Project, ProjectOnDemand } from '../editor/project.js';
import { textOrNothing } from '../load/text.js';
import { Buffers, type TextBuffer } from './buffers.js';
import type { StartOptions } from './extensions.js';
import type { Folder } from './folder.js';
import { Folders } from './folders.js';
import { Publisher } from './publisher.js';
import { pathOfUri } from './uris.js';

const SLICE_MS = 8;

/** All that a feature needs to answer for one position. */
export interface Cursor {
  readonly document: Document;
  readonly offset: number;
  readonly buffer: TextBuffer;
  readonly whole: ProjectOnDemand;
}

/** What the server holds for one editor. */
export class ServerState {
  readonly buffers = new Buffers();
  readonly publisher: Publisher;
  readonly folders: Folders;
  /** Counts the changes to any text. */
  revision = 0;

  constructor(
    connection: Connection,
    readonly client: ClientCapabilities,
    options: StartOptions,
  ) {
    this.publisher = new Publisher(connection, this.buffers, () => this.folders, options.tellsTarget === true);
    this.folders = new Folders(options.runPlugins === true, this.buffers, this.publisher);
  }

  locate(uri: string): { file: string; folder: Folder } | undefined {
    const file = pathOfUri(uri);
    const [folder] = file === undefined ? [] : this.folders.holding(file);
    return file === undefined || !folder ? undefined : { file, folder };
  }

  async projectOf(folder: Folder, token: CancellationToken): Promise<Project> {
    let sliceEnd = performance.now() + SLICE_MS;
    return {
      cwd: folder.root,
      stacks: await folder.stacks(),
      textOf: (file) => (file.diskPath && this.buffers.get(file.diskPath)?.text) ?? textOrNothing(file),
      async pause(): Promise<void> {
        if (performance.now() < sliceEnd) return;
        await setImmediate();
        if (token.isCancellationRequested) throw cancellation();
        sliceEnd = performance.now() + SLICE_MS;
      },
    };
  }

  /** Undefined in a file that the game does not read. */
  async cursorAt(
    { textDocument, position }: TextDocumentPositionParams,
    token: CancellationToken,
  ): Promise<Cursor | undefined> {
    const place = this.locate(textDocument.uri);
    if (!place) return undefined;
    // Taken now, as the position is one in the text of this moment.
    const buffer = this.buffers.read(place.file).frozen();
    const whole = (): Promise<Project> => this.projectOf(place.folder, token);
    const document =
      (await place.folder.documentOf(place.file, buffer.text)) ??
      (place.file.endsWith(METADATA.name) ? metadataDocument(place.file, buffer.text, await whole()) : undefined);
    return document && { document, offset: buffer.offsetAt(position), buffer, whole };
  }

  /** Reads each file once. */
  locator(): (span: FileSpan) => Location {
    const read = new Map<string, TextBuffer>();
    return (span) => {
      const buffer = getOrMake(read, span.path, (path) => this.buffers.read(path));
      return { uri: buffer.document.uri, range: buffer.rangeOf(span) };
    };
  }

  /** Ends a request as soon as it is cancelled, and turns whatever goes wrong into a plain sentence. */
  async answer<T>(token: CancellationToken, work: () => Promise<T>): Promise<T> {
    if (token.isCancellationRequested) throw cancellation();
    try {
      return await new Promise<T>((resolve, reject) => {
        token.onCancellationRequested(() => reject(cancellation()));
        work().then(resolve, reject);
      });
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      if (!(error instanceof UsageError)) this.publisher.crashed(error);
      throw new ResponseError(LSPErrorCodes.RequestFailed, error instanceof Error ? error.message : String(error));
    }
  }
}

function cancellation(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
}
