import { UnreadableFile } from '../../core/errors.js';
import type { Value } from '../../core/value.js';
import type { Resource } from '../../load/stack.js';
import { readJsonFile } from '../../syntax/json/file.js';

/** Reads a file when it turns out to be needed. A modpack's libraries hold far too many assets to read them all. */
export function jsonOf({ file }: Resource): Value | undefined {
  try {
    const read = readJsonFile(file, 'lenient');
    return read.fault ? undefined : read.value;
  } catch (error) {
    if (error instanceof UnreadableFile) return undefined;
    throw error;
  }
}
