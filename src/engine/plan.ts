import { groupBy } from '../core/collections.js';
import { compareFormats, NEWEST, RELEASES, type Release } from '../game/releases.js';
import { parseVersionSpecs } from '../game/version-spec.js';
import type { DeclaredFormats, Pack, Workspace } from '../load/workspace.js';
import type { LintOptions } from './options.js';

/** One check of the whole stack, which stands for every release in `covers`. */
export interface Round {
  readonly release: Release;
  readonly covers: readonly Release[];
  /** The release that a pack is read as. Only packs that are read as `release` are reported on. */
  releaseOf(pack: Pack): Release;
}

export interface Plan {
  /** Each step has rival rounds, newest first. Only the one that the packs fit best is reported. */
  readonly steps: readonly (readonly Round[])[];
  readonly reason: string;
  readonly beyondKnown: boolean;
  readonly isGuess?: boolean;
  /** The releases are those that the packs declare. */
  readonly isDeclared?: boolean;
  /** Whether the user or the files say which releases a pack is for. */
  isSureOf(pack: Pack | undefined): boolean;
}

function roundsFor(releases: readonly Release[], releaseOf: (pack: Pack, release: Release) => Release): Round[] {
  return [...groupBy(releases, (release) => release.family).values()].map((covers) => {
    const release = covers.at(-1) as Release;
    return { release, covers, releaseOf: (pack) => releaseOf(pack, release) };
  });
}

function fixedPlan(releases: readonly Release[], reason: string, beyondKnown: boolean): Plan {
  const steps = roundsFor(releases, (_pack, release) => release).map((round) => [round]);
  return { steps, reason, beyondKnown, isSureOf: () => true };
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

function isBeyondKnown({ formats }: Pack): boolean {
  return formats !== undefined && formats.min.major > NEWEST.formats[formats.side].major;
}

function reasonFor(packs: readonly Pack[]): string {
  const [only] = packs;
  if (!only) return 'the newest known, as nothing names a version';
  if (packs.length > 1) return "from each pack's own metadata";
  return only.releases?.length ? `from the mod metadata of ${only.name}` : `from ${only.metadataFile?.path}`;
}

/** Each pack is checked for the releases that it declares. One format may span families, which then are rivals. */
function declaredPlan(packs: readonly Pack[]): Plan {
  const declared = new Map(packs.map((pack) => [pack, declaredReleases(pack)]));
  const declaring = packs.filter((pack) => pack.linted && declared.get(pack));
  const wanted = new Set(declaring.flatMap((pack) => declared.get(pack) ?? []));
  const releases = wanted.size ? RELEASES.filter((release) => wanted.has(release)) : [NEWEST];
  const rounds = roundsFor(releases, (pack, release) => {
    const own = declared.get(pack);
    if (!own || own.some(({ family }) => family === release.family)) return release;
    return own.findLast(({ version }) => version < release.version) ?? (own[0] as Release);
  });
  const rivalry = (round: Round): string => {
    const present = declaring.filter((pack) => round.releaseOf(pack) === round.release);
    const claims = present.map((pack) =>
      pack.releases?.length || !pack.formats ? round.release.name : round.release.formats[pack.formats.side].major,
    );
    return `${present.map((pack) => pack.source.path)} ${claims}`;
  };
  return {
    steps: [...groupBy(rounds, rivalry).values()].map((rivals) => rivals.reverse()),
    reason: reasonFor(declaring),
    isGuess: !declaring.length,
    isDeclared: declaring.length > 0,
    isSureOf: (pack) => (pack ? declared.get(pack) !== undefined : declaring.length > 0),
    beyondKnown: declaring.some(isBeyondKnown),
  };
}

/** Decides which releases to check, in the order that the manual gives. */
export function planRounds(options: LintOptions, workspace: Workspace, givenGame: Release | undefined): Plan {
  const specs = typeof options.mc === 'string' ? [options.mc] : (options.mc ?? []);
  if (specs.length) {
    const { releases, beyondKnown } = parseVersionSpecs(specs);
    return fixedPlan(releases, options.mcReason ?? 'from --mc', beyondKnown);
  }
  if (givenGame) return fixedPlan([givenGame], 'from --game', false);
  const { version, environment, likelyReleases } = workspace;
  if (likelyReleases) {
    const rivals = roundsFor(likelyReleases, (_pack, release) => release);
    const reason = 'the best fit, as nothing names a version; --mc would';
    return { steps: [rivals], reason, beyondKnown: false, isSureOf: () => false };
  }
  return version
    ? fixedPlan([version.release], version.reason, environment.beyondKnown)
    : declaredPlan(workspace.packs);
}
