import fs from 'node:fs';
import path from 'node:path';
import { compareText, getOrMake } from '../core/collections.js';
import type { FileChange } from '../core/file-change.js';
import { isWithin, selfAndFoldersAbove, shownPath } from '../core/paths.js';
import type { Entry } from '../load/source.js';
import { readFolder } from '../load/sources/disk-tree.js';
import type { DraftView } from '../load/sources/draft-view.js';

export interface Move {
  readonly from: string;
  readonly to: string;
}

interface Rewrite {
  readonly before: Buffer;
  readonly after: Buffer;
}

/** The folders on the way to `to` that are not on the way to `from`, outermost first, and then `to`. */
function stepsBeyond(from: string, to: string): string[] {
  const shared = new Set(selfAndFoldersAbove(from));
  return selfAndFoldersAbove(to)
    .filter((step) => !shared.has(step))
    .reverse();
}

/** `shownPath` for many files in few folders. */
function pathShower(cwd: string): (file: string) => string {
  const folders = new Map<string, string>();
  return (file) => {
    const folder = getOrMake(folders, path.dirname(file), (each) => shownPath(cwd, each));
    return folder && !folder.endsWith('/') ? `${folder}/${path.basename(file)}` : shownPath(cwd, file);
  };
}

/** Edits, moves, new files and deletions, held in memory. Paths are absolute. */
export class Draft implements DraftView {
  /** By the path on disk. */
  readonly rewrites = new Map<string, Rewrite>();
  /** Of files and folders, in the order that they were made. */
  readonly moves: Move[] = [];
  /** By the path after all moves. */
  readonly creations = new Map<string, Buffer>();
  /** What each deleted file held, by the path on disk. */
  readonly deletions = new Map<string, Buffer>();
  private readonly origins = new Map<string, string>();
  /** A file is read for its guard, for its edit, and for what it held before. */
  private lastRead: { readonly origin: string; readonly bytes: Buffer } | undefined;
  private readonly listings = new Map<string, Map<string, Entry>>();

  get isEmpty(): boolean {
    return !(this.rewrites.size || this.moves.length || this.creations.size || this.deletions.size);
  }

  entries(folder: string): readonly Entry[] | undefined {
    const listing = this.listings.get(folder);
    return listing && [...listing.values()].sort((a, b) => compareText(a.name, b.name));
  }

  bytes(file: string): Buffer | undefined {
    return this.creations.get(file) ?? this.rewrites.get(this.origin(file))?.after;
  }

  origin(file: string): string {
    return this.origins.get(file) ?? file;
  }

  /** Names match by exact case, on every system. */
  entryAt(place: string): Entry | undefined {
    const parent = path.dirname(place);
    return parent === place ? { name: place, isFolder: true } : this.listing(parent).get(path.basename(place));
  }

  private listing(folder: string): Map<string, Entry> {
    return getOrMake(this.listings, folder, this.readListing);
  }

  private readonly readListing = (folder: string): Map<string, Entry> => {
    const isOnDisk = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory();
    return new Map((isOnDisk ? readFolder(folder) : []).map((entry) => [entry.name, entry]));
  };

  /** The files and links at or below a path. */
  filesAt(place: string): string[] {
    const entry = this.entryAt(place);
    const files: string[] = [];
    const visit = (at: string, { isFolder, linkTo }: Entry): void => {
      if (!isFolder || linkTo !== undefined) files.push(at);
      else {
        const prefix = path.join(at, path.sep);
        for (const inner of this.listing(at).values()) visit(prefix + inner.name, inner);
      }
    };
    if (entry) visit(place, entry);
    return files;
  }

  read(file: string): Buffer {
    const origin = this.origin(file);
    const drafted = this.bytes(file);
    if (drafted) return drafted;
    if (this.lastRead?.origin !== origin) this.lastRead = { origin, bytes: fs.readFileSync(origin) };
    return this.lastRead.bytes;
  }

