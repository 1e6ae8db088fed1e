import path from 'node:path';
import { selfAndAncestors, shownPath } from '../core/paths.js';
import type { Overlay } from '../load/sources/overlay.js';
import type { Repository } from './git.js';

const REGULAR_FILE = /^100/;
const ABSENT_MODE = '000000';
/** A command line is short on Windows. Further folders are taken out too, but their files are not named. */
const MOST_FOLDERS_LISTED = 100;
const LFS_POINTER = 'version https://git-lfs';
/** Each folder that may be the `data` or `assets` of a pack. */
const SIDE = /(?<=^|\/)(?:data|assets)\/[^/]+\/(?=[^/]+\/)/g;

/** A file whose content in the index is not the one on disk. */
interface Difference {
  readonly name: string;
  readonly mode: string;
  readonly object: string;
}

function differences(repository: Repository): Difference[] {
  const fields = repository.fields(['diff', '--raw', '--no-abbrev', '--no-renames', '--ignore-submodules', '-z']);
  const all = fields.flatMap((field, at) => {
    if (at % 2) return [];
    const [mode = '', , object = '', , status] = field.slice(1).split(' ');
    return { name: fields[at + 1] as string, mode, object, isUnmerged: status === 'U' };
  });
  const unmerged = new Set(all.filter(({ isUnmerged }) => isUnmerged).map(({ name }) => name));
  return all.filter(({ name }) => !unmerged.has(name));
}

function contentsOf(repository: Repository, files: readonly Difference[]): Buffer[] {
  if (!files.length) return [];
  const batch = repository.output(['cat-file', '--batch'], files.map(({ object }) => `${object}\n`).join(''));
  let end = -1;
  return files.map(({ name, object }) => {
    const start = batch.indexOf('\n', end + 1) + 1;
    end = start + (Number(batch.toString('latin1', end + 1, start).split(' ')[2]) || 0);
    const content = batch.subarray(start, end);
    const isPointer = content.toString('latin1', 0, LFS_POINTER.length) === LFS_POINTER;
    return isPointer ? repository.output(['cat-file', '--filters', `--path=${name}`, object]) : content;
  });
}

/** The `data` and `assets` folders that hold tracked files. */
function sidesOf(tracked: readonly string[]): Set<string> {
  const sidesIn = (name: string): string[] =>
    Array.from(name.matchAll(SIDE), ({ index }) => name.slice(0, name.indexOf('/', index)));
  return new Set(tracked.flatMap(sidesIn));
}

/**
 * What a commit would lack. An ignored file counts only inside a tracked pack: elsewhere it is taken for a download or
 * a part of the installation, such as a mod or a library, which a clone gets in some other way.
 */
function untrackedFiles(repository: Repository, tracked: readonly string[]): string[] {
  const sides = sidesOf(tracked);
  const others = ['ls-files', '--others', '--exclude-standard', '-z'];
  const isInPack = (name: string): boolean => selfAndAncestors(name).some((folder) => sides.has(folder));
  const ignored = repository.fields([...others, '--ignored', '--directory']).filter(isInPack);
  const folders = ignored.filter((name) => name.endsWith('/')).slice(0, MOST_FOLDERS_LISTED);
  const inFolders = folders.length
    ? repository.fields(['--literal-pathspecs', ...others, '--ignored', '--', ...folders])
    : [];
  return [...repository.fields(others), ...ignored, ...inFolders].map((name) => name.replace(/\/$/, ''));
}

/**
 * Makes the overlay show what a commit would hold, but for the `spared` files and folders, which stay as on disk.
 * Gives the files that it took out.
 */
export function layIndex(overlay: Overlay, repository: Repository, spared: readonly string[]): string[] {
  const absolute = (name: string): string => path.resolve(repository.top, name);
  const sparedNames = new Set(spared.map((place) => shownPath(repository.top, place)));
  const isSpared = (name: string): boolean => selfAndAncestors(name).some((step) => sparedNames.has(step));
  const differing = differences(repository).filter(({ name }) => !isSpared(name));
  const edited = differing.filter(({ mode }) => REGULAR_FILE.test(mode));
  for (const [at, content] of contentsOf(repository, edited).entries())
    overlay.set(absolute(edited[at]?.name as string), content);

  // `git add --intent-to-add` lists a file in the index, and no commit takes it.
  const intended = new Set(differing.filter(({ mode }) => mode === ABSENT_MODE).map(({ name }) => name));
  const tracked = repository.fields(['ls-files', '-z']).filter((name) => !intended.has(name));
  const lacking = [...untrackedFiles(repository, tracked).filter((name) => !isSpared(name)), ...intended];
  if (!lacking.length) return [];
  const kept = new Set([...tracked, ...sparedNames].flatMap(selfAndAncestors));
  // git knows no empty folder, so one that holds nothing else goes too.
  for (const name of lacking)
    overlay.hide(absolute(selfAndAncestors(name).findLast((step) => !kept.has(step)) ?? name));
  return lacking.map(absolute);
}
