import { toVersion } from '../core/era.js';
import { UsageError } from '../core/errors.js';
import { quote } from '../core/words.js';
import { NEWEST, RELEASES, type Release, releaseNamed } from './releases.js';

/** The last weekly snapshot before each release, as year and week. */
const LAST_SNAPSHOTS: Readonly<Record<string, string>> = {
  '1.13': '18w22',
  '1.13.1': '18w33',
  '1.14': '19w14',
  '1.15': '19w46',
  '1.16': '20w22',
  '1.16.2': '20w30',
  '1.17': '21w20',
  '1.18': '21w44',
  '1.18.2': '22w07',
  '1.19': '22w19',
  '1.19.1': '22w24',
  '1.19.3': '22w46',
  '1.19.4': '23w07',
  '1.20': '23w18',
  '1.20.2': '23w35',
  '1.20.3': '23w46',
  '1.20.5': '24w14',
  '1.21': '24w21',
  '1.21.2': '24w40',
  '1.21.4': '24w46',
  '1.21.5': '25w10',
  '1.21.6': '25w21',
  '1.21.9': '25w37',
  '1.21.11': '25w46',
};
const FIRST_SNAPSHOT = '17w43';

export interface NamedRelease {
  readonly release: Release;
  /** The name is of a game newer than any known, for which the newest stands in. */
  readonly beyondKnown: boolean;
}

/** The release that a version name counts as: itself, or the one that a snapshot or pre-release leads to. */
export function resolveVersion(text: string): NamedRelease | undefined {
  const week = /^(\d\dw\d\d)[a-z]$/.exec(text)?.[1];
  const name = week
    ? Object.keys(LAST_SNAPSHOTS).find((key) => week >= FIRST_SNAPSHOT && week <= (LAST_SNAPSHOTS[key] as string))
    : /^(\d+\.\d+(?:\.\d+)?)(?:[- ](?:snapshot|pre|rc|release candidate).*)?$/i
        .exec(text)?.[1]
        ?.replace(/^(\d+\.\d+)\.0$/, '$1');
  if (!name) return undefined;
  const release = releaseNamed(name);
  if (release) return { release, beyondKnown: false };
  return toVersion(name) > NEWEST.version ? { release: NEWEST, beyondKnown: true } : undefined;
}

function requireVersion(text: string): NamedRelease {
  const found = text === 'latest' ? { release: NEWEST, beyondKnown: false } : resolveVersion(text);
  if (found) return found;
  const known = `${RELEASES[0]?.name} to ${NEWEST.name}`;
  throw new UsageError(`${quote(text)} is not a Minecraft release from ${known}, or a range such as 1.20.1..1.21.8.`);
}

/** Reads releases and ranges. Either end of a range may be left open. */
export function parseVersionSpecs(specs: readonly string[]): { releases: Release[]; beyondKnown: boolean } {
  const ranges = specs
    .flatMap((spec) => spec.split(','))
    .map((spec) => {
      const ends = spec.split('..').map((end) => end.trim());
      if (ends.length !== 2) return { first: requireVersion(spec.trim()), last: requireVersion(spec.trim()) };
      const first = requireVersion(ends[0] || (RELEASES[0] as Release).name);
      const last = requireVersion(ends[1] || NEWEST.name);
      if (first.release.version > last.release.version)
        throw new UsageError(`The range ${spec} runs backwards; put the older release first.`);
      return { first, last };
    });
  return {
    releases: RELEASES.filter(({ version }) =>
      ranges.some(({ first, last }) => version >= first.release.version && version <= last.release.version),
    ),
    beyondKnown: ranges.some(({ last }) => last.beyondKnown),
  };
}
