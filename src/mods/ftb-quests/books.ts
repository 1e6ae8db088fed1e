import { era, type Source, type SourceFile, type StackContext } from '../../plugin-api.js';

const BOOK_IS_JSON5 = era.since('26.1');
const TEXTS_LIE_APART = era.since('1.20.5');
const QUESTS = 'config/ftbquests/quests';
/** How far below the game folder a copy of `ftbquests` is looked for, and where it never is. */
const DEEPEST = 5;
const MOST_FOLDERS = 2000;
const HOLDS_NO_QUESTS =
  /^(?:\.(?!pakku$).*|mods|kubejs|data|assets|saves|world|dump|local|logs|libraries|backups|node_modules|(?:resource|shader|data)packs)$/;
const BOOK_FILE = /^(?:data|chapter_groups|(?:chapters|reward_tables)\/[^/]+|(lang)\/.+)\.(?:snbt|json5)$/;

/** A folder of chapters and the files beside them. */
export interface Book {
  /** The game reads it. Any other is copied over it, as for another difficulty, or is left over in the old format. */
  readonly isLive: boolean;
  readonly files: readonly { readonly file: SourceFile; readonly isText: boolean }[];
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

export function booksIn({ workspace: { gameFolders, projectFolders }, target }: StackContext): Book[] {
  const live = gameFolders.map((game) => game.folder(QUESTS));
  const others = [...new Set([...projectFolders, ...gameFolders])].flatMap(questFoldersIn);
  const folders = new Map([...live, ...others].map((folder) => [folder.path, folder]));
  const readEnding = target.has(BOOK_IS_JSON5) ? '.json5' : '.snbt';
  return [...folders.values()].flatMap((folder) =>
    ['.snbt', '.json5'].map((ending) => ({
      isLive: ending === readEnding && live.some(({ path }) => path === folder.path),
      files: folder.files().flatMap((path) => {
        const match = path.endsWith(ending) && BOOK_FILE.exec(path);
        const isText = match && match[1] !== undefined;
        return match && (!isText || target.has(TEXTS_LIE_APART))
          ? { file: folder.file(path), isText: isText === true }
          : [];
      }),
    })),
  );
}
