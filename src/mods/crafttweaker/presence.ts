import type { SourceFile, Workspace } from '../../plugin-api.js';

export function scriptFiles({ gameFolders, packs }: Workspace): SourceFile[] {
  const sources = [...gameFolders, ...packs.filter((pack) => pack.linted).map((pack) => pack.source)];
  const files = sources.flatMap((source) =>
    source.files('scripts').flatMap((path) => (path.endsWith('.zs') ? source.file(path) : [])),
  );
  return [...new Map(files.map((file) => [file.path, file])).values()];
}
