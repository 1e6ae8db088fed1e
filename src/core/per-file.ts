import type { SourceFile } from './finding.js';

/**
 * Makes an open analysis keep what `work` gives until the file changes. `work` may depend on nothing but that file. A
 * single run keeps nothing, and so pays nothing.
 */
export function perFile<T>(work: (file: SourceFile) => T): (file: SourceFile) => T {
  return (file) => {
    const { kept } = file;
    if (!kept) return work(file);
    if (!kept.has(work)) kept.set(work, work(file));
    return kept.get(work) as T;
  };
}
