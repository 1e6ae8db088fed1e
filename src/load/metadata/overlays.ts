import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { MINOR_FORMATS, OVERLAYS } from '../../game/behaviour/packs.js';
import type { Side } from '../../game/releases.js';
import type { Loader, Target } from '../../game/target.js';
import { all, evaluate, type Truth } from '../mods/conditions.js';
import { holdsFormat, readMajorRange, readMinorRange } from './formats.js';

export const OVERLAY_DIRECTORY = /^[-_a-zA-Z0-9.]+$/;

export function overlayEntries(metadata: Value | undefined, key = 'overlays'): readonly Value[] {
  return elementsOf(valueAt(metadata, key, 'entries'));
}

export function withOverlays(metadata: Value | undefined, entries: readonly Value[]): Value | undefined {
  if (!entries.length) return metadata;
  return { ...(isCompound(metadata) && metadata), overlays: { entries: [...overlayEntries(metadata), ...entries] } };
}

function directoriesOf(entries: readonly Value[]): string[] {
  return entries.flatMap((entry) => stringOf(valueAt(entry, 'directory')) || []);
}

/** The sections of pack.mcmeta whose overlays a mod loader applies if their conditions hold. */
export const LOADER_OVERLAY_KEYS = ['neoforge:overlays', 'fabric:overlays'] as const;

/** Every folder that any release or loader may apply. */
export function declaredOverlays(metadata: Value | undefined): string[] {
  return ['overlays', ...LOADER_OVERLAY_KEYS].flatMap((key) => directoriesOf(overlayEntries(metadata, key)));
}

function holdsRelease(entry: Value, side: Side, target: Target): boolean {
  const [older, newer] = [readMajorRange(valueAt(entry, 'formats')), readMinorRange(entry)];
  const range = target.has(MINOR_FORMATS) ? (newer ?? older) : (older ?? newer);
  if (!range) return false;
  const format = target.release.formats[side];
  // The format of a release that is not known yet may be any that is higher.
  return target.environment.beyondKnown ? range.max.major > format.major : holdsFormat(range, format);
}

function runsOn({ environment }: Target, ...loaders: readonly Loader[]): Truth {
  if (environment.loader) return loaders.includes(environment.loader);
  return environment.modded ? undefined : false;
}

/** Each entry of every section, with whether it applies. */
function judgedEntries(metadata: Value | undefined, side: Side, target: Target): (readonly [Value, Truth])[] {
  const neoForgeAgrees = (entry: Value): Truth =>
    all(elementsOf(valueAt(entry, 'neoforge:conditions')).map((each) => evaluate(each, 'type', { target })));
  const judge = (key: string, tests: (entry: Value) => Truth[]): (readonly [Value, Truth])[] =>
    overlayEntries(metadata, key).map((entry) => [entry, all([target.has(OVERLAYS), ...tests(entry)])]);
  return [
    ...judge('overlays', (entry) => [
      holdsRelease(entry, side, target),
      runsOn(target, 'neoforge') !== true || neoForgeAgrees(entry),
    ]),
    ...judge('neoforge:overlays', (entry) => [
      runsOn(target, 'neoforge'),
      holdsRelease(entry, side, target),
      neoForgeAgrees(entry),
    ]),
    ...judge('fabric:overlays', (entry) => [
      runsOn(target, 'fabric', 'quilt'),
      evaluate(valueAt(entry, 'condition'), 'condition', { target }),
    ]),
  ];
}

/**
 * The folders that a release reads, lowest first, with `''` for the pack's root. An overlay whose conditions cannot be
 * decided goes below the root, so that it adds files and replaces none. A faulty section is applied as it was meant,
 * although the game would ignore it: the fault is reported once, and not again for all that the overlays would fix.
 */
export function layersOf(metadata: Value | undefined, side: Side, target: Target): string[] {
  const judged = judgedEntries(metadata, side, target);
  const where = (truth: Truth): string[] =>
    directoriesOf(judged.filter(([, applies]) => applies === truth).map(([entry]) => entry));
  return [...new Set(where(undefined)), '', ...where(true)];
}
