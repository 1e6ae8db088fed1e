import path from 'node:path';
import { groupBy, once } from '../core/collections.js';
import { UNCHECKED_KINDS, type Unchecked, type UncheckedKind } from '../core/diagnostic.js';
import type { SourceFile } from '../core/finding.js';
import { shownPath } from '../core/paths.js';
import { listed } from '../core/words.js';
import { MC_BUILD_SOURCE } from '../load/discovery/build-tools.js';
import { isClutter, subfolders } from '../load/discovery/pack-shapes.js';
import { declaredOverlays } from '../load/metadata/overlays.js';
import { isWithin } from '../load/paths.js';
import type { Source } from '../load/source.js';
import type { Build, Pack } from '../load/workspace.js';
import type { RoundOutcome } from './outcome.js';
import type { Project } from './project.js';

/** Where the files lie that mods read from a game folder, and what they end in. */
const IN_GAME_FOLDER: readonly (readonly [kind: UncheckedKind, folders: string, ending: RegExp])[] = [
  ['scripts', 'kubejs/startup_scripts kubejs/server_scripts kubejs/client_scripts', /(?<!\.d)\.[jt]s$/],
  ['scripts', 'scripts groovy', /\.(?:zs|groovy|sc)$/],
  ['quests', 'config/ftbquests config/heracles config/betterquesting config/hqm config/questlog', /\.(?:snbt|json5?)$/],
  ['shaders', 'shaderpacks', /\.(?:zip|[vfgc]sh|glsl)$/],
  ['mod-data', 'patchouli_books', /\.json$/],
];
const SCRIPT_FOLDERS = /^(?:startup|server|client)_scripts$/;
/** Folders in which a modpack keeps other sets of its config. */
const CONFIG_VARIANTS = ['defaultconfigs', 'configureddefaults', 'config-overrides'];
const SOURCE_ENDINGS: Readonly<Record<Build['tool'], RegExp>> = {
  beet: /\.bolt$/,
  Sandstone: /\.tsx?$/,
  'MC-Build': MC_BUILD_SOURCE,
};
const TEXT_OF_GAME = /\.(?:json|mcfunction|nbt|snbt)$/;

/** `inner` starts with `data/` or `assets/`. Undefined for images, sounds and notes, which have no text to check. */
function kindInPack(inner: string, isRead: boolean, otherwise: UncheckedKind): UncheckedKind | undefined {
  const [side, , folder] = inner.split('/');
  if (side === 'assets' && /^(?:optifine|mcpatcher|citresewn|emf|etf)$/.test(folder ?? ''))
    return /\.(?:properties|jem|jpm|json)$/.test(inner) ? 'optifine' : undefined;
  if (side === 'assets' && folder === 'shaders') return /\.(?:[vf]sh|glsl|json)$/.test(inner) ? 'shaders' : undefined;
  if (inner.endsWith('.bolt')) return 'build-sources';
  if (isRead || !TEXT_OF_GAME.test(inner)) return undefined;
  return /^(?:game)?tests?$/.test(folder ?? '') ? 'mod-data' : otherwise;
}

/** Gathers the files of which the run can say nothing. */
class Survey {
  readonly kinds = new Map<string, UncheckedKind>();

  constructor(private readonly isChecked: (file: string) => boolean) {}

  add(file: string, kind: UncheckedKind | undefined): void {
    if (!kind || this.kinds.has(file) || this.isChecked(file)) return;
    if (!file.split('/').some((name) => name !== '..' && name !== '.pakku' && isClutter(name)))
      this.kinds.set(file, kind);
  }

  addFolder(source: Source, folder: string, ending: RegExp, kind: UncheckedKind): void {
    if (!source.hasFolder(folder)) return;
    for (const file of source.files(folder)) if (ending.test(file)) this.add(source.file(file).path, kind);
  }

  addGameFolder(game: Source): void {
    for (const [kind, folders, ending] of IN_GAME_FOLDER)
      for (const folder of folders.split(' ')) this.addFolder(game, folder, ending, kind);
    for (const folder of CONFIG_VARIANTS) this.addFolder(game, folder, /\/ftbquests\/.*\.snbt$/, 'quests');
  }

