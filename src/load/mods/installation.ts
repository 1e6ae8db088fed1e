import { LimitExceeded, UnreadableFile } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { RELEASES, type Release } from '../../game/releases.js';
import { LOADERS, type Loader } from '../../game/target.js';
import { looseText } from '../metadata/read.js';
import type { Source } from '../source.js';
import { attempt } from '../sources/faults.js';
import { accepts, jarJarPaths, type Mod, type ModMetadata, readModMetadata } from './mod-metadata.js';

export interface ModJar {
  readonly source: Source;
  readonly metadata: readonly ModMetadata[];
  /** The jars inside it, at any depth. */
  readonly nested: readonly ModJar[];
}

/** The `mods` folder of a server or a modpack. */
export interface Installation {
  readonly jars: readonly ModJar[];
  readonly loaderVersion: string | undefined;
  /** The game's own name for its version, if a manifest or the world gives it. */
  readonly gameVersion: string | undefined;
  /** No mod is only linked, left out of a repository, or unreadable. */
  readonly isWhole: boolean;
  /** A mod such as Sinytra Connector runs the mods of another loader. */
  readonly hasBridge: boolean;
  readonly isServer: boolean;
  /** The mods whose dependencies a config file overrides. */
  readonly overridden: ReadonlySet<string>;
}

/** `onFault` is told of each nested jar that cannot be read. */
export function readModJar(
  source: Source,
  onFault: (outer: Source, path: string, fault: UnreadableFile) => void,
): ModJar {
  const top = { source, metadata: readModMetadata(source), nested: [] as ModJar[] };
  const queue: ModJar[] = [top];
  for (const outer of queue) {
    const listed = outer.metadata.length
      ? outer.metadata.flatMap(({ nestedJars }) => nestedJars)
      : jarJarPaths(outer.source);
    for (const path of new Set(listed)) {
      if (!outer.source.hasFile(path)) continue;
      if (queue.length > LIMITS.nestedJars) {
        onFault(source, '', new LimitExceeded(`it holds more than the limit of ${LIMITS.nestedJars} nested jars`));
        return { ...top, nested: queue.slice(1) };
      }
      const inner = attempt(() => outer.source.archive(path));
      if (inner instanceof UnreadableFile) onFault(outer.source, path, inner);
      else queue.push({ source: inner, metadata: readModMetadata(inner), nested: [] });
    }
  }
  return { ...top, nested: queue.slice(1) };
}

const FORGE_SERVICE = /\/(?:cpw\.mods|net\.minecraftforge|net\.neoforged)\./;

/** Forge and NeoForge also run a jar that has no metadata for them, if it is a service of theirs or a library. */
export function hooksIntoForge({ source }: ModJar): boolean {
  return (
    source.files('META-INF/services').some((path) => FORGE_SERVICE.test(path)) ||
    /^FMLModType:/m.test(looseText(source.file('META-INF/MANIFEST.MF')))
  );
}

/** Whether a jar is for Fabric or Quilt where Forge or NeoForge runs, or the other way round, and so gives nothing. */
export function isOfOtherFamily(jar: ModJar, loader: Loader | undefined): boolean {
  if (!loader || !jar.metadata.length) return false;
  const isForge = loader.endsWith('forge');
  const fits = [jar, ...jar.nested].some(({ metadata }) =>
    metadata.some((each) => each.loader.endsWith('forge') === isForge),
  );
  return !fits && !(isForge && hooksIntoForge(jar));
}

export function modsIn(metadata: readonly ModMetadata[]): Mod[] {
  return metadata.flatMap(({ mods }) => mods);
}

export function idsOf(mods: readonly Mod[]): string[] {
  return [...new Set(mods.flatMap(({ id, provides }) => [id, ...provides]))];
}

/** The loaders that a jar is made for. NeoForge's first releases used Forge's file name. */
function loadersOf(metadata: readonly ModMetadata[]): Loader[] {
  return metadata.map(({ loader, mods }) => {
    const needsNeoForge = mods.some(({ dependencies }) => dependencies.some(({ id }) => id === 'neoforge'));
    return loader === 'forge' && needsNeoForge ? 'neoforge' : loader;
  });
}

/** The items with the highest count, if that is above zero. */
function mostBacked<T>(items: readonly T[], countOf: (item: T) => number): T[] {
  const counts = items.map(countOf);
  const highest = Math.max(1, ...counts);
  return items.filter((_, at) => counts[at] === highest);
}

/** The loader that most mods are for. Undefined if there is a tie. */
export function commonLoader(mods: readonly (readonly ModMetadata[])[]): Loader | undefined {
  const declared = mods.map(loadersOf);
  if (declared.some((loaders) => loaders.join() === 'quilt')) {
    if (declared.every((loaders) => loaders.includes('quilt') || loaders.includes('fabric'))) return 'quilt';
  }
  const best = mostBacked(LOADERS, (loader) => declared.filter((loaders) => loaders.includes(loader)).length);
  return best.length === 1 || best.join() === 'fabric,quilt' ? best[0] : undefined;
}

/** The releases that the most mods accept. Empty if none of them rules any out. */
export function commonReleases(metadata: readonly ModMetadata[]): Release[] {
  const tests = metadata.flatMap(({ loader, mods }) =>
    mods
      .flatMap(({ dependencies }) =>
        dependencies.filter(({ id, relation }) => id === 'minecraft' && relation === 'required'),
      )
      .map((dependency) => (release: Release) => {
        // Maven takes a bare version for a wish and accepts any, but it still shows what the mod was made for.
        const wish = loader.endsWith('forge') && /^[\d.]+$/.test(dependency.ranges.join());
        return wish ? dependency.ranges[0] === release.name : accepts(dependency, release.name, loader) === true;
      }),
  );
  const best = mostBacked(RELEASES, (release) => tests.filter((test) => test(release)).length);
  return best.length === RELEASES.length ? [] : best;
}
