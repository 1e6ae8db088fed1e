import type { PackCompat } from '../core/compat.js';
import { FIRST_MULTI_VERSION_FORMAT, LAST_MAJOR_ONLY_FORMAT } from '../game/behaviour/packs.js';
import type { PackFormat, Release, Side } from '../game/releases.js';

export type FormatFields = NonNullable<PackCompat['metadata']>;

function written({ major, minor }: PackFormat): number | number[] {
  return minor ? [major, minor] : major;
}

/** The fields that claim a range in a way that every release in it accepts. */
export function formatFields(oldest: Release, newest: Release, side: Side): FormatFields {
  const [min, max] = [oldest.formats[side], newest.formats[side]];
  const minorRange = { min_format: written(min), max_format: max.major };
  if (min.major > LAST_MAJOR_ONLY_FORMAT[side]) return minorRange;
  if (min.major === max.major) return { pack_format: min.major };
  if (max.major <= FIRST_MULTI_VERSION_FORMAT) return { pack_format: max.major };
  return {
    pack_format: Math.max(min.major, FIRST_MULTI_VERSION_FORMAT),
    supported_formats: [min.major, max.major],
    ...(max.major > LAST_MAJOR_ONLY_FORMAT[side] && minorRange),
  };
}
