import type { SourceFile } from '../core/finding.js';

export interface Entry {
  readonly name: string;
  /** For a symbolic link, whether it leads to a folder. */
  readonly isFolder: boolean;
  /** The target of a symbolic link, as the link stores it. */
  readonly linkTo?: string | undefined;
  /** The link leads to neither a file nor a folder. */
  readonly isBroken?: boolean | undefined;
  /** The link is a junction of Windows, which to the game is a plain folder. */
  readonly isJunction?: boolean | undefined;
}

export interface Link extends Entry {
  readonly path: string;
  readonly linkTo: string;
}

/** Everything below a folder, by path from the root of the source. No link is followed. */
export interface Survey {
  readonly files: readonly string[];
  readonly links: readonly Link[];
  readonly unreadable: readonly { readonly path: string; readonly cause: string }[];
}

/** Why Java does not open an archive that other tools do. */
export interface ArchiveRefusal {
  readonly cause: string;
  /** An older Java may not look for this fault. */
  readonly isOfNewerJava: boolean;
}

/** A tree of files: a folder, an archive, or a folder inside an archive. Paths use `/` and match by exact case. */
export interface Source {
  /** As reports show it: `world/datapacks/a`, `a.zip` or `a.zip!/overrides`. */
  readonly path: string;
  /** The last part of its absolute path. */
  readonly name: string;
  /** The absolute path of the folder. Undefined for an archive and anything inside one. */
  readonly diskPath: string | undefined;
  /** Set only for an archive itself, not for a folder in it. */
  readonly refusal: ArchiveRefusal | undefined;
  /** The paths of all regular files below `folder`, from the root of this source, sorted. */
  files(folder?: string): readonly string[];
  survey(folder?: string): Survey;
  /** The direct children of a folder, sorted. Pipes, sockets and devices are left out. */
  entries(folder?: string): readonly Entry[];
  hasFile(path: string): boolean;
  hasFolder(path: string): boolean;
  /**
   * A handle. Nothing is read until it is asked for. The empty path stands for the folder or archive itself. Reading is
   * quicker where the caller says that a survey has listed the file.
   */
  file(path: string, isListed?: boolean): SourceFile;
  folder(path: string): Source;
  /** Opens a zip or jar that lies in this source. Throws `UnreadableFile`. */
  archive(path: string): Source;
  /** Whether an archive stores this path with `\`. It is listed with `/`, but the game would not find it. */
  hasBackslashes(path: string): boolean;
  /** The name under which an archive stores this path, if the game would not find that: with `\`, or after `./`. */
  storedAs(path: string): string | undefined;
}
