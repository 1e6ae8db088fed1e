import { elementsOf, isCompound, type Value, valueAt } from '../../core/value.js';
import { compareFormats, NEWEST, type PackFormat, type Side } from '../../game/releases.js';

/** Both ends are included. An open minor is `Infinity`. */
export interface FormatRange {
  readonly min: PackFormat;
  readonly max: PackFormat;
}

/** The formats that a pack says it is for. */
export interface DeclaredFormats extends FormatRange {
  readonly side: Side;
}

export function readInteger(value: Value | undefined): number | undefined {
  return typeof value === 'number' ? Math.trunc(value) : undefined;
}

export function majorRange(min: number, max = min): FormatRange {
  return { min: { major: min, minor: 0 }, max: { major: max, minor: Infinity } };
}

export function holdsFormat({ min, max }: FormatRange, format: PackFormat): boolean {
  return compareFormats(format, min) >= 0 && compareFormats(format, max) <= 0;
}

function endsOf(value: Value | undefined): readonly (Value | undefined)[] {
  if (Array.isArray(value)) return value;
  return isCompound(value) ? [value.min_inclusive, value.max_inclusive] : [value, value];
}

/** `supported_formats` or an overlay's `formats`. Undefined if it is absent or malformed. */
export function readMajorRange(value: Value | undefined): FormatRange | undefined {
  const ends = endsOf(value);
  const [min, max] = ends.map(readInteger);
  return ends.length === 2 && min !== undefined && max !== undefined && min <= max ? majorRange(min, max) : undefined;
}

/** `min_format` or `max_format`. Undefined if it is absent or malformed. */
export function readFormat(value: Value | undefined, omittedMinor: number): PackFormat | undefined {
  const parts = Array.isArray(value) ? value.map(readInteger) : [readInteger(value)];
  const [major, minor = omittedMinor] = parts;
  return major !== undefined && parts.every((part) => part !== undefined && part >= 0) ? { major, minor } : undefined;
}

/** The range that `min_format` and `max_format` give. */
export function readMinorRange(holder: Value | undefined): FormatRange | undefined {
  const min = readFormat(valueAt(holder, 'min_format'), 0);
  const max = readFormat(valueAt(holder, 'max_format'), Infinity);
  return min && max && compareFormats(min, max) <= 0 ? { min, max } : undefined;
}

/** The formats that the `pack` section is meant for, whether or not the game would accept how it says so. */
export function declaredRange(section: Value | undefined): FormatRange | undefined {
  const minor = readMinorRange(section);
  if (minor) return minor;
  const supported = readMajorRange(valueAt(section, 'supported_formats'));
  const main = readInteger(valueAt(section, 'pack_format'));
  if (supported && (main === undefined || holdsFormat(supported, { major: main, minor: 0 }))) return supported;
  const only = main ?? readFormat(valueAt(section, 'min_format') ?? valueAt(section, 'max_format'), 0)?.major;
  const quoted = Number.parseInt(String(valueAt(section, 'pack_format')), 10);
  return only === undefined && Number.isNaN(quoted) ? undefined : majorRange(only ?? quoted);
}

/** No release will have a format so far above the newest for years. */
const FAR_AHEAD = 20;
/** What people wrote for "any" while the formats were far below it. */
const ROUND_ENDS = [99, 100];

/** Whether a range ends at a number that only stands for "and all later". */
export function isOpenEnded({ side, min, max }: DeclaredFormats): boolean {
  if (min.major > NEWEST.formats[side].major) return false;
  return (
    max.major >= NEWEST.formats[side].major + FAR_AHEAD || (ROUND_ENDS.includes(max.major) && min.major < max.major)
  );
}

/** The lowest format of each overlay. */
export function overlayStarts(metadata: Value | undefined): number[] {
  return elementsOf(valueAt(metadata, 'overlays', 'entries')).map(
    (entry) => (readMinorRange(entry) ?? readMajorRange(valueAt(entry, 'formats')))?.min.major ?? 0,
  );
}

/** A range without an end is a hope. What the pack was written for shows in its other numbers. */
export function evidentFormat(metadata: Value | undefined, { min, max }: FormatRange): number {
  const main = readInteger(valueAt(metadata, 'pack', 'pack_format')) ?? 0;
  return Math.max(min.major, main < max.major ? main : 0, ...overlayStarts(metadata));
}

export function describeFormat({ major, minor }: PackFormat): string {
  return minor && minor !== Infinity ? `${major}.${minor}` : `${major}`;
}
