import { isLegalNamespace, isLegalPath } from '../core/id.js';
import type { Target } from '../game/target.js';
import type { KindFolders, Reader } from './kind-folders.js';
import { isForbidden } from './links.js';
import { listSide, type SideRoot } from './list-side.js';
import { layersOf } from './metadata/overlays.js';
import { join, parentOf } from './paths.js';
import type { Obstacle, Resource, StrayFile } from './stack.js';
import type { Pack } from './workspace.js';

/** What one pack gives to one release. Its resources are ordered from the lowest overlay to the highest. */
interface Mount {
  readonly resources: (readonly Resource[])[];
  readonly strays: (readonly StrayFile[])[];
  readonly obstacles: Obstacle[];
}

/** The loose files of KubeJS, which refuses capitals in the name of a file, but reads each folder in lower case. */
export function isKubeJs({ type, name }: Pack): boolean {
  return type === 'loose' && name === 'kubejs';
}

function lowerCased(path: string): string {
  return path.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
}

function areSame(a: readonly Reader[], b: readonly Reader[]): boolean {
  return a.length === b.length && a.every(({ kind, folder }, at) => kind === b[at]?.kind && folder === b[at]?.folder);
}

function readerOf(path: string, readers: readonly Reader[]): Reader | undefined {
  for (const reader of readers) if (path.endsWith(reader.kind.extension)) return reader;
  return undefined;
}

/** Files of one folder. They are sorted into kinds again only when a release reads the folder differently. */
class FolderOfFiles {
  readonly paths: string[] = [];
  resources: Resource[] = [];
  strays: StrayFile[] = [];
  private readers: readonly Reader[] | undefined;
  private readonly namespace: string;
  /** Below the namespace. */
  private readonly folder: string;
  /** The length of the part of each path up to and including the namespace and its slash. */
  private readonly namespaceEnd: number;

  constructor(
    private readonly root: SideRoot,
    path: string,
  ) {
    const namespaceStart = join(root.overlay, root.side).length + 1;
    const asRead = isKubeJs(root.pack) ? lowerCased(path) : path;
    this.namespace = asRead.slice(namespaceStart).split('/', 1)[0] as string;
    this.namespaceEnd = namespaceStart + this.namespace.length + 1;
    this.folder = asRead.slice(this.namespaceEnd);
  }

  sortInto(folders: KindFolders): void {
    const readers = this.namespace ? folders.readersOf(this.root.side, this.folder) : [];
    if (this.readers && areSame(readers, this.readers)) return;
    this.readers = readers;
    this.resources = [];
    this.strays = [];
    const { pack, overlay } = this.root;
    const hasLegalNamespace = isLegalNamespace(this.namespace);
    const prefix = `${this.namespace}:`;
    const foldsCase = isKubeJs(pack);
    for (const path of this.paths) {
      const reader = readerOf(path, readers);
      if (reader && hasLegalNamespace) {
        const { kind, folder } = reader;
        const asRead = foldsCase ? lowerCased(parentOf(path)) + path.slice(parentOf(path).length) : path;
        const name = asRead.slice(
          this.namespaceEnd + (folder ? folder.length + 1 : 0),
          path.length - kind.extension.length,
        );
        if (isLegalPath(name)) {
          this.resources.push({ kind, id: prefix + name, pack, file: pack.source.file(path, true) });
          continue;
        }
      }
      if (!pack.linted) continue;
      const innerPath = overlay ? path.slice(overlay.length + 1) : path;
      this.strays.push({ pack, path, innerPath, file: pack.source.file(path), illegalAs: reader?.kind });
    }
  }
}

const foldersOfBatch = new WeakMap<readonly string[], readonly FolderOfFiles[]>();

function foldersIn(batch: readonly string[], root: SideRoot): readonly FolderOfFiles[] {
  const known = foldersOfBatch.get(batch);
  if (known) return known;
  const folders: FolderOfFiles[] = [];
  let folder: FolderOfFiles | undefined;
  let prefix = '';
  for (const path of batch) {
    if (!folder || !path.startsWith(prefix) || path.includes('/', prefix.length)) {
      const parent = parentOf(path);
      prefix = `${parent}/`;
      folder = new FolderOfFiles(root, parent);
      folders.push(folder);
    }
    folder.paths.push(path);
  }
  foldersOfBatch.set(batch, folders);
  return folders;
}

export function mount(pack: Pack, target: Target, folders: KindFolders): Mount {
  const mounted: Mount = { resources: [], strays: [], obstacles: [] };
  if (pack.linkTo !== undefined && isForbidden(pack.linkTo, pack.linkPolicy, target)) return mounted;
  for (const side of ['data', 'assets'] as const) {
    for (const overlay of layersOf(pack.metadata, side, target)) {
      const root = { pack, overlay, side };
      for (const batch of listSide(root, target, folders, mounted.obstacles)) {
        for (const folder of foldersIn(batch, root)) {
          folder.sortInto(folders);
          mounted.resources.push(folder.resources);
          if (folder.strays.length) mounted.strays.push(folder.strays);
        }
      }
    }
  }
  return mounted;
}
