import { once } from '../../core/collections.js';
import type { SourceFile } from '../../core/finding.js';
import { slipsBetween } from '../../core/near-miss.js';
import { DATA_KINDS } from '../../game/data-kinds.js';
import { join } from '../paths.js';
import type { Entry, Source } from '../source.js';

export const METADATA = 'pack.mcmeta';
const PARKED_METADATA = /^(?:[-_#~!.]+pack\.mcmeta|pack\.mcmeta[._-](?:disabled?|off|old|bak)?)$/;
const DEEPEST_WRAPPING = 4;
const ASSET_FOLDERS = 'atlases blockstates font items lang models particles shaders sounds sounds.json textures';
const METADATA_TEMPLATE = /^pack\.mcmeta\.(?:in|j2|tpl|template)$/;

const knownFolders = once(() => ({
  data: new Set(['tags', ...DATA_KINDS.flatMap(({ folders }) => folders.map(({ name }) => name.split('/')[0]))]),
  assets: new Set(ASSET_FOLDERS.split(' ')),
}));

/** What tools and file managers leave behind. `.minecraft` is no such thing. */
export function isClutter(name: string): boolean {
  return (name.startsWith('.') && name !== '.minecraft') || name === 'node_modules' || name === '__MACOSX';
}

export function visibleEntries(source: Source, folder = ''): Entry[] {
  return source.entries(folder).filter(({ name, isBroken }) => !isBroken && !isClutter(name));
}

export function subfolders(source: Source, folder = ''): string[] {
  return visibleEntries(source, folder).flatMap(({ name, isFolder }) => (isFolder ? name : []));
}

/** Whether it has `data/<namespace>/<a folder of the game's>`, or the like under `assets`. */
export function hasPackContent(source: Source): boolean {
  return (['data', 'assets'] as const).some((side) =>
    subfolders(source, side).some((namespace) =>
      source.entries(`${side}/${namespace}`).some(({ name }) => knownFolders()[side].has(name)),
    ),
  );
}

export function hasMetadataTemplate(source: Source): boolean {
  return source.entries().some(({ name }) => METADATA_TEMPLATE.test(name));
}

/** The file that was meant to be pack.mcmeta: `pack.mcmeta.txt`, `Pack.mcmeta`, `pack.mcdata` or `data/pack.mcmeta`. */
export function misnamedMetadata(source: Source): string | undefined {
  const isMeant = (name: string): boolean =>
    /^pack ?(?:\(\d\))?\.mc(?:meta|data)/.test(name) || slipsBetween(name, METADATA) <= 2;
  const inRoot = source.entries().find(({ name, isFolder }) => !isFolder && isMeant(name.toLowerCase()))?.name;
  return inRoot ?? [`data/${METADATA}`, `assets/${METADATA}`].find((path) => source.hasFile(path));
}

/** Authors park a pack by renaming its pack.mcmeta, as to `_pack.mcmeta` or `pack.mcmeta.disabled`. */
export function isParked(source: Source): boolean {
  return !source.hasFile(METADATA) && source.entries().some(({ name }) => PARKED_METADATA.test(name));
}

/** The folders below this one that hold a pack.mcmeta, at the first depth that has any. */
export function wrappedPacks(source: Source): string[] {
  let level = [''];
  for (let depth = 0; depth < DEEPEST_WRAPPING && level.length; depth++) {
    level = level.flatMap((folder) =>
      visibleEntries(source, folder).flatMap((entry) =>
        entry.isFolder && !entry.linkTo ? join(folder, entry.name) : [],
      ),
    );
    const packs = level.filter((folder) => source.hasFile(`${folder}/${METADATA}`));
    if (packs.length) return packs;
  }
  return [];
}

/** Where a finding about a folder sits. */
export function firstFileOf(source: Source): SourceFile {
  return source.file(source.files('data')[0] ?? source.files('assets')[0] ?? source.files()[0] ?? '');
}
