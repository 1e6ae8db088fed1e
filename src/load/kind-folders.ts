import { addTo, getOrMake } from '../core/collections.js';
import type { Clock } from '../core/era.js';
import { folderOf, type Kind } from '../game/kinds.js';
import { join, parentOf } from './paths.js';

export interface Reader {
  readonly kind: Kind;
  /** Where the kind is read from in this release. */
  readonly folder: string;
}

/** Which kinds read which folders in one release. */
export class KindFolders {
  private readonly byFolder = new Map<string, Reader[]>();
  private readonly inherited = new Map<string, readonly Reader[]>();

  constructor(kinds: readonly Kind[], clock: Clock) {
    for (const kind of kinds.toSorted((a, b) => b.extension.length - a.extension.length)) {
      const folder = folderOf(kind, clock);
      if (folder !== undefined) addTo(this.byFolder, join(kind.side, folder), { kind, folder });
    }
  }

  /** The kinds that list a folder of a namespace: the innermost first, and then the one with the longest ending. */
  readersOf(side: string, folder: string): readonly Reader[] {
    return getOrMake(this.inherited, join(side, folder), (key) => {
      const readers = [...(this.byFolder.get(key) ?? [])];
      for (let outer = parentOf(folder); outer; outer = parentOf(outer)) {
        readers.push(...(this.byFolder.get(join(side, outer)) ?? []));
      }
      return readers;
    });
  }
}
