import path from 'node:path';
import { UnreadableFile } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { shownPath } from '../../core/paths.js';
import { declaredOverlays } from '../metadata/overlays.js';
import { readLooseJson } from '../metadata/read.js';
import { jarJarPaths, loadersDeclaredIn } from '../mods/mod-metadata.js';
import { isWithin } from '../paths.js';
import type { Entry, Source } from '../source.js';
import { isTracked } from '../sources/draft-view.js';
import { attempt } from '../sources/faults.js';
import type { Build } from '../workspace.js';
import { foreignFolder } from './foreign.js';
import { addGameFolder, isGameFolder } from './game-folder.js';
import { GitIgnore } from './git-ignore.js';
import type { Harvest, Host, PackDetails } from './harvest.js';
import { addPack, addUnmarkedPack, addWrappedPacks } from './intended-pack.js';
import { readManifest } from './manifests.js';
import { addLoneMod, isNovaAddon } from './mod-jars.js';
import {
  addModProject,
  type GradleProperties,
  isBuildForOtherLoader,
  resourceRoots,
  withGradleProperties,
} from './mod-project.js';
import { addPackFolder } from './pack-folder.js';
import {
  hasMetadataTemplate,
  hasPackContent,
  isParked,
  METADATA,
  visibleEntries,
  wrappedPacks,
} from './pack-shapes.js';
import { isOutputOf, type Tooling, toolingIn } from './tooling.js';
import { addWorld, LEVEL_DATA, openWorld } from './world.js';

export const ARCHIVE = /\.(?:zip|jar|mrpack)$/i;
const SIDES = ['data', 'assets'];
const BUILD_FOLDERS = ['src', 'build', 'out', 'bin', 'run', 'runs', 'target', 'gradle'];
const GAME_FOLDERS =
  'assets backups config datapacks kubejs libraries logs mods plugins resourcepacks saves versions'.split(' ');

/** Where a search stands. */
interface Trail {
  /** Folders between the given path and this one. */
  readonly depth: number;
  readonly ignored: GitIgnore;
  readonly properties: GradleProperties;
  readonly host: Host | undefined;
  readonly tooling: Tooling;
  /** A generator builds the packs here, so they need no pack.mcmeta yet. */
  readonly isBuilt: boolean;
  /** Below a pack, only what has a pack.mcmeta is a pack of its own. */
  readonly isInPack: boolean;
}

function isMod(source: Source): boolean {
  return loadersDeclaredIn(source).length > 0 || jarJarPaths(source).length > 0;
}

/** A folder named `datapacks` is read as the game would, unless it is a repository that only happens to be so named. */
function isPackFolder(source: Source): boolean {
  if (source.name !== 'datapacks' || source.hasFile(METADATA)) return false;
  if (source.hasFolder('.git') || source.hasFile('.gitignore') || hasMetadataTemplate(source)) return false;
  return visibleEntries(source).every(
    ({ name }) => source.hasFile(`${name}/${METADATA}`) || wrappedPacks(source.folder(name)).length <= 1,
  );
}

function detailsOn({ host, tooling }: Trail): PackDetails {
  return { host, tooling };
}

class Search {
  constructor(private readonly harvest: Harvest) {}

  /** Adds whatever a folder or an archive is, or holds. */
  visit(source: Source, outer: Trail): void {
    const { harvest } = this;
    const tooling = toolingIn(source, outer.tooling);
    const trail = {
      ...outer,
      tooling,
      ignored: outer.ignored.entering(source),
      properties: withGradleProperties(source, outer.properties),
      isBuilt: outer.isBuilt || tooling.build !== undefined || hasMetadataTemplate(source),
    };
    if (tooling.commandTree) harvest.commandTrees.add(tooling.commandTree);
    const foreign = foreignFolder(source);
    if (foreign) harvest.foreign.set(source.path, foreign);
    else this.add(source, trail);
    if (tooling.build && tooling.build !== outer.tooling.build) this.visitOutputs(tooling.build, trail);
  }

