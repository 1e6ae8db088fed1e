import path from 'node:path';
import { findUpwards } from '../config/find.js';
import { getOrMake } from '../core/collections.js';
import { isWithin } from '../core/paths.js';
import type { Buffers } from './buffers.js';
import { watchFolder } from './disk-watch.js';
import { Folder, type FolderListener } from './folder.js';

/** No check looks into these, and a git command changes many files in one. */
const UNCHECKED_FOLDER = /[\\/](?:\.git|node_modules)(?:[\\/]|$)/;

/** The folders of the workspace, and the packs outside them of which a file is open. */
export class Folders {
  private readonly byRoot = new Map<string, Folder>();
  private readonly visiting = new Set<Folder>();
  private readonly watches = new Map<string, () => void>();
  private watchesDisk = false;

  constructor(
    private readonly runPlugins: boolean,
    private readonly buffers: Buffers,
    private readonly listener: FolderListener,
  ) {}

  all(): Folder[] {
    return [...this.byRoot.values()];
  }

  /** The user's trust is in the workspace, so a pack that is only visited runs no plugin. */
  private open(root: string, isVisit: boolean): void {
    const folder = new Folder(root, this.runPlugins && !isVisit, this.buffers, this.listener);
    this.remove(root);
    this.byRoot.set(root, folder);
    if (isVisit) this.visiting.add(folder);
    if (isVisit || this.watchesDisk) this.watch(root);
  }

  add(root: string): void {
    this.open(root, false);
  }

  private watch(root: string): void {
    const failed = (error: unknown): void => this.listener.crashed(error);
    getOrMake(this.watches, root, () => watchFolder(root, (places) => this.changedOnDisk(places), failed));
  }

  /** From now on the server itself looks for changes on disk. */
  watchDisk(): void {
    this.watchesDisk = true;
    for (const root of this.byRoot.keys()) this.watch(root);
  }

  close(): void {
    for (const folder of this.byRoot.values()) folder.close();
    for (const stop of this.watches.values()) stop();
  }

  remove(root: string): void {
    const folder = this.byRoot.get(root);
    if (!folder) return;
    folder.close();
    this.watches.get(root)?.();
    this.watches.delete(root);
    this.byRoot.delete(root);
    this.visiting.delete(folder);
    this.listener.changed(folder, folder.faultyFiles());
  }

  /** A config may name packs and libraries that lie outside its folder. */
  private concerns({ root, settings }: Folder, place: string): boolean {
    if (place.startsWith(root + path.sep)) return true;
    const { paths = [], with: libraries = [], game, registryDump } = settings?.options ?? {};
    const named = [root, ...paths, ...libraries, game, registryDump, settings?.configFile, settings?.baselineFile];
    const roots = named.flatMap((given) => (given ? path.resolve(root, given) : []));
    return roots.some((inner) => isWithin(place, inner) || isWithin(inner, place));
  }

  /** The innermost first: it is the one that speaks for a file. */
  holding(place: string): Folder[] {
    const rank = ({ root }: Folder): number => (isWithin(place, root) ? root.length : 0);
    return this.all()
      .filter((folder) => this.concerns(folder, place))
      .sort((a, b) => rank(b) - rank(a));
  }

  edited(file: string, before: string): void {
    const metadata = this.holding(file).length ? undefined : findUpwards('pack.mcmeta', path.dirname(file));
    if (metadata) this.open(path.dirname(metadata), true);
    for (const folder of this.holding(file)) folder.edited(file, before);
  }

  closed(file: string): void {
    this.changedOnDisk([file]);
    const open = [...this.buffers.entries()];
    for (const { root } of this.visiting) if (!open.some(([other]) => isWithin(other, root))) this.remove(root);
  }

  changedOnDisk(places: readonly string[]): void {
    for (const folder of this.all()) {
      const own = places.filter(
        (place) => this.concerns(folder, place) && !UNCHECKED_FOLDER.test(path.sep + path.relative(folder.root, place)),
      );
      if (own.length) folder.changedOnDisk(own);
    }
  }
}
