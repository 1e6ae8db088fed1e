import { era } from '../../core/era.js';
import type { Side } from '../releases.js';

export const SINGULAR_FOLDERS = era.since('1.21');
export const FILTERS = era.since('1.19');
export const FEATURES = era.since('1.19.3');
/** Before, hand-written code read the `pack` section. */
export const PACK_SECTION_IS_CODEC = era.since('1.20.2');
/** `overlays` and `supported_formats` came together. */
export const OVERLAYS = era.since('1.20.2');
/** `min_format` and `max_format`. A fault in a pack's formats no longer keeps it from loading. */
export const MINOR_FORMATS = era.since('1.21.9');
/** Before, a fault in `overlays` or `features` cost only that section. */
export const BAD_SECTION_SKIPS_PACK = era.since('26.1');
/** The last format of each side without a minor version. */
export const LAST_MAJOR_ONLY_FORMAT: Readonly<Record<Side, number>> = { data: 81, assets: 64 };
/** The lowest `pack_format` that may stand beside a range. */
export const FIRST_MULTI_VERSION_FORMAT = 15;

/** The zip reader made an id of every name unguarded, so an illegal one ended the whole reload. */
export const ILLEGAL_ZIP_PATH_IS_FATAL = era.until('1.19');

/** A world with a link that is not on the allow list does not open. */
export const WORLD_LINKS_ARE_VALIDATED = era.since('1.20');
/** A pack that is or holds such a link is ignored, wherever it lies. */
export const PACK_LINKS_ARE_VALIDATED = era.since('1.20.2');
/** Listing a kind's folder follows no link, not even if the folder is one. */
export const LISTING_SKIPS_LINKS = era.since('1.19.3');

export const RUNS_ON_JAVA_21 = era.since('1.20.5');

/** For 1.20.1 NeoForge was Forge in all but name, with Forge's ids and keys. */
export const NEOFORGE_IS_ITS_OWN_LOADER = era.since('1.20.2');
/** Before, NeoForge read Forge's `mods.toml`. */
export const NEOFORGE_HAS_OWN_METADATA_FILE = era.since('1.20.5');

/** A dependency in `mods.toml` must say whether it is `mandatory`. */
export const FORGE_NEEDS_MANDATORY = era.since('1.15');
export const FORGE_NEEDS_LICENSE = era.since('1.16.2');
export const FORGE_IDS_MAY_HOLD_DASHES = era.until('1.18');
/** A mod's version must start with a digit. */
export const FORGE_VALIDATES_VERSIONS = era.since('1.20');
/** In other releases the libraries that Forge ships are not known, so only what all of them refuse is reported. */
export const FORGE_REFUSES_EMPTY_RANGE = era.between('1.18', '1.20.2');
export const FORGE_READS_OLD_TOML = era.between('1.18', '1.20.2');
export const NEOFORGE_READS_OLD_TOML = era.until('1.21');
export const NEOFORGE_READS_NEW_TOML = era.since('1.21.1');
/** Each key is cast to its type as the file is read. */
export const FORGE_CHECKS_TYPES = era.since('1.18');
export const NEOFORGE_IDS_MAY_HOLD_DOTS = era.since('1.21.2');
/** `modLoader` and `loaderVersion` may be left out. */
export const NEOFORGE_ASSUMES_JAVA = era.since('1.21.5');
/** KubeJS reports every file of its `data` and `assets` whose name no id may hold. */
export const KUBEJS_VALIDATES_NAMES = era.since('1.19.2');
/** Before, the zips in KubeJS's folders won over its loose files. */
export const KUBEJS_FILES_WIN_OVER_ZIPS = era.since('1.21');