  /** What a build has written is checked, although git or a leading dot hides it. */
  private visitOutputs(build: Build, trail: Trail): void {
    const { harvest } = this;
    if (harvest.focus.covers(build.folder.path)) harvest.builds.add(build);
    for (const output of build.outputs.filter((place) => isOutputOf(build, place))) {
      const way = shownPath(build.folder.diskPath as string, output);
      if (way.startsWith('..') || path.isAbsolute(way) || !build.folder.hasFolder(way)) continue;
      const folder = build.folder.folder(way);
      if ([...harvest.packs.keys()].some((place) => isWithin(place, folder.path))) continue;
      this.visit(folder, { ...trail, depth: trail.depth + 1, ignored: new GitIgnore(), isInPack: false });
    }
  }

  private add(source: Source, trail: Trail): void {
    const { harvest } = this;
    // Modpacks keep a pack.mcmeta at their root to switch their editor's help on.
    const isPack = source.hasFile(METADATA) && !source.hasFolder('kubejs');
    const manifest = isPack ? undefined : readManifest(source);
    const roots = resourceRoots(source);
    if (manifest) addGameFolder(harvest, source, manifest);
    else if (isMod(source)) addLoneMod(harvest, source, false);
    else if (source.hasFile(LEVEL_DATA) && !source.hasFile(METADATA)) addWorld(harvest, openWorld(harvest, source));
    else if (isPack || (source.hasFile(METADATA) && hasPackContent(source))) this.visitPack(source, trail);
    else if (roots.length) this.visitProject(source, roots, trail);
    else if (isNovaAddon(source) && trail.depth === 0) this.addNovaAddon(source);
    else if (isGameFolder(source)) this.visitGameFolder(source, trail);
    else if (isPackFolder(source) && !trail.isBuilt && !trail.host)
      addPackFolder(harvest, source, { group: source.path, tooling: trail.tooling });
    else if (!this.addUnmarked(source, trail)) this.descend(source, trail, []);
  }

  /** Packs inside a pack, such as its resource pack or its tests, go below it. */
  private visitPack(source: Source, trail: Trail): void {
    const overlays = declaredOverlays(readLooseJson(source, METADATA));
    this.descend(source, { ...trail, isInPack: true }, [...SIDES, ...overlays]);
    addPack(this.harvest, source, detailsOn(trail));
  }

  private visitProject(source: Source, roots: readonly Source[], trail: Trail): void {
    if (trail.depth > 0 && isBuildForOtherLoader(source, this.harvest.loader)) {
      this.harvest.notices.push(`${source.path} is the build for another loader, so it was not checked.`);
      return;
    }
    const host = addModProject(this.harvest, source, roots, trail.properties);
    for (const root of roots) this.descend(root, { ...trail, host, ignored: new GitIgnore(), isInPack: true }, SIDES);
    this.descend(source, { ...trail, depth: trail.depth + 1, host }, BUILD_FOLDERS);
  }

  /** A repository may keep a test server's files beside its packs. */
  private visitGameFolder(source: Source, trail: Trail): void {
    const linted = (): number => [...this.harvest.packs.values()].filter(({ pack }) => pack.linted).length;
    const before = linted();
    const host = addGameFolder(this.harvest, source, undefined, trail.tooling.version);
    const isInUse = host.modded || this.harvest.worlds.length > 0;
    if ((isInUse && linted() > before) || this.addUnmarked(source, { ...trail, host, isBuilt: true })) return;
    const worlds = this.harvest.worlds.map((world) => world.source.name);
    this.descend(source, { ...trail, depth: trail.depth + 1, host }, [...GAME_FOLDERS, ...worlds]);
  }

  private addNovaAddon(source: Source): void {
    this.harvest.hosts.push({ source, modded: true });
    this.harvest.gameFolders.push(source);
  }