  write(file: string, after: Buffer): void {
    if (this.creations.has(file)) {
      this.creations.set(file, after);
      return;
    }
    const origin = this.origin(file);
    const before = this.rewrites.get(origin)?.before ?? this.read(file);
    if (before.equals(after)) this.rewrites.delete(origin);
    else this.rewrites.set(origin, { before, after });
  }

  /** Adds a file where there is none. */
  create(file: string, content: Buffer): void {
    this.creations.set(file, content);
    this.add(file, false);
  }

  delete(file: string): void {
    if (!this.creations.delete(file)) {
      const origin = this.origin(file);
      this.deletions.set(origin, this.rewrites.get(origin)?.before ?? this.read(file));
      this.rewrites.delete(origin);
      this.origins.delete(file);
    }
    this.remove(file);
  }

  /** A folder that is moved onto another is merged into it. */
  move({ from, to }: Move): void {
    const files = this.filesAt(from).map((file) => ({ file, origin: this.origin(file) }));
    const isOnDisk = files.some(({ file }) => !this.creations.has(file));
    this.remove(from);
    let lastFolder: string | undefined;
    for (const { file, origin } of files) {
      const moved = to + file.slice(from.length);
      const created = this.creations.get(file);
      this.creations.delete(file);
      this.origins.delete(file);
      if (created) this.creations.set(moved, created);
      else this.origins.set(moved, origin);
      if (path.dirname(moved) !== lastFolder)
        for (const folder of stepsBeyond(from, moved).slice(0, -1)) if (!this.entryAt(folder)) this.addFolder(folder);
      lastFolder = path.dirname(moved);
      this.add(moved, false);
    }
    if (isOnDisk) this.moves.push({ from, to });
  }

  /** Whether `to` is there by that exact name. Where names ignore case, the disk shows `from` under it too. */
  isTaken({ from, to }: Move): boolean {
    return stepsBeyond(from, to).every((step) => this.entryAt(step));
  }

  private addFolder(folder: string): void {
    this.add(folder, true);
    this.listings.set(folder, new Map());
  }

  private add(place: string, isFolder: boolean): void {
    const parent = path.dirname(place);
    if (!this.entryAt(parent)) this.addFolder(parent);
    this.listing(parent).set(path.basename(place), { name: path.basename(place), isFolder });
  }

  /** A folder that this leaves empty goes too. */
  private remove(place: string): void {
    const parent = path.dirname(place);
    if (this.entryAt(place)?.isFolder) this.empty(place);
    const siblings = this.listing(parent);
    siblings.delete(path.basename(place));
    if (siblings.size === 0) this.remove(parent);
  }

  private empty(folder: string): void {
    for (const { name, isFolder } of this.listing(folder).values()) if (isFolder) this.empty(path.join(folder, name));
    this.listing(folder).clear();
  }

  /** Where a path that was given before the moves leads now. */
  follow(place: string): string {
    return this.moves.reduce((now, { from, to }) => (isWithin(now, from) ? to + now.slice(from.length) : now), place);
  }

  changes(cwd: string): FileChange[] {
    const show = pathShower(cwd);
    const destinations = new Map([...this.origins].map(([now, origin]) => [origin, now]));
    const kept = [...new Set([...this.rewrites.keys(), ...destinations.keys()])].map((origin): FileChange => {
      const rewrite = this.rewrites.get(origin);
      return {
        from: show(origin),
        to: show(destinations.get(origin) ?? origin),
        text: rewrite ? { before: rewrite.before.toString(), after: rewrite.after.toString() } : null,
      };
    });
    const at = (file: string): Pick<FileChange, 'from' | 'to'> => ({
      from: show(file),
      to: show(file),
    });
    const deleted = Array.from(this.deletions, ([file, content]): FileChange => {
      return { ...at(file), existence: 'deleted', text: { before: content.toString(), after: '' } };
    });
    const created = Array.from(this.creations, ([file, content]): FileChange => {
      return { ...at(file), existence: 'created', text: { before: '', after: content.toString() } };
    });
    return [...kept, ...deleted, ...created].sort((a, b) => compareText(a.from, b.from));
  }
}
