import type { Id } from '../../core/id.js';
import { numberOf, stringOf, valueAt } from '../../core/value.js';
import { NEWEST, RELEASES, type Release, releaseOfDataVersion } from '../releases.js';
import { resolveVersion } from '../version-spec.js';
import { builtInData } from './built-in.js';
import type { GameLayout } from './game-layout.js';

/** Between them, these differ from each family of releases to the next. */
const TELLING_LISTS = ['item', 'block', 'attribute', 'tags/block', 'tags/worldgen/biome'];

type ListIn = (release: Release, registry: string) => ReadonlySet<Id> | undefined;

function stated(layout: GameLayout): Release | undefined {
  const version = layout.json('version.json');
  const named = resolveVersion(stringOf(valueAt(version, 'name')) ?? '')?.release;
  const dataVersion = numberOf(valueAt(version, 'world_version'));
  return named ?? (dataVersion === undefined ? undefined : (releaseOfDataVersion(dataVersion) ?? NEWEST));
}

/** How many ids speak against the release. A superset's surplus does not, and a list that is missing counts as one. */
function misfit(release: Release, listIn: ListIn): number {
  let count = 0;
  for (const registry of TELLING_LISTS) {
    const given = listIn(release, registry);
    const known = builtInData(release).list(registry);
    if (!given) {
      if (known) count++;
      continue;
    }
    let shared = 0;
    for (const id of given) if (known?.ids.has(id)) shared++;
    count += given.size - shared + (known?.trust === 'exact' ? known.ids.size - shared : 0);
  }
  return count;
}

/** The release that a jar states, or else the one whose ids are most like the game's. The generator states none. */
export function releaseOf(layout: GameLayout, listIn: ListIn): Release {
  const known = stated(layout);
  if (known) return known;
  const families = RELEASES.filter(({ name, family }) => name === family);
  const format = numberOf(valueAt(layout.json('pack.mcmeta'), 'pack', 'pack_format'));
  const declared = families.filter(({ formats }) => formats.data.major === format);
  if (declared.length === 1) return declared[0] as Release;
  const scored = (declared.length ? declared : families).map((release) => ({
    release,
    score: misfit(release, listIn),
  }));
  return scored.reduce((best, next) => (next.score <= best.score ? next : best)).release;
}
