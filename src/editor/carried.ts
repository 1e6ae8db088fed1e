/**
 * Between an edit and the next check of the whole, a file shows its own fresh findings together with what the last
 * whole check added to them. Otherwise those would flicker with every key.
 */
import type { Diagnostic } from '../core/diagnostic.js';

export interface Carried {
  /** The findings that only the whole check makes. */
  readonly added: readonly Diagnostic[];
  /** By `kindOf`, the own findings that it showed in another way or not at all, as it folds repeats and floods. */
  readonly softened: ReadonlyMap<string, Diagnostic['severity'] | undefined>;
}

export const NOTHING_CARRIED: Carried = { added: [], softened: new Map() };

function kindOf({ rule, message }: Diagnostic): string {
  return `${rule} ${message}`;
}

function placeOf({ rule, line, column }: Diagnostic): string {
  return `${rule} ${line} ${column}`;
}

export function carriedFrom(whole: readonly Diagnostic[], own: readonly Diagnostic[]): Carried {
  const ownPlaces = new Set(own.map(placeOf));
  const shown = new Map(whole.map((diagnostic) => [placeOf(diagnostic), diagnostic.severity]));
  const changed = own.filter((found) => found.severity !== 'error' && shown.get(placeOf(found)) !== found.severity);
  return {
    added: whole.filter((diagnostic) => !ownPlaces.has(placeOf(diagnostic))),
    softened: new Map(changed.map((found) => [kindOf(found), shown.get(placeOf(found))])),
  };
}

/** Findings below the edit move with their lines, and those on the edited lines go. Their fixes no longer fit. */
export function afterEdit({ added, softened }: Carried, before: string, after: string): Carried {
  if (!added.length || before === after) return { added, softened };
  const [old, now] = [before.split(/\r\n?|\n/), after.split(/\r\n?|\n/)];
  const most = Math.min(old.length, now.length);
  let head = 0;
  let tail = 0;
  while (head < most && old[head] === now[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const moved = added.flatMap((diagnostic) => {
    const { line, endLine } = diagnostic;
    if (endLine > head && line <= old.length - tail) return [];
    const shift = endLine > head ? now.length - old.length : 0;
    return { ...diagnostic, line: line + shift, endLine: endLine + shift, fix: null };
  });
  return { added: moved, softened };
}

export function withCarried(own: readonly Diagnostic[], { added, softened }: Carried): Diagnostic[] {
  const kept = own.flatMap((diagnostic) => {
    if (diagnostic.severity === 'error' || !softened.has(kindOf(diagnostic))) return diagnostic;
    const severity = softened.get(kindOf(diagnostic));
    return severity ? { ...diagnostic, severity } : [];
  });
  return [...kept, ...added];
}
