import zlib from 'node:zlib';

function integer(value, width) {
  const bytes = Buffer.alloc(width);
  bytes.writeIntBE(value, 0, width);
  return bytes;
}

function text(value) {
  return Buffer.concat([integer(Buffer.byteLength(value), 2), Buffer.from(value)]);
}

function tag(value) {
  if (typeof value === 'boolean') return [1, integer(Number(value), 1)];
  if (typeof value === 'number') return [3, integer(value, 4)];
  if (typeof value === 'string') return [8, text(value)];
  if (Array.isArray(value)) {
    const tags = value.map(tag);
    return [
      9,
      Buffer.concat([integer(tags[0]?.[0] ?? 0, 1), integer(tags.length, 4), ...tags.map(([, body]) => body)]),
    ];
  }
  const fields = Object.entries(value).flatMap(([key, field]) => {
    const [type, body] = tag(field);
    return [integer(type, 1), text(key), body];
  });
  return [10, Buffer.concat([...fields, integer(0, 1)])];
}

export function nbtFile(root) {
  return zlib.gzipSync(Buffer.concat([integer(10, 1), text(''), tag(root)[1]]));
}

/** A gzipped level.dat. `data` adds to its `Data` compound, with booleans as bytes and numbers as ints. */
export function levelDat(version, data = {}) {
  return nbtFile({ Data: { Version: { Name: version }, ...data } });
}
