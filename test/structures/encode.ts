function int(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return bytes;
}

function text(value) {
  return Buffer.concat([int(Buffer.byteLength(value)).subarray(2), Buffer.from(value)]);
}

function tagOf(value) {
  const tag = Array.isArray(value) ? 9 : { number: 3, string: 8, object: 10, undefined: 0 }[typeof value];
  return Buffer.of(tag);
}

function payload(value) {
  if (typeof value === 'number') return int(value);
  if (typeof value === 'string') return text(value);
  if (Array.isArray(value)) return Buffer.concat([tagOf(value[0]), int(value.length), ...value.map(payload)]);
  const entries = Object.entries(value).flatMap(([key, child]) => [tagOf(child), text(key), payload(child)]);
  return Buffer.concat([...entries, Buffer.of(0)]);
}

/** Uncompressed NBT, in which every number is an int. */
export function encode(root) {
  return Buffer.concat([tagOf(root), text(''), payload(root)]);
}
