import path from 'node:path';
import { getOrMake } from '../../core/collections.js';
import type { SourceFile } from '../../core/finding.js';
import { isWithin, shownPath } from '../../core/paths.js';
import { isBelowAny } from '../paths.js';
import type { Source } from '../source.js';
import { DiskTree } from './disk-tree.js';
import { Overlay } from './overlay.js';
import { TreeSource } from './tree-source.js';

interface KeptFolder {
  readonly root: string;
  readonly tree: DiskTree;
  readonly handles: Map<string, SourceFile>;
}

/** The disk as an open analysis sees it: listings and file handles last until it is told of a change. */
export class KeptDisk extends Overlay {
  private readonly folders = new Map<string, KeptFolder>();
  private reads: Set<string> | undefined;

  open(cwd: string, root: string): Source {
    const { tree, handles } = getOrMake(this.folders, `${cwd}\0${root}`, () => ({
      root,
      tree: new DiskTree(cwd, root, true),
      handles: new Map(),
    }));
    return new TreeSource(tree, '', handles);
  }

  override bytes(file: string): Buffer | undefined {
    this.reads?.add(file);
    return super.bytes(file);
  }

  /** Adds to `reads` the files that are read until `work` is done. */
  async noting<T>(reads: Set<string>, work: () => Promise<T>): Promise<T> {
    this.reads = reads;
    try {
      return await work();
    } finally {
      this.reads = undefined;
    }
  }

  /** The handles that have been given out for a file. Each folder that was opened above it has its own. */
  handlesOf(file: string): SourceFile[] {
    return [...this.folders.values()].flatMap(({ root, handles }) => handles.get(shownPath(root, file)) ?? []);
  }

  /** A file has other content. */
  forgetContent(file: string): void {
    for (const handle of this.handlesOf(file)) handle.kept?.clear();
  }

  /** Files or folders have come, gone or been replaced. */
  forgetPlaces(places: readonly string[]): void {
    for (const [key, { root, tree, handles }] of this.folders) {
      if (places.some((place) => isWithin(root, place))) {
        this.folders.delete(key);
        continue;
      }
      const paths = places
        .filter((place) => isWithin(place, root))
        .map((place) => path.relative(root, place).replaceAll(path.sep, '/'));
      if (!paths.length) continue;
      const folders = tree.forget(paths);
      for (const inner of paths) handles.delete(inner);
      if (folders.size) for (const other of handles.keys()) if (isBelowAny(other, folders)) handles.delete(other);
    }
  }

  forgetAll(): void {
    this.folders.clear();
  }
}
