import type { ResourceOperationKind, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { groupBy } from '../core/collections.js';
import type { Change } from '../editor/change.js';
import type { ServerState } from './state.js';

export function can(operation: ResourceOperationKind, { client }: ServerState): boolean {
  return client.workspace?.workspaceEdit?.resourceOperations?.includes(operation) === true;
}

export function isPossible({ creates = [], moves }: Change, state: ServerState): boolean {
  return (!creates.length || can('create', state)) && (!moves.length || can('rename', state));
}

/** With `caveat`, a client that is able to asks its user before it makes the change. */
export function toWorkspaceEdit(
  { creates = [], edits, moves }: Change,
  state: ServerState,
  caveat?: string,
): WorkspaceEdit {
  const { buffers, client } = state;
  const wishes = client.workspace?.workspaceEdit;
  const mark = caveat && wishes?.changeAnnotationSupport ? { annotationId: 'caveat' } : {};
  const files = [...groupBy(edits, ({ path }) => path)].map(([path, inFile]) => {
    const buffer = buffers.read(path);
    const { uri, version } = buffer.document;
    const textEdits: TextEdit[] = inFile.map((edit) => ({ range: buffer.rangeOf(edit), newText: edit.text, ...mark }));
    return { textDocument: { uri, version: buffer.isOpen ? version : null }, edits: textEdits };
  });
  if (!wishes?.documentChanges && !creates.length && !moves.length)
    return { changes: Object.fromEntries(files.map((file) => [file.textDocument.uri, file.edits])) };
  const label = 'Some places were left as they are';
  return {
    documentChanges: [
      ...creates.map((path) => ({ kind: 'create' as const, uri: buffers.uriOf(path) })),
      ...files,
      ...moves.map(({ from, to }) => ({
        kind: 'rename' as const,
        oldUri: buffers.uriOf(from),
        newUri: buffers.uriOf(to),
        ...mark,
      })),
    ],
    ...(caveat && { changeAnnotations: { caveat: { label, description: caveat, needsConfirmation: true } } }),
  };
}
