import type { Compound } from '../../core/value.js';
import { describeValue, quote } from '../../core/words.js';
import { FIRST_MULTI_VERSION_FORMAT } from '../../game/behaviour/packs.js';
import {
  describeFormat,
  type FormatRange,
  readFormat,
  readInteger,
  readMajorRange,
  readMinorRange,
} from '../../load/metadata/formats.js';

/** Why the game refuses the formats of the `pack` section or of an overlay. */
export interface FormatFault {
  /** The key at fault, if it is there. */
  readonly key?: string;
  readonly message: string;
  readonly help?: string;
}

interface FormatRules {
  /** The last format without a minor version, on this side. */
  readonly lastMajorOnly: number;
  readonly rangeKey: 'supported_formats' | 'formats';
  /** Another overlay reaches back to the older formats, so all need their key. */
  readonly needsRange: boolean;
}

export function isSet(holder: Compound, key: string): boolean {
  return (holder[key] ?? null) !== null;
}

export function malformedRange(holder: Compound, key: string): FormatFault | undefined {
  if (!isSet(holder, key) || readMajorRange(holder[key])) return undefined;
  return { key, message: `${quote(key)} is not a range of formats`, help: 'write a number, or [lowest, highest]' };
}

export function malformedMain(holder: Compound): FormatFault | undefined {
  const value = holder.pack_format ?? null;
  if (value === null || typeof value === 'number') return undefined;
  const help = typeof value === 'string' ? 'write the number without quotes' : 'write a single number';
  return { key: 'pack_format', message: `"pack_format" must be a number, not ${describeValue(value)}`, help };
}

export function mainOutsideRange(holder: Compound, { min, max }: FormatRange): FormatFault | undefined {
  const main = readInteger(holder.pack_format);
  if (main === undefined || (main >= min.major && main <= max.major)) return undefined;
  const message = `"pack_format" ${main} lies outside the declared range ${min.major} to ${max.major}`;
  return { key: 'pack_format', message, help: `set it to ${min.major}, or widen the range` };
}

function malformedEnds(holder: Compound): FormatFault | undefined {
  const ends = ['min_format', 'max_format'];
  const bad = ends.find((key) => isSet(holder, key) && !readFormat(holder[key], 0));
  if (bad) return { key: bad, message: `${quote(bad)} is not a format`, help: 'write a number, or [major, minor]' };
  const [present, ...others] = ends.filter((key) => isSet(holder, key));
  if (!present) return undefined;
  if (!others.length) return { key: present, message: '"min_format" and "max_format" must be given together' };
  return readMinorRange(holder) ? undefined : { key: 'min_format', message: '"min_format" is above "max_format"' };
}

function mainBesideRange(
  holder: Compound,
  range: FormatRange,
  { rangeKey }: FormatRules,
  required: boolean,
): FormatFault | undefined {
  if (rangeKey === 'formats') return undefined;
  const main = readInteger(holder.pack_format);
  const lowest = Math.max(range.min.major, FIRST_MULTI_VERSION_FORMAT);
  if (main === undefined) {
    const message = `a pack that reaches back to format ${range.min.major} needs "pack_format"`;
    return required ? { message, help: `add "pack_format": ${lowest}` } : undefined;
  }
  const message = `"pack_format" must be at least ${FIRST_MULTI_VERSION_FORMAT} beside a range`;
  const tooLow =
    main < FIRST_MULTI_VERSION_FORMAT ? { key: 'pack_format', message, help: `set it to ${lowest}` } : undefined;
  return mainOutsideRange(holder, range) ?? tooLow;
}

function withEnds(holder: Compound, range: FormatRange, rules: FormatRules): FormatFault | undefined {
  const { lastMajorOnly, rangeKey: key, needsRange } = rules;
  const older = readMajorRange(holder[key]);
  if (range.min.major > lastMajorOnly && !needsRange) {
    const message = `${quote(key)} is not allowed once "min_format" is above ${lastMajorOnly}`;
    return older ? { key, message, help: 'remove it' } : mainBesideRange(holder, range, rules, false);
  }
  const proper = `${quote(key)}: [${range.min.major}, ${range.max.major}]`;
  if (!older) {
    const reason = range.min.major > lastMajorOnly ? 'another overlay' : 'the range';
    const help = `add ${proper}, as ${reason} reaches back to format ${lastMajorOnly} or below`;
    return { message: `${quote(key)} is missing`, help };
  }
  if (older.min.major !== range.min.major || ![range.max.major, lastMajorOnly].includes(older.max.major)) {
    const ends = `${describeFormat(range.min)} to ${describeFormat(range.max)}`;
    return {
      key,
      message: `${quote(key)} does not agree with "min_format" and "max_format" (${ends})`,
      help: `write ${proper}`,
    };
  }
  return mainBesideRange(holder, range, rules, true);
}

function withoutEnds(holder: Compound, rules: FormatRules): FormatFault | undefined {
  const older = readMajorRange(holder[rules.rangeKey]);
  const main = readInteger(holder.pack_format);
  const top = older?.max.major ?? main;
  if (top === undefined) return { message: 'no format is declared', help: 'add "min_format" and "max_format"' };
  if (top <= rules.lastMajorOnly) return older && mainBesideRange(holder, older, rules, true);
  return {
    key: older ? rules.rangeKey : 'pack_format',
    message: `format ${top} is above ${rules.lastMajorOnly}, so it needs "min_format" and "max_format"`,
    help: `add "min_format": ${older?.min.major ?? top}, "max_format": ${top}`,
  };
}

/** The first of the game's demands that is not met, in the releases that have minor formats. */
export function minorEraFault(holder: Compound, rules: FormatRules): FormatFault | undefined {
  const main = rules.rangeKey === 'formats' ? undefined : malformedMain(holder);
  const malformed = main ?? malformedRange(holder, rules.rangeKey) ?? malformedEnds(holder);
  if (malformed) return malformed;
  const range = readMinorRange(holder);
  return range ? withEnds(holder, range, rules) : withoutEnds(holder, rules);
}
