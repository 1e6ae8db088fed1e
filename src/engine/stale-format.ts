import { addTo, getOrMake, groupBy } from '../core/collections.js';
import type { FileFinding, SourceFile } from '../core/finding.js';
import { describeReleases } from '../core/release-names.js';
import { counted, listed } from '../core/words.js';
import { RELEASE_NAMES, RELEASES, type Release } from '../game/releases.js';
import { describeFormat } from '../load/metadata/formats.js';
import { declaredOverlays } from '../load/metadata/overlays.js';
import type { Pack } from '../load/workspace.js';
import { stalePackFormat } from '../passes/pack/rules.js';
import { BEST_FIT, BEYOND_KNOWN, type Claim, declaredReleases, familyOf, statementsOn } from './claims.js';
import { WEIGHT_OF_WARNINGS, weightOf } from './dated.js';
import { releasesInName } from './named-releases.js';
import type { RoundOutcome } from './outcome.js';
import { claimedPlan, guessedPlan, type Plan, type StackPlan } from './plan.js';
import type { Project } from './project.js';
import { Trials } from './trials.js';

/** Fewer files are slips of their own. */
const FEWEST_TELLING = 3;
/** So few will do where they are most of the pack. */
const FEWEST_OF_A_MAJORITY = 2;
/** A pack's own name, or that of a folder so near above it, may say which releases it is for. */
const NAMING_LEVELS = 3;
/** So many releases in a row that do no better than the best so far end the search. */
const PATIENCE = 4;
const OUTVOTED = 'the best fit, as the files contradict the release that they name';

/** What tells against a claim in the release of it that does best. */
interface Doubt {
  readonly release: Release;
  readonly failing: ReadonlyMap<SourceFile, number>;
  readonly tooNew: number;
  readonly tooOld: number;
  readonly weight: number;
}

function doubtsIn(
  { round, packs, findings, misplaced }: RoundOutcome,
  { claims }: StackPlan,
  project: Project,
): Map<Claim, Doubt> {
  const target = project.targetFor(round.release);
  const byClaim = groupBy(findings, ({ file }) => claims.get(project.packOf(file) as Pack));
  const strays = groupBy(misplaced, ({ stray }) => claims.get(stray.pack));
  const doubtOf = (claim: Claim): Doubt => {
    const byFile = groupBy(byClaim.get(claim) ?? [], ({ file }) => file);
    const weights = Array.from(byFile, ([file, found]) => [file, weightOf(found, file, target, claim)] as const);
    const failing = new Map(weights.filter(([, weight]) => weight > 0));
    const unread = strays.get(claim) ?? [];
    const tooNew = unread.filter(({ readers }) => readers === 'later').length;
    const weight = [...failing.values()].reduce((sum, each) => sum + each, unread.length);
    return { release: round.release, failing, tooNew, tooOld: unread.length - tooNew, weight };
  };
  return new Map(
    Array.from(new Set(packs.flatMap((pack) => claims.get(pack) ?? [])), (claim) => [claim, doubtOf(claim)]),
  );
}

/** One release of each family, oldest first. */
function families(isWanted: (release: Release) => boolean): Release[] {
  return RELEASES.filter((release) => release.name === release.family && isWanted(release));
}

/** Releases to try, the likeliest first, and by how much one of them has to do better. */
interface Challenge {
  readonly releases: readonly Release[];
  readonly margin: number;
  /** Any release that does better by the margin wins. Otherwise it has to fix most of what is wrong. */
  readonly isOpen?: boolean;
  /** All are tried, however long none does better. */
  readonly isThorough?: boolean;
  /** The folders alone may only wait to be renamed. By this weight the syntax has to tell against the claim too. */
  readonly inSyntax?: number | undefined;
}

