import { listed, quote } from '../core/words.js';
import { openFolder } from '../load/open.js';
import { join } from '../load/paths.js';
import type { Source } from '../load/source.js';
import { ifReadable } from '../load/sources/faults.js';
import { compileGlob } from '../policy/globs.js';
import type { Config } from './load.js';

/** Past this many names the search gives up, and nothing is said. */
const MOST_NAMES = 30_000;
const SKIPPED = ['.git', 'node_modules'];

/** The paths below a folder, the shallowest first, and then those in its archives. Undefined stands for one not entered. */
function* namesBelow(root: Source): Generator<string | undefined> {
  const folders: [source: Source, path: string][] = [[root, '']];
  const archives: [outer: Source, name: string, path: string][] = [];
  for (const [source, folder] of folders) {
    for (const { name, isFolder, linkTo } of source.entries()) {
      const path = join(folder, name);
      yield path;
      if (isFolder && linkTo !== undefined) yield undefined;
      else if (isFolder && !SKIPPED.includes(name)) folders.push([source.folder(name), path]);
      else if (/\.(?:zip|jar|mrpack)$/i.test(name)) archives.push([source, name, path]);
    }
  }
  for (const [outer, name, path] of archives)
    for (const file of ifReadable(() => outer.archive(name).files()) ?? []) yield join(path, file);
}

/** A note on the globs of `ignore` and `overrides` that match no file, as a slip in one would go unseen. */
export function noteIdleGlobs({ name, options: { root, ignore = [], overrides = [] } }: Config): string[] {
  const globs = [...ignore, ...overrides.flatMap(({ files }) => files)].filter((glob) => !/^!?\.\.[/\\]/.test(glob));
  if (!globs.length) return [];
  const idle = new Map(globs.map((glob) => [glob, compileGlob(glob)]));
  let count = 0;
  for (const path of namesBelow(openFolder(root, root))) {
    if (path === undefined || ++count > MOST_NAMES) return [];
    for (const [glob, { matches }] of idle) if (matches(path)) idle.delete(glob);
    if (!idle.size) return [];
  }
  return [`Nothing matches ${listed([...idle.keys()].map(quote), 'or')} in ${name}; globs start at its folder.`];
}
