import type { ReleaseCompat } from '../core/compat.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { runsOf } from '../core/release-names.js';

interface Outcome {
  readonly release: string;
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
}

function byFaults(a: Outcome, b: Outcome): number {
  return a.errors.length - b.errors.length || a.warnings.length - b.warnings.length;
}

/**
 * The release to measure the others by. One that the pack does not claim has to be spotless, as few findings may only
 * mean that it reads few of the files.
 */
function homeOf(outcomes: readonly Outcome[], declared: readonly string[]): Outcome {
  const isSpotless = ({ errors, warnings }: Outcome): boolean => errors.length + warnings.length === 0;
  const claimed = outcomes.filter(({ release }) => declared.includes(release));
  const candidates = [...(claimed.length ? claimed : outcomes), ...outcomes.filter(isSpotless)];
  return candidates.sort(byFaults)[0] as Outcome;
}

/** A finding that the next release towards home lacks says what changed. A cause comes before what it brings down. */
function firstOf(outcome: Outcome, nearer: Outcome, home: Outcome): Diagnostic | null {
  const found = outcome.errors.length ? outcome.errors : outcome.warnings;
  const rank = ({ releases, related }: Diagnostic): number =>
    4 * Number(releases.includes(home.release)) +
    2 * Number(releases.includes(nearer.release)) +
    Number(related.length > 0);
  return found.reduce<Diagnostic | null>((best, next) => (best && rank(best) <= rank(next) ? best : next), null);
}

/** How one pack fares in each release, and the run of releases in which it does no worse than at its best. */
export function judgeReleases(
  diagnostics: readonly Diagnostic[],
  checked: readonly string[],
  declared: readonly string[],
  known: readonly string[],
): { releases: ReleaseCompat[]; supported: string[] } {
  const outcomes = checked.map((release): Outcome => {
    const found = diagnostics.filter(({ releases }) => releases.includes(release));
    const [errors = [], warnings = []] = ['error', 'warning'].map((level) =>
      found.filter(({ severity }) => severity === level),
    );
    return { release, errors, warnings };
  });
  const home = homeOf(outcomes, declared);
  const fitting = outcomes.filter(
    ({ errors, warnings }) => !errors.length && warnings.every(({ releases }) => releases.includes(home.release)),
  );
  const runs = runsOf(
    fitting.map(({ release }) => release),
    known,
  );
  const releases: ReleaseCompat[] = [];
  const homeAt = outcomes.indexOf(home);
  const outwards = [...outcomes.keys()].sort((a, b) => Math.abs(a - homeAt) - Math.abs(b - homeAt));
  for (const at of outwards) {
    const outcome = outcomes[at] as Outcome;
    const nearerAt = at + Math.sign(homeAt - at);
    const nearer = outcomes[nearerAt] as Outcome;
    const first = byFaults(outcome, nearer) === 0 && at !== homeAt ? releases[nearerAt]?.first : undefined;
    releases[at] = {
      release: outcome.release,
      errors: outcome.errors.length,
      warnings: outcome.warnings.length,
      first: first?.releases.includes(outcome.release) ? first : firstOf(outcome, nearer, home),
    };
  }
  return { releases, supported: runs.find((run) => run.includes(home.release)) ?? runs.at(-1) ?? [] };
}
