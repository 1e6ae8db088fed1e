import { expect, test } from 'vitest';
import { oggFault } from '../../src/syntax/media/ogg.js';
import { isSeeThrough, pngSize } from '../../src/syntax/media/png.js';
import { ogg, pixels, png } from '../assets/support.js';
import { seeded } from '../functions/generated.js';

const OPAQUE = [0, 9, 9, 9, 255, 9, 9, 9, 255];

test.each([
  ['opaque RGBA', pixels(2, [OPAQUE]), false],
  ['RGBA', pixels(2, [OPAQUE, [0, 9, 9, 9, 255, 9, 9, 9, 254]]), true],
  [
    'opaque under each filter',
    pixels(2, [
      [1, 9, 9, 9, 255, 0, 0, 0, 0],
      [2, ...Array(8).fill(0)],
      [3, 0, 0, 0, 128, 0, 0, 0, 0],
      [4, ...Array(8).fill(0)],
    ]),
    false,
  ],
  ['RGB', pixels(1, [[0, 1, 2, 3]], { colour: 2 }), false],
  ['RGB with a key', pixels(1, [[0, 1, 2, 3]], { colour: 2, table: [0, 1, 0, 2, 0, 3] }), true],
  ['a palette whose clear entry is unused', pixels(2, [[0, 0x11]], { colour: 3, depth: 4, table: [0] }), false],
  ['a palette', pixels(2, [[0, 0x10]], { colour: 3, depth: 4, table: [0] }), true],
  ['grey of 16 bits', pixels(1, [[0, 1, 1, 0, 0]], { colour: 4, depth: 16 }), true],
  ['too few pixels', pixels(3, [OPAQUE]), undefined],
  ['past the limit', pixels(2 ** 30, [OPAQUE]), undefined],
])('see-through: %s', (_, bytes, expected) => {
  expect(isSeeThrough(bytes)).toBe(expected);
});

test('sizes', () => {
  expect([png(3, 5), png(0, 5), png().subarray(0, 20)].map(pngSize)).toEqual([
    { width: 3, height: 5 },
    undefined,
    undefined,
  ]);
});

test.each([
  [ogg(), undefined],
  [ogg('\x01vorbis', 6), 'in 6 channels'],
  [ogg('OpusHead'), 'Ogg Opus'],
  [ogg('\x7fFLAC'), 'Ogg FLAC'],
  [ogg('\x80theora'), 'Ogg Theora'],
  [ogg().subarray(0, 30), 'cut short'],
  [Buffer.from('ID3\x04'), 'an MP3 file'],
  [Buffer.from('RIFF\0\0\0\0WAVE'), 'a WAV file'],
])('sound %#', (bytes, expected) => {
  expect(oggFault(bytes)).toBe(expected);
});

test.each([
  ['PNG', pixels(2, [OPAQUE, OPAQUE], { table: [0] }), isSeeThrough],
  ['Ogg', ogg(), oggFault],
])('the %s reader survives any damage', (_, sound, read) => {
  const { below: random } = seeded(11);
  const results = new Set();
  for (let round = 0; round < 5000; round++) {
    const bytes = Buffer.from(sound.subarray(0, random(4) ? sound.length : random(sound.length)));
    for (let edits = random(4); edits--; ) bytes[random(bytes.length)] = random(2) ? random(256) : random(7);
    results.add(read(bytes));
  }
  expect(results).toContain(undefined);
  expect(results.size).toBeGreaterThan(1);
});
