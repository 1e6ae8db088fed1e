import { includes } from '../../core/era.js';
import { NEOFORGE_IS_ITS_OWN_LOADER } from '../../game/behaviour/packs.js';
import { resolveVersion } from '../../game/version-spec.js';
import { readProperties } from '../metadata/read.js';
import { commonLoader, commonReleases, idsOf, isOfOtherFamily, type ModJar, modsIn } from '../mods/installation.js';
import { isWithin } from '../paths.js';
import type { Source } from '../source.js';
import type { StatedVersion } from '../workspace.js';
import { linkPolicyOf } from './allow-list.js';
import type { Harvest, Host } from './harvest.js';
import { type Manifest, sideOfFolder } from './manifests.js';
import { addModJar, allMetadata, openModJar, overriddenMods } from './mod-jars.js';
import { addPackFolder } from './pack-folder.js';
import { addGlobalPacks, addKubeJs, PACK_LOADER_FOLDERS } from './pack-loaders.js';
import { subfolders, visibleEntries } from './pack-shapes.js';
import { loaderOfConfigs, readServerSoftware } from './server-software.js';
import { addWorld, LEVEL_DATA, type OpenedWorld, openWorld } from './world.js';

export const SERVER_PROPERTIES = 'server.properties';
const MODDED_FOLDERS = [
  ...PACK_LOADER_FOLDERS,
  'defaultconfigs',
  'config/ftbquests',
  'patchouli_books',
  'plugins/Nova',
];
/** Sinytra Connector and Kilt. */
const BRIDGE_JAR = /^(?:sinytra[-_ ]?)?connector[-_ ]|^kilt[-_ ]/i;

function namesIn(source: Source, folder: string, ending: string): string[] {
  return visibleEntries(source, folder).flatMap(({ name, isFolder }) =>
    !isFolder && name.endsWith(ending) ? name : [],
  );
}

function showsMods(game: Source): boolean {
  return (
    MODDED_FOLDERS.some((folder) => game.hasFolder(folder)) ||
    ['.jar', '.pw.toml'].some((ending) => namesIn(game, 'mods', ending).length > 0) ||
    game.files('scripts').some((path) => path.endsWith('.zs'))
  );
}

/** Whether a folder with no manifest is one that the game runs in. */
export function isGameFolder(source: Source): boolean {
  return source.hasFile(SERVER_PROPERTIES) || source.hasFile('options.txt') || showsMods(source);
}

function worldsIn(harvest: Harvest, game: Source): OpenedWorld[] {
  const levelName =
    readProperties(game, SERVER_PROPERTIES)
      .get('level-name')
      ?.replace(/^\.\/|\/$/g, '') || 'world';
  const saves = subfolders(game, 'saves').map((name) => `saves/${name}`);
  return [levelName, ...saves.filter((path) => game.hasFile(`${path}/${LEVEL_DATA}`))]
    .filter((path) => game.hasFolder(path) && harvest.focus.touches(game.folder(path).path))
    .map((path) => openWorld(harvest, game.folder(path)));
}

/** Undefined stands for a jar that cannot be read. */
function jarsIn(harvest: Harvest, game: Source): (ModJar | undefined)[] {
  return namesIn(game, 'mods', '').flatMap((name) => {
    if (!/\.jar$/i.test(name)) return [];
    const archive = harvest.openArchive(game, `mods/${name}`);
    const jar = archive && openModJar(harvest, archive);
    // Forge and NeoForge take the ending in any capitals, and Fabric does not.
    return name.endsWith('.jar') || jar?.metadata.some(({ loader }) => loader.endsWith('forge')) ? [jar] : [];
  });
}

function statedVersion(name: string | undefined, source: string): StatedVersion | undefined {
  const named = resolveVersion(name ?? '');
  return named && { ...named, reason: `from ${source}` };
}

function versionOfMods(jars: readonly ModJar[], game: Source): StatedVersion | undefined {
  const accepted = commonReleases(jars.flatMap(({ metadata }) => metadata));
  const release = accepted.findLast(({ family }) => family === accepted[0]?.family);
  return release && { release, beyondKnown: false, reason: `from the mods in ${game.folder('mods').path}` };
}

/** A repository usually holds a few jars of its own and leaves the rest to a download. */
function holdsEveryMod(root: Source, folders: readonly Source[], manifest: Manifest | undefined): boolean {
  if (manifest?.hasDownloads || folders.some((game) => namesIn(game, 'mods', '.toml').length)) return false;
  const isRepository = [root, ...folders].some((source) => source.hasFile('.gitignore') || source.hasFolder('.git'));
  return !isRepository || folders.some((game) => game.hasFolder('libraries') || game.hasFolder('logs'));
}

/** A config shows its mod, too, where nothing lists the mods. */
function modNamesIn(folders: readonly Source[], manifest: Manifest | undefined): Host['modNames'] {
  const linked = folders.flatMap((game) => ['mods', 'mods/.index'].flatMap((folder) => namesIn(game, folder, '.toml')));
  const listed = [...(manifest?.downloads ?? []), ...linked];
  const files = folders.flatMap((game) => [...game.entries('mods'), ...game.entries('config')]);
  return { names: [...listed, ...files.map(({ name }) => name)], isListed: listed.length > 0 };
}

