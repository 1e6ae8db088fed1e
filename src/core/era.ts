/** A release as a number that sorts in release order: 1.20.5 is 12005. */
export type Version = number;

/** The releases from `since` up to, but not including, `until`. */
export interface Era {
  readonly since: Version;
  readonly until: Version;
}

const MOST_NAMES = 500;
/** Schemas and tables name the same few releases thousands of times. */
const versions = new Map<string, Version>();

export function toVersion(name: string): Version {
  const known = versions.get(name);
  if (known !== undefined) return known;
  const [major = 0, minor = 0, patch = 0] = name.split('.').map(Number);
  const version = major * 10_000 + minor * 100 + patch;
  if (versions.size < MOST_NAMES) versions.set(name, version);
  return version;
}

export function versionName(version: Version): string {
  const patch = version % 100;
  return `${Math.floor(version / 10_000)}.${Math.floor(version / 100) % 100}${patch ? `.${patch}` : ''}`;
}

/** `until` always names the first release that no longer has the thing. */
export const era = {
  always: { since: 0, until: Infinity } as Era,
  never: { since: Infinity, until: Infinity } as Era,
  since: (first: string): Era => ({ since: toVersion(first), until: Infinity }),
  until: (firstWithout: string): Era => ({ since: 0, until: toVersion(firstWithout) }),
  between: (first: string, firstWithout: string): Era => ({ since: toVersion(first), until: toVersion(firstWithout) }),
};

export function includes(span: Era, version: Version): boolean {
  return version >= span.since && version < span.until;
}

/**
 * Answers questions about one release, and keeps track of the releases that would have answered alike.
 * Work that asks only through `has` can therefore be reused across a range of releases.
 */
export class Clock {
  private floor: Version = 0;
  private horizon: Version = Infinity;
  /** How many calls of `track` are running. Outside them, nobody asks what was asked. */
  private depth = 0;

  constructor(private readonly version: Version) {}

  has(span: Era): boolean {
    if (this.depth === 0) return this.version >= span.since && this.version < span.until;
    if (this.version < span.since) {
      if (span.since < this.horizon) this.horizon = span.since;
      return false;
    }
    if (this.version >= span.until) {
      if (span.until > this.floor) this.floor = span.until;
      return false;
    }
    if (span.since > this.floor) this.floor = span.since;
    if (span.until < this.horizon) this.horizon = span.until;
    return true;
  }

  /** Whether the release lies in `span`, without counting as a question. For caches only. */
  within(span: Era): boolean {
    return this.version >= span.since && this.version < span.until;
  }

  /** As `within`, but a yes counts as a question: what was worked out for `span` is about to be used. */
  reuses(span: Era): boolean {
    if (this.version < span.since || this.version >= span.until) return false;
    return this.depth === 0 || this.has(span);
  }

  /** Runs `work` without counting its questions. */
  untracked<T>(work: () => T): T {
    const { floor, horizon } = this;
    const value = work();
    this.floor = floor;
    this.horizon = horizon;
    return value;
  }

  /** Runs `work`, and says in which releases it would have had the same result. */
  track<T>(work: () => T): { value: T; holds: Era } {
    const { floor, horizon } = this;
    this.floor = 0;
    this.horizon = Infinity;
    this.depth++;
    try {
      return { value: work(), holds: { since: this.floor, until: this.horizon } };
    } finally {
      this.depth--;
      this.floor = Math.max(floor, this.floor);
      this.horizon = Math.min(horizon, this.horizon);
    }
  }
}

/** Builds a value on first use, once for each run of releases in which it is the same. `build` may only ask `has`. */
export function perEra<T>(build: (clock: Clock) => T): (clock: Clock) => T {
  const built: { value: T; holds: Era }[] = [];
  let last: (typeof built)[number] | undefined;
  const find = (clock: Clock): (typeof built)[number] => {
    const known = built.find(({ holds }) => clock.reuses(holds));
    if (known) return known;
    const made = clock.track(() => build(clock));
    built.push(made);
    return made;
  };
  return (clock) => {
    if (!last || !clock.reuses(last.holds)) last = find(clock);
    return last.value;
  };
}
