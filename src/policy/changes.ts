import path from 'node:path';
import type { Diagnostic } from '../core/diagnostic.js';
import { comparablePath, selfAndAncestors, shownPath } from '../core/paths.js';
import type { Project } from '../engine/project.js';
import type { Kind } from '../game/kinds.js';
import { ARCHIVE } from '../load/discovery/search.js';
import type { Changes } from './options.js';

/** A change to one of these can alter how any file is judged. */
export const SETS_THE_SCENE = /(?:^|\/)(?:packlint\.json|packlint-baseline\.json|level\.dat|server\.properties)$/;
export const PACK_METADATA =
  /(?:^|\/)(?:pack\.mcmeta|(?:fabric|quilt)\.mod\.json|META-INF\/(?:neoforge\.)?mods\.toml)$/;

/** Each `registry id` that a file at this path would define. It need not exist any more. */
export function idsDefinedBy(file: string, kinds: readonly Kind[]): string[] {
  return [...file.matchAll(/(?<=^|\/)(?=(data|assets)\/([^/]+)\/(.+))/g)].flatMap(([, side, namespace, rest = '']) =>
    kinds
      .filter((kind) => kind.side === side && rest.endsWith(kind.extension))
      .flatMap((kind) =>
        kind.folders
          .map(({ name }) => name && `${name}/`)
          .filter((folder) => rest.startsWith(folder))
          .map(
            (folder) => `${kind.name} ${namespace}:${rest.slice(folder.length, rest.length - kind.extension.length)}`,
          ),
      ),
  );
}

function kindsOf(project: Project): Kind[] {
  const toolkits = project.plan.steps.flat().map(({ release }) => project.toolkitFor(project.targetFor(release)));
  return [...new Set(toolkits.flatMap(({ kinds }) => kinds))];
}

/** Whether a finding lies in one of the changed files or folders, or is owed to one. */
export function changeFilter(changes: Changes, project: Project): (diagnostic: Diagnostic) => boolean {
  const typed = changes.map((file) => shownPath(project.cwd, path.resolve(project.cwd, file)));
  const files = [...new Set([...typed, ...typed.map(comparablePath)])];
  const places = new Set(files.map((file) => comparablePath(file.replace(PACK_METADATA, ''))));
  if (places.has('') || files.some((file) => SETS_THE_SCENE.test(file))) return () => true;
  const kinds = kindsOf(project);
  const defined = new Set(files.flatMap((file) => idsDefinedBy(file, kinds)));
  // What a pack or an archive held before the change is not known, so any missing id may have been there.
  const anyId = files.some((file) => ARCHIVE.test(file) || PACK_METADATA.test(file));
  const isChanged = (file: string): boolean =>
    selfAndAncestors(comparablePath(file)).some((place) => places.has(place));
  return ({ file, related, missing }) =>
    isChanged(file) ||
    related.some((site) => isChanged(site.file)) ||
    (missing !== null && (anyId || defined.has(`${missing.registry} ${missing.id}`)));
}
