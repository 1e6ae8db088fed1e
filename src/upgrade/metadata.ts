import { formatFields } from '../compat/metadata.js';
import { isVanilla, qualify } from '../core/id.js';
import { isCompound, valueAt } from '../core/value.js';
import { FIRST_MULTI_VERSION_FORMAT, LAST_MAJOR_ONLY_FORMAT } from '../game/behaviour/packs.js';
import { builtInData } from '../game/data/built-in.js';
import type { PackFormat, Release, Side } from '../game/releases.js';
import { type FormatRange, holdsFormat, readMajorRange, readMinorRange } from '../load/metadata/formats.js';
import { ifReadable } from '../load/sources/faults.js';
import { openTree } from '../syntax/tree/document.js';
import { type Draft, Node } from '../syntax/tree/node.js';
import { moveFilter } from './filter.js';

const PACK_KEYS = ['pack_format', 'supported_formats', 'min_format', 'max_format'];
const ENTRY_KEYS = ['formats', 'min_format', 'max_format'];

export interface NewOverlay {
  readonly directory: string;
  readonly side: Side;
  /** The first release that reads it. */
  readonly first: Release;
}

/** What pack.mcmeta is to say. */
export interface Claim {
  readonly side: Side;
  readonly from: Release;
  readonly to: Release;
  /** The whole range of the pack. */
  readonly oldest: Release;
  readonly newest: Release;
  readonly overlays: readonly NewOverlay[];
}

type Fields = Record<string, Draft | undefined>;

/** New keys take the place of the old ones, and a value that is right already keeps its spelling. */
function setFields(holder: Node, keys: readonly string[], fields: Fields): void {
  const given = keys.filter((key) => fields[key] !== undefined);
  const isRight = (key: string): boolean => JSON.stringify(holder.get(key)?.value) === JSON.stringify(fields[key]);
  for (const key of given) if (holder.has(key) && !isRight(key)) holder.set(key, fields[key]);
  const added = given.filter((key) => !holder.has(key));
  const last = holder.keys.findLast((key) => keys.includes(key)) ?? '';
  const members: Fields = given.includes(last) ? { [last]: holder.get(last) } : {};
  for (const key of added) members[key] = fields[key];
  if (added.length) holder.replace(last, members);
  for (const key of keys) if (!given.includes(key)) holder.take(key);
}

function packFields(section: Node, { oldest, newest, side }: Claim): Fields {
  const fields: Fields = { ...formatFields(oldest, newest, side) };
  const main = section.get('pack_format')?.number ?? 0;
  const lowest = fields.min_format === undefined ? 0 : FIRST_MULTI_VERSION_FORMAT;
  // Releases before 1.20.2 read only this number.
  const isInRange = main >= Math.max(lowest, oldest.formats[side].major) && main <= newest.formats[side].major;
  return fields.supported_formats && isInRange ? { ...fields, pack_format: main } : fields;
}

function rangeOf(entry: Node): FormatRange | undefined {
  return readMinorRange(entry.value) ?? readMajorRange(valueAt(entry.value, 'formats'));
}

function through(min: PackFormat, { major }: PackFormat): FormatRange {
  return { min, max: { major, minor: Infinity } };
}

function written({ major, minor }: PackFormat): Draft {
  return minor && minor !== Infinity ? [major, minor] : major;
}

/** An overlay that the old release applies goes on to the new one, which needs its files as much. */
function carriedOn(range: FormatRange, { from, to, oldest, side }: Claim): FormatRange {
  const format = to.formats[side];
  if (!holdsFormat(range, from.formats[side]) || holdsFormat(range, format)) return range;
  return through(oldest === to ? format : range.min, format);
}

/** All entries have `formats` if one reaches back to before there were minor formats, and none has it otherwise. */
function setOverlays(entries: Node, claim: Claim, added: readonly NewOverlay[]): void {
  const { side, to, oldest, newest } = claim;
  const lastMajorOnly = LAST_MAJOR_ONLY_FORMAT[side];
  const ranges = new Map<Node, FormatRange>();
  const add = (directory: string, range: FormatRange): void => {
    const entry = Node.of({ directory });
    entries.insert(entry);
    ranges.set(entry, range);
  };
  for (const entry of entries.items) {
    const range = rangeOf(entry);
    if (range) ranges.set(entry, carriedOn(range, claim));
  }
  for (const { directory, first, side: own } of added) {
    const isListed = entries.items.some((entry) => entry.get('directory')?.string === directory);
    if (!isListed) add(directory, through(first.formats[own], to.formats[own]));
  }
  const reachesBack = (): boolean => [...ranges.values()].some(({ min }) => min.major <= lastMajorOnly);
  const old = oldest.formats[side];
  // The old release wants `formats` on each entry, and the new one allows that only beside an entry as old as this.
  if (ranges.size && old.major <= lastMajorOnly && !reachesBack()) add(overlayName(oldest), through(old, old));
  const hasMinors = newest.formats[side].major > lastMajorOnly;
  const needsFormats = reachesBack();
  for (const [entry, { min, max }] of ranges) {
    const stated = readMajorRange(entry.get('formats')?.value);
    const isStated = stated?.min.major === min.major && stated.max.major === max.major;
    const formats = isStated ? (entry.get('formats')?.value as Draft) : [min.major, max.major];
    const hasEnds = hasMinors || entry.has('min_format');
    setFields(entry, ENTRY_KEYS, {
      formats: needsFormats ? formats : undefined,
      ...(hasEnds && { min_format: written(min), max_format: written(max) }),
    });
  }
}

/** What an experiment tried is part of the game once its flag is gone, and an unknown flag is a fault. */
function dropFinishedExperiments(root: Node, to: Release): void {
  const [flags, known] = [root.at('features', 'enabled'), builtInData(to).list('feature_flag')?.ids];
  if (!flags?.size || !known) return;
  flags.removeIf(({ string = '' }) => isVanilla(qualify(string)) && !known.has(qualify(string)));
  if (!flags.size) root.take('features');
}

export function overlayName({ name }: Release): string {
  return `overlay_${name.replaceAll('.', '_')}`;
}

/** The text of a pack.mcmeta with new formats. Undefined if it has no `pack` section to set them in. */
export function withClaim(text: string, claim: Claim): string | undefined {
  const document = ifReadable(() => openTree(text, 'json'));
  const section = document?.root.get('pack');
  if (!document || !section || !isCompound(section.value)) return undefined;
  const { root } = document;
  setFields(section, PACK_KEYS, packFields(section, claim));
  const keepsOld = claim.oldest !== claim.to;
  moveFilter(root.at('filter', 'block'), claim.from, claim.to, keepsOld);
  if (!keepsOld) dropFinishedExperiments(root, claim.to);
  if (claim.overlays.length) root.ensure('overlays').ensure('entries', []);
  for (const key of ['overlays', 'neoforge:overlays']) {
    const entries = root.at(key, 'entries');
    if (entries?.isList) setOverlays(entries, claim, key === 'overlays' ? claim.overlays : []);
  }
  return document.print();
}
