import { groupBy, once } from '../core/collections.js';
import { type Clock, type Version, versionName } from '../core/era.js';
import { type Id, isVanilla, pathOf } from '../core/id.js';
import type { IdAdvice } from '../core/ids.js';
import { builtInTable } from './data/table.js';
import { NEWEST, RELEASES } from './releases.js';
import { type Rename, renames } from './rename-table.js';

const byOldName = once(() => groupBy(renames(), ({ registry, from }) => `${registry} ${from}`));
const byNewName = once(() => groupBy(renames(), ({ registry, to }) => `${registry} ${to}`));

function written(registry: string, path: string): string {
  return `${registry.startsWith('tags/') ? '#' : ''}minecraft:${path}`;
}

function changeSince(registry: string, path: string, clock: Clock): Rename | undefined {
  return byOldName()
    .get(`${registry} ${path}`)
    ?.find(({ done }) => clock.has(done));
}

/** Whether a release after the newest known is known to have dropped the id, which the lists then still hold. */
export function isDroppedAfterNewest(registry: string, id: Id, clock: Clock): boolean {
  return isVanilla(id) && (changeSince(registry, pathOf(id), clock)?.done.since ?? 0) > NEWEST.version;
}

/** What stands in the place of an id that is gone, be it the same thing or only the nearest. */
export function successorOf(registry: string, id: Id, clock: Clock): Id | undefined {
  const next = changeSince(registry, pathOf(id), clock)?.to;
  return next && `minecraft:${changeSince(registry, next, clock)?.to ?? next}`;
}

function renameToCome(registry: string, path: string, clock: Clock): Rename | undefined {
  return byNewName()
    .get(`${registry} ${path}`)
    ?.find(({ done, same }) => same && !clock.has(done));
}

function whatBecameOf(registry: string, path: string, clock: Clock): IdAdvice | undefined {
  const change = changeSince(registry, path, clock);
  if (!change) return undefined;
  const when = versionName(change.done.since);
  if (!change.to) return { help: `it was removed in ${when}` };
  const again = changeSince(registry, change.to, clock);
  const now = again?.to ?? change.to;
  if (!change.same) return { help: `it was removed in ${when}; the nearest is ${written(registry, now)}` };
  const help = `it was renamed to ${written(registry, change.to)} in ${when}`;
  if (!again) return { help, renamedTo: `minecraft:${now}` };
  const later = `${help}, and became ${written(registry, now)} in ${versionName(again.done.since)}`;
  return again.same ? { help: later, renamedTo: `minecraft:${now}` } : { help: later };
}

function earlierName(registry: string, path: string, clock: Clock): IdAdvice | undefined {
  const rename = renameToCome(registry, path, clock);
  if (!rename) return undefined;
  const name = renameToCome(registry, rename.from, clock)?.from ?? rename.from;
  const isThere = builtInTable(`ids/${registry}`)
    ?.erasOf(name)
    .some((span) => clock.has(span));
  if (!isThere) return undefined;
  return { help: `it has this name from ${versionName(rename.done.since)} on; write ${written(registry, name)}` };
}

function releaseAfter(version: Version): Version {
  return RELEASES.find((release) => release.version >= version)?.version ?? version;
}

/** Names a release only where the lists are sure of it: a superset shows an id too early and too long. */
function arrivalOrRemoval(registry: string, path: string, clock: Clock): IdAdvice | undefined {
  const table = builtInTable(`ids/${registry}`);
  const eras = table?.erasOf(path) ?? [];
  if (!table || eras.some((span) => clock.has(span))) return undefined;
  const past = eras.findLast(({ until }) => clock.has({ since: until, until: Infinity }));
  if (past) {
    const isSure = table.trust(past.until - 1) === 'exact';
    return {
      help: isSure ? `it was removed in ${versionName(releaseAfter(past.until))}` : 'only older releases have it',
    };
  }
  const first = eras[0]?.since;
  if (first === undefined) return undefined;
  return {
    help: table.trust(first) === 'exact' ? `it was added in ${versionName(first)}` : 'only newer releases have it',
  };
}

/** Whether an id came only in a later release, and not as the new name of one that this has. */
export function isOfLaterRelease(registry: string, id: Id, clock: Clock): boolean {
  const [first] = builtInTable(`ids/${registry}`)?.erasOf(pathOf(id)) ?? [];
  return (
    first !== undefined && clock.has({ since: 0, until: first.since }) && !earlierName(registry, pathOf(id), clock)
  );
}

/** Whether only releases before this one have the id. */
export function isOfEarlierRelease(registry: string, id: Id, clock: Clock): boolean {
  const last = builtInTable(`ids/${registry}`)?.erasOf(pathOf(id)).at(-1);
  return last !== undefined && clock.has({ since: last.until, until: Infinity });
}

/** The part of `historyOf` that knows another name, and needs no search of the id tables. */
export function renameOf(registry: string, id: Id, clock: Clock): IdAdvice | undefined {
  return whatBecameOf(registry, pathOf(id), clock) ?? earlierName(registry, pathOf(id), clock);
}

/** Explains an id that the release lacks but another has: renamed, removed or not added yet. */
export function historyOf(registry: string, id: Id, clock: Clock): IdAdvice | undefined {
  if (!isVanilla(id)) return undefined;
  return renameOf(registry, id, clock) ?? arrivalOrRemoval(registry, pathOf(id), clock);
}
