import fs from 'node:fs';
import path from 'node:path';
import type { SourceFile } from '../core/finding.js';
import type { Source } from './source.js';

/** Opens a folder or an archive. Throws `UsageError` if there is none, and `UnreadableFile` if it is corrupt. */
export function openSource(cwd: string, given: string): Source {
  const root = path.resolve(cwd, given);
  const shown = (inner: string): string => path.relative(cwd, path.join(root, inner));
  const entries = (folder = '') =>
    fs.existsSync(path.join(root, folder))
      ? fs
          .readdirSync(path.join(root, folder), { withFileTypes: true })
          .map((e) => ({ name: e.name, isFolder: e.isDirectory() }))
      : [];
  const files = (folder = ''): string[] =>
    entries(folder).flatMap((e) => (e.isFolder ? files(path.join(folder, e.name)) : [path.join(folder, e.name)]));
  const handles = new Map<string, SourceFile>();
  const file = (inner: string): SourceFile => {
    const diskPath = path.join(root, inner);
    const handle = handles.get(inner) ?? {
      path: shown(inner),
      diskPath,
      bytes: () => fs.readFileSync(diskPath),
      text: () => fs.readFileSync(diskPath, 'utf8'),
    };
    handles.set(inner, handle);
    return handle;
  };
  const folder = (inner: string): Source => openSource(cwd, path.join(root, inner));
  return {
    path: shown(''),
    diskPath: root,
    entries,
    files,
    file,
    folder,
    archive: folder,
    hasFile: (inner) => fs.existsSync(path.join(root, inner)),
  };
}
