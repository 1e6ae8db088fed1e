import { compareText, getOrMake, lowerBound } from '../../core/collections.js';
import { UnreadableFile } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import type { ArchiveRefusal, Entry, Survey } from '../source.js';
import { type ByteRange, InflatedRange } from './byte-range.js';
import type { Tree } from './tree.js';
import { ZipContent } from './zip-content.js';
import { readZipDirectory, type ZipEntry } from './zip-directory.js';

/** The character after `/`: every path below `a/` sorts before `a0`. */
const PAST_SLASH = '0';

export class ZipTree implements Tree {
  private readonly index: ReadonlyMap<string, ZipEntry>;
  private readonly paths: readonly string[];
  private readonly listings = new Map<string, readonly Entry[]>();
  private readonly content: ZipContent;
  readonly refusal: ArchiveRefusal | undefined;

  constructor(
    archive: ByteRange,
    readonly name: string,
    private readonly shownRoot: string,
    readonly depth: number,
    readonly isKept = false,
  ) {
    const { entries, refusal } = readZipDirectory(archive);
    this.index = entries;
    this.refusal = refusal;
    this.content = new ZipContent(archive);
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

  storedAs(path: string): string | undefined {
    return this.index.get(path)?.storedAs;
  }

  private entryAt(path: string): ZipEntry {
    const entry = this.index.get(path);
    if (!entry) throw new UnreadableFile('it does not exist');
    return entry;
  }

  bytes(path: string): Buffer {
    return this.content.read(this.entryAt(path), LIMITS.fileSize);
  }

  head(path: string, length: number): Buffer {
    return this.content.head(this.entryAt(path), length);
  }

  text(path: string): string {
    return this.bytes(path).toString();
  }

  range(path: string): ByteRange {
    return new InflatedRange(() => this.content.read(this.entryAt(path), LIMITS.nestedArchiveSize));
  }
}
