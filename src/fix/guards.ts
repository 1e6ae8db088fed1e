import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { isReadOnly } from '../config/write-file.js';
import { getOrMake } from '../core/collections.js';
import { comparablePath, isWithin, selfAndFoldersAbove, shownPath } from '../core/paths.js';
import type { Draft, Move } from './draft.js';

/** Says why a change must not be made, to follow "was left as it is:". Paths are absolute. */
export class Guards {
  /** Links at these, and so above them, are how the user's system is laid out, and no pack's doing. */
  private readonly anchors: ReadonlySet<string>;
  private readonly ways = new Map<string, readonly string[]>();

  constructor(
    private readonly draft: Draft,
    private readonly cwd: string,
    given: readonly string[],
  ) {
    const anchors = [cwd, ...given.filter((named) => !isWithin(named, cwd)).map((named) => path.dirname(named))];
    this.anchors = new Set(anchors.flatMap(selfAndFoldersAbove).map(comparablePath));
  }

  /** The path and the folders above it, outermost first. */
  private wayTo(place: string): readonly string[] {
    if (this.anchors.has(comparablePath(place))) return [];
    const parent = path.dirname(place);
    return parent === place ? [place] : [...getOrMake(this.ways, parent, () => this.wayTo(parent)), place];
  }

  private againstPlace(place: string): string | undefined {
    for (const step of this.wayTo(place)) {
      const entry = this.draft.entryAt(step);
      if (!entry) return undefined;
      if (entry.linkTo !== undefined) return `${shownPath(this.cwd, step)} is a link`;
      if (!entry.isFolder && step !== place) return `${shownPath(this.cwd, step)} is not a folder`;
    }
    return undefined;
  }

  againstEdit(file: string): string | undefined {
    const objection = this.againstPlace(file);
    if (objection) return objection;
    if (this.draft.creations.has(file)) return undefined;
    if (isReadOnly(fs.statSync(this.draft.origin(file)))) return 'it is read-only';
    return isUtf8(this.draft.read(file)) ? undefined : 'it is not UTF-8, and saving it would damage its other bytes';
  }

  againstCreation(file: string): string | undefined {
    return this.againstPlace(file) ?? (this.draft.entryAt(file) && `${shownPath(this.cwd, file)} already exists`);
  }

  againstMove({ from, to }: Move): string | undefined {
    if (isWithin(this.cwd, from)) return 'it holds the current folder';
    if (to.startsWith(from + path.sep)) return 'it would have to move into itself';
    // Where nothing has the new name yet, nothing can be in the way below it.
    const isFree = !this.draft.isTaken({ from, to }) && !this.againstPlace(to);
    for (const file of this.draft.filesAt(from)) {
      const moved = to + file.slice(from.length);
      const objection = this.againstPlace(file) ?? (isFree ? undefined : this.againstPlace(moved));
      if (objection) return objection;
      if (!isFree && this.draft.isTaken({ from: file, to: moved }))
        return `${shownPath(this.cwd, moved)} already exists`;
    }
    return undefined;
  }
}
