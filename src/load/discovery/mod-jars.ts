import { isCompound, type Value, valueAt } from '../../core/value.js';
import type { Release } from '../../game/releases.js';
import { holdsFormat } from '../metadata/formats.js';
import { declaredFormats, looseText, looseToml, readLooseJson } from '../metadata/read.js';
import { commonLoader, commonReleases, idsOf, type ModJar, modsIn, readModJar } from '../mods/installation.js';
import type { ModMetadata } from '../mods/mod-metadata.js';
import type { Source } from '../source.js';
import { type Harvest, type Host, type PackDetails, unreadable } from './harvest.js';
import { METADATA } from './pack-shapes.js';

const NOVA_ADDON_FILES = ['nova-addon.yml', 'addon.yml'];

/** In an addon's sources the build writes its metadata, so there the folders have to show it. */
export function isNovaAddon(source: Source): boolean {
  return (
    NOVA_ADDON_FILES.some((name) => source.hasFile(name)) ||
    (source.hasFolder('recipes') && source.hasFolder('configs'))
  );
}

export function openModJar(harvest: Harvest, source: Source): ModJar {
  return readModJar(source, (outer, path, fault) =>
    harvest.report(unreadable(outer.file(path), 'archive', fault, 'the mods in it are not known')),
  );
}

export function allMetadata(jar: ModJar): ModMetadata[] {
  return [jar, ...jar.nested].flatMap(({ metadata }) => metadata);
}

/** Adds a jar, with the jars inside it below it as libraries. */
export function addModJar(harvest: Harvest, jar: ModJar, details: PackDetails): void {
  for (const { source, metadata } of jar.nested) {
    if (!source.hasFolder('data') && !source.hasFolder('assets')) continue;
    harvest.add(source, { ...details, type: 'mod', isLibrary: true, modIds: idsOf(modsIn(metadata)) });
  }
  harvest.add(jar.source, { ...details, type: 'mod', modIds: idsOf(modsIn(jar.metadata)) });
}

/**
 * The releases that a mod was built for. Its range is often open at the top, where the mod was never run, so only
 * the oldest family counts: the oldest that its pack.mcmeta agrees with, if any does.
 */
export function releasesOfMod(metadata: readonly ModMetadata[], root: Source): Release[] {
  const accepted = commonReleases(metadata);
  const formats = declaredFormats(root, root.file(METADATA), readLooseJson(root, METADATA));
  const agrees = (release: Release): boolean =>
    formats !== undefined && Object.values(release.formats).some((format) => holdsFormat(formats, format));
  const oldest = accepted.find(agrees) ?? accepted[0];
  return accepted.filter(({ family }) => family === oldest?.family);
}

/** Adds a mod that is not installed anywhere: a jar, or one that was unpacked. */
export function addLoneMod(harvest: Harvest, source: Source, isLibrary: boolean): void {
  const jar = openModJar(harvest, source);
  const host: Host = {
    source,
    modded: true,
    loader: commonLoader([jar.metadata]),
    mods: idsOf(modsIn(allMetadata(jar))),
  };
  harvest.hosts.push(host);
  if (!isLibrary) harvest.addOwnMods(jar.metadata);
  addModJar(harvest, jar, { host, isLibrary, releases: releasesOfMod(jar.metadata, source) });
}

/** The mods for which a config file waives or changes dependencies. */
export function overriddenMods(game: Source): string[] {
  const fabric = valueAt(readLooseJson(game, 'config/fabric_loader_dependencies.json'), 'overrides');
  const forge = game.hasFile('config/fml.toml') ? looseToml(looseText(game.file('config/fml.toml'))) : undefined;
  const keysOf = (table: Value | undefined): string[] => (isCompound(table) ? Object.keys(table) : []);
  return [...keysOf(fabric), ...keysOf(valueAt(forge, 'dependencyOverrides'))];
}
