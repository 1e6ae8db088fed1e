import { describe, expect, test } from 'vitest';
import { Clock, era, perEra, toVersion } from '../../src/core/era.js';
import { components, cycles } from '../../src/core/graph.js';
import { parseId } from '../../src/core/id.js';
import { NameIndex } from '../../src/core/name-index.js';
import { nearest } from '../../src/core/near-miss.js';
import { describeReleases } from '../../src/core/release-names.js';
import { parseVersionSpecs, resolveVersion } from '../../src/game/version-spec.js';

test.each([
  ['stone', 'minecraft:stone'],
  [':stone', 'minecraft:stone'],
  ['a.b-c:d/e_f', 'a.b-c:d/e_f'],
  ['Stone', undefined],
  ['a/b:c', undefined],
  ['a:b:c', undefined],
])('%s is the id %s', (text, id) => {
  expect(parseId(text)).toBe(id);
});

describe('a clock', () => {
  const at = (name) => new Clock(toVersion(name));

  test('says which releases would have answered alike', () => {
    const clock = at('1.20.1');
    const { holds } = clock.track(() =>
      [era.since('1.16'), era.until('1.19'), era.since('1.21')].map((span) => clock.has(span)),
    );
    expect(holds).toEqual(era.between('1.19', '1.21'));
  });

  test('builds once for each era', () => {
    let builds = 0;
    const isNew = perEra((clock) => ++builds && clock.has(era.since('1.20.5')));
    expect(['1.16', '1.20.4', '1.20.5', '26.1', '1.13'].map((name) => isNew(at(name)))).toEqual([
      false,
      false,
      true,
      true,
      false,
    ]);
    expect(builds).toBe(2);
  });
});

describe('graphs', () => {
  const edges = { a: 'b', b: 'cd', c: 'a', d: '', e: 'e' };

  test('components come after all that they lead to', () => {
    expect(components('abcde', (node) => edges[node])).toEqual([['d'], ['a', 'b', 'c'], ['e']]);
  });

  test('a cycle may be very long', () => {
    expect(cycles([0], (node) => [(node + 1) % 100_000]).map((cycle) => cycle.length)).toEqual([100_000]);
  });
});

describe('near misses', () => {
  test.each([
    ['gravle', 'gravel'],
    ['GRAVEL', 'gravel'],
    ['grape', undefined],
    ['ab', undefined],
  ])('%s is %s', (name, meant) => {
    expect(nearest(name, ['gravel', 'grass', 'ac'])).toBe(meant);
  });

  test('are found among many names, whichever end has the slip', () => {
    const index = new NameIndex([
      ...Array.from({ length: 20_000 }, (_, at) => `demo:room_${at}`),
      'demo:pressure_plate',
    ]);
    expect(['demo:sressure_plate', 'demo:pressure_plaet'].map((name) => index.nearest(name))).toEqual(
      Array(2).fill('demo:pressure_plate'),
    );
  });
});

describe('versions', () => {
  test.each([
    ['24w14a', '1.20.5'],
    ['1.21.2-pre1', '1.21.2'],
    ['26.3-snapshot-9', '26.3'],
    ['1.12.2', undefined],
  ])('%s counts as %s', (text, name) => {
    expect(resolveVersion(text)?.release.name).toBe(name);
  });

  test('a range holds both ends, and may not run backwards', () => {
    expect(parseVersionSpecs(['1.20.6..1.21.1']).releases.map(({ name }) => name)).toEqual([
      '1.20.6',
      '1.21',
      '1.21.1',
    ]);
    expect(() => parseVersionSpecs(['1.21..1.20'])).toThrow('runs backwards');
  });

  test('neighbours are described as a run', () => {
    expect(describeReleases(['a', 'b', 'c', 'e'], [...'abcde'])).toBe('a to c and e');
  });
});
