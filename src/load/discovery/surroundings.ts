import path from 'node:path';
import { getOrMake } from '../../core/collections.js';
import { declaredOverlays } from '../metadata/overlays.js';
import { readLooseJson } from '../metadata/read.js';
import { METADATA_FILES } from '../mods/mod-metadata.js';
import { openFolder } from '../open.js';
import type { Source } from '../source.js';
import { statOf } from '../sources/disk-tree.js';
import { isGameFolder, SERVER_PROPERTIES } from './game-folder.js';
import { MANIFEST_FILES, readManifest } from './manifests.js';
import { resourceRoots } from './mod-project.js';
import { hasPackContent, METADATA } from './pack-shapes.js';
import { TOOL_FILES, type Tooling, toolingIn } from './tooling.js';
import { LEVEL_DATA } from './world.js';

/** The children of a game folder in which packs, scripts or mods lie. */
const GAME_CHILDREN =
  /^(?:config|datapacks|defaultconfigs|global_packs|kubejs|mods|openloader|patchouli_books|plugins|saves|scripts|server\.properties)$/;
const MODPACK_CHILDREN = /^(?:\.?minecraft|(?:client-|server-)?overrides|resourcepacks|\.pakku)$/;
/** Folders above a given path in which the config of a tool is looked for. */
const MOST_LEVELS_TO_CONFIG = 5;
const PROJECT_MARKERS = ['.git', METADATA, 'build.gradle', 'build.gradle.kts', ...MANIFEST_FILES];
const PACK_MARKERS = [METADATA, ...Object.values(METADATA_FILES)];

/** What a path on disk is part of. Both are absolute. */
interface Surroundings {
  /** The pack that it is, or that reads it. */
  readonly pack: string | undefined;
  /** The outermost pack, world, server, modpack or mod project that loads it. */
  readonly root: string | undefined;
}

/** Looks upwards from given paths. It remembers what it saw, as a commit may name thousands of files. */
export class Surveyor {
  private readonly sources = new Map<string, Source>();
  private readonly existing = new Map<string, boolean>();
  private readonly overlays = new Map<string, readonly string[]>();
  private readonly verdicts = new Map<string, boolean>();

  constructor(private readonly cwd: string) {}

  open(folder: string): Source {
    return getOrMake(this.sources, folder, () => openFolder(this.cwd, folder));
  }

  private has(folder: string, ...names: readonly string[]): boolean {
    return names.some((name) =>
      getOrMake(this.existing, path.join(folder, name), (file) => statOf(file) !== undefined),
    );
  }

  /** `steps` lead from `folder` down to the given path. */
  private readsAsPack(folder: string, [first, second]: readonly string[]): boolean {
    const isSide = (name: string | undefined): boolean => /^(?:data|assets)$/i.test(name ?? '');
    if (first === undefined || first === METADATA || isSide(first) || isSide(second))
      return this.has(folder, ...PACK_MARKERS);
    return false;
  }

  private hasOverlay(folder: string, child: string | undefined): boolean {
    if (child === undefined || !this.has(folder, METADATA)) return false;
    const read = (): string[] => declaredOverlays(readLooseJson(this.open(folder), METADATA));
    return getOrMake(this.overlays, folder, read).includes(child);
  }

  /** Whether `folder` loads what lies in its `child`. */
  private loads(folder: string, child: string): boolean {
    return getOrMake(this.verdicts, path.join(folder, child), () => {
      if (child === 'datapacks' || child === LEVEL_DATA) {
        if (this.has(folder, LEVEL_DATA) || this.has(path.dirname(folder), SERVER_PROPERTIES)) return true;
      }
      if (child === 'src') return resourceRoots(this.open(folder)).length > 0;
      const isGameChild = GAME_CHILDREN.test(child);
      const isModpackChild = isGameChild || MODPACK_CHILDREN.test(child) || MANIFEST_FILES.includes(child);
      if (isModpackChild && this.has(folder, ...MANIFEST_FILES) && readManifest(this.open(folder))) return true;
      if (isGameChild) return !this.has(folder, METADATA) && isGameFolder(this.open(folder));
      if (this.has(folder, 'settings.gradle', 'settings.gradle.kts'))
        return this.has(path.join(folder, child), 'src/main');
      return this.has(folder, SERVER_PROPERTIES) && this.has(path.join(folder, child), LEVEL_DATA, 'datapacks');
    });
  }

  /** What the configs above a path say, up to the root of its repository. */
  toolingAbove(absolute: string, levels = MOST_LEVELS_TO_CONFIG): Tooling {
    const parent = path.dirname(absolute);
    if (!levels || parent === absolute || this.has(absolute, '.git')) return {};
    const outer = this.toolingAbove(parent, levels - 1);
    return this.has(parent, ...TOOL_FILES) ? toolingIn(this.open(parent), outer) : outer;
  }

  around(absolute: string): Surroundings {
    let pack: string | undefined;
    let unmarked: string | undefined;
    let root: string | undefined;
    const steps: string[] = [];
    // People keep their projects in folders of these names, and no game loads a project from one.
    const isOnlyKeptIn = (child: string): boolean =>
      /^(?:scripts|mods|plugins)$/.test(child) &&
      steps.slice(1).some((_step, up) => this.has(path.resolve(absolute, '../'.repeat(up)), ...PROJECT_MARKERS));
    for (let folder = absolute; ; folder = path.dirname(folder)) {
      const [child] = steps;
      if ((!root && this.readsAsPack(folder, steps)) || this.hasOverlay(folder, child)) pack = root = folder;
      else if (child !== undefined && !isOnlyKeptIn(child) && this.loads(folder, child)) root = folder;
      else if (!root && (child === 'data' || child === 'assets') && hasPackContent(this.open(folder)))
        unmarked ??= folder;
      if (path.dirname(folder) === folder) return { pack: pack ?? unmarked, root: root ?? unmarked };
      steps.unshift(path.basename(folder));
    }
  }
}
