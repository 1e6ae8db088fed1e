import { groupBy } from '../core/collections.js';
import { NEWEST, RELEASES, type Release } from '../game/releases.js';
import { parseVersionSpecs, resolveVersion } from '../game/version-spec.js';
import { separateStacks } from '../load/stacks.js';
import type { Pack, Workspace } from '../load/workspace.js';
import { BEST_FIT, BEYOND_KNOWN, type Claim, claimsIn, NEWEST_STANDS_IN, roundOf } from './claims.js';
import type { LintOptions } from './options.js';

export { declaredReleases } from './claims.js';

/** One check of one stack, which stands for every release in `covers`. */
export interface Round {
  readonly workspace: Workspace;
  readonly release: Release;
  readonly covers: readonly Release[];
  /** The release that a pack is read as. Only packs that are read as `release` are reported on. */
  releaseOf(pack: Pack): Release;
}

/** How to check packs that go into one game. */
export interface StackPlan {
  readonly workspace: Workspace;
  /** Each step has rival rounds, newest first. Only the one that the packs fit best is reported. */
  readonly steps: readonly (readonly Round[])[];
  /** What the packs are taken to be for. Empty where the user, a world or a modpack has said. */
  readonly claims: ReadonlyMap<Pack, Claim>;
  /** Where `claims` do not give the reason. */
  readonly reason?: string | undefined;
}

export interface Plan {
  readonly stacks: readonly StackPlan[];
  /** Those of all stacks. */
  readonly steps: StackPlan['steps'];
  readonly reason: string;
  readonly beyondKnown: boolean;
  /** Nothing names a release, nor do the folders show one. */
  readonly isGuess: boolean;
  /** Whether the user or a file says which releases a pack is for, and the other files do not contradict it. */
  isSureOf(pack: Pack | undefined): boolean;
}

function roundsFor(
  workspace: Workspace,
  releases: readonly Release[],
  releaseOf: (pack: Pack, release: Release) => Release = (_pack, release) => release,
): Round[] {
  return [...groupBy(releases, (release) => release.family).values()].map((covers) => {
    const release = covers.at(-1) as Release;
    return { workspace, release, covers, releaseOf: (pack) => releaseOf(pack, release) };
  });
}

function fixedPlan(workspace: Workspace, releases: readonly Release[], reason: string): StackPlan {
  return { workspace, steps: roundsFor(workspace, releases).map((round) => [round]), claims: new Map(), reason };
}

/** The release that a pack is read as beside packs of `release`: that one, or else the nearest of its own. */
export function nearestRelease(claim: Claim | undefined, release: Release): Release {
  if (!claim || claim.releases.some(({ family }) => family === release.family)) return release;
  return claim.releases.findLast(({ version }) => version <= release.version) ?? (claim.releases[0] as Release);
}

/** The same for releases between which a claim does not choose, as one format stands for them all. */
export function formatOf({ formats }: Pack, claim: Claim | undefined, release: Release): string | number {
  return release === BEYOND_KNOWN || claim?.basis === 'host'
    ? release.family
    : release.formats[formats?.side ?? 'data'].major;
}

/** Each pack is checked for the releases of its claim. One format may span families, which then are rivals. */
export function claimedPlan(workspace: Workspace, claims: ReadonlyMap<Pack, Claim>): StackPlan {
  const claiming = workspace.packs.filter((pack) => pack.linted && claims.has(pack));
  const wanted = new Set(claiming.flatMap((pack) => claims.get(pack)?.releases ?? []));
  const releases = wanted.size ? [...RELEASES, BEYOND_KNOWN].filter((release) => wanted.has(release)) : [NEWEST];
  const rounds = roundsFor(workspace, releases, (pack, release) => nearestRelease(claims.get(pack), release));
  // Packs of different claims may each fit another of the rivals, so for them all are checked.
  const rivalry = ({ release, releaseOf }: Round): unknown => {
    const [pack, ...others] = claiming.filter((each) => releaseOf(each) === release);
    return pack && !others.length ? `${pack.source.path} ${formatOf(pack, claims.get(pack), release)}` : release;
  };
  const steps = [...groupBy(rounds, rivalry).values()].map((rivals) => rivals.reverse());
  return { workspace, steps, claims, reason: claiming.length ? undefined : NEWEST_STANDS_IN };
}

