import type { SourceFile } from '../core/finding.js';
import { ifReadable } from './sources/faults.js';

/** For a search through files. One that cannot be read is reported where it is checked. */
export function textOrNothing(file: SourceFile): string {
  return ifReadable(() => file.text()) ?? '';
}