/** The jars that go into one game, with whether that is a server. */
function jarsBySide(jars: readonly ModJar[], folders: readonly Source[]): { jars: ModJar[]; side?: string }[] {
  const sideOf = ({ source }: ModJar): string | undefined =>
    sideOfFolder(folders.findLast((game) => isWithin(source.path, game.folder('mods').path))?.name ?? '');
  if (!jars.some(sideOf)) return [{ jars: [...jars] }];
  return ['client', 'server'].map((side) => {
    const own = jars.filter((jar) => sideOf(jar) === side);
    const isKept = (jar: ModJar): boolean => !sideOf(jar) && !own.some(({ source }) => source.name === jar.source.name);
    return { jars: [...jars.filter(isKept), ...own], side };
  });
}

function permissionLevelOf(game: Source): number | undefined {
  if (!game.hasFile(SERVER_PROPERTIES)) return undefined;
  const level = Number.parseInt(readProperties(game, SERVER_PROPERTIES).get('function-permission-level') ?? '', 10);
  return Number.isNaN(level) ? 2 : level;
}

/**
 * Adds a server or a modpack: its mods, then the packs that mods load, its worlds, and KubeJS on top. `editors` is the
 * release that an editor's config names.
 */
export function addGameFolder(
  harvest: Harvest,
  root: Source,
  manifest: Manifest | undefined,
  editors?: StatedVersion,
): Host {
  const present = (manifest?.gameFolders ?? []).filter((path) => root.hasFolder(path)).map((path) => root.folder(path));
  const [main = root] = present;
  const folders = present.length ? present : [root];
  const isServer = main.hasFile(SERVER_PROPERTIES) && !manifest;
  const software = isServer ? readServerSoftware(main) : undefined;
  const worlds = folders.flatMap((game) => worldsIn(harvest, game));
  const opened = folders.flatMap((game) => jarsIn(harvest, game));
  const jars = opened.filter((jar) => jar !== undefined);
  const level = worlds.length === 1 ? worlds[0]?.level : undefined;
  const stated =
    (manifest && statedVersion(manifest.gameVersion, manifest.file.path)) ??
    level?.version ??
    statedVersion(software?.gameVersion, `the server software in ${root.path || '.'}`);
  const version = stated ?? (worlds.length > 1 ? undefined : (versionOfMods(jars, main) ?? editors));
  const named =
    manifest?.loader ?? software?.loader ?? commonLoader(jars.map(({ metadata }) => metadata)) ?? loaderOfConfigs(main);
  const isForgeFork = named === 'neoforge' && version && !includes(NEOFORGE_IS_ITS_OWN_LOADER, version.release.version);
  const hasBridge = jars.some(({ source }) => BRIDGE_JAR.test(source.name));
  const running = jars.filter((jar) => hasBridge || !isOfOtherFamily(jar, harvest.loader ?? named));
  const isWhole =
    jars.length > 0 &&
    holdsEveryMod(root, folders, manifest) &&
    opened.every((jar) => jar && allMetadata(jar).length > 0 && jar.metadata.every(({ mods }) => mods.length > 0));
  const modded = Boolean(named || software?.runsPlugins) || folders.some(showsMods);
  const host: Host = {
    source: root,
    version,
    loader: isForgeFork ? 'forge' : named,
    modded,
    modNames: modded || manifest ? modNamesIn(folders, manifest) : undefined,
    mods: idsOf(modsIn(running.flatMap(allMetadata))),
    allModsKnown: isWhole,
    permissionLevel: permissionLevelOf(main),
  };
  harvest.hosts.push(host);
  harvest.gameFolders.push(...folders);
  harvest.projectFolders.push(root);
  for (const fault of manifest?.faults ?? []) harvest.report(fault);
  if (manifest?.gameVersion && !resolveVersion(manifest.gameVersion)) {
    harvest.notices.push(
      `${manifest.file.path} is for Minecraft ${manifest.gameVersion}, which packlint does not know.`,
    );
  }
  const modsFolder = main.folder('mods').path;
  const isInFocus = folders.some((game) => harvest.focus.covers(game.folder('mods').path));
  for (const { jars: installed, side } of jars.length && isInFocus ? jarsBySide(jars, folders) : []) {
    harvest.installations.push({
      jars: installed,
      loaderVersion: manifest?.loaderVersion ?? software?.loaderVersion,
      gameVersion: manifest?.gameVersion ?? software?.gameVersion ?? level?.versionName,
      isWhole,
      hasBridge,
      isServer: isServer || side === 'server',
      overridden: new Set(folders.flatMap(overriddenMods)),
    });
  }
  for (const jar of running) addModJar(harvest, jar, { host, isLibrary: !harvest.focus.names(modsFolder) });
  const { cwd } = harvest.focus;
  for (const game of folders) {
    addPackFolder(harvest, game.folder('resourcepacks'), { host, linkPolicy: linkPolicyOf(game, 'game-folder', cwd) });
    addGlobalPacks(
      harvest,
      game,
      { host, linkPolicy: linkPolicyOf(game, 'mod', cwd) },
      manifest?.hasDownloads === true,
    );
  }
  for (const world of worlds) addWorld(harvest, world, host);
  for (const game of folders) addKubeJs(harvest, game, host);
  return host;
}
