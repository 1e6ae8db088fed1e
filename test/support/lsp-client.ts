import { spawn } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';

export const ABLE_CLIENT = {
  workspace: {
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
    workspaceEdit: { documentChanges: true, resourceOperations: ['create', 'rename'], changeAnnotationSupport: {} },
  },
};

export const uriOf = (file) => pathToFileURL(file).href;

/** Starts the built server as an editor does. Files are named from the first folder. */
export async function startServer(
  folders,
  { capabilities = ABLE_CLIENT, options, entry = 'bin/packlint.js', cwd } = {},
) {
  const child = spawn(process.execPath, [path.resolve(entry), 'lsp', '--stdio'], {
    cwd,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  onTestFinished(() => {
    connection.dispose();
    child.kill();
  });
  const published = new Map();
  const messages = [];
  const versions = new Map();
  connection.onRequest(() => null);
  connection.onNotification((method, params) => {
    if (method === 'textDocument/publishDiagnostics') published.set(params.uri, params.diagnostics);
    else messages.push({ method, ...params });
  });
  connection.listen();
  const workspaceFolders = folders.map((folder) => ({ uri: uriOf(folder), name: path.basename(folder) }));
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    workspaceFolders,
    capabilities,
    initializationOptions: options,
  });
  await connection.sendNotification('initialized', {});
  const uri = (name) => (/^\w+:/.test(name) ? name : uriOf(path.resolve(folders[0] ?? '', name)));
  return {
    child,
    connection,
    messages,
    uri,
    diagnostics: (name) => published.get(uri(name)) ?? [],
    /** As `line rule`, with lines from 0. */
    brief: (name) => (published.get(uri(name)) ?? []).map(({ range, code }) => `${range.start.line} ${code}`),
    all: () =>
      [...published].flatMap(([from, diagnostics]) =>
        diagnostics.map((each) => ({ ...each, file: fileURLToPath(from) })),
      ),
    type(name, text) {
      const version = (versions.get(name) ?? 0) + 1;
      versions.set(name, version);
      const textDocument = { uri: uri(name), version };
      return version > 1
        ? connection.sendNotification('textDocument/didChange', {
            textDocument,
            contentChanges: typeof text === 'string' ? [{ text }] : text,
          })
        : connection.sendNotification('textDocument/didOpen', {
            textDocument: { ...textDocument, languageId: '', text },
          });
    },
    close(name) {
      versions.delete(name);
      return connection.sendNotification('textDocument/didClose', { textDocument: { uri: uri(name) } });
    },
    touch: (...names) =>
      connection.sendNotification('workspace/didChangeWatchedFiles', {
        changes: names.map((name) => ({ uri: uri(name), type: 2 })),
      }),
    ask: (method, name, line, character, more, ...token) =>
      connection.sendRequest(
        `textDocument/${method}`,
        { textDocument: { uri: uri(name) }, position: { line, character }, ...more },
        ...token,
      ),
    actions(name, line, only) {
      const range = { start: { line, character: 0 }, end: { line, character: 999 } };
      const diagnostics = (published.get(uri(name)) ?? []).filter((each) => each.range.start.line === line);
      return connection.sendRequest('textDocument/codeAction', {
        textDocument: { uri: uri(name) },
        range,
        context: { diagnostics, only },
      });
    },
  };
}
