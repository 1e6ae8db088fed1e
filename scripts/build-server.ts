import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { buildBundle, buildLauncher } from './bundles.js';

/** The extension has no node_modules, so what the package loads from there on first use has to be bundled. */
const bundleLibraries: Plugin = {
  name: 'bundle-libraries',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]core[\\/]libraries\.ts$/ }, ({ path: file }) => ({
      contents: fs.readFileSync(file, 'utf8').replaceAll(" load('", " require('"),
      loader: 'ts',
    }));
  },
};

/** The language server is a bundle of its own, so that a run of the command loads none of it. Gives its sources. */
export async function buildServer(folder: string, home: 'package' | 'extension'): Promise<string[]> {
  await buildLauncher('src/lsp/launcher.ts', path.join(folder, 'lsp.cjs'));
  const { inputs } = await buildBundle('src/lsp/main.ts', path.join(folder, 'server.js'), {
    // The UMD build of jsonc-parser hides its imports from a bundler.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    plugins: home === 'extension' ? [bundleLibraries] : [],
  });
  return Object.keys(inputs);
}

/** Has the server check the demo and an edit to it, and keeps what V8 compiled for that. */
export async function writeServerCodeCache(): Promise<void> {
  const training = "process.on('exit', require('./dist/lsp.cjs').saveCodeCache)";
  const server = spawn(process.execPath, ['-e', training, '--', 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  const editor = createMessageConnection(new StreamMessageReader(server.stdout), new StreamMessageWriter(server.stdin));
  // A request to a server that has died is never answered otherwise.
  server.on('exit', () => editor.dispose());
  editor.listen();
  const file = 'fixtures/world/datapacks/scout/data/scout/function/tick.mcfunction';
  const textDocument = { uri: pathToFileURL(file).href, version: 1, text: fs.readFileSync(file, 'utf8') };
  await editor.sendRequest('initialize', { rootUri: pathToFileURL('fixtures/world').href, capabilities: {} });
  await editor.sendNotification('textDocument/didOpen', { textDocument });
  await editor.sendRequest('textDocument/completion', { textDocument, position: { line: 1, character: 0 } });
  await editor.sendRequest('workspace/symbol', { query: '' });
  server.stdin.end();
  await ended;
}
