import { describe, expect, it } from 'vitest';
import { Clock, toVersion } from '../../src/core/era.js';
import { HOLE, NbtNumber, UNKNOWN } from '../../src/core/value.js';
import { locatorOf } from '../../src/syntax/data.js';
import { parseNbtPath } from '../../src/syntax/nbt-path.js';
import { parseSnbt } from '../../src/syntax/snbt/parse.js';

const at = (release) => new Clock(toVersion(release));
const FAULT = 'fault';

function show(value) {
  if (value === UNKNOWN) return '?';
  if (value instanceof NbtNumber) return `${value.type} ${value.exact ?? value.value}`;
  if (Array.isArray(value)) return `${value.arrayType ?? ''}[${value.map(show)}]`;
  if (typeof value === 'string') return JSON.stringify(value);
  return `{${Object.entries(value).map(([key, inner]) => `${key}:${show(inner)}`)}}`;
}

function read(text, release) {
  const { value, fault } = parseSnbt(text, at(release));
  return fault ? FAULT : show(value);
}

describe('SNBT', () => {
  it.each([
    ['-128b', 'byte -128'],
    ['+5S', 'short 5'],
    ['9223372036854775807L', 'long 9223372036854775807'],
    ['.5f', 'float 0.5'],
    ['5.', 'double 5'],
    ['007d', 'double 7'],
    ['TRUE', 'byte 1'],
    [`'a "b" \\' \\\\'`, JSON.stringify(`a "b" ' \\`)],
    ['{ a : 1 , "b c" : x , a : 2 , }', '{a:int 2,b c:"x"}'],
    ['{__proto__:1}', '{__proto__:int 1}'],
    ['[L; 1L, ]', 'long[long 1]'],
    [`{a:${HOLE}b,b:[1,${HOLE}]}`, '{a:?,b:[int 1,?]}'],
    ['{"":1}', FAULT],
    ['{a:b:c}', FAULT],
    ['[1,,]', FAULT],
    ['[X;1]', FAULT],
    ['[B;1L]', FAULT],
    ['[I;1.0]', FAULT],
    ['"open', FAULT],
    ['{} x', FAULT],
  ])('reads %s alike in both eras', (text, expected) => {
    expect([read(text, '1.21.4'), read(text, '1.21.5')]).toEqual([expected, expected]);
  });

  it.each([
    ['1st', '"1st"', FAULT],
    ['007', '"007"', FAULT],
    ['128b', '"128b"', FAULT],
    ['2147483648', '"2147483648"', FAULT],
    ['-1ub', '"-1ub"', FAULT],
    ['1_', '"1_"', FAULT],
    ['1e39f', 'float 1e+39', FAULT],
    ['1e3', '"1e3"', 'double 1000'],
    ['0xFFFFFFFF', '"0xFFFFFFFF"', 'int -1'],
    ['0x1b', '"0x1b"', 'int 27'],
    ['0b11s', '"0b11s"', 'short 3'],
    ['200ub', '"200ub"', 'byte -56'],
    ['1_000', '"1_000"', 'int 1000'],
    ['[1 b]', FAULT, '[byte 1]'],
    ['[1,a]', FAULT, '[int 1,"a"]'],
    ['[L;1b,2]', FAULT, 'long[long 1,long 2]'],
    ['"\\n\\x41\\u00e9"', FAULT, '"\\nAé"'],
    ['bool(2)', FAULT, 'byte 1'],
    ['uuid("1-2-3-4-5")', FAULT, 'int[int 1,int 131075,int 262144,int 5]'],
  ])('reads %s as %s up to 1.21.4, and as %s since', (text, legacy, modern) => {
    expect([read(text, '1.21.4'), read(text, '1.21.5')]).toEqual([legacy, modern]);
  });

  it.each([
    [['a', 1, 'b c'], false, '2b'],
    [['a', 1, 'b c'], true, '"b c"'],
    [['d', 1], false, '8'],
    [['a', 0, 'gone'], false, '{}'],
  ])('finds the span of %j', (path, key, expected) => {
    const text = '{a:0, a: [{}, {"b c" : 2b}], d:[I; 7, 8]}';
    const { start, end } = locatorOf({ syntax: 'nbt', start: 0, end: text.length }, text, at('1.21'))({ path, key });
    expect(text.slice(start, end)).toBe(expected);
  });
});

describe('NBT paths', () => {
  it.each([
    ['1.21', 'a.minecraft:b[-1][].c', 'a minecraft:b index elements c'],
    ['1.21', '{a:1}."b c"{d:1}.[{e:1}].', 'root b c elements'],
    ['1.20', "'a.b'", 'a.b'],
    ['1.19', "'a.b'", "'a b'"],
    ['1.13', 'a[]', FAULT],
    ['1.21', 'a..b', FAULT],
    ['1.21', 'a[0]{b:1}', FAULT],
    ['1.21', 'a[0]b', FAULT],
    ['1.21.8', 'a.""', FAULT],
  ])('in %s, %s is %s', (release, text, expected) => {
    const { path } = parseNbtPath(text, at(release));
    expect(path?.map((node) => node.key ?? node.type).join(' ') ?? FAULT).toBe(expected);
  });
});