function challengesTo(claim: Claim, packs: readonly Pack[], doubt: Doubt, isModded: boolean): Challenge[] {
  const { release, tooNew, tooOld, weight } = doubt;
  if (!weight || claim.basis === 'host' || claim.releases.includes(BEYOND_KNOWN)) return [];
  if (claim.basis === 'guess') {
    const margin = isModded ? FEWEST_TELLING : WEIGHT_OF_WARNINGS;
    return weight < margin
      ? []
      : [
          {
            releases: families((other) => other.family !== release.family).reverse(),
            margin,
            isOpen: true,
            isThorough: true,
          },
        ];
  }
  const [pack] = packs as [Pack];
  const inPath = pack.source.path
    .split('/')
    .slice(-NAMING_LEVELS)
    .map(releasesInName)
    .findLast((found) => found.length);
  const named = new Set(
    [...statementsOn(pack).flatMap(({ releases }) => releases), ...(inPath ?? [])].map(({ family }) => family),
  );
  const isClaimed = ({ family }: Release): boolean => claim.releases.some((own) => own.family === family);
  const challenges: Challenge[] = [
    { releases: families((other) => named.has(other.family) && !isClaimed(other)).reverse(), margin: 1 },
  ];
  // Whoever writes overlays keeps the formats up to date.
  if (declaredOverlays(pack.metadata).length) return challenges;
  const files = pack.source.files('data').length || pack.source.files('assets').length;
  const isMostlyNew = tooNew * 2 > files;
  const failing = weight - tooNew - tooOld;
  const margin = isMostlyNew ? 1 : failing * 2 > files ? FEWEST_OF_A_MAJORITY : FEWEST_TELLING;
  const isLater = (other: Release): boolean => other.version > release.version && !isClaimed(other);
  // One file in the wrong folder may be all that a new pack has.
  const inSyntax = isMostlyNew && tooNew < FEWEST_OF_A_MAJORITY ? 1 : undefined;
  if (isMostlyNew || failing >= margin)
    challenges.push({ releases: families(isLater), margin, isOpen: isMostlyNew, inSyntax });
  if (tooOld * 2 > files) {
    const earlier = families((other) => other.version < release.version && !isClaimed(other)).reverse();
    challenges.push({ releases: earlier, margin, inSyntax: FEWEST_TELLING });
  }
  return challenges;
}

/** The release that the files clearly fit better, if there is one. */
function winnerOf(challenge: Challenge, packs: readonly Pack[], doubt: Doubt, trials: Trials): Release | undefined {
  const { releases, margin, isOpen, isThorough, inSyntax } = challenge;
  if (!releases.length) return undefined;
  const own = trials.misfits(packs, doubt.release, Infinity, true);
  let most = Math.min(own - margin, isOpen ? Infinity : own / 2);
  let winner: Release | undefined;
  for (const [at, release] of releases.entries()) {
    if (most < 0 || (winner && !isThorough && at - releases.indexOf(winner) > PATIENCE)) break;
    const misfits = trials.misfits(packs, release, most);
    if (misfits <= most) [winner, most] = [release, misfits - WEIGHT_OF_WARNINGS];
  }
  if (!winner || !inSyntax) return winner;
  const tolerated = most + inSyntax;
  return trials.misfitsIfRenamed(packs, winner, doubt.release, tolerated) > tolerated ? winner : undefined;
}

const revisions = new WeakMap<StackPlan, Map<string, StackPlan>>();

function revised(stack: StackPlan, winners: ReadonlyMap<Claim, Release>): StackPlan {
  const { workspace, claims } = stack;
  const [first] = winners.values();
  if (workspace.likelyReleases) return guessedPlan(workspace, [first as Release]);
  const successors = new Map(
    Array.from(winners, ([old, release]): [Claim, Claim] => [
      old,
      old.basis === 'guess'
        ? { releases: [release], basis: 'guess', reason: BEST_FIT }
        : { releases: familyOf(release), basis: 'files', reason: OUTVOTED },
    ]),
  );
  return claimedPlan(workspace, new Map(Array.from(claims, ([pack, claim]) => [pack, successors.get(claim) ?? claim])));
}

