import { type Connection, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { UsageError } from '../core/errors.js';
import { renameAt, renameRangeAt } from '../editor/rename.js';
import type { Session } from './session.js';
import { isPossible, toWorkspaceEdit } from './workspace-edit.js';

export function serveRenaming(connection: Connection, session: Session): void {
  connection.onPrepareRename((params, token) =>
    session.answer(token, async () => {
      const cursor = await session.cursorAt(params, token);
      if (!cursor) return null;
      const span = await renameRangeAt(cursor.document, cursor.offset, cursor.whole);
      return { range: cursor.buffer.rangeOf(span), placeholder: cursor.document.text.slice(span.start, span.end) };
    }),
  );

  connection.onRenameRequest((params, token) =>
    session.answer(token, async () => {
      const { revision } = session;
      const cursor = await session.cursorAt(params, token);
      if (!cursor) return null;
      const rename = await renameAt(cursor.document, cursor.offset, params.newName.trim(), cursor.whole);
      if (revision !== session.revision)
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The files changed meanwhile; rename again.');
      if (!isPossible(rename, session)) throw new UsageError('This editor cannot move the file that the id names.');
      const caveat = rename.caveats.join(' ');
      if (caveat) session.publisher.warn(caveat);
      return toWorkspaceEdit(rename, session, caveat || undefined);
    }),
  );
}
