import type { ArchiveRefusal, Entry, Survey } from '../source.js';
import type { ByteRange } from './byte-range.js';

/** What a folder on disk and an archive each have to provide. `TreeSource` makes a `Source` of it. */
export interface Tree {
  /** The name of the folder or archive. */
  readonly name: string;
  /** How many archives a file of this tree lies in. */
  readonly depth: number;
  readonly refusal?: ArchiveRefusal | undefined;
  /** Whether it belongs to an open analysis. */
  readonly isKept: boolean;
  shown(path: string): string;
  diskPath(path: string): string | undefined;
  entries(folder: string): readonly Entry[];
  survey(folder: string): Survey;
  typeOf(path: string): 'file' | 'folder' | undefined;
  storedAs(path: string): string | undefined;
  /** These four throw `UnreadableFile`. */
  head(path: string, length: number): Buffer;
  bytes(path: string): Buffer;
  /** `isListed`: a survey has shown it to be a regular file. */
  text(path: string, isListed?: boolean): string;
  range(path: string): ByteRange;
}
