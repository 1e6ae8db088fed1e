import type { SourceFile } from '../../core/finding.js';
import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import type { Loader } from '../../game/target.js';
import { parseModToml } from '../../syntax/toml/parse.js';
import { looseJson, looseText, readLooseJson } from '../metadata/read.js';
import type { Source } from '../source.js';
import { ifReadable } from '../sources/faults.js';
import { inMavenRange } from './maven-range.js';
import { faultOfFabricRange, inSemverRange } from './semver-range.js';

export interface Dependency {
  readonly id: string;
  /** `optional` must fit if it is there. `discouraged` only earns a warning from the loader. */
  readonly relation: 'required' | 'optional' | 'incompatible' | 'discouraged';
  /** Alternatives. None means any version. */
  readonly ranges: readonly string[];
  /** It holds on one side only. */
  readonly side: 'client' | 'server' | undefined;
}

export interface Mod {
  readonly id: string;
  readonly version: string | undefined;
  /** Further ids that it answers to. */
  readonly provides: readonly string[];
  readonly dependencies: readonly Dependency[];
  readonly isClientOnly: boolean;
}

/** One metadata file. `mods.toml` counts as Forge's, although NeoForge read it up to 1.20.4. */
export interface ModMetadata {
  readonly loader: Loader;
  readonly file: SourceFile;
  /** What the file holds, with a build's placeholders filled in. Undefined if it does not parse. */
  readonly root: Value | undefined;
  /** Empty if the file cannot be understood. */
  readonly mods: readonly Mod[];
  readonly nestedJars: readonly string[];
}

export const METADATA_FILES: Readonly<Record<Loader, string>> = {
  neoforge: 'META-INF/neoforge.mods.toml',
  forge: 'META-INF/mods.toml',
  quilt: 'quilt.mod.json',
  fabric: 'fabric.mod.json',
};

/** Stands for a value that only the build knows. It is legal in TOML keys and bare in lenient JSON. */
export const UNFILLED = '__unfilled__';

export const FORGE_RELATIONS = ['required', 'optional', 'incompatible', 'discouraged'] as const;
const FORGE_DEFAULT_VERSION = '1';
const FABRIC_RELATIONS = { depends: 'required', breaks: 'incompatible', conflicts: 'discouraged' } as const;

function strings(value: Value | undefined): string[] {
  return typeof value === 'string' ? [value] : elementsOf(value).flatMap((element) => stringOf(element) ?? []);
}

/** The ids in a list whose entries are ids, or objects with one. Quilt's may have a Maven group in front. */
function idsIn(list: Value | undefined): string[] {
  return elementsOf(list).flatMap((entry) => stringOf(valueAt(entry, 'id') ?? entry)?.replace(/^.*:/, '') ?? []);
}

function sideOf(value: Value | undefined): Dependency['side'] {
  return (['client', 'server'] as const).find((side) => stringOf(value)?.toLowerCase().endsWith(side));
}

/** A version that a build was meant to fill in says nothing. */
function versionOf(value: Value | undefined): string | undefined {
  return typeof value === 'string' && !value.includes('$') ? value : undefined;
}

function forgeDependency(entry: Value, loader: Loader): Dependency[] {
  const id = stringOf(valueAt(entry, 'modId'));
  const type = stringOf(valueAt(entry, 'type'))?.toLowerCase();
  const isOptional = loader === 'forge' && valueAt(entry, 'mandatory') === false;
  const relation = FORGE_RELATIONS.find((name) => name === type) ?? (isOptional ? 'optional' : 'required');
  const ranges = strings(valueAt(entry, 'versionRange'));
  return id ? [{ id, relation, ranges, side: sideOf(valueAt(entry, 'side')) }] : [];
}

function jarVersion(source: Source): string | undefined {
  return /^Implementation-Version: *(.+)$/m.exec(looseText(source.file('META-INF/MANIFEST.MF')))?.[1]?.trim();
}

function forgeMods(root: Value | undefined, loader: Loader, source: Source): Mod[] {
  return elementsOf(valueAt(root, 'mods')).flatMap((entry) => {
    const id = stringOf(valueAt(entry, 'modId'));
    if (!id) return [];
    const written = stringOf(valueAt(entry, 'version') ?? FORGE_DEFAULT_VERSION);
    return {
      id,
      version: written?.includes('{file.jarVersion}') ? jarVersion(source) : versionOf(written),
      provides: strings(valueAt(entry, 'provides')),
      dependencies: elementsOf(valueAt(root, 'dependencies', id)).flatMap((each) => forgeDependency(each, loader)),
      isClientOnly: valueAt(root, 'clientSideOnly') === true,
    };
  });
}

