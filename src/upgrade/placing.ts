import { groupBy } from '../core/collections.js';
import { UsageError } from '../core/errors.js';
import { describeReleases } from '../core/release-names.js';
import { listed } from '../core/words.js';
import { declaredReleases } from '../engine/plan.js';
import { RELEASE_NAMES, RELEASES, type Release } from '../game/releases.js';
import type { Target } from '../game/target.js';
import { declaredOverlays, layersOf } from '../load/metadata/overlays.js';
import { textOrNothing } from '../load/text.js';
import type { Sheet } from './job.js';
import { type Claim, type NewOverlay, overlayName, withClaim } from './metadata.js';
import { shownName } from './releases.js';
import type { Survey } from './survey.js';
import type { Writer } from './writer.js';

/** How one pack was written. */
export interface Placing {
  readonly overlay: string | null;
  readonly hasNewFormats: boolean;
  readonly notices: readonly string[];
}

/** Files that were upgraded under an old format would be taken for old ones, so this must not fail alone. */
function setClaim({ pack }: Survey, claim: Claim, writer: Writer): boolean {
  const { metadataFile: file, type } = pack;
  if (!file?.diskPath) return false;
  const before = textOrNothing(file);
  const after = withClaim(before, claim);
  if (after === before || (after === undefined && type !== 'pack')) return false;
  const objection = after === undefined ? 'it is not JSON with a "pack" section' : writer.edit(file.diskPath, after);
  if (objection) throw new UsageError(`Nothing was upgraded, as ${file.path} cannot be changed: ${objection}.`);
  return true;
}

export function placeInPack(
  survey: Survey,
  sheets: readonly Sheet[],
  from: Target,
  to: Release,
  writer: Writer,
): Placing {
  const { pack } = survey;
  const side = pack.formats?.side ?? 'data';
  writer.inPlace([...sheets, ...survey.covered]);
  const hasNewFormats = setClaim(
    survey,
    { side, from: from.release, to, oldest: to, newest: to, overlays: [] },
    writer,
  );
  const applied = layersOf(pack.metadata, side, from);
  const idle = declaredOverlays(pack.metadata).filter((name) => !applied.includes(name));
  const notice = `${from.release.name} does not read ${listed(idle, 'or')} in ${shownName(pack)}, so those files are as they were.`;
  return { overlay: null, hasNewFormats, notices: idle.length ? [notice] : [] };
}

/** The releases from the first that needs any of the changes to the last that cannot take them all. */
function unserved(changes: readonly number[]): Release[] {
  return RELEASES.filter(({ version }) => version >= Math.min(...changes) && version < Math.max(...changes));
}

export function placeInOverlay(survey: Survey, sheets: readonly Sheet[], to: Release, writer: Writer): Placing {
  const { pack, from } = survey;
  const packSide = pack.formats?.side ?? 'data';
  const overlays: NewOverlay[] = [];
  const changes = new Set<number>();
  // The two sides number their formats apart, so each needs an entry of its own.
  for (const [side, inSide] of groupBy(sheets, ({ kind }) => kind.side)) {
    const directory = overlayName(to) + (side === packSide ? '' : `_${side}`);
    if (!writer.asOverlay(inSide, directory)) continue;
    const versions = new Set(inSide.flatMap(({ changedFor }) => [...changedFor]));
    const earliest = versions.size ? Math.min(...versions) : 0;
    const first = RELEASES.find(
      ({ version, formats }) => version >= earliest && formats[side].major > from.formats[side].major,
    );
    overlays.push({ directory, side, first: first && first.version < to.version ? first : to });
    for (const version of versions) changes.add(version);
  }
  const declared = declaredReleases(pack) ?? [];
  const range = RELEASES.filter((release) => release === from || release === to || declared.includes(release));
  const [oldest = from, newest = to] = [range[0], range.at(-1)];
  const hasNewFormats = setClaim(survey, { side: packSide, from, to, oldest, newest, overlays }, writer);
  const gap = describeReleases(
    unserved([...changes]).map(({ name }) => name),
    RELEASE_NAMES,
  );
  const notice = `The range of ${shownName(pack)} takes in ${gap}, where neither the old files nor the overlay fit. To serve such a release, upgrade to it with --overlay first.`;
  return { overlay: overlays[0]?.directory ?? null, hasNewFormats, notices: gap ? [notice] : [] };
}
