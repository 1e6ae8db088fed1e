import fs from 'node:fs';
import path from 'node:path';
import { LISTING_SKIPS_LINKS } from '../game/behaviour/packs.js';
import type { Side } from '../game/releases.js';
import type { Target } from '../game/target.js';
import type { KindFolders } from './kind-folders.js';
import { isForbidden, symbolicTarget } from './links.js';
import { join, parentOf } from './paths.js';
import type { Link } from './source.js';
import type { Obstacle } from './stack.js';
import type { Pack } from './workspace.js';

/** Links that fan out into each other would multiply without any loop. */
const MOST_LINKS_TO_ONE_FOLDER = 16;

/** The `data` or `assets` folder of a pack or of one of its overlays. */
export interface SideRoot {
  readonly pack: Pack;
  readonly overlay: string;
  readonly side: Side;
}

/** Walks a side, following the links that the game would. */
class SideWalk {
  readonly batches: (readonly string[])[] = [];
  private readonly visits = new Map<string, number>();
  private readonly top: string;

  constructor(
    private readonly root: SideRoot,
    private readonly target: Target,
    private readonly folders: KindFolders,
    private readonly obstacles: Obstacle[],
  ) {
    const { pack, overlay, side } = root;
    this.top = join(overlay, side);
    const way = [overlay, this.top].filter(Boolean).map((inner) => {
      return symbolicTarget(
        pack.source.entries(parentOf(inner)).find(({ name }) => join(parentOf(inner), name) === inner),
      );
    });
    if (!way.some((linkTo) => linkTo && isForbidden(linkTo, pack.linkPolicy, target))) this.visit(this.top, []);
  }

  /** `trail` holds the real folders of the links that led here. */
  private visit(folder: string, trail: readonly string[]): void {
    const { pack } = this.root;
    const { files, links, unreadable } = pack.source.survey(folder);
    this.batches.push(files);
    for (const fault of unreadable) this.obstacles.push({ type: 'unreadable-folder', pack, ...fault });
    for (const link of links) {
      if (!link.isJunction && isForbidden(link.linkTo, pack.linkPolicy, this.target)) continue;
      if (link.isBroken) this.stopAt(link, 'broken-link');
      else if (!link.isJunction && this.isUnlisted(link)) this.stopAt(link, 'unlisted-link');
      else if (link.isFolder) this.follow(link, trail);
      else this.batches.push([link.path]);
    }
  }

  private stopAt(link: Link, type: 'unlisted-link' | 'broken-link' | 'link-loop'): void {
    this.obstacles.push({ type, pack: this.root.pack, path: link.path, linkTo: link.linkTo });
  }

  /** Assets are also fetched by name, which does follow links, so only data is certain to be lost. */
  private isUnlisted(link: Link): boolean {
    if (this.root.side !== 'data' || this.root.pack.linkPolicy.place === 'mod') return false;
    const [, ...inner] = link.path.slice(this.top.length + 1).split('/');
    const readers = this.folders.readersOf('data', (link.isFolder ? inner : inner.slice(0, -1)).join('/'));
    return readers.some(({ folder }) => folder !== '') && this.target.has(LISTING_SKIPS_LINKS);
  }

  private follow(link: Link, trail: readonly string[]): void {
    const onDisk = this.root.pack.source.file(link.path).diskPath as string;
    const real = path.join(fs.realpathSync(onDisk), path.sep);
    const way = [...trail, path.join(fs.realpathSync(path.dirname(onDisk)), path.sep)];
    const visits = (this.visits.get(real) ?? 0) + 1;
    this.visits.set(real, visits);
    if (way.some((folder) => folder.startsWith(real))) this.stopAt(link, 'link-loop');
    else if (visits <= MOST_LINKS_TO_ONE_FOLDER) this.visit(link.path, way);
  }
}

/** The files that the game can see, in sorted batches. Without links there is one, the same in every release. */
export function listSide(
  root: SideRoot,
  target: Target,
  folders: KindFolders,
  obstacles: Obstacle[],
): readonly (readonly string[])[] {
  return new SideWalk(root, target, folders, obstacles).batches;
}
