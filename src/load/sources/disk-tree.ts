import fs from 'node:fs';
import path from 'node:path';
import { compareText, getOrMake, lowerBound } from '../../core/collections.js';
import { UnreadableFile } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { selfAndAncestors, shownPath } from '../../core/paths.js';
import { countFiles } from '../../core/workload.js';
import { isBelowAny, nameOf, parentOf } from '../paths.js';
import type { Entry, Link, Survey } from '../source.js';
import { type ByteRange, FileRange, InflatedRange } from './byte-range.js';
import { activeDraft } from './draft-view.js';
import { tooLarge, toUnreadable } from './faults.js';
import { isJunction } from './junctions.js';
import type { Tree } from './tree.js';

/** Most files fit, and then need neither a `stat` nor a buffer of their own. */
const scratch = Buffer.allocUnsafeSlow(256 * 1024);

type Status = Pick<fs.Stats, 'isFile' | 'isDirectory'>;

/** Undefined for whatever cannot be reached: a missing file, a link loop, a closed folder. */
export function statOnDisk(absolute: string): Status | undefined {
  try {
    return fs.statSync(absolute, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** As `statOnDisk`, but of what the active draft shows. */
export function statOf(absolute: string): Status | undefined {
  const draft = activeDraft();
  const type = draft?.typeOf?.(absolute);
  if (!type) return statOnDisk(draft?.origin(absolute) ?? absolute);
  return type === 'absent' ? undefined : { isFile: () => type === 'file', isDirectory: () => type === 'folder' };
}

/** Windows lists every reparse point as a link, such as a file that OneDrive keeps, and those have no target. */
function targetOf(absolute: string): string | undefined {
  try {
    return fs.readlinkSync(absolute);
  } catch {
    return undefined;
  }
}

function linkEntry(folder: string, name: string): Entry {
  const absolute = path.join(folder, name);
  const target = statOf(absolute);
  const isFolder = target?.isDirectory() === true;
  const linkTo = targetOf(absolute);
  if (linkTo === undefined) return { name, isFolder };
  const entry = { name, isFolder, linkTo, isBroken: !isFolder && !target?.isFile() };
  return !target?.isFile() && isJunction(folder, name, linkTo) ? { ...entry, isJunction: true } : entry;
}

export function readFolder(absolute: string): Entry[] {
  const entries: Entry[] = [];
  for (const child of fs.readdirSync(absolute, { withFileTypes: true })) {
    if (child.isFile()) entries.push({ name: child.name, isFolder: false });
    else if (child.isDirectory()) entries.push({ name: child.name, isFolder: true });
    else if (child.isSymbolicLink()) entries.push(linkEntry(absolute, child.name));
  }
  countFiles(entries.length);
  return entries.sort((a, b) => compareText(a.name, b.name));
}

/** The length of a file that is now in `scratch`, or the bytes of a larger one. */
function readWhole(absolute: string): number | Buffer {
  const descriptor = fs.openSync(absolute, 'r');
  try {
    const filled = fs.readSync(descriptor, scratch, 0, scratch.length, 0);
    if (filled < scratch.length) return filled;
    if (fs.fstatSync(descriptor).size > LIMITS.fileSize) throw tooLarge(LIMITS.fileSize);
    return fs.readFileSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function readHead(absolute: string, length: number): Buffer {
  const descriptor = fs.openSync(absolute, 'r');
  try {
    const head = Buffer.allocUnsafe(length);
    return head.subarray(0, fs.readSync(descriptor, head, 0, length, 0));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A folder on disk. Names are looked up in listings, so they match by exact case on every system. */
export class DiskTree implements Tree {
  readonly name: string;
  readonly depth = 0;
  private readonly draft = activeDraft();
  private readonly shownRoot: string;
  private readonly shownPrefix: string;
  private readonly hasOddRoot: boolean;
  private readonly prefix: string;
  private readonly listings = new Map<string, readonly Entry[]>();
  private readonly causes = new Map<string, string>();

  constructor(
    private readonly cwd: string,
    private readonly root: string,
    readonly isKept = false,
  ) {
    this.name = path.basename(root);
    this.shownRoot = shownPath(cwd, root);
    this.shownPrefix = this.shownRoot && `${this.shownRoot}/`;
    // Below a root such as `..`, a path may lead back into the current folder. That of another drive ends in a slash.
    this.hasOddRoot = this.shownRoot.endsWith('..') || this.shownRoot.endsWith('/');
    this.prefix = root.endsWith(path.sep) ? root : root + path.sep;
  }

  shown(inner: string): string {
    if (this.hasOddRoot) return shownPath(this.cwd, this.diskPath(inner));
    return inner ? this.shownPrefix + inner : this.shownRoot;
  }

  diskPath(inner: string): string {
    return inner ? this.prefix + (path.sep === '/' ? inner : inner.replaceAll('/', path.sep)) : this.root;
  }

  entries(folder: string): readonly Entry[] {
    return getOrMake(this.listings, folder, this.list);
  }

  private readonly list = (folder: string): readonly Entry[] => {
    try {
      if (this.typeOf(folder) !== 'folder') return [];
      return this.draft?.entries(this.diskPath(folder)) ?? readFolder(this.diskPath(folder));
    } catch (error) {
      this.causes.set(folder, toUnreadable(error).message);
      return [];
    }
  };

  /** Drops the listings that changes at these paths outdate. Gives those of the paths that had been listed as folders. */
  forget(paths: readonly string[]): ReadonlySet<string> {
    const folders = new Set(paths.filter((inner) => this.listings.has(inner)));
    const below = folders.size ? [...this.listings.keys()].filter((folder) => isBelowAny(folder, folders)) : [];
    for (const folder of ['', ...paths.flatMap(selfAndAncestors), ...below]) {
      this.listings.delete(folder);
      this.causes.delete(folder);
    }
    return folders;
  }

  typeOf(inner: string): 'file' | 'folder' | undefined {
    if (!inner) return 'folder';
    const name = nameOf(inner);
    const siblings = this.entries(parentOf(inner));
    const entry = siblings[lowerBound(siblings, name, (sibling) => sibling.name)];
    if (entry?.name !== name || entry.isBroken) return undefined;
    return entry.isFolder ? 'folder' : 'file';
  }

  survey(top: string): Survey {
    const files: string[] = [];
    const links: Link[] = [];
    const unreadable: Survey['unreadable'][number][] = [];
    const visit = (folder: string): void => {
      const prefix = folder && `${folder}/`;
      for (const entry of this.entries(folder)) {
        const inner = prefix + entry.name;
        if (entry.linkTo !== undefined) links.push({ ...entry, linkTo: entry.linkTo, path: inner });
        else if (entry.isFolder) visit(inner);
        else files.push(inner);
      }
      const cause = this.causes.get(folder);
      if (cause) unreadable.push({ path: folder, cause });
    };
    visit(top);
    return { files: files.sort(), links, unreadable };
  }

  storedAs(): undefined {
    return undefined;
  }

  /** Opening a named pipe would wait for ever. */
  private regularFile(inner: string, isListed = false): string {
    const absolute = this.diskPath(inner);
    if (isListed || this.typeOf(inner) === 'file') return absolute;
    const stats = statOf(absolute);
    if (stats?.isFile()) return absolute;
    throw new UnreadableFile(stats ? 'it is not a regular file' : 'it does not exist');
  }

  private read(inner: string, isListed?: boolean): number | Buffer {
    try {
      const absolute = this.regularFile(inner, isListed);
      const drafted = this.draft?.bytes(absolute);
      if (drafted && drafted.length > LIMITS.fileSize) throw tooLarge(LIMITS.fileSize);
      return drafted ?? readWhole(this.draft?.origin(absolute) ?? absolute);
    } catch (error) {
      throw toUnreadable(error);
    }
  }

  bytes(inner: string): Buffer {
    const bytes = this.read(inner);
    return typeof bytes === 'number' ? Buffer.from(scratch.subarray(0, bytes)) : bytes;
  }

  head(inner: string, length: number): Buffer {
    try {
      const absolute = this.regularFile(inner);
      return (
        this.draft?.bytes(absolute)?.subarray(0, length) ?? readHead(this.draft?.origin(absolute) ?? absolute, length)
      );
    } catch (error) {
      throw toUnreadable(error);
    }
  }

  text(inner: string, isListed?: boolean): string {
    const bytes = this.read(inner, isListed);
    return typeof bytes === 'number' ? scratch.toString(undefined, 0, bytes) : bytes.toString();
  }

  range(inner: string): ByteRange {
    const absolute = this.regularFile(inner);
    const drafted = this.draft?.bytes(absolute);
    return drafted ? new InflatedRange(() => drafted) : new FileRange(this.draft?.origin(absolute) ?? absolute);
  }
}
