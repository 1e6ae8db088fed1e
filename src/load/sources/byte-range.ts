import fs from 'node:fs';
import { toUnreadable } from './faults.js';

/** The bytes of an archive, read piece by piece. A piece is cut short at the end. */
export interface ByteRange {
  readonly size: number;
  read(start: number, length: number): Buffer;
}

const MOST_BYTES_HELD = 128 * 2 ** 20;
const held = new Map<InflatedRange, Buffer>();
let bytesHeld = 0;

function release(range: InflatedRange): void {
  held.delete(range);
  bytesHeld -= range.size;
}

/** An archive inside another. When too many are in memory, the oldest is dropped and inflated again if needed. */
export class InflatedRange implements ByteRange {
  readonly size: number;

  constructor(private readonly inflate: () => Buffer) {
    this.size = this.bytes().length;
  }

  private bytes(): Buffer {
    const known = held.get(this);
    if (known) return known;
    const bytes = this.inflate();
    for (const oldest of held.keys()) {
      if (bytesHeld <= MOST_BYTES_HELD) break;
      release(oldest);
    }
    held.set(this, bytes);
    bytesHeld += bytes.length;
    return bytes;
  }

  read(start: number, length: number): Buffer {
    return this.bytes().subarray(start, start + length);
  }
}

/** Far below the 256 descriptors that macOS gives a process. */
const MOST_OPEN = 32;
/** Entries are small, and mostly read in the order in which they are stored. */
const READ_AHEAD = 16 * 1024;
const descriptors = new Map<FileRange, number>();

function close(range: FileRange): void {
  fs.closeSync(descriptors.get(range) as number);
  descriptors.delete(range);
}

/** Checking is synchronous, so by the next turn of the event loop no archive needs to be open. */
function closeAllSoon(): void {
  setImmediate(() => {
    for (const range of descriptors.keys()) close(range);
    for (const range of held.keys()) release(range);
  }).unref();
}

/** A file on disk. However many archives there are, only the last few that were used stay open. */
export class FileRange implements ByteRange {
  readonly size: number;
  private ahead: Buffer = Buffer.alloc(0);
  private aheadStart = 0;

  constructor(private readonly diskPath: string) {
    try {
      this.size = fs.fstatSync(this.descriptor()).size;
    } catch (error) {
      throw toUnreadable(error);
    }
  }

  private descriptor(): number {
    const open = descriptors.get(this);
    if (open !== undefined) return open;
    if (!descriptors.size) closeAllSoon();
    if (descriptors.size >= MOST_OPEN) close(descriptors.keys().next().value as FileRange);
    const descriptor = fs.openSync(this.diskPath, 'r');
    descriptors.set(this, descriptor);
    return descriptor;
  }

  read(start: number, length: number): Buffer {
    const offset = start - this.aheadStart;
    if (offset >= 0 && offset + length <= this.ahead.length) return this.ahead.subarray(offset, offset + length);
    if (length >= READ_AHEAD) return this.readFromDisk(start, length);
    this.ahead = this.readFromDisk(start, READ_AHEAD);
    this.aheadStart = start;
    return this.ahead.subarray(0, length);
  }

  private readFromDisk(start: number, length: number): Buffer {
    if (start >= this.size) return Buffer.alloc(0);
    const buffer = Buffer.allocUnsafe(Math.min(length, this.size - start));
    try {
      const filled = fs.readSync(this.descriptor(), buffer, 0, buffer.length, start);
      return filled === buffer.length ? buffer : buffer.subarray(0, filled);
    } catch (error) {
      throw toUnreadable(error);
    }
  }
}
