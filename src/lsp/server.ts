import { CodeActionKind, type Connection, type ServerCapabilities, TextDocumentSyncKind } from 'vscode-languageserver';
import { VERSION } from '../cli/version.js';
import { CREATE_FUNCTION, FIX_ALL, serveCodeActions } from './code-actions.js';
import { serveNavigation } from './navigation.js';
import { serveRenaming } from './renaming.js';
import { ServerState } from './state.js';
import { addFolders, followWorkspace, serveSyncing } from './syncing.js';
import { serveTarget } from './target.js';
import { serveTyping } from './typing.js';
import { uriOfPath } from './uris.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [...' :[{,=@#."(/!'] },
  signatureHelpProvider: { triggerCharacters: [' '] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  workspaceSymbolProvider: true,
  callHierarchyProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
  executeCommandProvider: { commands: [CREATE_FUNCTION] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

export function serve(connection: Connection): void {
  connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri, rootPath }) => {
    const state = new ServerState(connection, capabilities ?? {}, initializationOptions ?? {});
    for (const serveFeature of [
      serveSyncing,
      serveTyping,
      serveNavigation,
      serveRenaming,
      serveCodeActions,
      serveTarget,
    ])
      serveFeature(connection, state);
    const root = rootUri ?? (rootPath ? uriOfPath(rootPath) : undefined);
    addFolders(workspaceFolders?.length ? workspaceFolders : root ? [{ uri: root }] : [], state);
    connection.onInitialized(() => followWorkspace(connection, state));
    connection.onShutdown(() => state.folders.close());
    return { capabilities: CAPABILITIES, serverInfo: { name: 'packlint', version: VERSION } };
  });
  connection.listen();
}
