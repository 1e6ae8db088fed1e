import type { Value } from '../core/value.js';
import { ifReadable } from '../load/sources/faults.js';
import type { Resource } from '../load/stack.js';
import { readJsonFile } from '../syntax/json/file.js';

/** Reads a file when it turns out to be needed. A modpack's libraries hold far too many assets to read them all. */
export function jsonOf({ file }: Pick<Resource, 'file'>): Value | undefined {
  const read = ifReadable(() => readJsonFile(file, 'lenient'));
  return read?.fault ? undefined : read?.value;
}
