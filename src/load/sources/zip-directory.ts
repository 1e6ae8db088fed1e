import { isUtf8 } from 'node:buffer';
import { LimitExceeded, UnreadableFile } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { counted, quote } from '../../core/words.js';
import type { ArchiveRefusal } from '../source.js';
import type { ByteRange } from './byte-range.js';
import { tooLarge } from './faults.js';
import { findDirectory, longAt, SEE_ZIP64, SIGNATURE } from './zip-end.js';

export interface ZipEntry {
  /** Where its local header starts. */
  readonly offset: number;
  /** Both sizes are as the archive claims, which may be untrue. */
  readonly packedSize: number;
  readonly size: number;
  readonly isDeflated: boolean;
  /** Its name in the archive, if the game would not find it under that. */
  readonly storedAs: string | undefined;
}

export interface ZipDirectory {
  readonly entries: ReadonlyMap<string, ZipEntry>;
  readonly refusal: ArchiveRefusal | undefined;
}

const HEADER = 46;
const METHOD = { stored: 0, deflated: 8 } as const;
const ENCRYPTED_FLAG = 1;
const ZIP64_FIELD = 1;
const ZIP64_SIZES = [8, 16, 24, 28];
/** What nothing is packed to, at most. */
const EMPTY_STREAM = 5;
/** A path that leaves the archive, or that no lookup can reach. */
const UNREACHABLE = /(?:^|\/)\.{0,2}\//;
/** The game lists a pack's data, but for its structures. It asks for every other file by name. */
const ONLY_LISTED = /(?:^|\/)data\/.*(?<!\.nbt)$/s;

export function damaged(): UnreadableFile {
  return new UnreadableFile('the archive is damaged');
}

/** The size, the packed size and the offset, in the order of the Zip64 field. */
function figuresAt(directory: Buffer, at: number): number[] {
  return [directory.readUInt32LE(at + 24), directory.readUInt32LE(at + 20), directory.readUInt32LE(at + 42)];
}

/** Replaces each figure that did not fit in 32 bits with the one in the Zip64 field. */
function widen(figures: readonly number[], extra: Buffer): readonly number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== ZIP64_FIELD) continue;
    let next = at + 4;
    return figures.map((figure) => {
      if (figure !== SEE_ZIP64 || next + 8 > extra.length) return figure;
      next += 8;
      return longAt(extra, next - 8);
    });
  }
  return figures;
}

/** Whether an entry's extra fields fit in their room, and have the figures that its header lacks. */
function hasSoundExtra(directory: Buffer, at: number, start: number, end: number): boolean {
  const isOwed = directory.readUInt32LE(at + 20) === SEE_ZIP64 || directory.readUInt32LE(at + 24) === SEE_ZIP64;
  if (start === end) return !isOwed;
  for (let field = start; field + 4 <= end; ) {
    const size = directory.readUInt16LE(field + 2);
    const isSound = size ? ZIP64_SIZES.includes(size) : !isOwed;
    if (field + 4 + size > end || (directory.readUInt16LE(field) === ZIP64_FIELD && !isSound)) return false;
    field += 4 + size;
  }
  return true;
}

/** Java refuses a whole archive for one such entry. */
function requireSupported(directory: Buffer, at: number): void {
  if (directory.readUInt16LE(at + 8) & ENCRYPTED_FLAG) throw new UnreadableFile('it is protected by a password');
  const method = directory.readUInt16LE(at + 10);
  if (method !== METHOD.stored && method !== METHOD.deflated) {
    throw new UnreadableFile(`it uses compression method ${method}, and Java reads only Deflate`);
  }
}

class DirectoryReader {
  readonly entries = new Map<string, ZipEntry>();
  refusal: ArchiveRefusal | undefined;
  /** The entries that stand in for one of the proper name, until that comes. */
  private readonly standIns = new Set<ZipEntry>();

  constructor(
    private readonly directory: Buffer,
    private readonly shift: number,
  ) {}

  refuse(cause: string, isOfNewerJava: boolean): void {
    if (!this.refusal || (this.refusal.isOfNewerJava && !isOfNewerJava)) this.refusal = { cause, isOfNewerJava };
  }

  /** Gives the place of the next entry. */
  read(at: number): number {
    const { directory } = this;
    if (at + HEADER > directory.length || directory.readUInt32LE(at) !== SIGNATURE.entry) throw damaged();
    requireSupported(directory, at);
    const nameEnd = at + HEADER + directory.readUInt16LE(at + 28);
    const extraEnd = nameEnd + directory.readUInt16LE(at + 30);
    const end = extraEnd + directory.readUInt16LE(at + 32);
    if (end > directory.length) throw damaged();
    const stored = directory.toString('utf8', at + HEADER, nameEnd);
    if (stored.includes('\ufffd') && !isUtf8(directory.subarray(at + HEADER, nameEnd)))
      this.refuse(`the name ${quote(stored)} is saved in a code page, not in UTF-8`, false);
    if (end > extraEnd && !isUtf8(directory.subarray(extraEnd, end)))
      this.refuse(`the comment on ${quote(stored)} is not UTF-8`, true);
    if (!hasSoundExtra(directory, at, nameEnd, extraEnd))
      this.refuse(`the header of ${quote(stored)} is not valid`, true);
    if (!stored.endsWith('.class')) this.add(stored, at, nameEnd, extraEnd);
    return end;
  }

  private add(stored: string, at: number, extraStart: number, extraEnd: number): void {
    const { directory, entries } = this;
    const plain = figuresAt(directory, at);
    const figures = plain.includes(SEE_ZIP64) ? widen(plain, directory.subarray(extraStart, extraEnd)) : plain;
    const [size = 0, packedSize = 0, offset = 0] = figures;
    const proper = stored.replaceAll('\\', '/').replace(/^(?:\.?\/)+/, '');
    // Asked for a name that it lacks, Java answers with the folder entry of that name, and a protected pack fills it.
    const isFolder = proper.endsWith('/');
    const name = isFolder ? proper.slice(0, -1) : proper;
    if (isFolder && (packedSize <= EMPTY_STREAM || !/\.\w+$/.test(name) || ONLY_LISTED.test(name))) return;
    if (!name || UNREACHABLE.test(name)) return;
    const isDeflated = directory.readUInt16LE(at + 10) === METHOD.deflated;
    const storedAs = proper === stored ? undefined : stored;
    const entry = { size, packedSize, offset: offset + this.shift, isDeflated, storedAs };
    if (name !== stored) {
      const earlier = entries.get(name);
      if (earlier && (storedAs !== undefined || !this.standIns.has(earlier))) return;
      this.standIns.add(entry);
    }
    entries.set(name, entry);
  }
}

/**
 * The files of an archive, from its central directory alone, as Java reads it: of two with one name the last wins.
 * Class files, which are most of a jar and never read, are left out.
 */
export function readZipDirectory(range: ByteRange): ZipDirectory {
  const { start, length, shift, isFoundByJava } = findDirectory(range);
  if (length > LIMITS.nestedArchiveSize) throw tooLarge(LIMITS.nestedArchiveSize, 'its list of entries is');
  const directory = range.read(start, length);
  const reader = new DirectoryReader(directory, shift);
  if (!isFoundByJava) reader.refuse('the record at its end does not lead to its files', false);
  for (let at = 0, count = 1; at < directory.length; count++) {
    if (count > LIMITS.archiveEntries) {
      throw new LimitExceeded(`it holds more than the limit of ${counted(LIMITS.archiveEntries, 'entry', 'entries')}`);
    }
    at = reader.read(at);
  }
  return { entries: reader.entries, refusal: reader.refusal };
}
