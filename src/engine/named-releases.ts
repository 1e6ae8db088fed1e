import { RELEASES, type Release, releaseNamed } from '../game/releases.js';

const NAME = String.raw`(?:1[._]\d\d|2\d[._]\d)(?:[._]\d\d?)?`;
/** A `v` marks the pack's own version. */
const RANGE = String.raw`(?<![\d.]|\bv|_v)(${NAME})(?:\s?[-–~]\s?(${NAME}))?(?![._]?\d)`;

/** The releases that the name of a file or a folder speaks of, as in `Claims [1.21-1.21.4].zip`. */
export function releasesInName(name: string): Release[] {
  const ranges = Array.from(name.matchAll(new RegExp(RANGE, 'gi')), ([, first = '', last = first]) =>
    [first, last].map((end) => releaseNamed(end.replaceAll('_', '.').replace(/\.0+$/, ''))?.version),
  );
  return RELEASES.filter(({ version }) =>
    ranges.some(([first, last]) => first !== undefined && version >= first && version <= (last ?? first)),
  );
}
