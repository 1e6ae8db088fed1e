import { UnreadableFile } from '../../core/errors.js';
import type { ByteRange } from './byte-range.js';

export const SIGNATURE = {
  local: 0x04034b50,
  entry: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
} as const;
export const SEE_ZIP64 = 0xffffffff;
const SEE_ZIP64_SHORT = 0xffff;
const LENGTH = { end: 22, end64: 56, locator64: 20, longestComment: 0xffff } as const;

/** What people rename to .zip, by how it starts. */
const OTHER_FORMATS: readonly (readonly [start: string, cause: string])[] = [
  ['Rar!', 'it is a RAR archive, not a zip'],
  ['7z\xbc\xaf', 'it is a 7z archive, not a zip'],
  ['\x1f\x8b', 'it is a gzip file, not a zip'],
  ['version https://git-lfs', 'it is a Git LFS pointer, whose content has not been fetched'],
  ['PK', 'it is cut short or damaged'],
];

/** Where an archive lists its entries. */
export interface Extent {
  readonly start: number;
  readonly length: number;
  /** Bytes in front of the archive proper, such as a launcher script, which its offsets do not count. */
  readonly shift: number;
}

function notAZip(range: ByteRange): UnreadableFile {
  const head = range.read(0, 32).toString('latin1');
  const cause = OTHER_FORMATS.find(([start]) => head.startsWith(start))?.[1];
  return new UnreadableFile(range.size ? (cause ?? 'it is not a zip archive') : 'it is empty');
}

function hasSignature(range: ByteRange, at: number, signature: number): boolean {
  return at >= 0 && at + 4 <= range.size && range.read(at, 4).readUInt32LE(0) === signature;
}

export function longAt(buffer: Buffer, at: number): number {
  return Number(buffer.readBigUInt64LE(at));
}

function extentEndingAt(end: number, length: number, claimedStart: number): Extent {
  return { start: end - length, length, shift: end - length - claimedStart };
}

/** Java takes the Zip64 record only where the locator says, and only if it agrees with the plain one. */
function wideExtent(range: ByteRange, end: number, record: Buffer, asJava: boolean): Extent | undefined {
  const locator = end - LENGTH.locator64;
  if (!hasSignature(range, locator, SIGNATURE.locator64)) return undefined;
  const claimed = longAt(range.read(locator, LENGTH.locator64), 8);
  const places = asJava ? [claimed] : [claimed, locator - LENGTH.end64];
  const end64 = places.find((at) => at + LENGTH.end64 <= range.size && hasSignature(range, at, SIGNATURE.end64));
  if (end64 === undefined) return undefined;
  const wide = range.read(end64, LENGTH.end64);
  const [count, length, start] = [longAt(wide, 32), longAt(wide, 40), longAt(wide, 48)];
  const agrees =
    [count, SEE_ZIP64_SHORT].includes(record.readUInt16LE(10)) &&
    [length, SEE_ZIP64].includes(record.readUInt32LE(12)) &&
    [start, SEE_ZIP64].includes(record.readUInt32LE(16));
  return agrees || !asJava ? extentEndingAt(end64, length, start) : undefined;
}

/**
 * Searches backwards, as the archive's comment follows the end record and may look like one. Java stops at the first
 * that ends with the file or leads to entries. Other tools go on, and so does this, to check the files all the same.
 */
export function findDirectory(range: ByteRange): Extent & { readonly isFoundByJava: boolean } {
  const tailStart = Math.max(0, range.size - LENGTH.end - LENGTH.longestComment);
  const tail = range.read(tailStart, range.size - tailStart);
  const listsEntries = ({ start, shift }: Extent): boolean => shift >= 0 && hasSignature(range, start, SIGNATURE.entry);
  let hasJavaStopped = false;
  let empty: Extent | undefined;
  for (let at = tail.length - LENGTH.end; at >= 0; at--) {
    if (tail.readUInt32LE(at) !== SIGNATURE.end) continue;
    const [end, record] = [tailStart + at, tail.subarray(at, at + LENGTH.end)];
    const plain = extentEndingAt(end, record.readUInt32LE(12), record.readUInt32LE(16));
    const beyond = range.size - (end + LENGTH.end + record.readUInt16LE(20));
    if (
      !hasJavaStopped &&
      (beyond === 0 || (listsEntries(plain) && hasSignature(range, plain.shift, SIGNATURE.local)))
    ) {
      hasJavaStopped = true;
      const extent = wideExtent(range, end, record, true) ?? plain;
      if (beyond >= 0 && listsEntries(extent)) return { ...extent, isFoundByJava: true };
    }
    const extent = wideExtent(range, end, record, false) ?? plain;
    if (listsEntries(extent)) return { ...extent, isFoundByJava: false };
    if (extent.length === 0 && extent.start === 0) empty = extent;
  }
  if (empty) return { ...empty, isFoundByJava: true };
  throw notAZip(range);
}
