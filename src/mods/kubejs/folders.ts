import {
  compareText,
  type IdContext,
  loadConditions,
  perFile,
  readText,
  type Source,
  type SourceFile,
  type Truth,
  type Workspace,
} from '../../plugin-api.js';
import { EVENT_GROUPS } from './eras.js';
import { kubeRoots } from './presence.js';
import { readOldScript, readScript, type Script } from './script.js';

export const FOLDERS = ['startup', 'server', 'client'] as const;
export type Folder = (typeof FOLDERS)[number];

/** A script in its place among the others. */
export interface Placed {
  readonly script: Script;
  /** The `kubejs` folder that holds it. A modpack may have one for each side. */
  readonly root: Source;
  readonly folder: Folder;
  /** The only pack mode in which it loads. */
  readonly mode: string | undefined;
  /** Whether its header lets it load. Undefined for another pack mode than the set one, or for mods that are not known. */
  readonly loads: Truth;
}

function filesIn(root: Source, folder: Folder): SourceFile[] {
  const paths = root.files(`${folder}_scripts`).filter((path) => /(?:\.js|(?<!\.d)\.ts)$/.test(path));
  return paths.map((path) => root.file(path));
}

export function anyServerScriptMatches(workspace: Workspace, pattern: RegExp): boolean {
  const files = kubeRoots(workspace).flatMap((root) => filesIn(root, 'server'));
  return files.some((file) => pattern.test(readText(file) ?? ''));
}

export function valuesOf({ settings }: Script, name: string): string[] {
  return settings.filter((setting) => setting.name === name).map(({ value }) => value);
}

const packModeIn = perFile((file) => /^\s*"?packmode"?\s*[=:]\s*"?(\w+)/m.exec(readText(file) ?? '')?.[1]);

function packModeOf(root: Source): string | undefined {
  const path = ['config/common.properties', 'config/common.json'].find((each) => root.hasFile(each));
  return path && packModeIn(root.file(path));
}

function loadsIn({ target }: IdContext, script: Script, root: Source): Truth {
  if (['ignored', 'ignore'].some((name) => valuesOf(script, name).at(-1) === 'true')) return false;
  const needed = valuesOf(script, 'requires').filter((mod) => mod !== 'client');
  const hasMods = loadConditions.all(needed.map((mod) => loadConditions.isInstalled(mod, target.environment)));
  const mode = valuesOf(script, 'packmode').at(-1);
  return hasMods && mode && mode !== packModeOf(root) ? undefined : hasMods;
}

/** Every script, each folder's in the order in which they load. */
export function placeScripts(context: IdContext): Placed[] {
  const read = context.target.has(EVENT_GROUPS) ? readScript : readOldScript;
  return kubeRoots(context.workspace).flatMap((root) =>
    FOLDERS.flatMap((folder) =>
      filesIn(root, folder)
        .map(read)
        .map((script) => ({ script, priority: Number(valuesOf(script, 'priority').at(-1)) || 0 }))
        .sort(
          (a, b) =>
            b.priority - a.priority || compareText(a.script.file.path.toLowerCase(), b.script.file.path.toLowerCase()),
        )
        .map(({ script }) => ({
          script,
          root,
          folder,
          mode: valuesOf(script, 'packmode').at(-1),
          loads: loadsIn(context, script, root),
        })),
    ),
  );
}

/** Whether two scripts are ever loaded together, as far as that is certain. */
export function loadTogether(a: Placed, b: Placed): boolean {
  if (a.root !== b.root || (a.mode && b.mode && a.mode !== b.mode)) return false;
  const condition = ({ script, mode }: Placed): string => `${mode} ${valuesOf(script, 'requires')}`;
  return a.loads === true || b.loads === true || condition(a) === condition(b);
}
