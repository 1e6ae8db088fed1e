import { addTo, getOrMake } from '../core/collections.js';
import { folderOf, type Kind } from '../game/kinds.js';
import type { Target } from '../game/target.js';
import type { Resource, Stack } from './stack.js';
import type { Pack, Workspace } from './workspace.js';

/** Mounts each pack as `targetOf` reads it. */
export function buildStack(workspace: Workspace, kinds: readonly Kind[], targetOf: (pack: Pack) => Target): Stack {
  const byKind = new Map<string, Map<string, Resource[]>>();
  for (const pack of workspace.packs) {
    const folders = kinds.map((kind) => ({ kind, folder: folderOf(kind, targetOf(pack)) }));
    for (const path of [...pack.source.files('data'), ...pack.source.files('assets')]) {
      const [side, namespace, ...rest] = path.split('/');
      const inner = rest.join('/');
      const found = folders.find(
        ({ kind, folder }) => kind.side === side && inner.startsWith(`${folder}/`) && inner.endsWith(kind.extension),
      );
      if (!found) continue;
      const id = `${namespace}:${inner.slice((found.folder ?? '').length + 1, -found.kind.extension.length)}`;
      addTo(
        getOrMake(byKind, found.kind.name, () => new Map()),
        id,
        { kind: found.kind, id, pack, file: pack.source.file(path) },
      );
    }
  }
  return {
    packs: workspace.packs,
    ofKind: (kind) => byKind.get(kind) ?? new Map(),
    winner: (kind, id) => byKind.get(kind)?.get(id)?.at(-1),
    kinds: kinds.filter((kind) => byKind.has(kind.name)),
    strays: [],
    hidesVanilla: () => false,
  };
}
