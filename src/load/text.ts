import { UnreadableFile } from '../core/errors.js';
import type { SourceFile } from '../core/finding.js';

/** For a search through files. One that cannot be read is reported where it is checked. */
export function textOrNothing(file: SourceFile): string {
  try {
    return file.text();
  } catch (error) {
    if (error instanceof UnreadableFile) return '';
    throw error;
  }
}
