import { expect, test } from 'vitest';
import { compareMaven, inMavenRange } from '../../src/load/mods/maven-range.js';
import { inSemverRange } from '../../src/load/mods/semver-range.js';

test("Maven's order", () => {
  const ascending = [
    '1-alpha',
    '1-b2',
    '1-beta10',
    '1-rc1',
    '1-snapshot',
    '1',
    '1-sp',
    '1-forge',
    '1-2',
    '1.0.1',
    '1.9',
    '1.10',
  ];
  expect(ascending.toReversed().sort(compareMaven)).toEqual(ascending);
});

test.each([
  ['0.1', '2.0', true],
  ['1.2.0', '[1.2]', true],
  ['1.2.1', '[1.2]', false],
  ['2', '[1.2,2)', false],
  ['2-beta', '[1.2,2)', true],
  ['1.2', '(1.2,)', false],
  ['1.5', '(,1],[2,)', false],
  ['2.5', '(,1], [2,)', true],
  ['1.20.1-2.9', '[1.20.1-2.10,)', false],
  ['0.5.1.f', '[0.5.1.e,0.5.2)', true],
  ['0.5.1.f', '[0.5.1,)', true],
  ['1', '[1,2', undefined],
  ['1', '(1)', undefined],
  ['1', '[2,1]', undefined],
  ['1', '[1,3),[2,4)', undefined],
  ['1', '[1,2) 3', undefined],
  ['1', '', false],
  ['1', ' ', true],
  ['0', ' [1,2)', true],
  ['1-2', '(1.x,)', true],
])('Maven: %s in %s is %s', (version, range, expected) => {
  expect(inMavenRange(version, range)).toBe(expected);
});

test.each([
  ['1.21.1', '1.21', false],
  ['1.21.0+build.5', '1.21', true],
  ['1.21.11', '1.21.x', true],
  ['1.22', '~1.21.1', false],
  ['0.9', '^0.5', true],
  ['2.0', '^1.5', false],
  ['1.21.1', '>=1.21 <1.21.2-', true],
  ['1.21.2-rc.1', '<1.21.2-', false],
  ['1.0.0-beta.10', '>1.0.0-beta.9', true],
  ['1.0.0-beta', '>=1.0.0', false],
  ['v1', '*', true],
  ['v1', 'v1', true],
  ['v2', '>=1', false],
])('Fabric: %s in %s is %s', (version, range, expected) => {
  expect(inSemverRange(version, range, '=')).toBe(expected);
});

test('a bare version means ^ on Quilt', () => {
  expect(inSemverRange('1.5.0', '1.2.0', '^')).toBe(true);
});
