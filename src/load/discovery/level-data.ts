import { UnreadableFile } from '../../core/errors.js';
import type { SourceFile } from '../../core/finding.js';
import { type Id, qualify } from '../../core/id.js';
import { elementsOf, isCompound, numberOf, stringOf, type Value, valueAt } from '../../core/value.js';
import { NEWEST, releaseOfDataVersion } from '../../game/releases.js';
import { LOADERS, type Loader } from '../../game/target.js';
import { resolveVersion } from '../../game/version-spec.js';
import { readBinaryNbt } from '../../syntax/binary-nbt.js';
import type { StatedVersion } from '../workspace.js';

const FILE_PACK = 'file/';
/** The ids under which loaders and server software add their own packs. */
const MOD_PACK = /^(?:mod[_/]|fabric|quilt|paper$)|:/;

export interface LevelData {
  readonly version: StatedVersion | undefined;
  /** The game's own name for the version that last saved the world. */
  readonly versionName: string | undefined;
  /** The names of packs in `datapacks`, lowest priority first. */
  readonly enabled: readonly string[];
  readonly disabled: ReadonlySet<string>;
  readonly features: ReadonlySet<Id>;
  readonly bossBars: readonly string[];
  readonly modded: boolean;
  readonly loader: Loader | undefined;
  readonly mods: readonly string[];
}

function stringsAt(root: Value | undefined, ...path: string[]): string[] {
  return elementsOf(valueAt(root, ...path)).flatMap((element) => stringOf(element) ?? []);
}

function filePacks(ids: readonly string[]): string[] {
  return ids.flatMap((id) => (id.startsWith(FILE_PACK) ? id.slice(FILE_PACK.length) : []));
}

function versionOf(data: Value, name: string | undefined, reason: string): StatedVersion | undefined {
  const named = resolveVersion(name ?? '');
  if (named) return { ...named, reason };
  const dataVersion = numberOf(valueAt(data, 'Version', 'Id') ?? valueAt(data, 'DataVersion'));
  if (dataVersion === undefined) return undefined;
  const release = releaseOfDataVersion(dataVersion);
  return { release: release ?? NEWEST, beyondKnown: !release, reason };
}

/** Throws `UnreadableFile`. */
export function readLevelData(file: SourceFile): LevelData {
  const root = readBinaryNbt(file.bytes());
  const data = root.Data;
  if (!isCompound(data)) throw new UnreadableFile('it has no Data compound');
  const enabled = stringsAt(data, 'DataPacks', 'Enabled');
  const brands = stringsAt(data, 'ServerBrands').filter((brand) => brand !== 'vanilla');
  const loaders = LOADERS.filter((loader) => brands.includes(loader));
  const forgeData = root.fml ?? root.FML;
  const versionName = stringOf(valueAt(data, 'Version', 'Name'));
  return {
    version: versionOf(data, versionName, `from ${file.path}`),
    versionName,
    enabled: filePacks(enabled),
    disabled: new Set(filePacks(stringsAt(data, 'DataPacks', 'Disabled').filter((id) => !enabled.includes(id)))),
    features: new Set(['vanilla', ...stringsAt(data, 'enabled_features')].map(qualify)),
    bossBars: isCompound(data.CustomBossEvents) ? Object.keys(data.CustomBossEvents) : [],
    modded:
      Boolean(numberOf(data.WasModded) || brands.length || forgeData || data['Bukkit.Version']) ||
      enabled.some((id) => (id.startsWith(FILE_PACK) ? id === 'file/bukkit' : MOD_PACK.test(id))),
    loader: loaders.length === 1 ? loaders[0] : undefined,
    mods: elementsOf(valueAt(forgeData, 'LoadingModList')).flatMap((mod) => stringOf(valueAt(mod, 'ModId')) ?? []),
  };
}
