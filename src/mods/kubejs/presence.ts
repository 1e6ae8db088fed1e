import type { Source, Workspace } from '../../plugin-api.js';

/** The `kubejs` folders, whether their game folder or only they were given. */
export function kubeRoots({ gameFolders, packs }: Workspace): Source[] {
  const roots = [
    ...gameFolders.filter((game) => game.hasFolder('kubejs')).map((game) => game.folder('kubejs')),
    ...packs.filter((pack) => pack.type === 'loose').map(({ source }) => source),
  ];
  return [...new Map(roots.map((root) => [root.path, root])).values()];
}
