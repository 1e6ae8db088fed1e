import { getOrMake } from '../core/collections.js';
import { type Id, namespaceOf, pathOf } from '../core/id.js';
import { FILTERS } from '../game/behaviour/packs.js';
import { folderOf, type Kind } from '../game/kinds.js';
import type { Target } from '../game/target.js';
import { KindFolders } from './kind-folders.js';
import { type Filter, filterOf } from './metadata/filter.js';
import { mount } from './mount.js';
import { join } from './paths.js';
import type { Obstacle, Resource, Stack, StrayFile } from './stack.js';
import type { Pack, Workspace } from './workspace.js';

const NO_RESOURCES: ReadonlyMap<Id, readonly Resource[]> = new Map();

const newIds = (): Map<Id, Resource[]> => new Map();

interface ActiveFilter {
  readonly filter: Filter;
  readonly pack: Pack;
  readonly target: Target;
}

/** A data pack's filter does not reach resource packs, nor the other way round. */
function reaches({ pack }: ActiveFilter, kind: Kind): boolean {
  return (pack.formats?.side ?? kind.side) === kind.side;
}

function filteredPath(kind: Kind, id: Id, target: Target): string {
  return join(folderOf(kind, target) ?? '', pathOf(id) + kind.extension);
}

class MountedStack implements Stack {
  readonly packs: readonly Pack[];
  readonly kinds: readonly Kind[];
  readonly strays: readonly StrayFile[];
  readonly obstacles: readonly Obstacle[];
  private readonly byKind = new Map<string, Map<Id, Resource[]>>();
  private readonly filters: ActiveFilter[] = [];
  private readonly kindsByName: ReadonlyMap<string, Kind>;

  constructor(workspace: Workspace, kinds: readonly Kind[], targetOf: (pack: Pack) => Target) {
    this.packs = workspace.packs.filter((pack) => pack.enabled);
    this.kindsByName = new Map(kinds.map((kind) => [kind.name, kind]));
    const foldersByTarget = new Map<Target, KindFolders>();
    const mounts = this.packs.map((pack) => {
      const target = targetOf(pack);
      const filter = target.has(FILTERS) ? filterOf(pack.metadata) : undefined;
      if (filter) this.applyFilter({ filter, pack, target });
      const folders = getOrMake(foldersByTarget, target, () => new KindFolders(kinds, target));
      const mounted = mount(pack, target, folders);
      for (const batch of mounted.resources) for (const resource of batch) this.add(resource);
      return mounted;
    });
    this.kinds = [...this.kindsByName.values()].filter((kind) => this.byKind.get(kind.name)?.size);
    this.strays = mounts.flatMap((mounted) => mounted.strays.flat());
    this.obstacles = mounts.flatMap((mounted) => mounted.obstacles);
  }

  /** Within one pack, an overlay's file takes the place of the one below it, even in a kind that merges. */
  private add(resource: Resource): void {
    const ids = getOrMake(this.byKind, resource.kind.name, newIds);
    const files = ids.get(resource.id);
    if (!files) ids.set(resource.id, [resource]);
    else files[files.at(-1)?.pack === resource.pack ? files.length - 1 : files.length] = resource;
  }

  private applyFilter(active: ActiveFilter): void {
    const { filter, target } = active;
    this.filters.push(active);
    for (const [name, ids] of this.byKind) {
      const kind = this.kindsByName.get(name) as Kind;
      if (!reaches(active, kind)) continue;
      filter.prepare(() => Array.from(ids.keys(), (id) => filteredPath(kind, id, target)));
      for (const id of ids.keys()) if (filter.hides(namespaceOf(id), filteredPath(kind, id, target))) ids.delete(id);
    }
  }

  ofKind(kind: string): ReadonlyMap<Id, readonly Resource[]> {
    return this.byKind.get(kind) ?? NO_RESOURCES;
  }

  winner(kind: string, id: Id): Resource | undefined {
    const files = this.byKind.get(kind)?.get(id);
    return files?.[files.length - 1];
  }

  hidesVanilla(kindName: string, id: Id): boolean {
    const kind = this.filters.length ? this.kindsByName.get(kindName) : undefined;
    if (!kind) return false;
    return this.filters.some(
      (active) =>
        reaches(active, kind) &&
        folderOf(kind, active.target) !== undefined &&
        active.filter.hides(namespaceOf(id), filteredPath(kind, id, active.target)),
    );
  }
}

/** Mounts each pack as `targetOf` reads it. */
export function buildStack(workspace: Workspace, kinds: readonly Kind[], targetOf: (pack: Pack) => Target): Stack {
  return new MountedStack(workspace, kinds, targetOf);
}