/**
 * The game loads a pack whatever format it declares, so authors often leave an old one in place. Gives another plan
 * where the files clearly belong to another release than they were checked for. Sound packs cost nothing here.
 */
export function outvote(project: Project, stack: StackPlan, outcomes: readonly RoundOutcome[]): StackPlan | undefined {
  if (!stack.claims.size || outcomes.every(({ findings, misplaced }) => !findings.length && !misplaced.length))
    return undefined;
  const doubts = new Map<Claim, Doubt[]>();
  for (const outcome of outcomes)
    for (const [claim, doubt] of doubtsIn(outcome, stack, project)) addTo(doubts, claim, doubt);
  const packsOf = groupBy(
    stack.workspace.packs.filter(({ linted }) => linted),
    (pack) => stack.claims.get(pack),
  );
  const cases = Array.from(doubts, ([claim, all]) => {
    const doubt = all.reduce((best, next) => (next.weight <= best.weight ? next : best));
    const packs = packsOf.get(claim) ?? [];
    const challenges = challengesTo(claim, packs, doubt, project.environment.modded);
    return { claim, doubt, packs, challenges: challenges.filter(({ releases }) => releases.length) };
  }).filter(({ challenges }) => challenges.length);
  if (!cases.length) return undefined;
  const suspects = cases.flatMap(({ doubt }) => [...doubt.failing.keys()]);
  const trials = new Trials(project, stack, new Set(cases.flatMap(({ packs }) => packs)), suspects);
  const winners = new Map<Claim, Release>();
  for (const { claim, doubt, packs, challenges } of cases) {
    for (const challenge of challenges) {
      const winner = winners.get(claim) ?? winnerOf(challenge, packs, doubt, trials);
      if (winner) winners.set(claim, winner);
    }
  }
  if (!winners.size) return undefined;
  const key = Array.from(stack.claims.values(), (claim) => winners.get(claim)?.name).join();
  const known = revisions.get(stack) ?? new Map<string, StackPlan>();
  revisions.set(stack, known);
  return getOrMake(known, key, () => revised(stack, winners));
}

/** For an outvoted pack the format is the one fault, and no longer a remark. */
export function asOutvoted(finding: FileFinding, pack: Pack, { release }: RoundOutcome['round']): FileFinding {
  const { formats } = pack;
  if (finding.rule !== stalePackFormat || !formats) return finding;
  const names = (releases: readonly Release[]): string =>
    describeReleases(
      releases.map(({ name }) => name),
      RELEASE_NAMES,
    );
  const declared = declaredReleases(pack) ?? [];
  const isAhead = declared.some(({ version }) => version > release.version);
  const format = `set the format to ${describeFormat(release.formats[formats.side])}`;
  return {
    ...finding,
    severity: 'warning',
    versioned: false,
    message: `the format is that of ${names(declared)}, but the files are written for ${names(familyOf(release))}`,
    effect: `the game marks the pack as made for another version; in ${names(declared)} it does not work`,
    help: isAhead
      ? `${format}, or move the files on with \`packlint upgrade --from ${release.name} --to ${declared.at(-1)?.name}\``
      : `${format}; if the pack is meant for ${declared.at(-1)?.name}, --mc ${declared.at(-1)?.name} shows what to change`,
  };
}

export function noticesOfOutvoted({ stacks }: Plan): string[] {
  const outvoted = stacks.flatMap(({ claims }) => [...claims].filter(([, { basis }]) => basis === 'files'));
  return Array.from(
    groupBy(outvoted, ([, { releases }]) => releases.at(-1)?.name),
    ([release, alike]) => {
      const names = [...new Set(alike.map(([{ name }]) => name))];
      const subject = names.length > 3 ? counted(names.length, 'pack') : listed(names, 'and');
      return `The files of ${subject} contradict the release that is named for them, so they were checked as with --mc ${release}.`;
    },
  );
}
