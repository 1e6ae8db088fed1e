import type { FileFinding, SourceFile } from '../../core/finding.js';
import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import type { Loader } from '../../game/target.js';
import { looseText, looseToml, readLooseJson } from '../metadata/read.js';
import { nameOf } from '../paths.js';
import { invalidManifest } from '../rules.js';
import type { Source } from '../source.js';

/** What a modpack's manifest says. */
export interface Manifest {
  readonly file: SourceFile;
  readonly gameVersion: string | undefined;
  readonly loader: Loader | undefined;
  readonly loaderVersion: string | undefined;
  /** Laid over each other in this order. */
  readonly gameFolders: readonly string[];
  /** It lists files that are only downloaded on install. */
  readonly hasDownloads: boolean;
  /** The slugs or file names of those, if it gives any. */
  readonly downloads?: readonly string[] | undefined;
  readonly faults: readonly FileFinding[];
}

/** Every format's names for the loaders. */
const LOADER_NAMES: ReadonlyMap<string, Loader> = new Map([
  ...(['forge', 'net.minecraftforge'] as const).map((name) => [name, 'forge'] as const),
  ...(['neoforge', 'net.neoforged'] as const).map((name) => [name, 'neoforge'] as const),
  ...(['fabric', 'fabric-loader', 'net.fabricmc.fabric-loader'] as const).map((name) => [name, 'fabric'] as const),
  ...(['quilt', 'quilt-loader', 'org.quiltmc.quilt-loader'] as const).map((name) => [name, 'quilt'] as const),
]);
const ESCAPES_GAME_FOLDER = /^(?:[/\\]|[a-zA-Z]:)|(?:^|[/\\])\.\.(?:[/\\]|$)/;
const REFUSED = 'the launcher refuses the modpack';

const OVERRIDES = ['overrides', 'client-overrides', 'server-overrides'];

type Components = readonly (readonly [name: string, version: Value | undefined])[];
type Layout = Pick<Manifest, 'gameFolders' | 'hasDownloads' | 'downloads'> & {
  readonly faults?: readonly FileFinding[];
};

function toManifest(file: SourceFile, root: Value | undefined, components: Components, layout: Layout): Manifest {
  const gameVersion = stringOf(components.find(([name]) => name === 'minecraft' || name === 'net.minecraft')?.[1]);
  const loaders = components.filter(([name]) => LOADER_NAMES.has(name));
  // A pack that lists Quilt beside Fabric runs on Quilt.
  const loader = loaders.find(([name]) => name.includes('quilt')) ?? loaders[0];
  // Some launchers write the game's version before or after the loader's.
  const loaderVersion =
    stringOf(loader?.[1])
      ?.split('-')
      .filter((part) => part !== gameVersion)
      .join('-') || undefined;
  const message = root === undefined ? 'the manifest does not parse' : 'the manifest names no Minecraft version';
  const faults = gameVersion ? (layout.faults ?? []) : [{ rule: invalidManifest, file, message, effect: REFUSED }];
  return {
    ...layout,
    file,
    gameVersion,
    loader: LOADER_NAMES.get(loader?.[0] ?? ''),
    loaderVersion,
    faults,
  };
}

function componentsOf(table: Value | undefined): Components {
  return isCompound(table) ? Object.entries(table) : [];
}

/** CurseForge writes `forge-47.3.0`. */
function curseComponents(gameVersion: Value | undefined, loaderIds: readonly (string | undefined)[]): Components {
  const loaders = loaderIds.map((id) => {
    const [name = '', ...version] = id?.split('-') ?? [];
    return [name, version.join('-')] as const;
  });
  return [['minecraft', gameVersion], ...loaders];
}

function modrinthHeadFaults(file: SourceFile, root: Value | undefined): FileFinding[] {
  return Object.entries({ formatVersion: 1, game: 'minecraft' })
    .filter(([key, wanted]) => (valueAt(root, key) ?? wanted) !== wanted)
    .map(([key, wanted]) => ({
      rule: invalidManifest,
      file,
      at: { path: [key] },
      message: `${quote(key)} must be ${JSON.stringify(wanted)}`,
      effect: REFUSED,
    }));
}

