import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { counted, listed } from '../core/words.js';
import { assemble } from './discovery/assemble.js';
import { Focus } from './discovery/focus.js';
import { foreignArchive, isOtherArchive } from './discovery/foreign.js';
import { type GivenPath, resolveGivenPaths } from './discovery/given-paths.js';
import { Harvest } from './discovery/harvest.js';
import { search } from './discovery/search.js';
import { Surveyor } from './discovery/surroundings.js';
import { isWithin } from './paths.js';
import type { DiscoveryOptions, Workspace } from './workspace.js';

function isWhole({ type }: GivenPath): boolean {
  return type === 'folder' || type === 'archive';
}

/** A change to one file may break any pack that is loaded with it, so all of those are checked. */
function focusOn(cwd: string, paths: readonly GivenPath[], libraries: readonly GivenPath[]): Focus {
  const focus = new Focus(cwd);
  for (const given of paths) {
    if (!isWhole(given) && !given.root) continue;
    focus.linted.add(isWhole(given) ? given.shown : (given.root?.path as string));
    focus.named.add(given.pack ?? given.shown);
  }
  for (const given of libraries) focus.libraries.add(given.pack ?? given.shown);
  return focus;
}

/** A modpack counts even without a pack, for its manifest and its scripts. */
function hasFound({ packs, hosts, findings }: Harvest, { shown, pack }: GivenPath): boolean {
  const places = [
    ...packs.keys(),
    ...hosts.filter(({ modded }) => modded).map(({ source }) => source.path),
    ...findings.map(({ file }) => file.path),
  ];
  return places.some((place) => isWithin(place, pack ?? shown));
}

/** Packs are stacked in the order in which they are given. */
function load(harvest: Harvest, paths: readonly GivenPath[], surveyor: Surveyor): void {
  const searched = new Set<string | undefined>();
  for (const given of paths) {
    const { root, absolute } = given;
    if (root && !searched.has(root.diskPath)) search(harvest, root, surveyor.toolingAbove(root.diskPath as string));
    searched.add(root?.diskPath);
    if (!isWhole(given) || searched.has(absolute) || hasFound(harvest, given)) continue;
    // It stands alone, or lies in a world or a modpack that does not load it.
    searched.add(absolute);
    const source =
      given.type === 'folder'
        ? surveyor.open(absolute)
        : harvest.openArchive(surveyor.open(path.dirname(absolute)), path.basename(absolute));
    if (source) search(harvest, source, surveyor.toolingAbove(absolute));
  }
}

/** A folder that is given beside single files stands for all of its own. */
function namedFilesOf(harvest: Harvest, paths: readonly GivenPath[], surveyor: Surveyor): string[] | undefined {
  if (paths.every(isWhole)) return undefined;
  return paths.flatMap(({ type, shown, absolute }) => {
    if (type === 'file' || type === 'deleted') return shown;
    const packs = [...harvest.packs.values()]
      .map(({ pack }) => pack.source)
      .filter((source) => isWithin(source.path, shown));
    const sources = type === 'part' ? [surveyor.open(absolute)] : packs;
    const faulty = harvest.findings.map(({ file }) => file.path).filter((file) => isWithin(file, shown));
    return [...sources.flatMap((source) => source.files().map((file) => source.file(file).path)), ...faulty];
  });
}

/** An archive in a world's or a modpack's folder of packs is a finding instead. */
function refuseForeignArchive({ text, type, absolute, root }: GivenPath, surveyor: Surveyor): void {
  if (root || (type !== 'file' && type !== 'archive')) return;
  const what = foreignArchive(surveyor.open(path.dirname(absolute)).file(path.basename(absolute)));
  if (what) throw new UsageError(`${text} ${what}.`);
}

