import type { Source, SourceFile, Workspace } from '../../plugin-api.js';

const QUESTS = 'config/ftbquests/quests';
/** How far below the game folder a copy of `ftbquests` is looked for, and where it never is. */
const DEEPEST = 5;
const MOST_FOLDERS = 2000;
const HOLDS_NO_QUESTS =
  /^(?:\.(?!pakku$).*|mods|kubejs|data|assets|saves|world|dump|local|logs|libraries|backups|node_modules|(?:resource|shader|data)packs)$/;
const BOOK_FILE = /^(?:data|chapter_groups|(?:chapters|reward_tables)\/[^/]+|(lang)\/.+)\.(?:snbt|json5)$/;

/** A folder of chapters and the files beside them. */
export interface Book {
  /** The game reads it. The others are copied over it, as for another difficulty. */
  readonly isLive: boolean;
  readonly files: readonly { readonly file: SourceFile; readonly isText: boolean }[];
}

export function hasQuests({ gameFolders }: Workspace): boolean {
  return gameFolders.some((game) => game.hasFolder('config/ftbquests'));
}

function questFoldersIn(root: Source): Source[] {
  const found: Source[] = [];
  const queue = [{ path: '', depth: 0 }];
  for (const { path, depth } of queue) {
    const isOfQuests = path.endsWith('ftbquests/');
    for (const { name, isFolder, linkTo } of root.entries(path.slice(0, -1))) {
      if (!isFolder || linkTo !== undefined || HOLDS_NO_QUESTS.test(name)) continue;
      if (isOfQuests) found.push(root.folder(path + name));
      else if (name === 'ftbquests' || (depth < DEEPEST && queue.length < MOST_FOLDERS))
        queue.push({ path: `${path}${name}/`, depth: depth + 1 });
    }
  }
  return found;
}

export function booksIn({ gameFolders, projectFolders }: Workspace): Book[] {
  const live = gameFolders.map((game) => game.folder(QUESTS));
  const others = [...new Set([...projectFolders, ...gameFolders])].flatMap(questFoldersIn);
  const folders = new Map([...live, ...others].map((folder) => [folder.path, folder]));
  return Array.from(folders.values(), (folder) => ({
    isLive: live.some(({ path }) => path === folder.path),
    files: folder.files().flatMap((path) => {
      const match = BOOK_FILE.exec(path);
      return match ? { file: folder.file(path), isText: match[1] !== undefined } : [];
    }),
  }));
}
