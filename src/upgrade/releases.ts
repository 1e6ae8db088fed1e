import { UsageError } from '../core/errors.js';
import { quote } from '../core/words.js';
import { declaredReleases } from '../engine/plan.js';
import { NEWEST, RELEASES, type Release } from '../game/releases.js';
import { resolveVersion } from '../game/version-spec.js';
import { evidentFormat } from '../load/metadata/formats.js';
import type { Pack } from '../load/workspace.js';

/** The one release that `--to` or `--from` names. Throws `UsageError`. */
export function namedRelease(flag: string, text: string): Release {
  const found = text === 'latest' ? { release: NEWEST, beyondKnown: false } : resolveVersion(text);
  if (found?.beyondKnown)
    throw new UsageError(`${flag} ${text} is newer than ${NEWEST.name}, and what it changed is not known.`);
  if (found) return found.release;
  throw new UsageError(`${flag} takes one release from ${RELEASES[0]?.name} to ${NEWEST.name}, not ${quote(text)}.`);
}

/** The newest release that a pack says it is for. Of the releases that share that format, the oldest. */
function declaredStart(pack: Pack, declared: readonly Release[]): Release {
  const { formats } = pack;
  if (pack.releases?.length || !formats) return declared[0] as Release;
  const majorOf = (release: Release): number => release.formats[formats.side].major;
  const top = formats.max.major > majorOf(NEWEST) ? evidentFormat(pack.metadata, formats) : formats.max.major;
  const newest = declared.findLast((release) => majorOf(release) <= top) ?? (declared[0] as Release);
  const { family } = declared.find((release) => majorOf(release) === majorOf(newest)) as Release;
  return declared.findLast((release) => release.family === family) as Release;
}

export function shownName({ source, name }: Pack): string {
  return source.path || name;
}

function refuseOlder(pack: Pack, from: string, to: Release): never {
  throw new UsageError(
    `${shownName(pack)} is for ${from}, and cannot go back to ${to.name}: newer releases say things that older ones cannot.`,
  );
}

/** The release that a pack is read as, which is `to` if it is there already. Throws `UsageError`. */
export function startOf(pack: Pack, to: Release, given: Release | undefined, around: Release | undefined): Release {
  const declared = given ? [given] : (declaredReleases(pack) ?? (around && [around]));
  const oldest = declared?.[0];
  if (!oldest) throw new UsageError(`Nothing says which release ${shownName(pack)} is for; name it with --from.`);
  const { formats } = pack;
  if (!given && formats && formats.min.major > NEWEST.formats[formats.side].major)
    refuseOlder(pack, `a release after ${NEWEST.name}`, to);
  if (oldest.version > to.version && oldest.family !== to.family) refuseOlder(pack, oldest.name, to);
  const start = given ?? declaredStart(pack, declared);
  return start.version > to.version || start.family === to.family ? to : start;
}