/** All packs run in one game, whatever each declares. */
export function guessedPlan(workspace: Workspace, releases: readonly Release[]): StackPlan {
  const claim: Claim = { releases, basis: 'guess', reason: BEST_FIT };
  const claims = new Map(workspace.packs.map((pack) => [pack, claim]));
  return { workspace, steps: [roundsFor(workspace, releases)], claims, reason: BEST_FIT };
}

function reasonFor(stacks: readonly StackPlan[]): string {
  const claims = stacks.flatMap(({ claims, reason }): Claim[] =>
    reason
      ? [{ releases: [], basis: 'guess', reason }]
      : [...claims].flatMap(([pack, claim]) => (pack.linted ? claim : [])),
  );
  const groups = [...groupBy(claims, ({ basis }) => (basis === 'host' ? 'metadata' : basis))];
  const [basis, commonest] = groups.reduce((most, next) => (next[1].length > most[1].length ? next : most));
  const [first, ...others] = new Set(commonest.map(({ reason }) => reason));
  const several =
    basis === 'metadata'
      ? "from each pack's own metadata"
      : basis === 'config'
        ? "from each project's config"
        : BEST_FIT;
  return `${groups.length > 1 ? 'for most packs ' : ''}${others.length ? several : first}`;
}

export function planOf(stacks: readonly StackPlan[]): Plan {
  const steps = stacks.flatMap((stack) => stack.steps);
  const reason = reasonFor(stacks);
  const isSure = (claim: Claim | undefined): boolean => !!claim && claim.basis !== 'guess' && claim.basis !== 'files';
  const doubted = new Set(
    stacks.flatMap(({ workspace, claims, reason }) =>
      claims.size || reason === NEWEST_STANDS_IN ? workspace.packs.filter((pack) => !isSure(claims.get(pack))) : [],
    ),
  );
  const isSureOfAny = stacks.some(({ workspace }) => workspace.packs.some((pack) => pack.linted && !doubted.has(pack)));
  return {
    stacks,
    steps,
    reason,
    beyondKnown: steps.some(([round]) => round?.release === BEYOND_KNOWN),
    isGuess: reason === NEWEST_STANDS_IN,
    isSureOf: (pack) =>
      pack ? !doubted.has(pack) : isSureOfAny || (reason !== BEST_FIT && reason !== NEWEST_STANDS_IN),
  };
}

/** The known releases of a range stay strict, however far it reaches. */
function namedReleases(specs: readonly string[]): Release[] {
  const { beyondKnown } = parseVersionSpecs(specs);
  const startsBeyond = (spec: string): boolean =>
    resolveVersion(spec.split('..')[0]?.trim() ?? '')?.beyondKnown === true;
  const known = specs.flatMap((spec) => spec.split(',')).filter((spec) => !startsBeyond(spec));
  return [...parseVersionSpecs(known).releases, ...(beyondKnown ? [BEYOND_KNOWN] : [])];
}

/** Decides which releases to check, in the order that the manual gives. */
export function planRounds(options: LintOptions, whole: Workspace, givenGame: Release | undefined): Plan {
  const specs = typeof options.mc === 'string' ? [options.mc] : (options.mc ?? []);
  const named = specs.length ? namedReleases(specs) : undefined;
  const { version, likelyReleases } = whole;
  const planStack = (workspace: Workspace): StackPlan => {
    if (named) return fixedPlan(workspace, named, options.mcReason ?? 'from --mc');
    if (givenGame) return fixedPlan(workspace, [givenGame], 'from --game');
    if (version) return fixedPlan(workspace, [roundOf(version)], version.reason);
    return likelyReleases ? guessedPlan(workspace, likelyReleases) : claimedPlan(workspace, claimsIn(workspace, whole));
  };
  return planOf(separateStacks(whole).map(planStack));
}
