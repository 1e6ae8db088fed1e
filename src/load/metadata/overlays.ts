import { elementsOf, stringOf, type Value, valueAt } from '../../core/value.js';
import { MINOR_FORMATS, OVERLAYS } from '../../game/behaviour/packs.js';
import type { Side } from '../../game/releases.js';
import type { Target } from '../../game/target.js';
import { holdsFormat, readMajorRange, readMinorRange } from './formats.js';

export const OVERLAY_DIRECTORY = /^[-_a-zA-Z0-9.]+$/;

export function overlayEntries(metadata: Value | undefined): readonly Value[] {
  return elementsOf(valueAt(metadata, 'overlays', 'entries'));
}

function directoriesOf(entries: readonly Value[]): string[] {
  return entries.flatMap((entry) => stringOf(valueAt(entry, 'directory')) || []);
}

/** Overlays that a mod loader applies if their conditions hold. */
export function conditionalOverlays(metadata: Value | undefined): string[] {
  const entries = (key: string): readonly Value[] => elementsOf(valueAt(metadata, key) ?? []);
  return directoriesOf(
    ['neoforge:overlays', 'fabric:overlays'].flatMap((key) => [
      ...entries(key),
      ...elementsOf(valueAt(metadata, key, 'entries')),
    ]),
  );
}

/** Every folder that any release or loader may apply. */
export function declaredOverlays(metadata: Value | undefined): string[] {
  return [...directoriesOf(overlayEntries(metadata)), ...conditionalOverlays(metadata)];
}

/**
 * The overlays for a release, lowest first. A faulty section is applied as it was meant, although the game would
 * ignore it: the fault is reported once, and not again for everything that the overlays would have mended.
 */
export function activeOverlays(metadata: Value | undefined, side: Side, target: Target): string[] {
  const entries = overlayEntries(metadata);
  if (!entries.length || !target.has(OVERLAYS)) return [];
  const format = target.release.formats[side];
  return directoriesOf(
    entries.filter((entry) => {
      const [older, newer] = [readMajorRange(valueAt(entry, 'formats')), readMinorRange(entry)];
      const range = target.has(MINOR_FORMATS) ? (newer ?? older) : (older ?? newer);
      return range !== undefined && holdsFormat(range, format);
    }),
  );
}
