import { once } from '../../core/collections.js';
import { UnreadableFile } from '../../core/errors.js';
import { type Id, namespaceOf, pathOf } from '../../core/id.js';
import { listed } from '../../core/words.js';
import type { Source } from '../source.js';
import { attempt, ifReadable } from '../sources/faults.js';
import { linkPolicyOf } from './allow-list.js';
import { type Harvest, type Host, unreadable } from './harvest.js';
import { addIntendedPack } from './intended-pack.js';
import { type LevelData, readLevelData } from './level-data.js';
import { addPackFolder } from './pack-folder.js';
import { readSavedNames } from './scoreboard-data.js';

export const LEVEL_DATA = 'level.dat';
const BACKUP = 'level.dat_old';
const BUNDLED_RESOURCES = ['resources.zip', 'resourcepacks/resources.zip'];

export interface OpenedWorld {
  readonly source: Source;
  /** Undefined for a world that is damaged, or has yet to be generated. */
  readonly level: LevelData | undefined;
}

export function openWorld(harvest: Harvest, source: Source): OpenedWorld {
  if (!source.entries().some(({ name }) => name === LEVEL_DATA)) return { source, level: undefined };
  const level = attempt(() => readLevelData(source.file(LEVEL_DATA)));
  if (!(level instanceof UnreadableFile)) return { source, level };
  const backup = ifReadable(() => readLevelData(source.file(BACKUP)));
  const effect = backup
    ? `the game falls back on ${BACKUP}, and so did this check`
    : 'the world will not open; its packs were checked without its version and pack order';
  const finding = unreadable(source.file(LEVEL_DATA), "world's level.dat", level, effect);
  harvest.findings.push({
    ...finding,
    impact: backup ? 'file' : 'start',
    help: `restore it from ${backup ? BACKUP : 'a backup'}`,
  });
  return { source, level: backup };
}

/** The game that a world runs in. What the server or modpack around it says counts for more than level.dat. */
function hostOf({ source, level }: OpenedWorld, outer: Host | undefined): Host {
  const modded = Boolean(outer?.modded || level?.modded);
  return {
    ...outer,
    source: outer?.source ?? source,
    version: outer?.version ?? level?.version,
    loader: outer?.loader ?? level?.loader,
    modded,
    mods: outer?.mods?.length ? outer.mods : level?.mods,
    complete: level !== undefined && !modded,
    features: level?.features,
  };
}

function noteUnchecked(harvest: Harvest, folder: Source, { enabled, disabled }: LevelData): void {
  const present = new Set(folder.entries().map(({ name }) => name));
  const off = [...disabled].filter((name) => present.has(name) && !harvest.focus.names(folder.file(name).path));
  const gone = enabled.filter((name) => !present.has(name));
  if (off.length) harvest.notices.push(`Switched off in level.dat, and so not checked: ${listed(off, 'and')}.`);
  if (gone.length)
    harvest.notices.push(`Enabled in level.dat, but not in ${folder.path || '.'}: ${listed(gone, 'and')}.`);
}

export function addWorld(harvest: Harvest, world: OpenedWorld, outer?: Host): void {
  const { source, level } = world;
  const host = hostOf(world, outer);
  const linkPolicy = linkPolicyOf(source, 'world', harvest.focus.cwd);
  const folder = source.folder('datapacks');
  harvest.hosts.push(host);
  const hasSavedStructure = (id: Id): boolean =>
    ['structures', 'structure'].some((name) =>
      source.hasFile(`generated/${namespaceOf(id)}/${name}/${pathOf(id)}.nbt`),
    );
  harvest.worlds.push({
    source,
    linkPolicy,
    hasSavedStructure,
    savedNames: once(() => readSavedNames(source, level?.bossBars ?? [])),
  });
  addPackFolder(harvest, folder, {
    host,
    linkPolicy,
    order: level?.enabled ?? [],
    disabled: level?.disabled ?? new Set(),
  });
  if (level) noteUnchecked(harvest, folder, level);
  for (const path of BUNDLED_RESOURCES.filter((candidate) => source.hasFile(candidate))) {
    const archive = harvest.openArchive(source, path);
    if (archive) addIntendedPack(harvest, archive, { host });
  }
}
