import { LOADERS, type Loader } from '../../game/target.js';
import { resolveVersion } from '../../game/version-spec.js';
import { looseText, readProperties } from '../metadata/read.js';
import { commonLoader, idsOf, modsIn } from '../mods/installation.js';
import { loadersDeclaredIn, readModMetadata, UNFILLED } from '../mods/mod-metadata.js';
import type { Source } from '../source.js';
import type { Harvest, Host } from './harvest.js';
import { isNovaAddon, releasesOfMod } from './mod-jars.js';
import { hasPackContent, METADATA, subfolders } from './pack-shapes.js';

const GENERATED_ROOTS = [
  'src/generated',
  'src/generated/resources',
  'src/main/generated',
  'src/main/generated/resources',
];
/** Some projects generate here, into a folder for each of their mods. */
const GENERATOR_OUTPUT = 'src/datagen/generated';
const UNSHIPPED_SOURCE_SET = /test|^data|^generated$/i;
const TEMPLATE_ROOT = 'src/main/templates';
const VERSION_PROPERTIES = ['minecraft_version', 'mc_version', 'minecraftVersion', 'mcVersion'];
const SHARED_NAMESPACES = new Set(['minecraft', 'c', 'forge', 'neoforge', 'fabric']);

export type GradleProperties = ReadonlyMap<string, string>;

export function withGradleProperties(source: Source, inherited: GradleProperties): GradleProperties {
  if (!source.hasFile('gradle.properties')) return inherited;
  return new Map([...inherited, ...readProperties(source, 'gradle.properties')]);
}

function generatedRoots(project: Source): string[] {
  const ofEachMod = subfolders(project, GENERATOR_OUTPUT).map((name) => `${GENERATOR_OUTPUT}/${name}`);
  return [...GENERATED_ROOTS, GENERATOR_OUTPUT, ...ofEachMod].filter((path) => project.hasFolder(path));
}

/** Generated files come first, as a build lets the written ones win. */
function candidateRoots(project: Source): string[] {
  const isShipped = (name: string): boolean =>
    !UNSHIPPED_SOURCE_SET.test(name) &&
    (name === 'client' || loadersDeclaredIn(project.folder(`src/${name}/resources`)).length > 0);
  const sets = [...subfolders(project, 'src').filter((name) => name !== 'main' && isShipped(name)), 'main'];
  return [...generatedRoots(project), ...sets.map((name) => `src/${name}/resources`)];
}

/** The resource roots of a mod's or a plugin's project. Empty for any other folder. */
export function resourceRoots(project: Source): Source[] {
  if (!project.hasFolder('src')) return [];
  const roots = candidateRoots(project)
    .filter((path) => project.hasFolder(path))
    .map((path) => project.folder(path))
    .filter(
      (root) => root.hasFile(METADATA) || hasPackContent(root) || loadersDeclaredIn(root).length || isNovaAddon(root),
    );
  const showsMod = [...roots, project.folder(TEMPLATE_ROOT)].some((root) => loadersDeclaredIn(root).length > 0);
  const hasCode = ['java', 'kotlin'].some((language) => project.hasFolder(`src/main/${language}`));
  // Gradle also builds plain packs.
  return showsMod || hasCode || roots.some((root) => !root.hasFile(METADATA)) ? roots : [];
}

function hasGenerator(project: Source): boolean {
  const isIgnored =
    project.hasFile('.gitignore') &&
    /^\/?src\/(?:main\/)?generated\/?\s*$/m.test(looseText(project.file('.gitignore')));
  return isIgnored || project.hasFolder('src/datagen');
}

function expander(properties: GradleProperties): (text: string) => string {
  return (text) =>
    text.replace(/\$\{([\w.]+)\}/g, (_, key: string) => properties.get(key)?.replace(/["\\]/g, '') ?? UNFILLED);
}

/** Where the metadata does not say, a mod's id is the namespace in which it names things. */
function guessIds(roots: readonly Source[]): string[] {
  const own = (root: Source, side: string): string[] =>
    subfolders(root, side).filter((name) => !SHARED_NAMESPACES.has(name));
  const named = roots.flatMap((root) => own(root, 'assets').filter((name) => root.hasFolder(`assets/${name}/lang`)));
  return [...new Set(named.length ? named : roots.flatMap((root) => own(root, 'data')))];
}

/** Whether a subproject, named as in `fabric`, is the build of a mod for another loader than the one asked for. */
export function isBuildForOtherLoader({ name }: Source, loader: Loader | undefined): boolean {
  const own = LOADERS.find((each) => each === name.toLowerCase());
  return own !== undefined && loader !== undefined && own.endsWith('forge') !== loader.endsWith('forge');
}

/** Adds the resource roots of one project, which its build merges into one jar. */
export function addModProject(
  harvest: Harvest,
  project: Source,
  roots: readonly Source[],
  properties: GradleProperties,
): Host {
  const metadata = [...roots, project.folder(TEMPLATE_ROOT)].flatMap((root) =>
    readModMetadata(root, expander(properties)),
  );
  const declared = idsOf(modsIn(metadata)).filter((id) => !id.includes(UNFILLED));
  const modIds = declared.length ? declared : guessIds(roots);
  const built = VERSION_PROPERTIES.flatMap((key) => resolveVersion(properties.get(key) ?? '') ?? [])[0];
  const version = built && { ...built, reason: 'from gradle.properties' };
  const releases = version ? undefined : releasesOfMod(metadata, roots.at(-1) as Source);
  const host: Host = { source: project, version, loader: commonLoader([metadata]), modded: true, mods: modIds };
  harvest.hosts.push(host);
  harvest.gameFolders.push(...roots.filter(isNovaAddon));
  const awaitsGeneration = hasGenerator(project) && !generatedRoots(project).length;
  harvest.addOwnMods(metadata);
  // Nova builds its own resource pack from an addon's assets, which have no namespace level.
  for (const root of roots.filter((each) => !isNovaAddon(each) || each.hasFolder('data'))) {
    harvest.add(root, { host, type: 'mod', modIds, releases, awaitsGeneration, name: root.path || root.name });
  }
  return host;
}
