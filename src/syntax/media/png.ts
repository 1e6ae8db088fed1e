import zlib from 'node:zlib';
import { LIMITS } from '../../core/limits.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const PNG_HEAD_LENGTH = 32;
/** The signature, and the length and type of the first chunk. */
const START = '89504e470d0a1a0a0000000d49484452';
const [GREY, RGB, INDEXED, GREY_ALPHA, RGBA] = [0, 2, 3, 4, 6];
const CHANNELS: Readonly<Record<number, number>> = { [GREY]: 1, [RGB]: 3, [INDEXED]: 1, [GREY_ALPHA]: 2, [RGBA]: 4 };

/** Undefined unless it starts as a PNG image does. */
export function pngSize(head: Buffer): Size | undefined {
  if (head.length < 24 || head.toString('hex', 0, 16) !== START) return undefined;
  const [width, height] = [head.readUInt32BE(16), head.readUInt32BE(20)];
  return width && height ? { width, height } : undefined;
}

function chunksOf(bytes: Buffer, type: string): Buffer[] {
  const found: Buffer[] = [];
  const code = Buffer.from(type).readUInt32BE();
  for (let at = 8; at + 8 <= bytes.length; at += bytes.readUInt32BE(at) + 12) {
    if (bytes.readUInt32BE(at + 4) === code) found.push(bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at)));
  }
  return found;
}

function predict(filter: number, left: number, above: number, corner: number): number {
  if (filter < 4) return filter === 1 ? left : filter === 2 ? above : (left + above) >> 1;
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

function unfilter(row: Buffer, above: Buffer | undefined, filter: number, step: number): void {
  for (let at = 0; filter && at < row.length; at++) {
    const left = at < step ? 0 : (row[at - step] as number);
    const corner = at < step ? 0 : (above?.[at - step] ?? 0);
    row[at] = (row[at] as number) + predict(filter, left, above?.[at] ?? 0, corner);
  }
}

/** The first `depth` bits, or the high byte, of a sample. */
function sampleAt(row: Buffer, index: number, depth: number): number {
  const bit = index * depth;
  const byte = row[bit >> 3] as number;
  return depth >= 8 ? byte : (byte >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

function inflated(bytes: Buffer, length: number): Buffer | undefined {
  try {
    const data = zlib.inflateSync(Buffer.concat(chunksOf(bytes, 'IDAT')), { maxOutputLength: length });
    return data.length === length ? data : undefined;
  } catch {
    return undefined;
  }
}

/** Whether any pixel is less than opaque. Undefined for an image that is damaged, interlaced or past the limit. */
export function isSeeThrough(bytes: Buffer): boolean | undefined {
  const size = pngSize(bytes);
  const [depth = 0, colour = -1, , , interlace] = bytes.subarray(24, 29);
  const channels = CHANNELS[colour];
  if (!size || !channels || ![1, 2, 4, 8, 16].includes(depth)) return undefined;
  const hasAlpha = colour === GREY_ALPHA || colour === RGBA;
  const [table] = chunksOf(bytes, 'tRNS');
  if (!hasAlpha && !table) return false;
  const stride = Math.ceil((size.width * channels * depth) / 8) + 1;
  const length = stride * size.height;
  const data = interlace || length > LIMITS.imageSize ? undefined : inflated(bytes, length);
  if (!data) return undefined;
  const key = [0, 1, 2].slice(0, channels).map((channel) => table?.[channel * 2 + (depth === 16 ? 0 : 1)]);
  let above: Buffer | undefined;
  for (let start = 0; start < length; start += stride) {
    const row = data.subarray(start + 1, start + stride);
    unfilter(row, above, data[start] as number, Math.ceil((channels * depth) / 8));
    for (let first = 0; first < size.width * channels; first += channels) {
      const last = sampleAt(row, first + channels - 1, depth);
      if (hasAlpha ? last < 255 : colour === INDEXED && (table?.[last] ?? 255) < 255) return true;
      if (!hasAlpha && colour !== INDEXED && key.every((value, at) => value === sampleAt(row, first + at, depth)))
        return true;
    }
    above = row;
  }
  return false;
}
