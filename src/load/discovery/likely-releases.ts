import { includes } from '../../core/era.js';
import { SINGULAR_FOLDERS } from '../../game/behaviour/packs.js';
import { DATA_KINDS, TAG_KINDS } from '../../game/data-kinds.js';
import { MOST_MODDED, RELEASES, type Release } from '../../game/releases.js';
import { holdsFormat } from '../metadata/formats.js';
import type { Pack } from '../workspace.js';
import { subfolders } from './pack-shapes.js';

/** Whether the packs use only the folder names of 1.21 and later, or only the earlier ones. */
function usesSingularFolders(packs: readonly Pack[]): boolean | undefined {
  const renamed = [...DATA_KINDS, ...TAG_KINDS].filter(
    ({ folders }) => folders[1]?.era.since === SINGULAR_FOLDERS.since,
  );
  const uses = (era: 0 | 1): boolean =>
    packs.some(({ source }) =>
      subfolders(source, 'data').some((namespace) =>
        renamed.some(({ folders }) => source.hasFolder(`data/${namespace}/${folders[era]?.name}`)),
      ),
    );
  const [plural, singular] = [uses(0), uses(1)];
  return plural === singular ? undefined : singular;
}

/**
 * For a mod, a modpack or a generator's input that names no version, the releases worth trying, newest first.
 * A mod's pack.mcmeta is believed unless its folders contradict it, as loaders do not mind a stale one.
 */
function likelyReleases(packs: readonly Pack[], modded: boolean): Release[] | undefined {
  const linted = packs.filter((pack) => pack.linted);
  const undated = linted.filter((pack) => pack.type !== 'pack');
  if (linted.some((pack) => pack.releases?.length || (pack.formats && !modded))) return undefined;
  const isSingular = usesSingularFolders(undated);
  const isBlank = isSingular === undefined;
  if (isBlank && (!modded || !undated.length || linted.some((pack) => pack.formats))) return undefined;
  const possible = RELEASES.filter(({ version }) => isBlank || includes(SINGULAR_FOLDERS, version) === isSingular);
  const isDeclared = (release: Release): boolean =>
    linted.some(({ formats }) => formats && holdsFormat(formats, release.formats[formats.side]));
  const declared = possible.filter((release) => release.name === release.family && isDeclared(release));
  if (declared.length && undated.some((pack) => pack.formats)) return undefined;
  const others = modded ? declared : possible.slice(-1);
  return possible.filter((release) => MOST_MODDED.includes(release.name) || others.includes(release)).reverse();
}

/** Packs that run in one game but declare formats that no release shares: the releases to try, most declared first. */
function releasesOfMixedPacks(packs: readonly Pack[]): Release[] | undefined {
  const declared = packs.flatMap(({ linted, formats }) => (linted && formats) || []);
  const votes = (release: Release): number =>
    declared.filter((formats) => holdsFormat(formats, release.formats[formats.side])).length;
  if (packs.some((pack) => pack.linted && pack.releases?.length)) return undefined;
  if (RELEASES.some((release) => votes(release) === declared.length)) return undefined;
  const most = Math.max(1, ...RELEASES.map(votes));
  const worthTrying = RELEASES.filter(
    (release) => MOST_MODDED.includes(release.name) || (release.name === release.family && votes(release) === most),
  );
  return worthTrying.reverse().sort((a, b) => votes(b) - votes(a));
}

/** Undefined if each pack is to be checked for what it declares. */
export function guessReleases(packs: readonly Pack[], modded: boolean, isOneGame: boolean): Release[] | undefined {
  return (modded && isOneGame ? releasesOfMixedPacks(packs) : undefined) ?? likelyReleases(packs, modded);
}
