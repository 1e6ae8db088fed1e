import path from 'node:path';
import { libraries } from '../../core/libraries.js';

const MOST_MILLISECONDS = 5000;

/** What `dir` says of the links in a folder. No name goes on the command line, and the shell is not searched for. */
function listLinks(folder: string): string {
  const shell = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe');
  const options = { cwd: folder, encoding: 'utf16le', timeout: MOST_MILLISECONDS, windowsHide: true } as const;
  return libraries.childProcess().spawnSync(shell, ['/d', '/u', '/c', 'dir', '/al', '/-b'], options).stdout ?? '';
}

/**
 * Whether a link is a junction of Windows, which Java takes for a plain folder. Node shows it as it does a symbolic
 * link, so the shell is asked. In doubt it is one, as the game refuses only the other kind.
 */
export function isJunction(folder: string, name: string, target: string): boolean {
  if (process.platform !== 'win32' || !/^(?:[a-z]:\\|\\\\\?\\)/i.test(target)) return false;
  const symbolic = [...listLinks(folder).matchAll(/<SYMLINKD?> +(.*)/g)];
  return !symbolic.some(([, rest]) => rest?.startsWith(`${name} [`));
}
