import path from 'node:path';
import { compareText } from '../core/collections.js';
import { globReadings } from '../core/glob-readings.js';
import { libraries } from '../core/libraries.js';
import { statOf } from './sources/disk-tree.js';

/**
 * A path as it exists, if it was written for Windows: with `\` in a config that is read elsewhere, or with the quote
 * that the shell leaves of `"New World\"`. Otherwise it is given back as it is.
 */
export function existingSpelling(cwd: string, given: string): string {
  if (!/\\|"$/.test(given)) return given;
  const spellings = [given, given.replaceAll('\\', '/').replace(/"$/, '')];
  return spellings.find((spelling) => statOf(path.resolve(cwd, spelling))) ?? given;
}

/** The paths that match a glob, sorted. The folders before its first wildcard are taken by name, if they exist. */
export function expandGlob(cwd: string, pattern: string): string[] {
  const slashed = pattern.replaceAll('\\', '/');
  const named = /^[^*?]*\//.exec(slashed)?.[0] ?? '';
  const start = statOf(path.resolve(cwd, named)) ? named : '';
  const options = { cwd: path.resolve(cwd, start), onlyFiles: false, followSymbolicLinks: false, suppressErrors: true };
  const matches = globReadings(pattern.slice(start.length))
    .filter(Boolean)
    .flatMap((reading) => libraries.fastGlob().sync(reading, options));
  return [...new Set(matches)].map((match) => start + match).sort(compareText);
}
