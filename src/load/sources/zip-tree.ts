import zlib from 'node:zlib';
import { compareText, getOrMake, lowerBound } from '../../core/collections.js';
import { LimitExceeded, UnreadableFile } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import type { Entry, Survey } from '../source.js';
import { type ByteRange, InflatedRange } from './byte-range.js';
import { tooLarge } from './faults.js';
import type { Tree } from './tree.js';
import { damaged, readZipDirectory, type ZipEntry } from './zip-directory.js';

const LOCAL_SIGNATURE = 0x04034b50;
const LOCAL_HEADER = 30;
/** Room for a local header's name and extra field, so that one read nearly always gets the data too. */
const HEADER_ALLOWANCE = 256;
/** The character after `/`: every path below `a/` sorts before `a0`. */
const PAST_SLASH = '0';

export class ZipTree implements Tree {
  private readonly index: ReadonlyMap<string, ZipEntry>;
  private readonly paths: readonly string[];
  private readonly listings = new Map<string, readonly Entry[]>();
  /** The true sizes of entries that claimed less. Java reads those, so they get an allowance between them. */
  private readonly trueSizes = new Map<ZipEntry, number>();
  private allowance: number = LIMITS.fileSize;

  constructor(
    private readonly archive: ByteRange,
    readonly name: string,
    private readonly shownRoot: string,
    readonly depth: number,
  ) {
    this.index = readZipDirectory(archive);
    this.paths = [...this.index.keys()].sort();
  }

  shown(path: string): string {
    return path ? `${this.shownRoot}!/${path}` : this.shownRoot;
  }

  diskPath(): undefined {
    return undefined;
  }

  private position(path: string): number {
    return lowerBound(this.paths, path, String);
  }

  private bounds(folder: string): [start: number, end: number] {
    return folder ? [this.position(`${folder}/`), this.position(folder + PAST_SLASH)] : [0, this.paths.length];
  }

  entries(folder: string): readonly Entry[] {
    return getOrMake(this.listings, folder, () => {
      const entries: Entry[] = [];
      const nameStart = folder ? folder.length + 1 : 0;
      for (let [at, end] = this.bounds(folder); at < end; ) {
        const path = this.paths[at] as string;
        const slash = path.indexOf('/', nameStart);
        entries.push({ name: path.slice(nameStart, slash < 0 ? undefined : slash), isFolder: slash >= 0 });
        at = slash < 0 ? at + 1 : this.position(path.slice(0, slash) + PAST_SLASH);
      }
      return entries.sort((a, b) => compareText(a.name, b.name));
    });
  }

  survey(folder: string): Survey {
    return { files: this.paths.slice(...this.bounds(folder)), links: [], unreadable: [] };
  }

  typeOf(path: string): 'file' | 'folder' | undefined {
    if (this.index.has(path)) return 'file';
    return !path || this.paths[this.position(`${path}/`)]?.startsWith(`${path}/`) ? 'folder' : undefined;
  }

  hasBackslashes(path: string): boolean {
    return this.index.get(path)?.hasBackslashes === true;
  }

  private packed({ offset, packedSize }: ZipEntry): Buffer {
    const piece = this.archive.read(offset, LOCAL_HEADER + HEADER_ALLOWANCE + packedSize);
    if (piece.length < LOCAL_HEADER || piece.readUInt32LE(0) !== LOCAL_SIGNATURE) throw damaged();
    const start = LOCAL_HEADER + piece.readUInt16LE(26) + piece.readUInt16LE(28);
    const fits = start + packedSize <= piece.length;
    const data = fits ? piece.subarray(start, start + packedSize) : this.archive.read(offset + start, packedSize);
    if (data.length < packedSize) throw damaged();
    return data;
  }

  private inflate(entry: ZipEntry, limit: number): Buffer {
    const packed = this.packed(entry);
    if (!entry.isDeflated) return packed;
    const expected = this.trueSizes.get(entry) ?? entry.size;
    let bytes: Buffer;
    try {
      bytes = zlib.inflateRawSync(packed, {
        chunkSize: Math.max(expected + 1, packed.length, zlib.constants.Z_MIN_CHUNK),
        maxOutputLength: Math.min(limit, expected + this.allowance + 1),
      });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw damaged();
      this.allowance = 0;
      throw new LimitExceeded('it inflates to far more than the archive says');
    }
    if (bytes.length > expected) {
      this.trueSizes.set(entry, bytes.length);
      this.allowance = Math.max(0, this.allowance - (bytes.length - expected));
    }
    return bytes;
  }

  private read(path: string, limit: number): Buffer {
    const entry = this.index.get(path);
    if (!entry) throw new UnreadableFile('it does not exist');
    if (Math.max(entry.size, entry.packedSize) > limit) throw tooLarge(limit);
    return this.inflate(entry, limit);
  }

  bytes(path: string): Buffer {
    return this.read(path, LIMITS.fileSize);
  }

  head(path: string, length: number): Buffer {
    const entry = this.index.get(path);
    if (!entry) throw new UnreadableFile('it does not exist');
    // A deflated block may start with a few hundred bytes of code tables.
    const start = this.packed({ ...entry, packedSize: Math.min(entry.packedSize, length + 1024) });
    try {
      const bytes = entry.isDeflated ? zlib.inflateRawSync(start, { finishFlush: zlib.constants.Z_SYNC_FLUSH }) : start;
      return bytes.subarray(0, length);
    } catch {
      throw damaged();
    }
  }

  text(path: string): string {
    return this.bytes(path).toString();
  }

  range(path: string): ByteRange {
    return new InflatedRange(() => this.read(path, LIMITS.nestedArchiveSize));
  }
}
