import { fileURLToPath, pathToFileURL } from 'node:url';

/**
 * The absolute path of a URI. Undefined for one that names no file of this system, such as `untitled:` or `git:`.
 * Editors differ in the case of a drive letter, so it is always upper case here.
 */
export function pathOfUri(uri: string, windows = process.platform === 'win32'): string | undefined {
  try {
    const toPath: (url: string, options: { windows: boolean }) => string = fileURLToPath;
    const path = toPath(uri, { windows }).replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase());
    return path.includes('\0') ? undefined : path.replace(windows ? /(?<=[^:])\\+$/ : /(?<=.)\/+$/, '');
  } catch {
    return undefined;
  }
}

export function uriOfPath(path: string): string {
  return pathToFileURL(path).href;
}
