import path from 'node:path';
import { compareText, getOrMake } from '../../core/collections.js';
import { selfAndFoldersAbove } from '../../core/paths.js';
import type { Entry } from '../source.js';
import { readFolder, statOnDisk } from './disk-tree.js';
import { activeDraft, type DraftView } from './draft-view.js';

/**
 * Contents laid over the disk, such as unsaved or staged text, and files taken out of it. A file that is not on disk
 * brings its folders along. Paths are absolute. Show it with `viewingDraft`.
 */
export class Overlay implements DraftView {
  private readonly contents = new Map<string, Buffer>();
  private readonly hidden = new Set<string>();
  /** By folder, the names in it that are, or lead to, contents. */
  private readonly laid = new Map<string, Set<string>>();
  private readonly tracked = new Set<string>();

  /** It lies on top of the view that is active where it is made. */
  constructor(private readonly below: DraftView | undefined = activeDraft()) {}

  set(file: string, content: Buffer | string): this {
    this.contents.set(file, typeof content === 'string' ? Buffer.from(content) : content);
    for (const place of selfAndFoldersAbove(file).slice(0, -1))
      getOrMake(this.laid, path.dirname(place), () => new Set()).add(path.basename(place));
    return this;
  }

  /** Takes out a file, or a folder with all in it but what `set` puts there. */
  hide(place: string): this {
    this.reset(place).hidden.add(place);
    return this;
  }

  /** Undoes `set` or `hide` for one path. */
  reset(place: string): this {
    this.hidden.delete(place);
    if (!this.contents.delete(place)) return this;
    for (const step of selfAndFoldersAbove(place).slice(0, -1)) {
      const siblings = this.laid.get(path.dirname(step));
      siblings?.delete(path.basename(step));
      if (siblings?.size) break;
      this.laid.delete(path.dirname(step));
    }
    return this;
  }

  /** Keeps a search from passing over a file, or the folders above it, for a .gitignore. */
  track(file: string): this {
    for (const place of selfAndFoldersAbove(file)) this.tracked.add(place);
    return this;
  }

  isTracked(place: string): boolean {
    return this.tracked.has(place) || this.below?.isTracked?.(place) === true;
  }

  private isHidden(place: string): boolean {
    return this.hidden.size > 0 && selfAndFoldersAbove(place).some((step) => this.hidden.has(step));
  }

  typeOf(place: string): 'file' | 'folder' | 'absent' | undefined {
    if (this.contents.has(place)) return 'file';
    if (this.laid.has(place)) return 'folder';
    return this.isHidden(place) ? 'absent' : this.below?.typeOf?.(place);
  }

  entries(folder: string): readonly Entry[] | undefined {
    const laid = this.laid.get(folder);
    if (!laid && !this.hidden.size) return this.below?.entries(folder);
    const entries = new Map(this.remainingIn(folder).map((entry) => [entry.name, entry]));
    for (const name of laid ?? []) {
      const isFolder = !this.contents.has(path.join(folder, name));
      // A link that is there stays a link, as the game treats it so.
      if (entries.get(name)?.isFolder !== isFolder) entries.set(name, { name, isFolder });
    }
    return [...entries.values()].sort((a, b) => compareText(a.name, b.name));
  }

  private remainingIn(folder: string): readonly Entry[] {
    if (this.isHidden(folder)) return [];
    const isOnlyLaid = (): boolean => this.laid.has(folder) && !statOnDisk(folder)?.isDirectory();
    const entries = this.below?.entries(folder) ?? (isOnlyLaid() ? [] : readFolder(folder));
    return entries.filter(({ name }) => !this.hidden.has(path.join(folder, name)));
  }

  bytes(file: string): Buffer | undefined {
    return this.contents.get(file) ?? this.below?.bytes(file);
  }

  origin(file: string): string {
    return this.below?.origin(file) ?? file;
  }
}
