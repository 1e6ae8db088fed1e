import fs from 'node:fs';
import { toUnreadable } from './faults.js';

/** The bytes of an archive, read piece by piece. A piece is cut short at the end. */
export interface ByteRange {
  readonly size: number;
  read(start: number, length: number): Buffer;
}

export function bufferRange(buffer: Buffer): ByteRange {
  return { size: buffer.length, read: (start, length) => buffer.subarray(start, start + length) };
}

/** Far below the 256 descriptors that macOS gives a process. */
const MOST_OPEN = 32;
const descriptors = new Map<FileRange, number>();

function close(range: FileRange): void {
  fs.closeSync(descriptors.get(range) as number);
  descriptors.delete(range);
}

/** Checking is synchronous, so by the next turn of the event loop no archive needs to be open. */
function closeAllSoon(): void {
  setImmediate(() => {
    for (const range of descriptors.keys()) close(range);
  }).unref();
}

/** A file on disk. However many archives there are, only the last few that were used stay open. */
export class FileRange implements ByteRange {
  readonly size: number;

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
