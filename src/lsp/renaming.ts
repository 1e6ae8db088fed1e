import { type Connection, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { UsageError } from '../core/errors.js';
import { renameAt, renameRangeAt } from '../editor/rename.js';
import type { ServerState } from './state.js';
import { isPossible, toWorkspaceEdit } from './workspace-edit.js';

export function serveRenaming(connection: Connection, state: ServerState): void {
  connection.onPrepareRename((params, token) =>
    state.answer(token, async () => {
      const cursor = await state.cursorAt(params, token);
      if (!cursor) return null;
      const span = await renameRangeAt(cursor.document, cursor.offset, cursor.whole);
      return { range: cursor.buffer.rangeOf(span), placeholder: cursor.document.text.slice(span.start, span.end) };
    }),
  );

  connection.onRenameRequest((params, token) =>
    state.answer(token, async () => {
      const { revision } = state;
      const cursor = await state.cursorAt(params, token);
      if (!cursor) return null;
      const rename = await renameAt(cursor.document, cursor.offset, params.newName.trim(), cursor.whole);
      if (revision !== state.revision)
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The files changed meanwhile; rename again.');
      if (!isPossible(rename, state)) throw new UsageError('This editor cannot move the file that the id names.');
      const caveat = rename.caveats.join(' ');
      if (caveat) state.publisher.warn(caveat);
      return toWorkspaceEdit(rename, state, caveat || undefined);
    }),
  );
}
