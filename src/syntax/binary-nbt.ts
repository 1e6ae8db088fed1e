import zlib from 'node:zlib';
import { LimitExceeded, UnreadableFile } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { type Compound, type NbtArray, NbtNumber, setKey, type Value } from '../core/value.js';
import { counted } from '../core/words.js';

const TAG = {
  end: 0,
  byte: 1,
  short: 2,
  int: 3,
  long: 4,
  float: 5,
  double: 6,
  byteArray: 7,
  string: 8,
  list: 9,
  compound: 10,
  intArray: 11,
  longArray: 12,
} as const;

/** Java's modified UTF-8 writes each UTF-16 unit on its own, in one to three bytes. */
function decodeModifiedUtf8(bytes: Buffer): string {
  let text = '';
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at++] as number;
    const followers = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : 2;
    let unit = followers ? lead & (0x3f >> followers) : lead;
    for (let index = 0; index < followers; index++) unit = (unit << 6) | ((bytes[at++] ?? 0) & 0x3f);
    text += String.fromCharCode(unit);
  }
  return text;
}

/** The length in bytes of the compound at `at` if it is of no interest, or else 0. It is then left out of its list. */
type Skipper = (bytes: Buffer, at: number) => number;

class NbtReader {
  private at = 0;
  private values = 0;

  constructor(
    private readonly bytes: Buffer,
    private readonly skip: Skipper | undefined,
  ) {}

  root(): Compound {
    if (this.type() !== TAG.compound) throw new UnreadableFile('it is not NBT');
    this.string();
    return this.compound(0);
  }

  /** Moves past `length` bytes, and gives the offset of the first. */
  private take(length: number): number {
    if (this.at + length > this.bytes.length) throw new UnreadableFile('its NBT is cut short');
    this.at += length;
    return this.at - length;
  }

  private count(values: number): void {
    this.values += values;
    if (this.values > LIMITS.nbtValues) {
      throw new LimitExceeded(`it holds more than the limit of ${counted(LIMITS.nbtValues, 'value')}`);
    }
  }

  private type(): number {
    return this.bytes[this.take(1)] as number;
  }

  private string(): string {
    const start = this.take(this.bytes.readUInt16BE(this.take(2)));
    const text = this.bytes.toString('utf8', start, this.at);
    return text.includes('\ufffd') ? decodeModifiedUtf8(this.bytes.subarray(start, this.at)) : text;
  }

  private long(): NbtNumber {
    const exact = this.bytes.readBigInt64BE(this.take(8));
    const value = Number(exact);
    return new NbtNumber('long', value, Number.isSafeInteger(value) ? undefined : exact);
  }

  private elements(type: number, depth: number): Value[] {
    const length = this.bytes.readInt32BE(this.take(4));
    if (length > this.bytes.length - this.at) throw new UnreadableFile('its NBT is cut short');
    this.count(Math.max(length, 0));
    const elements: Value[] = [];
    const skip = type === TAG.compound ? this.skip : undefined;
    for (let index = 0; index < length; index++) {
      const skipped = skip?.(this.bytes, this.at);
      if (skipped) this.take(skipped);
      else elements.push(this.value(type, depth + 1));
    }
    return elements;
  }

  private array(arrayType: NbtArray['arrayType'], depth: number): NbtArray {
    return Object.assign(this.elements(TAG[arrayType], depth), { arrayType });
  }

  private compound(depth: number): Compound {
    const compound: Compound = {};
    for (let type = this.type(); type !== TAG.end; type = this.type()) {
      this.count(1);
      setKey(compound, this.string(), this.value(type, depth + 1));
    }
    return compound;
  }

  private value(type: number, depth: number): Value {
    if (depth > LIMITS.nestingDepth) throw new LimitExceeded(`it nests more than ${LIMITS.nestingDepth} levels deep`);
    const { bytes } = this;
    switch (type) {
      case TAG.byte:
        return new NbtNumber('byte', bytes.readInt8(this.take(1)));
      case TAG.short:
        return new NbtNumber('short', bytes.readInt16BE(this.take(2)));
      case TAG.int:
        return new NbtNumber('int', bytes.readInt32BE(this.take(4)));
      case TAG.long:
        return this.long();
      case TAG.float:
        return new NbtNumber('float', bytes.readFloatBE(this.take(4)));
      case TAG.double:
        return new NbtNumber('double', bytes.readDoubleBE(this.take(8)));
      case TAG.string:
        return this.string();
      case TAG.list:
        return this.elements(this.type(), depth);
      case TAG.compound:
        return this.compound(depth);
      case TAG.byteArray:
        return this.array('byte', depth);
      case TAG.intArray:
        return this.array('int', depth);
      case TAG.longArray:
        return this.array('long', depth);
      default:
        throw new UnreadableFile(`its NBT holds the unknown tag type ${type}`);
    }
  }
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function gunzip(bytes: Buffer): Buffer {
  try {
    // The game stops at the end of the root tag, so it does not miss a trailer that was cut off.
    return zlib.gunzipSync(bytes, { maxOutputLength: LIMITS.nbtSize, finishFlush: zlib.constants.Z_SYNC_FLUSH });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') {
      throw new UnreadableFile('its gzip compression is damaged');
    }
    throw new LimitExceeded(`it inflates to more than the limit of ${LIMITS.nbtSize / 2 ** 20} MiB`);
  }
}

/** The root compound of an NBT file, gzipped or not. Throws `UnreadableFile`, or `LimitExceeded` which is one. */
export function readBinaryNbt(bytes: Buffer, skip?: Skipper): Compound {
  if (!bytes.length) throw new UnreadableFile('it is empty');
  return new NbtReader(isGzip(bytes) ? gunzip(bytes) : bytes, skip).root();
}
