import path from 'node:path';

/** An empty step, `.` or `..`. */
const UNRESOLVED = /(?:^|[\\/])\.{0,2}(?:[\\/]|$)/;

/** A path as reports show it: relative to `from`, with `/`. `from` itself is the empty string. */
export function shownPath(from: string, target: string, system = path): string {
  const below = target.startsWith(from) && target[from.length] === system.sep && target.slice(from.length + 1);
  // The usual case, which thousands of files meet, needs no resolving.
  if (below && system.isAbsolute(from) && !UNRESOLVED.test(below)) return below.replaceAll(system.sep, '/');
  return system.relative(from, system.resolve(from, target)).replaceAll(system.sep, '/');
}

/** Whether one absolute path is the other, or lies below it or in it as an archive. */
export function isWithin(inner: string, outer: string): boolean {
  const way = shownPath(outer, inner.replaceAll(`!${path.sep}`, path.sep));
  return way !== '..' && !way.startsWith('../') && !path.isAbsolute(way);
}

/** A shown path, and then each folder or archive above it. */
export function selfAndAncestors(shown: string): string[] {
  const paths = [shown];
  for (let end = shown.lastIndexOf('/'); end > 0; end = shown.lastIndexOf('/', end - 1)) {
    paths.push(shown.slice(0, end).replace(/!$/, ''));
  }
  return paths;
}

/** An absolute path, and then each folder above it, up to the root. */
export function selfAndFoldersAbove(absolute: string): string[] {
  const paths = [absolute];
  for (let above = path.dirname(absolute); above !== paths.at(-1); above = path.dirname(above)) paths.push(above);
  return paths;
}

/** One spelling for all the paths that name the same file. Windows and macOS take any capitals. */
export function comparablePath(given: string): string {
  return process.platform === 'win32' || process.platform === 'darwin' ? given.normalize().toLowerCase() : given;
}

/** The part of a shown path that lies inside an archive. */
export const IN_ARCHIVE = /(?<=\.(?:zip|jar|mrpack))!\/.*/is;