function fabricMods(root: Value | undefined): Mod[] {
  if (!isCompound(root) || typeof root.id !== 'string') return [];
  const dependencies = Object.entries(FABRIC_RELATIONS).flatMap(([key, relation]) => {
    // A file without a schema is read in the oldest format, where these keys mean nothing or other things.
    const table = root.schemaVersion ? root[key] : undefined;
    const pairs = isCompound(table) ? Object.entries(table) : [];
    return pairs.map(([id, ranges]) => ({ id, relation, ranges: strings(ranges), side: undefined }));
  });
  const isClientOnly = root.environment === 'client';
  return [
    { id: root.id, version: versionOf(root.version), provides: idsIn(root.provides), dependencies, isClientOnly },
  ];
}

/** Alternatives, `unless` and nested version objects are left unjudged. */
function quiltDependencies(list: Value | undefined, relation: Dependency['relation']): Dependency[] {
  return elementsOf(list).flatMap((entry) => {
    const versions = valueAt(entry, 'versions');
    if (valueAt(entry, 'unless') !== undefined || (isCompound(versions) && relation === 'incompatible')) return [];
    return idsIn([entry]).map((id) => ({
      id,
      relation: valueAt(entry, 'optional') === true ? 'optional' : relation,
      ranges: strings(versions),
      side: sideOf(valueAt(entry, 'environment')),
    }));
  });
}

function quiltMods(root: Value | undefined): Mod[] {
  const own = valueAt(root, 'quilt_loader');
  if (!isCompound(own) || typeof own.id !== 'string') return [];
  const dependencies = [
    ...quiltDependencies(own.depends, 'required'),
    ...quiltDependencies(own.breaks, 'incompatible'),
  ];
  const isClientOnly = valueAt(root, 'minecraft', 'environment') === 'client';
  return [{ id: own.id, version: versionOf(own.version), provides: idsIn(own.provides), dependencies, isClientOnly }];
}

function fieldOfEach(list: Value | undefined, key: string): string[] {
  return elementsOf(list).flatMap((entry) => strings(valueAt(entry, key)));
}

/** The jars that Forge and NeoForge unpack, even from a library that is no mod itself. */
export function jarJarPaths(source: Source): string[] {
  return fieldOfEach(valueAt(readLooseJson(source, 'META-INF/jarjar/metadata.json'), 'jars'), 'path');
}

export function loadersDeclaredIn(source: Source): Loader[] {
  return (Object.keys(METADATA_FILES) as Loader[]).filter((loader) => source.hasFile(METADATA_FILES[loader]));
}

/** Every loader's metadata in a jar or a resource root. `expand` fills in a build's placeholders. */
export function readModMetadata(source: Source, expand: (text: string) => string = String): ModMetadata[] {
  return loadersDeclaredIn(source).map((loader) => {
    const file = source.file(METADATA_FILES[loader]);
    const text = expand(looseText(file));
    if (loader === 'forge' || loader === 'neoforge') {
      const root = ifReadable(() => parseModToml(text).value);
      return { loader, file, root, mods: forgeMods(root, loader, source), nestedJars: jarJarPaths(source) };
    }
    const root = looseJson(text);
    return loader === 'fabric'
      ? { loader, file, root, mods: fabricMods(root), nestedJars: fieldOfEach(valueAt(root, 'jars'), 'file') }
      : { loader, file, root, mods: quiltMods(root), nestedJars: strings(valueAt(root, 'quilt_loader', 'jars')) };
  });
}

/** Whether a dependency's ranges hold a version, as `loader`'s metadata means them. Undefined if they are malformed. */
export function accepts({ ranges }: Dependency, version: string, loader: Loader): boolean | undefined {
  if (!ranges.length) return true;
  if (ranges.some((range) => range.includes('$'))) return undefined;
  if (loader === 'forge' || loader === 'neoforge') return inMavenRange(version, ranges[0] as string);
  if (loader === 'fabric' && ranges.some(faultOfFabricRange)) return undefined;
  return ranges.some((range) => inSemverRange(version, range, loader === 'quilt' ? '^' : '='));
}
