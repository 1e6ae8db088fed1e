import type { SourceFile } from '../core/finding.js';
import { perFile } from '../core/per-file.js';
import { ifReadable } from './sources/faults.js';

/** For a search through files. One that cannot be read is reported where it is checked. */
export function textOrNothing(file: SourceFile): string {
  return ifReadable(() => file.text()) ?? '';
}

/** The same for a file that is read again after each edit of another. An open analysis keeps it. */
export const keptText = perFile(textOrNothing);
