import { once } from '../core/collections.js';
import { toVersion, type Version } from '../core/era.js';

export type Side = 'data' | 'assets';

export interface PackFormat {
  readonly major: number;
  readonly minor: number;
}

export interface Release {
  readonly name: string;
  readonly version: Version;
  readonly dataVersion: number;
  readonly formats: Readonly<Record<Side, PackFormat>>;
  /** The newest release that reads packs exactly as this one does. */
  readonly family: string;
}

/** One row a family: data format, resource format, and each release with its DataVersion. */
const FAMILIES: readonly (readonly [string, string, Readonly<Record<string, number>>])[] = [
  ['4', '4', { '1.13': 1519 }],
  ['4', '4', { '1.13.1': 1628, '1.13.2': 1631 }],
  ['4', '4', { '1.14': 1952, '1.14.1': 1957, '1.14.2': 1963, '1.14.3': 1968, '1.14.4': 1976 }],
  ['5', '5', { '1.15': 2225, '1.15.1': 2227, '1.15.2': 2230 }],
  ['5', '5', { '1.16': 2566, '1.16.1': 2567 }],
  ['6', '6', { '1.16.2': 2578, '1.16.3': 2580, '1.16.4': 2584, '1.16.5': 2586 }],
  ['7', '7', { '1.17': 2724, '1.17.1': 2730 }],
  ['8', '8', { '1.18': 2860, '1.18.1': 2865 }],
  ['9', '8', { '1.18.2': 2975 }],
  ['10', '9', { '1.19': 3105, '1.19.1': 3117, '1.19.2': 3120 }],
  ['10', '12', { '1.19.3': 3218 }],
  ['12', '13', { '1.19.4': 3337 }],
  ['15', '15', { '1.20': 3463, '1.20.1': 3465 }],
  ['18', '18', { '1.20.2': 3578 }],
  ['26', '22', { '1.20.3': 3698, '1.20.4': 3700 }],
  ['41', '32', { '1.20.5': 3837, '1.20.6': 3839 }],
  ['48', '34', { '1.21': 3953, '1.21.1': 3955 }],
  ['57', '42', { '1.21.2': 4080, '1.21.3': 4082 }],
  ['61', '46', { '1.21.4': 4189 }],
  ['71', '55', { '1.21.5': 4325 }],
  ['80', '63', { '1.21.6': 4435 }],
  ['81', '64', { '1.21.7': 4438, '1.21.8': 4440 }],
  ['88.0', '69.0', { '1.21.9': 4554, '1.21.10': 4556 }],
  ['94.1', '75.0', { '1.21.11': 4671 }],
  ['101.1', '84.0', { '26.1': 4786, '26.1.1': 4788, '26.1.2': 4790 }],
  ['107.1', '88.0', { '26.2': 4903 }],
  ['121.0', '97.1', { '26.3': 5023 }],
];

function toFormat(text: string): PackFormat {
  const [major = 0, minor = 0] = text.split('.').map(Number);
  return { major, minor };
}

/** Oldest first. */
export const RELEASES: readonly Release[] = FAMILIES.flatMap(([data, assets, members]) => {
  const formats = { data: toFormat(data), assets: toFormat(assets) };
  const family = Object.keys(members).at(-1) as string;
  return Object.entries(members).map(([name, dataVersion]) => ({
    name,
    version: toVersion(name),
    dataVersion,
    formats,
    family,
  }));
});

export const RELEASE_NAMES: readonly string[] = RELEASES.map((release) => release.name);

/** The first release of each family. */
export const familyStarts = once((): readonly Version[] =>
  RELEASES.filter(({ family }, index) => family !== RELEASES[index - 1]?.family).map(({ version }) => version),
);

export const NEWEST = RELEASES.at(-1) as Release;

/** The release after the newest. Its changes are known as far as the changelogs of its snapshots go, and its ids are not. */
export const UPCOMING = '26.4';

/** The releases that most mods and modpacks are made for. */
export const MOST_MODDED: readonly string[] = ['1.16.5', '1.18.2', '1.19.2', '1.20.1', '1.21.1', '1.21.11'];

export function releaseNamed(name: string): Release | undefined {
  return RELEASES.find((release) => release.name === name);
}

/** A snapshot counts as the release that it leads to. Undefined past the newest known. */
export function releaseOfDataVersion(dataVersion: number): Release | undefined {
  return RELEASES.find((release) => release.dataVersion >= dataVersion);
}

export function compareFormats(a: PackFormat, b: PackFormat): number {
  return a.major - b.major || (a.minor === b.minor ? 0 : a.minor - b.minor);
}
