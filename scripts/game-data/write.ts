import { getOrMake } from '../../src/core/collections.js';
import type { Trust } from '../../src/game/data/game-data.js';
import { RELEASES, type Release } from '../../src/game/releases.js';

export interface Rows {
  readonly trust: Trust;
  readonly rows: ReadonlySet<string>;
}

function ranges(releases: readonly Release[]): string {
  const runs: Release[][] = [];
  for (const member of releases) {
    const run = runs.at(-1);
    if (run && run.at(-1) === RELEASES[RELEASES.indexOf(member) - 1]) run.push(member);
    else runs.push([member]);
  }
  return runs.map((run) => [...new Set([run[0]?.name, run.at(-1)?.name])].join('..')).join(' ');
}

/** Rows with the same first word become one. */
function merged(rows: readonly string[]): string[] {
  const byKey = new Map<string, string[]>();
  for (const row of rows.toSorted()) {
    const [key = '', ...words] = row.split(' ');
    getOrMake(byKey, key, () => [key]).push(...words);
  }
  return Array.from(byKey.values(), (words) => words.join(' '));
}

/** The text that `Table` reads. */
export function tableText(rowsOf: (release: Release) => Rows | undefined): string {
  const trusted = new Map<Trust, Release[]>();
  const holders = new Map<string, Release[]>();
  for (const release of RELEASES) {
    const found = rowsOf(release);
    if (found) getOrMake(trusted, found.trust, () => []).push(release);
    for (const row of found?.rows ?? []) getOrMake(holders, row, () => []).push(release);
  }
  const sections = new Map<string, string[]>();
  for (const row of [...holders.keys()].sort()) getOrMake(sections, ranges(holders.get(row) ?? []), () => []).push(row);
  const head = Array.from(trusted, ([trust, releases]) => `${trust} ${ranges(releases)}`);
  const body = [...sections.keys()].sort().flatMap((key) => [`@${key}`, ...merged(sections.get(key) ?? [])]);
  return `${[...head, ...body].join('\n')}\n`;
}