  private addUnmarked(source: Source, trail: Trail): boolean {
    const { depth, host, isBuilt, isInPack, tooling } = trail;
    const isInput = tooling.build?.inputs.includes(source.diskPath ?? '');
    if (isInPack && !isInput) return hasPackContent(source);
    const details = { ...detailsOn(trail), isPresumed: depth > 1 && !host && !hasMetadataTemplate(source) };
    const isArchive = source.diskPath === undefined;
    const needsNone = isBuilt || depth > 1 || source.name.endsWith('.jar') || (this.harvest.loader && !isArchive);
    if (!needsNone || isParked(source))
      return addUnmarkedPack(this.harvest, source, details, depth ? 'warning' : undefined);
    if (hasPackContent(source)) this.harvest.add(source, { ...details, type: 'loose' });
    return hasPackContent(source);
  }

  /** Archives go below folders: where a repository has both, they are its libraries or its past releases. */
  private descend(source: Source, trail: Trail, skipped: readonly string[]): void {
    if (trail.depth >= LIMITS.searchDepth) return;
    const entries = visibleEntries(source).filter(
      ({ name, isFolder }) =>
        (isFolder || (ARCHIVE.test(name) && !trail.isInPack)) &&
        !skipped.includes(name) &&
        (!trail.ignored.ignores(name, isFolder) || isTracked(source.file(name).diskPath)),
    );
    const below = ({ name }: Entry): Trail => ({
      ...trail,
      depth: trail.depth + 1,
      ignored: trail.ignored.below(name),
    });
    for (const entry of entries) if (!entry.isFolder) this.comeAcrossArchive(source, entry.name, below(entry));
    for (const entry of entries) {
      if (!entry.isFolder) continue;
      const folder = source.folder(entry.name);
      // A link is taken only if it is a pack or a world itself, so no search can run in a circle.
      if (!entry.linkTo) this.visit(folder, below(entry));
      else if (trail.isInPack) continue;
      else if (folder.hasFile(METADATA)) addPack(this.harvest, folder, detailsOn(trail));
      else if (folder.hasFile(LEVEL_DATA)) addWorld(this.harvest, openWorld(this.harvest, folder));
    }
  }

  private comeAcrossArchive(folder: Source, name: string, trail: Trail): void {
    const isNear = trail.depth === 1;
    const archive = isNear ? this.harvest.openArchive(folder, name) : attempt(() => folder.archive(name));
    if (archive instanceof UnreadableFile) {
      this.harvest.notices.push(`${folder.file(name).path} was passed over: ${archive.message}.`);
    } else if (!archive) return;
    else if (isMod(archive)) addLoneMod(this.harvest, archive, !isNear);
    else if (archive.hasFile(METADATA)) addPack(this.harvest, archive, detailsOn(trail));
    else if (isNear && !name.endsWith('.jar')) this.visitArchive(archive, trail);
  }

  /** An archive may wrap a world, a modpack or several packs for unpacking. Around one pack, that is a mistake. */
  visitArchive(archive: Source, trail: Trail): void {
    const [wrapped, ...others] = archive.hasFile(METADATA) || isMod(archive) ? [] : wrappedPacks(archive);
    const isInstalled = /(?:^|\/)(?:datapacks|resourcepacks|config|global_packs|openloader|src)\//.test(wrapped ?? '');
    if (wrapped === undefined || others.length || isInstalled || hasPackContent(archive)) this.visit(archive, trail);
    else addWrappedPacks(this.harvest, archive, [wrapped], detailsOn(trail));
  }
}

/** Adds everything that a given folder or archive leads to. `tooling` is that of the folders above it. */
export function search(harvest: Harvest, source: Source, tooling: Tooling): void {
  const trail = {
    tooling,
    depth: 0,
    ignored: new GitIgnore(),
    properties: new Map(),
    host: undefined,
    isBuilt: false,
    isInPack: false,
  };
  if (source.diskPath === undefined) new Search(harvest).visitArchive(source, trail);
  else new Search(harvest).visit(source, trail);
}
