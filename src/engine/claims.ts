import { groupBy } from '../core/collections.js';
import { includes } from '../core/era.js';
import { SINGULAR_FOLDERS } from '../game/behaviour/packs.js';
import { compareFormats, NEWEST, RELEASES, type Release } from '../game/releases.js';
import type { NamedRelease } from '../game/version-spec.js';
import { usesSingularFolders } from '../load/discovery/likely-releases.js';
import { type DeclaredFormats, evidentFormat, isOpenEnded, overlayStarts } from '../load/metadata/formats.js';
import type { Pack, Workspace } from '../load/workspace.js';

/** Stands for every release after the newest known. It is read as that one, and leniently. */
export const BEYOND_KNOWN: Release = { ...NEWEST, family: 'beyond' };

/** The releases that packs are taken to be for. Packs that share one are fitted together. */
export interface Claim {
  readonly releases: readonly Release[];
  /** `host` is a world, a modpack or a mod. `files` have outvoted the metadata or the config. */
  readonly basis: 'host' | 'config' | 'metadata' | 'files' | 'guess';
  /** As in `from pack.mcmeta`. */
  readonly reason: string;
}

export const BEST_FIT = 'the best fit, as nothing names a version; --mc would';
export const NEWEST_STANDS_IN = 'the newest known, as nothing names a version';

export function familyOf(release: Release): Release[] {
  return RELEASES.filter(({ family }) => family === release.family);
}

export function roundOf({ release, beyondKnown }: NamedRelease): Release {
  return beyondKnown ? BEYOND_KNOWN : release;
}

/** A format between two releases is a snapshot's, and counts as the release that follows. */
function releasesOfFormats({ side, min, max }: DeclaredFormats): Release[] {
  const within = RELEASES.filter(
    ({ formats }) => compareFormats(formats[side], min) >= 0 && compareFormats(formats[side], max) <= 0,
  );
  if (within.length) return within;
  const next = RELEASES.find(({ formats }) => formats[side].major >= min.major) ?? NEWEST;
  return RELEASES.filter(({ formats }) => formats[side].major === next.formats[side].major);
}

export function declaredReleases(pack: Pack): readonly Release[] | undefined {
  if (pack.releases?.length) return pack.releases;
  return pack.formats && releasesOfFormats(pack.formats);
}

/** Past the known releases only overlays can bring anything new to check. */
function claimOfFormats(formats: DeclaredFormats, pack: Pack, basis: Claim['basis'], reason: string): Claim {
  const newest = NEWEST.formats[formats.side].major;
  if (formats.min.major > newest) return { releases: [BEYOND_KNOWN], basis, reason };
  const hasMore = formats.max.major > newest && overlayStarts(pack.metadata).some((start) => start > newest);
  return { releases: [...releasesOfFormats(formats), ...(hasMore ? [BEYOND_KNOWN] : [])], basis, reason };
}

function claimOfBuild(pack: Pack): Claim | undefined {
  const formats = pack.role === 'source' ? pack.build?.formats : undefined;
  const side = formats?.data && (pack.source.hasFolder('data') || !formats.assets) ? 'data' : 'assets';
  const range = formats?.[side];
  return range && claimOfFormats({ ...range, side }, pack, 'config', formats.reason);
}

/** All that is said of a pack's releases, with what counts most first. */
export function statementsOn(pack: Pack): Claim[] {
  const { releases, stated, formats, metadataFile, name, type } = pack;
  if (releases?.length) {
    const reason = type === 'mod' ? `from the mod metadata of ${name}` : `from the world or modpack around ${name}`;
    return [{ releases, basis: 'host', reason }];
  }
  const statements: (Claim | undefined)[] = [
    stated && { releases: [roundOf(stated)], basis: 'config', reason: stated.reason },
    claimOfBuild(pack),
    formats && claimOfFormats(formats, pack, 'metadata', `from ${metadataFile?.path}`),
  ];
  return statements.filter((claim) => claim !== undefined);
}

/** The newest release that the output of a build is evidently for. */
function releaseOfOutput({ packs }: Workspace): Release | undefined {
  const built = packs.flatMap(({ role, formats, metadata }) => {
    if (role !== 'output' || !formats) return [];
    const top = isOpenEnded(formats) ? evidentFormat(metadata, formats) : formats.max.major;
    return RELEASES.findLast((release) => release.formats[formats.side].major <= top) ?? [];
  });
  return RELEASES.findLast((release) => built.includes(release));
}

/** Where to start from: what the last build was for, or else the newest release that reads the folders. */
function firstGuess(packs: readonly Pack[], whole: Workspace): Claim {
  const built = packs.some(({ role }) => role === 'source') ? releaseOfOutput(whole) : undefined;
  if (built) return { releases: [built], basis: 'guess', reason: BEST_FIT };
  const isSingular = usesSingularFolders(packs);
  const release = RELEASES.findLast(({ version }) => isSingular !== false || !includes(SINGULAR_FOLDERS, version));
  const isBlind = release === NEWEST && (isSingular === undefined || packs.every(({ type }) => type === 'pack'));
  return { releases: [release ?? NEWEST], basis: 'guess', reason: isBlind ? NEWEST_STANDS_IN : BEST_FIT };
}

/** A pack of which nothing is said goes with its neighbours, and has no claim. The source of a build does not. */
export function claimsIn({ packs }: Workspace, whole: Workspace): Map<Pack, Claim> {
  const claims = new Map<Pack, Claim>();
  for (const pack of packs) {
    const [claim] = statementsOn(pack);
    if (claim) claims.set(pack, claim);
  }
  const isAnyClaimed = packs.some((pack) => pack.linted && claims.has(pack));
  const open = packs.filter((pack) => pack.linted && !claims.has(pack) && (!isAnyClaimed || pack.role === 'source'));
  // A project may keep modules that it has not moved to the new folders.
  const kindOf = (pack: Pack): unknown => pack.role === 'source' && usesSingularFolders([pack]) === false;
  for (const alike of groupBy(open, kindOf).values()) {
    const guess = firstGuess(alike, whole);
    for (const pack of alike) claims.set(pack, guess);
  }
  return claims;
}
