import { includes } from '../../core/era.js';
import { SINGULAR_FOLDERS } from '../../game/behaviour/packs.js';
import { DATA_KINDS, TAG_KINDS } from '../../game/data-kinds.js';
import { MOST_MODDED, RELEASES, type Release } from '../../game/releases.js';
import { holdsFormat } from '../metadata/formats.js';
import type { Source } from '../source.js';
import type { Pack } from '../workspace.js';
import { subfolders } from './pack-shapes.js';

/** So many times as many files outvote the rest. */
const CLEAR_MAJORITY = 3;

/** Whether most files lie in the folders of 1.21 and later, or in the earlier ones. A few leftovers change nothing. */
export function usesSingularFolders(packs: readonly Pack[]): boolean | undefined {
  const renamed = [...DATA_KINDS, ...TAG_KINDS].filter(
    ({ folders }) => folders[1]?.era.since === SINGULAR_FOLDERS.since,
  );
  const foldersOf = (era: 0 | 1): Source[] =>
    packs.flatMap(({ source }) =>
      subfolders(source, 'data')
        .flatMap((namespace) => renamed.map(({ folders }) => `data/${namespace}/${folders[era]?.name}`))
        .flatMap((folder) => (source.hasFolder(folder) ? source.folder(folder) : [])),
    );
  const [plural, singular] = [foldersOf(0), foldersOf(1)];
  if (!plural.length || !singular.length) return plural.length === singular.length ? undefined : singular.length > 0;
  const filesIn = (folders: readonly Source[]): number => folders.reduce((sum, each) => sum + each.files().length, 0);
  const [older, newer] = [filesIn(plural), filesIn(singular)];
  return Math.max(older, newer) >= CLEAR_MAJORITY * Math.min(older, newer) ? newer > older : undefined;
}

/**
 * For a mod or a modpack that names no version, the releases worth trying first, newest first.
 * A mod's pack.mcmeta is believed unless its folders contradict it, as loaders do not mind a stale one.
 */
function likelyReleases(packs: readonly Pack[]): Release[] | undefined {
  const linted = packs.filter((pack) => pack.linted);
  const undated = linted.filter((pack) => pack.type !== 'pack');
  if (linted.some((pack) => pack.releases?.length || pack.stated)) return undefined;
  const isSingular = usesSingularFolders(undated);
  const isBlank = isSingular === undefined;
  if (isBlank && (!undated.length || linted.some((pack) => pack.formats))) return undefined;
  const possible = RELEASES.filter(({ version }) => isBlank || includes(SINGULAR_FOLDERS, version) === isSingular);
  const isDeclared = (release: Release): boolean =>
    linted.some(({ formats }) => formats && holdsFormat(formats, release.formats[formats.side]));
  const declared = possible.filter((release) => release.name === release.family && isDeclared(release));
  if (declared.length && undated.some((pack) => pack.formats)) return undefined;
  return possible.filter((release) => MOST_MODDED.includes(release.name) || declared.includes(release)).reverse();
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

/** For a game with mods. Undefined if each pack is to be checked for what it declares. */
export function guessReleases(packs: readonly Pack[], isOneGame: boolean): Release[] | undefined {
  return (isOneGame ? releasesOfMixedPacks(packs) : undefined) ?? likelyReleases(packs);
}
