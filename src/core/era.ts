/** A release as a number that sorts in release order: 1.20.5 is 12005. */
export type Version = number;

/** The releases from `since` up to, but not including, `until`. */
export interface Era {
  readonly since: Version;
  readonly until: Version;
}

export function toVersion(name: string): Version {
  const [major = 0, minor = 0, patch = 0] = name.split('.').map(Number);
  return major * 10_000 + minor * 100 + patch;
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

  constructor(private readonly version: Version) {}

  has(span: Era): boolean {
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
    try {
      return { value: work(), holds: { since: this.floor, until: this.horizon } };
    } finally {
      this.floor = Math.max(floor, this.floor);
      this.horizon = Math.min(horizon, this.horizon);
    }
  }
}

/** Builds a value on first use, once for each run of releases in which it is the same. `build` may only ask `has`. */
export function perEra<T>(build: (clock: Clock) => T): (clock: Clock) => T {
  const built: { value: T; holds: Era }[] = [];
  return (clock) => {
    for (const entry of built) {
      if (clock.within(entry.holds)) {
        clock.has(entry.holds);
        return entry.value;
      }
    }
    const entry = clock.track(() => build(clock));
    built.push(entry);
    return entry.value;
  };
}
