import path from 'node:path';

/** Joins paths that use `/`, either of which may be empty. */
export function join(folder: string, name: string): string {
  return folder && name ? `${folder}/${name}` : folder || name;
}

export function parentOf(inner: string): string {
  return inner.slice(0, Math.max(inner.lastIndexOf('/'), 0));
}

export function nameOf(inner: string): string {
  return inner.slice(inner.lastIndexOf('/') + 1);
}

/** Whether a shown path is `outer`, or lies in that folder or archive. One on another drive is absolute. */
export function isWithin(shown: string, outer: string, system = path): boolean {
  if (/^(?:\.\.(?:\/|$))*$/.test(outer))
    return !system.isAbsolute(shown) && !`${shown}/`.startsWith(join(outer, '../'));
  return (
    shown === outer || shown.startsWith(outer.endsWith('/') ? outer : `${outer}/`) || shown.startsWith(`${outer}!/`)
  );
}

export function isBelowAny(inner: string, folders: ReadonlySet<string>): boolean {
  for (let end = inner.indexOf('/'); end >= 0; end = inner.indexOf('/', end + 1))
    if (folders.has(inner.slice(0, end))) return true;
  return false;
}
