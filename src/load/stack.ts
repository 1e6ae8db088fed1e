import type { SourceFile } from '../core/finding.js';
import type { Id } from '../core/id.js';
import type { Kind } from '../game/kinds.js';
import type { Pack } from './workspace.js';

/** A file that the game reads, as the id that it defines. */
export interface Resource {
  readonly kind: Kind;
  readonly id: Id;
  readonly pack: Pack;
  /** The same object for the same file in every release. */
  readonly file: SourceFile;
}

/** A file under `data/` or `assets/` that no kind reads in this release. */
export interface StrayFile {
  readonly pack: Pack;
  /** From the root of the pack, overlay folder included. */
  readonly path: string;
  /** From `data/` or `assets/` on. */
  readonly innerPath: string;
  readonly file: SourceFile;
  /** The kind that would read it, were its namespace and path legal. */
  readonly illegalAs: Kind | undefined;
}

/** Something in a pack that the game cannot or will not look into. */
export type Obstacle = { readonly pack: Pack; readonly path: string } & (
  | { readonly type: 'unlisted-link' | 'broken-link' | 'link-loop'; readonly linkTo: string }
  | { readonly type: 'unreadable-folder'; readonly cause: string }
);

/** The virtual file system: what one release of the game sees of the packs, with overlays and filters applied. */
export interface Stack {
  /** The packs that this release loads, lowest first. */
  readonly packs: readonly Pack[];
  /** Each id of a kind, with the file of every pack that has it, lowest first. The last one wins. */
  ofKind(kind: string): ReadonlyMap<Id, readonly Resource[]>;
  winner(kind: string, id: Id): Resource | undefined;
  /** The kinds that have any file. */
  readonly kinds: readonly Kind[];
  /** Of linted packs only. */
  readonly strays: readonly StrayFile[];
  readonly obstacles: readonly Obstacle[];
  /** Whether a pack's filter hides the vanilla file of this kind and id. */
  hidesVanilla(kind: string, id: Id): boolean;
}

/** The overlay that holds a file, or `''` for the root of its pack. */
export function overlayOf({ pack, file, kind }: Resource): string {
  const [first = ''] = file.path.slice(pack.source.file('x').path.length - 1).split('/', 1);
  return first === kind.side ? '' : first;
}
