import type { Loader } from '../game/target.js';
import type { Plugin } from '../semantics/plugin.js';

export interface Progress {
  readonly release: string;
  readonly done: number;
  readonly total: number;
}

export interface LintOptions {
  /** Packs, folders of packs, worlds, servers, modpacks or single files. The default is `cwd`. */
  readonly paths?: readonly string[] | undefined;
  /** What paths are relative to, in the options and in the result. The default is the current folder. */
  readonly cwd?: string | undefined;
  /** A release, a snapshot or a range such as `1.20.1..1.21.8`, or several of them. */
  readonly mc?: string | readonly string[] | undefined;
  /** Where `mc` came from, for the summary. The default is `from --mc`. */
  readonly mcReason?: string | undefined;
  /** A client jar, a server jar or data-generator output. */
  readonly game?: string | undefined;
  /** Packs or mod jars that are loaded but not linted. */
  readonly with?: readonly string[] | undefined;
  readonly loader?: Loader | undefined;
  readonly registryDump?: string | undefined;
  /** Nothing else is loaded, so a namespace that no pack provides is absent. */
  readonly complete?: boolean | undefined;
  /** Ids that mods or scripts add, by registry. `mod:*` stands for a whole namespace. */
  readonly extraIds?: Readonly<Record<string, readonly string[]>> | undefined;
  /** By registry, old id to new id. */
  readonly aliases?: Readonly<Record<string, Readonly<Record<string, string>>>> | undefined;
  /** Names of commands that mods or plugins add. */
  readonly extraCommands?: readonly string[] | undefined;
  /** A dumped command tree, in the form of the data generator's `commands.json`. */
  readonly commandTree?: unknown;
  readonly craftingGrid?: number | undefined;
  readonly permissionLevel?: number | undefined;
  /** Names that the world already has: `objectives`, `teams`, `tags`, `storages`, `bossbars`. */
  readonly existingNames?: Readonly<Record<string, readonly string[] | undefined>> | undefined;
  readonly plugins?: readonly Plugin[] | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}