function nothingFound({ text, type, absolute, shown }: GivenPath, harvest: Harvest, surveyor: Surveyor): UsageError {
  if (type === 'deleted') return new UsageError(`${text} does not exist.`);
  if (type === 'file') {
    const remedy = 'a hook that passes any changed file needs --changed';
    return new UsageError(`${text} is in no pack, so there is nothing to check; ${remedy}.`);
  }
  const [foreign, what] = [...harvest.foreign].find(([place]) => isWithin(place, shown)) ?? [];
  if (what) return new UsageError(`${foreign || 'The current folder'} ${what}.`);
  const place = text === '.' ? 'the current folder' : text;
  const build = [...harvest.builds].find(({ folder }) => isWithin(folder.path, shown));
  if (build)
    return new UsageError(`The ${build.tool} project in ${place} has no pack yet; run \`${build.command}\` first.`);
  const folder = surveyor.open(absolute);
  const archive = type === 'folder' && folder.entries().find(({ name }) => isOtherArchive(name));
  if (archive)
    return new UsageError(
      `There is no pack in ${place}; ${archive.name} ${foreignArchive(folder.file(archive.name))}.`,
    );
  const cause = type === 'folder' && !folder.entries().length ? folder.survey().unreadable[0]?.cause : undefined;
  if (cause) return new UsageError(`Nothing in ${place} can be read: ${cause}.`);
  return new UsageError(`There is no pack in ${place}; a pack has a pack.mcmeta at its top.`);
}

function requirePacks(harvest: Harvest, paths: readonly GivenPath[], surveyor: Surveyor): void {
  const readByPlugins = harvest.gameFolders.flatMap((game) =>
    ['scripts', 'plugins', 'kubejs', 'config', 'defaultconfigs', 'patchouli_books'].map(
      (name) => game.folder(name).path,
    ),
  );
  const isEmpty = (given: GivenPath): boolean =>
    isWhole(given)
      ? !hasFound(harvest, given) && !readByPlugins.some((folder) => isWithin(given.shown, folder))
      : !given.root;
  const alien = paths.find(({ root }) => root && harvest.foreign.has(root.path));
  if (alien?.root) throw nothingFound({ ...alien, type: 'folder', shown: alien.root.path }, harvest, surveyor);
  const empty = paths.filter(isEmpty);
  // Only a hook names a file that is gone beside one that is there.
  const isFromHook = ['file', 'deleted'].every((wanted) => paths.some(({ type }) => type === wanted));
  if (empty.length === paths.length && !isFromHook) throw nothingFound(empty[0] as GivenPath, harvest, surveyor);
  const gone = paths.filter((given) => given.type === 'deleted' && given.root).map(({ shown }) => shown);
  if (gone.length) harvest.notices.push(`Taken as deleted: ${listed(gone, 'and', 3)}.`);
  if (!empty.length) return;
  const names = listed(
    empty.map(({ text }) => text),
    'and',
    3,
  );
  harvest.notices.push(`Passed over ${counted(empty.length, 'path')} outside any pack: ${names}.`);
}

/** Finds the packs that the paths lead to. Throws `UsageError` if a path does not exist or there is no pack. */
export async function discover({ cwd, loader, ...options }: DiscoveryOptions): Promise<Workspace> {
  const surveyor = new Surveyor(cwd);
  const libraries = resolveGivenPaths(cwd, options.libraries, surveyor);
  const paths = resolveGivenPaths(cwd, options.paths, surveyor);
  for (const given of [...libraries, ...paths]) refuseForeignArchive(given, surveyor);
  const harvest = new Harvest(focusOn(cwd, paths, libraries), loader);
  load(harvest, [...libraries, ...paths], surveyor);
  const lost = libraries.find((given) => !hasFound(harvest, given));
  if (lost)
    throw new UsageError(`--with ${lost.text} ${lost.type === 'deleted' ? 'does not exist' : 'holds no pack or mod'}.`);
  requirePacks(harvest, paths, surveyor);
  return assemble(harvest, namedFilesOf(harvest, paths, surveyor));
}
