import path from 'node:path';
import { UsageError } from '../core/errors.js';
import type { Source } from './source.js';
import { DiskTree, statOf } from './sources/disk-tree.js';
import { activeDraft } from './sources/draft-view.js';
import { TreeSource } from './sources/tree-source.js';

export function openFolder(cwd: string, absolute: string): Source {
  return activeDraft()?.open?.(cwd, absolute) ?? new TreeSource(new DiskTree(cwd, absolute));
}

/** Opens a folder or an archive. Throws `UsageError` if there is none, and `UnreadableFile` if it is corrupt. */
export function openSource(cwd: string, given: string): Source {
  const absolute = path.resolve(cwd, given);
  const stats = statOf(absolute);
  if (!stats) throw new UsageError(`${given} does not exist.`);
  if (stats.isDirectory()) return openFolder(cwd, absolute);
  return openFolder(cwd, path.dirname(absolute)).archive(path.basename(absolute));
}
