import type { SourceFile } from '../core/finding.js';

/** A tree of files: a folder, an archive, or a folder inside an archive. Paths use `/` and match by exact case. */
export interface Source {
  /** As reports show it: `world/datapacks/a`, `a.zip` or `a.zip!/overrides`. */
  readonly path: string;
  /** The absolute path of the folder. Undefined for an archive and anything inside one. */
  readonly diskPath: string | undefined;
  /** The paths of all files below `folder`, from the root of this source, sorted. Empty if there is no such folder. */
  files(folder?: string): readonly string[];
  /** The direct children of a folder, sorted. */
  entries(folder?: string): readonly { readonly name: string; readonly isFolder: boolean }[];
  hasFile(path: string): boolean;
  /** A handle. Nothing is read until it is asked for. */
  file(path: string): SourceFile;
  folder(path: string): Source;
  /** Opens a zip or jar that lies in this source. Throws `UnreadableFile`. */
  archive(path: string): Source;
}
