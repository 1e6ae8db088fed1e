import zlib from 'node:zlib';

const SEE_ZIP64 = 0xffffffff;

function record(...fields) {
  return Buffer.concat(
    fields.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

/**
 * Writes archives that no library would. An entry is `{ name, content }`, and may set `size`, `packedSize`, `flags` or
 * `method` to what the archive claims.
 */
export function rawZip(entries, { zip64 = false, prefix = '', comment = '' } = {}) {
  const bodies = [];
  const directory = [];
  let offset = 0;
  for (const { name, content = '', size = Buffer.byteLength(content), packedSize, flags = 0, method = 8 } of entries) {
    const path = Buffer.from(name);
    const data = method === 8 ? zlib.deflateRawSync(content) : Buffer.from(content);
    const extra = zip64 ? record([2, 1], [2, 24], [8, size], [8, data.length], [8, offset]) : Buffer.alloc(0);
    const narrow = (figure) => [4, zip64 ? SEE_ZIP64 : figure];
    const shared = record([2, 45], [2, flags], [2, method], [8, 0], narrow(packedSize ?? data.length), narrow(size), [
      2,
      path.length,
    ]);
    const tail = record([2, extra.length], [2, 0], [8, 0], narrow(offset));
    const body = Buffer.concat([record([4, 0x04034b50]), shared, record([2, 0]), path, data]);
    directory.push(record([4, 0x02014b50], [2, 45]), shared, tail, path, extra);
    bodies.push(body);
    offset += body.length;
  }
  const listing = Buffer.concat(directory);
  const count = entries.length;
  const end64 = Buffer.concat([
    record([4, 0x06064b50], [8, 44], [4, 45], [8, 0], [8, count], [8, count], [8, listing.length], [8, offset]),
    record([4, 0x07064b50], [4, 0], [8, offset + listing.length], [4, 1]),
  ]);
  const extent = zip64 ? record([4, SEE_ZIP64], [4, SEE_ZIP64]) : record([4, listing.length], [4, offset]);
  const end = [record([4, 0x06054b50], [4, 0], [2, count], [2, count]), extent, record([2, comment.length])];
  return Buffer.concat([
    Buffer.from(prefix),
    ...bodies,
    listing,
    ...(zip64 ? [end64] : []),
    ...end,
    Buffer.from(comment),
  ]);
}
