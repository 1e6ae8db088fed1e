import type { Source, SourceFile, StackContext } from '../../plugin-api.js';

export interface BookFile {
  readonly file: SourceFile;
  /** `data` or `assets`, or the folder of a modpack's own books. */
  readonly side: string;
  readonly namespace: string;
  /** The name of its book. */
  readonly book: string;
  readonly language: string;
  readonly folder: string;
  /** From its folder on, without the ending. */
  readonly name: string;
}

const IN_BOOK = /^([^/]+)\/(?:book|([^/]+)\/(categories|entries|templates)\/(.+))\.json$/;
export const BOOKS = 'patchouli_books';

function filesBelow(source: Source, root: string, namespace: string): BookFile[] {
  return source.files(root).flatMap((path) => {
    const [, book, language = '', folder = '', name = ''] = IN_BOOK.exec(path.slice(root.length + 1)) ?? [];
    return book
      ? { file: source.file(path), side: root.split('/', 1)[0] ?? '', namespace, book, language, folder, name }
      : [];
  });
}

/** The files of the books in some packs. A `book.json` has no language, folder or name. */
export function filesInPacks(sources: readonly Source[]): BookFile[] {
  return sources.flatMap((source) =>
    ['data', 'assets'].flatMap((side) =>
      source
        .entries(side)
        .flatMap(({ name, isFolder }) => (isFolder ? filesBelow(source, `${side}/${name}/${BOOKS}`, name) : [])),
    ),
  );
}

/** A modpack's own books lie in its game folder, and belong to Patchouli's namespace. */
export function lintedFiles({ workspace, stack }: StackContext): BookFile[] {
  return [
    ...filesInPacks(stack.packs.filter(({ linted }) => linted).map(({ source }) => source)),
    ...workspace.gameFolders
      .flatMap((game) => filesBelow(game, BOOKS, 'patchouli'))
      .filter(({ file }) => workspace.isAskedAbout(file.path)),
  ];
}