function modrinth(source: Source, name: string): Manifest {
  const file = source.file(name);
  const root = readLooseJson(source, name);
  const paths = elementsOf(valueAt(root, 'files')).map((entry) => stringOf(valueAt(entry, 'path')) ?? '');
  const faults = paths.flatMap((path, index) => {
    if (!ESCAPES_GAME_FOLDER.test(path)) return [];
    const message = `the path ${quote(path)} leads out of the game folder`;
    return { rule: invalidManifest, file, at: { path: ['files', index, 'path'] }, message, effect: REFUSED };
  });
  return toManifest(file, root, componentsOf(valueAt(root, 'dependencies')), {
    gameFolders: OVERRIDES,
    downloads: paths.map(nameOf),
    hasDownloads: paths.length > 0,
    faults: [...modrinthHeadFaults(file, root), ...faults],
  });
}

function curseForge(source: Source, name: string): Manifest | undefined {
  if (!looseText(source.file(name)).includes('minecraftModpack')) return undefined;
  const root = readLooseJson(source, name);
  const loaderIds = elementsOf(valueAt(root, 'minecraft', 'modLoaders')).map((loader) =>
    stringOf(valueAt(loader, 'id')),
  );
  return toManifest(source.file(name), root, curseComponents(valueAt(root, 'minecraft', 'version'), loaderIds), {
    gameFolders: [stringOf(valueAt(root, 'overrides')) ?? 'overrides'],
    hasDownloads: valueAt(root, 'files', 0) !== undefined,
    downloads: source.hasFile('modlist.html')
      ? (looseText(source.file('modlist.html')).match(/(?<=\/mc-mods\/)[\w-]+/g) ?? undefined)
      : undefined,
  });
}

function curseForgeInstance(source: Source, name: string): Manifest {
  const root = readLooseJson(source, name);
  const version = valueAt(root, 'gameVersion') ?? valueAt(root, 'baseModLoader', 'minecraftVersion');
  const components = curseComponents(version, [stringOf(valueAt(root, 'baseModLoader', 'name'))]);
  const downloads = elementsOf(valueAt(root, 'installedAddons')).flatMap(
    (addon) => stringOf(valueAt(addon, 'installedFile', 'fileName')) ?? [],
  );
  return toManifest(source.file(name), root, components, { gameFolders: [''], hasDownloads: false, downloads });
}

function packwiz(source: Source, name: string): Manifest | undefined {
  const text = looseText(source.file(name));
  if (!/packwiz|\[index\]|\[versions\]/.test(text)) return undefined;
  const root = looseToml(text);
  return toManifest(source.file(name), root, componentsOf(valueAt(root, 'versions')), {
    gameFolders: [''],
    hasDownloads: true,
  });
}

function prism(source: Source, name: string): Manifest {
  const root = readLooseJson(source, name);
  const components = elementsOf(valueAt(root, 'components')).map(
    (entry) =>
      [stringOf(valueAt(entry, 'uid')) ?? '', valueAt(entry, 'version') ?? valueAt(entry, 'cachedVersion')] as const,
  );
  const gameFolders = [source.hasFolder('minecraft') ? 'minecraft' : '.minecraft'];
  return toManifest(source.file(name), root, components, { gameFolders, hasDownloads: false });
}

/** Pakku takes files from the project's own folder, and lays those of `.pakku` over them. */
function pakku(source: Source, name: string): Manifest {
  const root = readLooseJson(source, name);
  const projects = elementsOf(valueAt(root, 'projects'));
  const components = [
    ['minecraft', valueAt(root, 'mc_versions', 0)] as const,
    ...componentsOf(valueAt(root, 'loaders')),
  ];
  return toManifest(source.file(name), root, components, {
    gameFolders: ['', ...OVERRIDES.map((folder) => `.pakku/${folder}`)],
    hasDownloads: projects.length > 0,
    downloads: projects.flatMap((project) =>
      componentsOf(valueAt(project, 'slug')).flatMap(([, slug]) => stringOf(slug) ?? []),
    ),
  });
}

/** The one side of a modpack that gets the files of a game folder. */
export function sideOfFolder(name: string): 'client' | 'server' | undefined {
  return (['client', 'server'] as const).find((side) => name === `${side}-overrides`);
}

const READERS: Readonly<Record<string, (source: Source, name: string) => Manifest | undefined>> = {
  'pakku-lock.json': pakku,
  'mmc-pack.json': prism,
  'pack.toml': packwiz,
  'modrinth.index.json': modrinth,
  'minecraftinstance.json': curseForgeInstance,
  'manifest.json': curseForge,
};

export const MANIFEST_FILES: readonly string[] = Object.keys(READERS);

export function readManifest(source: Source): Manifest | undefined {
  for (const [name, read] of Object.entries(READERS)) {
    const manifest = source.hasFile(name) ? read(source, name) : undefined;
    if (manifest) return manifest;
  }
  return undefined;
}
