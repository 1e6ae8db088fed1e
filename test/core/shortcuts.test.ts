// Each quick path beside the plain definition that it stands for.
import { expect, test } from 'vitest';
import { Clock, era, perEra, toVersion } from '../../src/core/era.js';
import { fitsPattern } from '../../src/core/holes.js';
import { NameIndex } from '../../src/core/name-index.js';
import { isOneSlipApart, slipsBetween } from '../../src/core/near-miss.js';
import { HOLE, NbtNumber } from '../../src/core/value.js';
import { countFiles, whenFilesAreMany } from '../../src/core/workload.js';
import { likenessOf, Twins } from '../../src/passes/names/twins.js';
import { readPlainJson } from '../../src/syntax/json/document.js';
import { legacyNumber } from '../../src/syntax/snbt/numbers.js';
import { parseSnbt } from '../../src/syntax/snbt/parse.js';

function allTexts(alphabet, longest) {
  const texts = [''];
  for (const text of texts) if (text.length < longest) texts.push(...Array.from(alphabet, (letter) => text + letter));
  return texts;
}

const pairsOf = (firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => [first, second]));

test('names are one slip apart where the edit distance says so', () => {
  const names = allTexts('abc', 4);
  const wrong = pairsOf(names, names).filter(([a, b]) => isOneSlipApart(a, b) !== (slipsBetween(a, b) === 1));
  expect(wrong).toEqual([]);
});

test('a pattern fits what its regular expression matches', () => {
  const matches = (pattern, text) => new RegExp(`^${pattern.replaceAll(HOLE, '.*')}$`).test(text);
  const pairs = pairsOf(allTexts(`ab${HOLE}`, 4), allTexts('ab', 4));
  expect(pairs.filter(([pattern, text]) => fitsPattern(pattern, text) !== matches(pattern, text))).toEqual([]);
});

test('among thousands of names, a slip is found at either end', () => {
  const names = allTexts('abcdefg', 4).map((middle) => `demo:${middle}_block_${[...middle].reverse().join('')}`);
  const index = new NameIndex(names);
  expect(index.candidates('demo:x').length).toBeLessThan(names.length);
  expect(index.nearest('demo:xgfe_block_efgc', 1)).toBe('demo:cgfe_block_efgc');
  expect(index.nearest('demo:cgfe_block_efgx', 1)).toBe('demo:cgfe_block_efgc');
});

test.each([
  ['$maxHealth', 'max_health'],
  ['HTTPCode2', 'http.code_2'],
  ['größteZahl', 'größte_zahl'],
  ['offset-1', 'Offset_-1'],
])('%s and %s have the same words', (name, other) => {
  expect(likenessOf(name, other)).toBe('alike');
  expect(new Twins(() => [other]).of(name)).toEqual({ name: other, likeness: 'alike' });
});

test.each([
  ['1.5', 'double', 1.5],
  ['-0.25f', 'float', -0.25],
  ['3d', 'double', 3],
  ['07f', 'float', 7],
  ['2.5F', 'float', 2.5],
  ['1e2d', 'double', 100],
  ['4b', 'byte', 4],
])('%s is a %s', (word, type, value) => {
  expect(legacyNumber(word)).toEqual(new NbtNumber(type, value));
});

test('an int is read alike whether or not a space follows it', () => {
  const words = [...allTexts('-019', 4), '999999999', '-999999999', '2147483647', '2147483648', '-2147483648'];
  for (const release of ['1.20.4', '1.21.5']) {
    const read = (text) => parseSnbt(text, new Clock(toVersion(release))).value;
    for (const word of words) expect(read(`[${word}]`), word).toEqual(read(`[${word}\t]`));
  }
});

test('colons in strings neither hide a repeated key nor look like one', () => {
  const tricky = String.raw`"a : b \": c \\"`;
  expect(readPlainJson(`{"x": ${tricky}, "y": [{"z": 1}]}`)).toEqual({ x: 'a : b ": c \\', y: [{ z: 1 }] });
  expect(readPlainJson(`{"x": ${tricky}, "x": 1}`)).toBeUndefined();
});

test('what was built outside any tracking still narrows the releases of the work that uses it', () => {
  const isNew = perEra((clock) => clock.has(era.since('1.20.5')));
  const [older, newer] = ['1.20.4', '1.21'].map((name) => new Clock(toVersion(name)));
  expect([isNew(older), isNew(newer), isNew(older)]).toEqual([false, true, false]);
  expect(newer.track(() => isNew(newer))).toEqual({ value: true, holds: era.since('1.20.5') });
  expect(newer.track(() => isNew(newer))).toEqual({ value: true, holds: era.since('1.20.5') });
});

test('a long run is announced once, and a short one never', () => {
  let told = 0;
  whenFilesAreMany(() => told++);
  countFiles(100);
  expect(told).toBe(0);
  countFiles(1);
  countFiles(500);
  expect(told).toBe(1);
});
