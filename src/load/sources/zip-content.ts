import zlib from 'node:zlib';
import { LIMITS } from '../../core/limits.js';
import type { ByteRange } from './byte-range.js';
import { tooLarge } from './faults.js';
import { damaged, type ZipEntry } from './zip-directory.js';
import { SIGNATURE } from './zip-end.js';

const LOCAL_HEADER = 30;
/** Room for a local header's name and extra field, so that one read nearly always gets the data too. */
const HEADER_ALLOWANCE = 256;
/** What is read first of an entry whose packed size cannot be true. */
const FIRST_PIECE = 4096;
/** The most that Deflate can make of one byte. */
const BEST_RATIO = 1032;
const MIB = 2 ** 20;

/**
 * Reads the entries of one archive. Java ends a deflated entry where its stream ends and checks neither size nor
 * checksum, so the limits hold on the bytes that really come out.
 */
export class ZipContent {
  private readonly limit: number;
  private spent = 0;
  private readonly charged = new Set<ZipEntry>();

  constructor(private readonly archive: ByteRange) {
    const forItsSize = LIMITS.nestedArchiveSize + LIMITS.inflationRatio * Math.floor(archive.size / MIB) * MIB;
    this.limit = Math.min(LIMITS.inflatedSize, forItsSize);
  }

  /** At most `length` bytes of an entry as it is stored. */
  private packed({ offset }: ZipEntry, length: number): Buffer {
    const piece = this.archive.read(offset, LOCAL_HEADER + HEADER_ALLOWANCE + length);
    if (piece.length < LOCAL_HEADER || piece.readUInt32LE(0) !== SIGNATURE.local) throw damaged();
    const start = LOCAL_HEADER + piece.readUInt16LE(26) + piece.readUInt16LE(28);
    return start + length <= piece.length
      ? piece.subarray(start, start + length)
      : this.archive.read(offset + start, length);
  }

  /** Undefined if the bytes are more than `limit`. */
  private inflate(entry: ZipEntry, limit: number): Buffer | undefined {
    const most = Math.min(entry.packedSize, limit + MIB);
    let length = entry.offset + entry.packedSize > this.archive.size ? Math.min(FIRST_PIECE, most) : most;
    for (; ; length = Math.min(length * 8, most)) {
      const packed = this.packed(entry, length);
      const expected = entry.size <= Math.min(limit, packed.length * BEST_RATIO) ? entry.size + 1 : packed.length * 8;
      const chunkSize = Math.max(Math.min(expected, limit), packed.length, zlib.constants.Z_MIN_CHUNK);
      try {
        return zlib.inflateRawSync(packed, { chunkSize, maxOutputLength: limit });
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === 'ERR_BUFFER_TOO_LARGE' || (code === 'Z_BUF_ERROR' && length > limit)) return undefined;
        if (code === 'Z_BUF_ERROR' && packed.length === length && length < most) continue;
        // A stream may fail late, and then has cost as much as one that is read.
        this.charge(entry, Math.min(limit, packed.length * BEST_RATIO));
        throw damaged();
      }
    }
  }

  private charge(entry: ZipEntry, bytes: number): void {
    if (!this.charged.has(entry)) this.spent += bytes;
    this.charged.add(entry);
  }

  /** Throws `UnreadableFile`. */
  read(entry: ZipEntry, limit: number): Buffer {
    if (this.spent > this.limit && !this.charged.has(entry)) throw tooLarge(this.limit, "the archive's content is");
    const bytes = entry.isDeflated
      ? this.inflate(entry, limit)
      : this.packed(entry, Math.min(entry.packedSize, limit + 1));
    this.charge(entry, bytes?.length ?? limit);
    if (!bytes || bytes.length > limit) throw tooLarge(limit);
    return bytes;
  }

  head(entry: ZipEntry, length: number): Buffer {
    // A deflated block may start with a few hundred bytes of code tables.
    const start = this.packed(entry, Math.min(entry.packedSize, length + 1024));
    try {
      const bytes = entry.isDeflated ? zlib.inflateRawSync(start, { finishFlush: zlib.constants.Z_SYNC_FLUSH }) : start;
      return bytes.subarray(0, length);
    } catch {
      throw damaged();
    }
  }
}
