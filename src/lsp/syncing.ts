/** Keeps the folders in step with the editor's text and with the disk. */
import { type Connection, DidChangeWatchedFilesNotification } from 'vscode-languageserver';
import { textOnDisk } from './buffers.js';
import type { ServerState } from './state.js';
import { pathOfUri } from './uris.js';

function pathsOf(places: readonly { readonly uri: string }[]): string[] {
  return places.flatMap(({ uri }) => pathOfUri(uri) ?? []);
}

export function addFolders(places: readonly { readonly uri: string }[], state: ServerState): void {
  for (const root of pathsOf(places)) state.folders.add(root);
}

/** Only an initialized client may be asked for anything. */
export function followWorkspace(connection: Connection, state: ServerState): void {
  const { client, folders } = state;
  if (client.workspace?.workspaceFolders) {
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      for (const root of pathsOf(removed)) folders.remove(root);
      addFolders(added, state);
    });
  }
  if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
      .catch(() => folders.watchDisk());
  } else folders.watchDisk();
}

export function serveSyncing(connection: Connection, state: ServerState): void {
  const { buffers, folders } = state;
  const changing = (uri: string, change: (file: string) => void): void => {
    const file = pathOfUri(uri);
    if (file !== undefined) change(file);
  };
  connection.onDidOpenTextDocument(({ textDocument }) =>
    changing(textDocument.uri, (file) => {
      const before = buffers.get(file)?.text ?? textOnDisk(file) ?? '';
      buffers.add(file, textDocument);
      if (buffers.get(file)?.text !== before) state.revision++;
      folders.edited(file, before);
    }),
  );
  connection.onDidChangeTextDocument(({ textDocument, contentChanges }) =>
    changing(textDocument.uri, (file) => {
      const before = buffers.get(file)?.text;
      if (before === undefined) return;
      buffers.edit(file, contentChanges, textDocument.version);
      state.revision++;
      folders.edited(file, before);
    }),
  );
  connection.onDidSaveTextDocument(({ textDocument }) =>
    changing(textDocument.uri, (file) => {
      buffers.noteSaved(file);
      folders.changedOnDisk([file]);
    }),
  );
  connection.onDidCloseTextDocument(({ textDocument }) =>
    changing(textDocument.uri, (file) => {
      buffers.remove(file);
      folders.closed(file);
    }),
  );
  connection.onDidChangeWatchedFiles(({ changes }) => folders.changedOnDisk(pathsOf(changes)));
}
