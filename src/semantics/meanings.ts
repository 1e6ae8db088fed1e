import { Clock, type Version } from '../core/era.js';
import type { Rule } from '../core/rule.js';
import { valueAt } from '../core/value.js';
import { folderOf } from '../game/kinds.js';
import { compareFormats, familyStarts, RELEASES } from '../game/releases.js';
import { readMajorRange, readMinorRange } from '../load/metadata/formats.js';
import { overlayEntries } from '../load/metadata/overlays.js';
import type { Resource } from '../load/stack.js';

export const changedMeaning: Rule = {
  id: 'changed-meaning',
  severity: 'warning',
  summary: 'A command or a JSON value does something else in this release than in an older one that its pack is for.',
  game: 'Both releases take it. `time query day` counted days until 26.1, the times of `weather` and `worldborder` were seconds until 1.19.4 and 1.21.11, and until 1.21.5 a cloud or TNT without a time was gone at once.',
  example: {
    mc: '1.21.11',
    common: { 'pack.mcmeta': '{"pack": {"description": "", "min_format": 88, "max_format": 94}}' },
    bad: { 'data/demo/function/grow.mcfunction': 'worldborder add 10 60' },
    good: { 'data/demo/function/grow.mcfunction': 'worldborder add 10 60s' },
  },
};

/** The oldest release that the pack says it is for, and that reads this file. */
export function oldestReader({ pack, file, kind }: Resource, target: Clock): Version | undefined {
  const inside = file.path.slice(pack.source.file('x').path.length - 1);
  const overlay = overlayEntries(pack.metadata).find((entry) =>
    inside.startsWith(`${String(valueAt(entry, 'directory'))}/`),
  );
  const floors = [pack.formats?.min, (readMinorRange(overlay) ?? readMajorRange(valueAt(overlay, 'formats')))?.min];
  if (!floors[0] || pack.releases?.length) return pack.releases?.[0]?.version;
  return RELEASES.find(
    ({ version, formats }) =>
      floors.every((floor) => !floor || compareFormats(formats[kind.side], floor) >= 0) &&
      folderOf(kind, new Clock(version)) === folderOf(kind, target),
  )?.version;
}

/** Whether a release on the way from one to the other reads packs differently from the one before it. */
export function spansFamilies(from: Version, to: Version): boolean {
  return familyStarts().some((start) => start > from && start <= to);
}
