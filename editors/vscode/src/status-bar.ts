import { type Disposable, StatusBarAlignment, ThemeColor, window } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { TARGET_CHANGED, TARGET_OF, type TargetStatus } from '../../../src/lsp/extensions.js';

/** Shows the release that the active file is checked for, and why. */
export function showReleases(client: LanguageClient): Disposable[] {
  const item = window.createStatusBarItem('packlint.release', StatusBarAlignment.Right);
  item.name = 'packlint: Minecraft release';
  item.command = 'packlint.showLog';
  let latest = 0;
  const refresh = async (): Promise<void> => {
    const turn = ++latest;
    const uri = window.activeTextEditor?.document.uri.toString();
    const status = client.isRunning()
      ? await client.sendRequest<TargetStatus | null>(TARGET_OF, { uri }).catch(() => null)
      : null;
    if (turn !== latest) return;
    if (!status) return item.hide();
    const failed = 'problem' in status;
    item.text = failed ? '$(warning) packlint' : `$(package) Minecraft ${status.releases} (${status.reason})`;
    item.tooltip = failed
      ? status.problem
      : [`packlint checks for Minecraft ${status.releases}: ${status.reason}.`, ...status.notices].join('\n');
    item.backgroundColor = failed ? new ThemeColor('statusBarItem.warningBackground') : undefined;
    item.show();
  };
  return [
    item,
    client.onNotification(TARGET_CHANGED, refresh),
    client.onDidChangeState(refresh),
    window.onDidChangeActiveTextEditor(refresh),
  ];
}
