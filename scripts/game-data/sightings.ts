import { getOrMake } from '../../src/core/collections.js';
import { RELEASES, type Release, releaseNamed } from '../../src/game/releases.js';

export function release(name: string): Release {
  const found = releaseNamed(name);
  if (!found) throw new Error(`${name} is not in the release table`);
  return found;
}

export function bare(id: string): string {
  return id.replace(/^minecraft:/, '');
}

/** What the packages show of each table of `data/`, release by release. */
export class Sightings {
  private readonly tables = new Map<string, Map<Release, ReadonlySet<string>>>();

  /** Replaces an earlier sighting, so the best source is read last. */
  record(table: string, seenIn: Release, rows: Iterable<string>): void {
    getOrMake(this.tables, table, () => new Map()).set(seenIn, new Set(rows));
  }

  recordIds(registry: string, seenIn: Release, ids: readonly string[]): void {
    this.record(`ids/${registry}`, seenIn, ids.map(bare));
  }

  names(): string[] {
    return [...this.tables.keys()];
  }

  /** The rows of this release, or else of another of its family. */
  of(table: string, wanted: Release): ReadonlySet<string> | undefined {
    const seen = this.tables.get(table);
    const family = RELEASES.filter((other) => other.family === wanted.family && seen?.has(other));
    const source = family.find((other) => other.version >= wanted.version) ?? family.at(-1);
    return source && seen?.get(source);
  }

  /** The rows of the nearest older sighting. */
  before(table: string, wanted: Release): ReadonlySet<string> {
    return this.first(table, RELEASES.slice(0, RELEASES.indexOf(wanted)).reverse());
  }

  /** The rows of the nearest older and the nearest newer sighting together. */
  around(table: string, wanted: Release): Set<string> {
    return new Set([...this.before(table, wanted), ...this.first(table, RELEASES.slice(RELEASES.indexOf(wanted)))]);
  }

  /** The rows of every sighting together. */
  ever(table: string): Set<string> {
    return new Set([...(this.tables.get(table)?.values() ?? [])].flatMap((rows) => [...rows]));
  }

  private first(table: string, releases: readonly Release[]): ReadonlySet<string> {
    return releases.map((other) => this.tables.get(table)?.get(other)).find(Boolean) ?? new Set();
  }
}
