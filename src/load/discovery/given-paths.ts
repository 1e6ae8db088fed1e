import path from 'node:path';
import { UsageError } from '../../core/errors.js';
import { shownPath } from '../../core/paths.js';
import { existingSpelling, expandGlob } from '../path-patterns.js';
import { join } from '../paths.js';
import type { Source } from '../source.js';
import { statOf } from '../sources/disk-tree.js';
import { ARCHIVE } from './search.js';
import type { Surveyor } from './surroundings.js';

export interface GivenPath {
  /** As the user wrote it. */
  readonly text: string;
  readonly absolute: string;
  /** As reports show it. */
  readonly shown: string;
  /** A `part` is a folder inside a pack, which stands for its files. */
  readonly type: 'folder' | 'archive' | 'file' | 'part' | 'deleted';
  /** The pack that it is or lies in, as reports show it. */
  readonly pack: string | undefined;
  /** The folder to load it from. Undefined for a lone archive, and for a file that belongs to nothing. */
  readonly root: Source | undefined;
}

function folded(name: string): string {
  return name.normalize().toLowerCase();
}

/** Windows and macOS find a file however its capitals and accents are typed. Reports use the name on disk. */
export function respell(root: Source, steps: readonly string[]): string {
  let inner = '';
  for (const step of steps) {
    const isExact = root.hasFile(join(inner, step)) || root.hasFolder(join(inner, step));
    const match = isExact ? undefined : root.entries(inner).find(({ name }) => folded(name) === folded(step));
    inner = join(inner, match?.name ?? step);
  }
  return inner;
}

/** The shells of Windows leave wildcards to the program. */
function expand(cwd: string, given: string): string[] {
  const text = existingSpelling(cwd, given);
  if (!/[*?]/.test(text) || statOf(path.resolve(cwd, text))) return [text];
  const matches = expandGlob(cwd, text);
  if (!matches.length) throw new UsageError(`Nothing matches ${text}.`);
  return matches;
}

function typeOf(text: string, absolute: string): GivenPath['type'] {
  const stats = statOf(absolute);
  if (stats?.isDirectory()) return 'folder';
  if (stats) return ARCHIVE.test(absolute) ? 'archive' : 'file';
  if (/\.[a-z]\w*$/i.test(absolute) && !ARCHIVE.test(absolute)) return 'deleted';
  throw new UsageError(`${text} does not exist.`);
}

function resolveGiven(cwd: string, text: string, surveyor: Surveyor): GivenPath {
  const absolute = path.resolve(cwd, text);
  const found = typeOf(text, absolute);
  const around = surveyor.around(absolute);
  const isInPack = around.pack !== undefined && around.pack !== absolute;
  const rootPath = found === 'archive' && around.root === around.pack ? undefined : around.root;
  const folder = rootPath ?? (found === 'folder' ? absolute : undefined);
  const root = folder === undefined ? undefined : surveyor.open(folder);
  const show = (target: string): string => {
    if (!root || folder === undefined || found === 'deleted') return shownPath(cwd, target);
    return root.folder(respell(root, path.relative(folder, target).split(path.sep).filter(Boolean))).path;
  };
  return {
    text,
    absolute,
    shown: show(absolute),
    type: found === 'folder' && isInPack ? 'part' : found,
    pack: around.pack === undefined || found === 'archive' ? undefined : show(around.pack),
    root,
  };
}

/** Throws `UsageError` for a folder or archive that does not exist. A missing file may be one that a commit deletes. */
export function resolveGivenPaths(cwd: string, texts: readonly string[], surveyor: Surveyor): GivenPath[] {
  return texts.flatMap((text) => expand(cwd, text)).map((text) => resolveGiven(cwd, text, surveyor));
}
