import { getOrMake } from '../../core/collections.js';
import type { SourceFile } from '../../core/finding.js';
import { perFile } from '../../core/per-file.js';
import { isCompound } from '../../core/value.js';
import type { Resource } from '../../load/stack.js';
import { jsonOf } from '../../semantics/json-of.js';
import type { StackContext } from '../../semantics/pass.js';

const keysIn = perFile((file): readonly string[] => {
  const content = jsonOf({ file });
  return isCompound(content) ? Object.keys(content) : [];
});

const keysByFile = (): Map<SourceFile, readonly string[]> => new Map();

/** The keys of language files, each of which is read once however many checks ask. */
export function languageKeys(files: readonly Resource[], context: StackContext): ReadonlySet<string> {
  const keys = new Set<string>();
  for (const { file } of files) for (const key of getOrMake(context.derive(keysByFile), file, keysIn)) keys.add(key);
  return keys;
}
