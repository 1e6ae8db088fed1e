import zlib from 'node:zlib';
import { expect, test } from 'vitest';
import { UnreadableFile } from '../../src/core/errors.js';
import { LIMITS } from '../../src/core/limits.js';
import { NbtNumber } from '../../src/core/value.js';
import { readBinaryNbt } from '../../src/syntax/binary-nbt.js';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
/** A root compound with the one field `a`. */
const holding = (type, body) => Buffer.concat([hex(`0a 0000 ${type} 0001 61`), body, hex('00')]);

test.each([
  ['01', 'ff', new NbtNumber('byte', -1)],
  ['02', '0100', new NbtNumber('short', 256)],
  ['03', 'fffffffe', new NbtNumber('int', -2)],
  ['04', '7fffffffffffffff', new NbtNumber('long', 2 ** 63, 2n ** 63n - 1n)],
  ['05', '3fc00000', new NbtNumber('float', 1.5)],
  ['06', '3ff8000000000000', new NbtNumber('double', 1.5)],
  ['08', '000a c3a9 c080 eda0bd edb880', 'é\0😀'],
  ['09', '08 00000001 0001 78', ['x']],
  ['09', '00 00000000', []],
  ['0a', '00', {}],
  ['0b', '00000001 00000007', Object.assign([new NbtNumber('int', 7)], { arrayType: 'int' })],
])('tag %s with %s', (type, body, value) => {
  expect(readBinaryNbt(holding(type, hex(body)))).toEqual({ a: value });
  expect(readBinaryNbt(zlib.gzipSync(holding(type, hex(body))))).toEqual({ a: value });
});

function emptyCompounds(count) {
  const body = Buffer.alloc(5 + count);
  body[0] = 10;
  body.writeInt32BE(count, 1);
  return holding('09', body);
}

test.each([
  ['empty', () => hex('')],
  ['not NBT', () => Buffer.from('{a: 1}')],
  ['cut short', () => holding('07', hex('7fffffff'))],
  ['unknown tag type', () => holding('63', hex('00'))],
  ['compression is damaged', () => hex('1f8b 0800 00000000 0000 ffffffff')],
  ['levels deep', () => holding('09', hex('09 00000001'.repeat(LIMITS.nestingDepth + 2)))],
  ['64 MiB', () => zlib.gzipSync(Buffer.alloc(LIMITS.nbtSize + 1), { level: 1 })],
  ['values', () => emptyCompounds(LIMITS.nbtValues + 1)],
])('refuses a file that is %s', (cause, make) => {
  const bytes = make();
  expect(() => readBinaryNbt(bytes)).toThrow(expect.objectContaining({ message: expect.stringContaining(cause) }));
  expect(() => readBinaryNbt(bytes.subarray(0, 6))).toThrow(UnreadableFile);
});
