import { LimitExceeded, UnreadableFile } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { counted } from '../../core/words.js';
import type { ByteRange } from './byte-range.js';
import { tooLarge } from './faults.js';

export interface ZipEntry {
  /** Where its local header starts. */
  readonly offset: number;
  readonly packedSize: number;
  /** As the archive claims, which may be untrue. */
  readonly size: number;
  readonly isDeflated: boolean;
  readonly hasBackslashes: boolean;
}

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator64: 0x07064b50 } as const;
const LENGTH = { entry: 46, end: 22, end64: 56, locator64: 20, longestComment: 0xffff } as const;
const METHOD = { stored: 0, deflated: 8 } as const;
const ENCRYPTED_FLAG = 1;
const ZIP64_FIELD = 1;
const SEE_ZIP64 = 0xffffffff;
/** A path that leaves the archive, or that no lookup can reach. */
const UNREACHABLE = /(?:^|\/)\.{0,2}\//;

/** What people rename to .zip, by how it starts. */
const OTHER_FORMATS: readonly (readonly [start: string, cause: string])[] = [
  ['Rar!', 'it is a RAR archive, not a zip'],
  ['7z\xbc\xaf', 'it is a 7z archive, not a zip'],
  ['\x1f\x8b', 'it is a gzip file, not a zip'],
  ['version https://git-lfs', 'it is a Git LFS pointer, whose content has not been fetched'],
  ['PK', 'it is cut short or damaged'],
];

export function damaged(): UnreadableFile {
  return new UnreadableFile('the archive is damaged');
}

function notAZip(range: ByteRange): UnreadableFile {
  const head = range.read(0, 32).toString('latin1');
  const cause = OTHER_FORMATS.find(([start]) => head.startsWith(start))?.[1];
  return new UnreadableFile(range.size ? (cause ?? 'it is not a zip archive') : 'it is empty');
}

function hasSignature(range: ByteRange, at: number, signature: number): boolean {
  return at >= 0 && at + 4 <= range.size && range.read(at, 4).readUInt32LE(0) === signature;
}

function longAt(buffer: Buffer, at: number): number {
  return Number(buffer.readBigUInt64LE(at));
}

interface Extent {
  readonly start: number;
  readonly length: number;
  /** Bytes in front of the archive proper, such as a launcher script, which its offsets do not count. */
  readonly shift: number;
}

function extentEndingAt(end: number, length: number, claimedStart: number): Extent {
  return { start: end - length, length, shift: end - length - claimedStart };
}

function extentOf(range: ByteRange, end: number): Extent {
  const locator = end - LENGTH.locator64;
  if (hasSignature(range, locator, SIGNATURE.locator64)) {
    const claimed = longAt(range.read(locator, LENGTH.locator64), 8);
    const end64 = [claimed, locator - LENGTH.end64].find((at) => hasSignature(range, at, SIGNATURE.end64));
    if (end64 !== undefined && end64 + LENGTH.end64 <= locator) {
      const record = range.read(end64, LENGTH.end64);
      return extentEndingAt(end64, longAt(record, 40), longAt(record, 48));
    }
  }
  const record = range.read(end, LENGTH.end);
  return extentEndingAt(end, record.readUInt32LE(12), record.readUInt32LE(16));
}

/** Searches backwards, as the archive's comment follows the end record and may look like one. */
function findDirectory(range: ByteRange): Extent {
  const tailStart = Math.max(0, range.size - LENGTH.end - LENGTH.longestComment);
  const tail = range.read(tailStart, range.size - tailStart);
  for (let at = tail.length - LENGTH.end; at >= 0; at--) {
    if (tail.readUInt32LE(at) !== SIGNATURE.end) continue;
    const extent = extentOf(range, tailStart + at);
    const isEmpty = extent.length === 0 && extent.start === 0;
    if (isEmpty || (extent.shift >= 0 && hasSignature(range, extent.start, SIGNATURE.entry))) return extent;
  }
  throw notAZip(range);
}

/** Replaces each figure that did not fit in 32 bits with the one in the Zip64 field. */
function widen(figures: readonly number[], extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== ZIP64_FIELD) continue;
    let next = at + 4;
    return figures.map((figure) => {
      if (figure !== SEE_ZIP64) return figure;
      if (next + 8 > extra.length) throw damaged();
      next += 8;
      return longAt(extra, next - 8);
    });
  }
  return [...figures];
}

function readEntry(directory: Buffer, at: number, shift: number, hasBackslashes: boolean): ZipEntry {
  let figures = [directory.readUInt32LE(at + 24), directory.readUInt32LE(at + 20), directory.readUInt32LE(at + 42)];
  if (figures.includes(SEE_ZIP64)) {
    const extra = at + LENGTH.entry + directory.readUInt16LE(at + 28);
    figures = widen(figures, directory.subarray(extra, extra + directory.readUInt16LE(at + 30)));
  }
  return {
    size: figures[0] as number,
    packedSize: figures[1] as number,
    offset: (figures[2] as number) + shift,
    isDeflated: directory.readUInt16LE(at + 10) === METHOD.deflated,
    hasBackslashes,
  };
}

/** Java refuses a whole archive for one such entry. */
function requireSupported(directory: Buffer, at: number): void {
  if (directory.readUInt16LE(at + 8) & ENCRYPTED_FLAG) throw new UnreadableFile('it is protected by a password');
  const method = directory.readUInt16LE(at + 10);
  if (method !== METHOD.stored && method !== METHOD.deflated) {
    throw new UnreadableFile(`it uses compression method ${method}, and Java reads only Deflate`);
  }
}

/**
 * The files of an archive, from its central directory alone, as Java reads it: of two with one name the last wins.
 * Class files, which are most of a jar and never read, are left out.
 */
export function readZipDirectory(range: ByteRange): Map<string, ZipEntry> {
  const { start, length, shift } = findDirectory(range);
  if (length > LIMITS.nestedArchiveSize) throw tooLarge(LIMITS.nestedArchiveSize, 'its list of entries is');
  const directory = range.read(start, length);
  const entries = new Map<string, ZipEntry>();
  let count = 0;
  let inflatedSize = 0;
  for (let at = 0; at < directory.length; ) {
    if (at + LENGTH.entry > directory.length || directory.readUInt32LE(at) !== SIGNATURE.entry) throw damaged();
    if (++count > LIMITS.archiveEntries) {
      throw new LimitExceeded(`it holds more than the limit of ${counted(LIMITS.archiveEntries, 'entry', 'entries')}`);
    }
    requireSupported(directory, at);
    const nameEnd = at + LENGTH.entry + directory.readUInt16LE(at + 28);
    const stored = directory.toString('utf8', at + LENGTH.entry, nameEnd);
    const hasBackslashes = stored.includes('\\');
    const name = hasBackslashes ? stored.replaceAll('\\', '/') : stored;
    if (name && !name.endsWith('/') && !name.endsWith('.class') && !UNREACHABLE.test(name)) {
      const entry = readEntry(directory, at, shift, hasBackslashes);
      inflatedSize += entry.size;
      if (!hasBackslashes || !entries.has(name)) entries.set(name, entry);
    }
    at = nameEnd + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
  }
  if (inflatedSize > LIMITS.inflatedSize) throw tooLarge(LIMITS.inflatedSize, 'its content is');
  return entries;
}
