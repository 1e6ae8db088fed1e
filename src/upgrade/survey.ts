import { once } from '../core/collections.js';
import { Clock } from '../core/era.js';
import { folderOf, type Kind } from '../game/kinds.js';
import { RELEASES, type Release } from '../game/releases.js';
import type { Target } from '../game/target.js';
import { KindFolders } from '../load/kind-folders.js';
import { layersOf } from '../load/metadata/overlays.js';
import { mount } from '../load/mount.js';
import { overlayOf, type Resource } from '../load/stack.js';
import type { Pack } from '../load/workspace.js';
import { Sheet } from './job.js';

/** What one pack has to move. */
export interface Survey {
  readonly pack: Pack;
  readonly from: Release;
  /** The files that the old release uses. */
  readonly sheets: Sheet[];
  /** Files that an overlay replaces. They keep their text, and follow their folder. */
  readonly covered: Sheet[];
}

function keyOf({ kind, id }: Resource): string {
  return `${kind.name} ${id}`;
}

function resourcesOf(pack: Pack, kinds: readonly Kind[], target: Target): Resource[] {
  return mount(pack, target, new KindFolders(kinds, target)).resources.flat();
}

/** The first release that reads a kind from where `target` does. */
function firstReader(kind: Kind, target: Target): Release {
  const folder = folderOf(kind, target);
  return RELEASES.find(({ version }) => folderOf(kind, new Clock(version)) === folder) ?? target.release;
}

/** A file that only the new release reads was ported before, and the old file of its id is left alone. */
export function surveyOf(pack: Pack, kinds: readonly Kind[], from: Target, to: Target): Survey {
  const old = resourcesOf(pack, kinds, from);
  const oldPaths = new Set(old.map(({ file }) => file.path));
  const ahead = resourcesOf(pack, kinds, to).filter(({ file }) => !oldPaths.has(file.path));
  const ported = new Set(ahead.map(keyOf));
  const winners = new Map(old.map((resource) => [keyOf(resource), resource]));
  const survey: Survey = { pack, from: from.release, sheets: [], covered: [] };
  for (const resource of old) {
    const key = keyOf(resource);
    if (ported.has(key)) continue;
    (winners.get(key) === resource ? survey.sheets : survey.covered).push(new Sheet(resource, from.release));
  }
  const layers = { data: layersOf(pack.metadata, 'data', from), assets: layersOf(pack.metadata, 'assets', from) };
  const starts = new Map(kinds.map((kind) => [kind, once(() => firstReader(kind, to))]));
  for (const resource of new Map(ahead.map((each) => [keyOf(each), each])).values()) {
    if (!layers[resource.kind.side].includes(overlayOf(resource))) continue;
    survey.sheets.push(new Sheet(resource, starts.get(resource.kind)?.() ?? to.release));
  }
  return survey;
}
