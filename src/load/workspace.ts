import type { FileFinding, SourceFile } from '../core/finding.js';
import type { Id } from '../core/id.js';
import type { Value } from '../core/value.js';
import type { Kind } from '../game/kinds.js';
import type { Release, Side } from '../game/releases.js';
import type { Environment } from '../game/target.js';
import type { NamedRelease } from '../game/version-spec.js';
import type { LinkPolicy } from './links.js';
import type { DeclaredFormats, FormatRange } from './metadata/formats.js';
import type { Installation } from './mods/installation.js';
import type { ModMetadata } from './mods/mod-metadata.js';
import type { Source } from './source.js';

export interface StatedVersion extends NamedRelease {
  /** As in `from world/level.dat`. */
  readonly reason: string;
}

/** A project that a tool turns into packs. Its paths are absolute. */
export interface Build {
  readonly tool: 'beet' | 'Sandstone' | 'MC-Build';
  readonly command: string;
  /** Where its config lies. */
  readonly folder: Source;
  /** A step of these may hold `*`. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** The entries that it adds to the overlays of pack.mcmeta. */
  readonly overlays?: readonly Value[];
  /** It runs code, which may add and rewrite files. */
  readonly generates: boolean;
  /** Its functions may be written in a language in which any word can be a variable. */
  readonly hasOwnLanguage: boolean;
  readonly version?: StatedVersion | undefined;
  readonly formats?: (Readonly<Record<Side, FormatRange | undefined>> & { readonly reason: string }) | undefined;
}

export interface Pack {
  /** The name of its folder or archive. */
  readonly name: string;
  readonly source: Source;
  /** `mod` is a mod's jar or resource root. `loose` is read without a pack.mcmeta, as KubeJS's folder is. */
  readonly type: 'pack' | 'mod' | 'loose';
  /** False for a library, which only provides ids. */
  readonly linted: boolean;
  /** False for a pack that the game will not load: it provides nothing. */
  readonly enabled: boolean;
  readonly metadataFile: SourceFile | undefined;
  /** What its pack.mcmeta holds, read as leniently as possible. */
  readonly metadata: Value | undefined;
  readonly formats: DeclaredFormats | undefined;
  readonly linkPolicy: LinkPolicy;
  /** The stored target, if the pack is itself a link in the folder that the game lists. */
  readonly linkTo: string | undefined;
  /** The releases that its mod metadata, or one of several worlds, names, which count for more than `formats`. */
  readonly releases: readonly Release[] | undefined;
  /** The mods that it is, or holds. */
  readonly modIds: readonly string[];
  /** Its build may generate further files, which are not here. */
  readonly awaitsGeneration?: boolean | undefined;
  /** The build that it is the source or the output of. */
  readonly build?: Build | undefined;
  readonly role?: 'source' | 'output' | undefined;
  /** The release that the config of a build tool or an editor names for it. */
  readonly stated?: StatedVersion | undefined;
  /** The path of the world, modpack or `datapacks` folder that loads it with others. */
  readonly group?: string | undefined;
  /** It was given itself, or by one of its files. */
  readonly isNamed?: boolean | undefined;
  /** A search took it for a pack by its folders alone. */
  readonly isPresumed?: boolean | undefined;
}

/** The names that a world has saved. */
export type SavedNames = Readonly<Record<'objective' | 'team' | 'bossbar', ReadonlySet<string>>>;

export interface World {
  readonly source: Source;
  readonly linkPolicy: LinkPolicy;
  /** Whether a structure block has saved a template of this id into the world. */
  hasSavedStructure(id: Id): boolean;
  /** Read on first use. */
  savedNames(): SavedNames;
}

/** Everything that the given paths lead to. */
export interface Workspace {
  /** From the lowest priority to the highest. */
  readonly packs: readonly Pack[];
  /** The folders or archives that are a server's or a modpack's game folder, for plugins that read more than packs. */
  readonly gameFolders: readonly Source[];
  /** The root of each server or modpack, where its manifest lies. It need not be a game folder itself. */
  readonly projectFolders: readonly Source[];
  readonly worlds: readonly World[];
  /** The mods of each server or modpack that was given. */
  readonly installations: readonly Installation[];
  /** The metadata of the mods that are linted on their own: a project, or a jar outside any installation. */
  readonly ownMods: readonly ModMetadata[];
  /** What the world's level.dat or the modpack's manifest says. */
  readonly version: StatedVersion | undefined;
  /** Where a mod or a modpack names no version, the likely releases that its folders leave open. */
  readonly likelyReleases: readonly Release[] | undefined;
  readonly environment: Pick<
    Environment,
    | 'loader'
    | 'modded'
    | 'mods'
    | 'allModsKnown'
    | 'unseenMods'
    | 'liftedLimits'
    | 'complete'
    | 'features'
    | 'permissionLevel'
    | 'beyondKnown'
    | 'commandTree'
  >;
  /** The projects of build tools that were found. */
  readonly builds: readonly Build[];
  /** In one of several stacks: whether a pack outside it, which is no edition of one in it, has a file for this id. */
  readonly mayLieElsewhere?: ((kind: Kind, id: Id) => boolean) | undefined;
  /** The single files that were named, as reports show them. Undefined if only folders and archives were. */
  readonly namedFiles: readonly string[] | undefined;
  /** Whether a path lies in what was given to be linted, for files that plugins read beside the packs. */
  readonly isAskedAbout: (path: string) => boolean;
  /** Faults that hold whatever the release: a corrupt archive, a damaged level.dat, a wrapping folder. */
  readonly findings: readonly FileFinding[];
  readonly notices: readonly string[];
}

export interface DiscoveryOptions {
  readonly cwd: string;
  readonly paths: readonly string[];
  /** Loaded below `paths`, and not linted. */
  readonly libraries: readonly string[];
  readonly loader: Environment['loader'];
}
