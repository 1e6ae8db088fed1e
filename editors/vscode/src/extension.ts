import { commands, type ExtensionContext, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { StartOptions } from '../../../src/lsp/extensions.js';
import { showReleases } from './status-bar.js';

/** The kinds of text file that packs and modpacks hold. The server passes over those that lie in none. */
const CHECKED_FILES = '**/*.{mcfunction,json,mcmeta,json5,snbt,zs,js,toml,yml,yaml,properties}';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  // A module runs in the editor's own runtime, so no Node has to be installed.
  const server = { module: context.asAbsolutePath('dist/lsp.cjs'), transport: TransportKind.stdio };
  const started = new LanguageClient('packlint', 'packlint', server, {
    documentSelector: [{ scheme: 'file', pattern: CHECKED_FILES }],
    initializationOptions: (): StartOptions => ({ runPlugins: workspace.isTrusted, tellsTarget: true }),
  });
  client = started;
  context.subscriptions.push(
    ...showReleases(started),
    workspace.onDidGrantWorkspaceTrust(() => started.restart()),
    commands.registerCommand('packlint.restart', () => started.restart()),
    commands.registerCommand('packlint.showLog', () => started.outputChannel.show(true)),
  );
  await started.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