  /** What lies beside `data` and `assets`: overlays, whether or not they are declared, and KubeJS's scripts. */
  addBeside({ source, metadata, type }: Pack): void {
    const overlays = declaredOverlays(metadata);
    for (const name of subfolders(source)) {
      if (type === 'loose' && SCRIPT_FOLDERS.test(name)) this.addFolder(source, name, /(?<!\.d)\.[jt]s$/, 'scripts');
      if (type === 'pack' && (overlays.includes(name) || !source.hasFile(`${name}/pack.mcmeta`)))
        for (const side of ['data', 'assets'])
          this.addFolder(source, `${name}/${side}`, TEXT_OF_GAME, 'passed-over-folders');
    }
  }
}

function isBuilt(build: Build, packs: readonly Pack[]): boolean {
  if (build.tool === 'MC-Build') return !build.generates;
  return packs.some(
    ({ role, source }) => role === 'output' && build.outputs.some((output) => isInFolder(source, output, build)),
  );
}

function isInFolder(source: Source, absolute: string, { folder }: Build): boolean {
  return isWithin(source.path, path.posix.join(folder.path, shownPath(folder.diskPath as string, absolute)));
}

/** By kind, the files that were given and that no round has checked. */
export function uncheckedIn(
  project: Project,
  outcomes: readonly RoundOutcome[],
  checkedFiles: ReadonlyMap<SourceFile, unknown>,
  unbuilt: readonly SourceFile[],
): Unchecked[] {
  const { workspace, options, cwd, environment } = project;
  const given = options.paths?.length ? options.paths.map((each) => shownPath(cwd, each)) : [''];
  const named = workspace.namedFiles && new Set(workspace.namedFiles);
  const isGiven = (file: string): boolean =>
    named?.has(file) ?? given.some((place) => /[*?]/.test(place) || isWithin(file, place));
  const checked = once(() => new Set(Array.from(checkedFiles.keys(), (file) => file.path)));
  const survey = new Survey((file) => checked().has(file) || !isGiven(file));
  for (const file of unbuilt) survey.add(file.path, 'build-sources');
  for (const game of workspace.gameFolders) survey.addGameFolder(game);
  for (const { misplaced } of outcomes)
    for (const { stray } of misplaced) survey.add(stray.file.path, 'passed-over-folders');
  for (const { unread } of outcomes)
    for (const { pack, file, innerPath, isRead } of unread) {
      const otherwise =
        pack.role === 'source' && pack.awaitsGeneration
          ? 'build-sources'
          : environment.modded
            ? 'mod-data'
            : 'passed-over-folders';
      survey.add(file.path, kindInPack(innerPath, isRead, otherwise));
    }
  for (const pack of workspace.packs) if (pack.linted) survey.addBeside(pack);
  for (const build of workspace.builds) {
    if (!isBuilt(build, workspace.packs))
      survey.addFolder(build.folder, 'src', SOURCE_ENDINGS[build.tool], 'build-sources');
  }
  const byKind = groupBy(survey.kinds.values(), (kind) => kind);
  return UNCHECKED_KINDS.flatMap((kind) => (byKind.has(kind) ? { kind, files: byKind.get(kind)?.length ?? 0 } : []));
}

/** How to have the rest of a build checked. */
export function noticesOfBuilds({ workspace: { builds, packs } }: Project): string[] {
  const pending = builds.filter((build) => build.generates && !isBuilt(build, packs));
  return Array.from(
    groupBy(pending, ({ tool }) => tool),
    ([tool, alike]) => {
      const [{ command, folder }] = alike as [Build];
      const outputs = new Set(
        alike.flatMap((build) =>
          build.outputs.map((output) => path.posix.join(folder.path, shownPath(folder.diskPath as string, output))),
        ),
      );
      const places = tool === 'MC-Build' ? 'data' : listed([...outputs], 'and', 3);
      const next = places ? `then packlint also checks ${places}` : 'then lint the folder that it writes';
      return `This is source for ${tool}, so what the build writes or rewrites is unknown. Run \`${command}\`; ${next}.`;
    },
  );
}
