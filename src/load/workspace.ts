import type { FileFinding, SourceFile } from '../core/finding.js';
import type { Id } from '../core/id.js';
import type { Value } from '../core/value.js';
import type { PackFormat, Release, Side } from '../game/releases.js';
import type { Environment } from '../game/target.js';
import type { LinkPolicy } from './links.js';
import type { Installation } from './mods/installation.js';
import type { ModMetadata } from './mods/mod-metadata.js';
import type { Source } from './source.js';

/** The formats that a pack says it is for, both ends included. An open minor is `Infinity`. */
export interface DeclaredFormats {
  readonly side: Side;
  readonly min: PackFormat;
  readonly max: PackFormat;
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
}

/** The names in a world's scoreboard. */
export type SavedNames = Readonly<Record<'objective' | 'team', ReadonlySet<string>>>;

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
  readonly worlds: readonly World[];
  /** The mods of each server or modpack that was given. */
  readonly installations: readonly Installation[];
  /** The metadata of the mods that are linted on their own: a project, or a jar outside any installation. */
  readonly ownMods: readonly ModMetadata[];
  /** What the world's level.dat or the modpack's manifest says. `reason` is as in `from world/level.dat`. */
  readonly version: { readonly release: Release; readonly reason: string } | undefined;
  /** Where the files name no version, the releases that their folders leave open. The best fit is checked. */
  readonly likelyReleases: readonly Release[] | undefined;
  readonly environment: Pick<
    Environment,
    'loader' | 'modded' | 'mods' | 'allModsKnown' | 'complete' | 'features' | 'permissionLevel' | 'beyondKnown'
  >;
  /** The single files that were named, as reports show them. Undefined if only folders and archives were. */
  readonly namedFiles: readonly string[] | undefined;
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
