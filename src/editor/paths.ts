import path from 'node:path';
import { type Id, namespaceOf, pathOf } from '../core/id.js';
import type { Resource } from '../load/stack.js';

/** The `data` or `assets` folder, in a pack or in one of its overlays, that a file on disk lies in, and its kind's folder. */
export function homeOf({ kind, id, file }: Resource): { side: string; folder: string } {
  const steps = (file.diskPath as string).split(path.sep);
  const above = steps.slice(0, -pathOf(id).split('/').length);
  const inner = (folder: string): string[] => [namespaceOf(id), ...folder.split('/').filter(Boolean)];
  const { name = '' } = kind.folders.find((each) => above.join('/').endsWith(`/${inner(each.name).join('/')}`)) ?? {};
  return { side: above.slice(0, -inner(name).length).join(path.sep), folder: name };
}

/** Where a file on disk would lie if it had another id. */
export function pathInstead(resource: Resource, id: Id): string {
  const { side, folder } = homeOf(resource);
  return path.join(side, namespaceOf(id), folder, pathOf(id) + resource.kind.extension);
}

/** A legal id may still lead out of its folder. One that ends in a slash names a file such as `.json`, as packs do. */
export function namesFile(id: Id): boolean {
  return id
    .replace(/\/$/, '')
    .split(/[:/]/)
    .every((step) => !/^\.{0,2}$/.test(step));
}
