import { describe, expect, test } from 'vitest';
import { JavaPattern } from '../../src/load/java-pattern.js';
import { lintFiles } from '../support/lint.js';
import { BROKEN, packAt, placed, SOUND_TAG } from '../support/packs.js';

const TAG = 'data/demo/tags/item/pebbles.json';
const PACK = { pack_format: 48, description: '' };

describe('overlays', () => {
  const entries = [
    { directory: 'a', formats: [57, 94], min_format: 57, max_format: [94, 0] },
    { directory: 'b', formats: { min_inclusive: 61, max_inclusive: 61 } },
  ];
  const files = {
    'pack.mcmeta': { pack: PACK, overlays: { entries } },
    [TAG]: BROKEN,
    [`a/${TAG}`]: BROKEN,
    [`b/${TAG}`]: BROKEN,
  };

  test.each([
    ['1.21.1', ''],
    ['1.21.2', 'a/'],
    ['1.21.4', 'b/'],
    ['1.21.10', 'a/'],
    ['1.21.11', ''],
  ])('%s reads only "%s", tags included', async (mc, overlay) => {
    expect(placed(await lintFiles(files, { mc }))).toEqual([`error json-syntax ${overlay}${TAG}`]);
  });
});

describe('filters', () => {
  const lintBelow = (block, mc = '1.21.1') =>
    lintFiles({ ...packAt('a/', { tag: BROKEN, mc }), 'b/pack.mcmeta': { pack: PACK, filter: { block } } }, { mc });

  test.each([
    [[{ path: 'item/peb' }], true],
    [[{ namespace: 'dem' }], true],
    [
      [
        { namespace: 'demo', path: 'x' },
        { namespace: 'y', path: '\\.json$' },
      ],
      true,
    ],
    [[{ path: '(\\w+/)+peb+les.*' }], true],
    [[{ namespace: 'other' }], false],
    [[], false],
  ])('%j hides the file below: %s', async (block, hides) => {
    expect(await lintBelow(block)).toHaveLength(hides ? 0 : 1);
  });

  test('are not read before 1.19', async () => {
    expect(await lintBelow([{}], '1.18.2')).toHaveLength(1);
  });

  test("leave the pack's own files alone", async () => {
    expect(
      await lintFiles({ 'pack.mcmeta': { pack: PACK, filter: { block: [{ namespace: 'demo' }] } }, [TAG]: BROKEN }),
    ).toHaveLength(1);
  });

  test('a pattern that backtracks for ever ends in a report', async () => {
    const files = {
      ...packAt('a/', { tag: SOUND_TAG, name: 'a'.repeat(60) }),
      'b/pack.mcmeta': { pack: PACK, filter: { block: [{ path: '(a+)+b' }] } },
    };
    expect(placed(await lintFiles(files))).toEqual(['warning invalid-filter b/pack.mcmeta']);
  });
});

test.each([
  ['(?i)STONE', 'stone', true],
  ['\\Qa.b\\E', 'a-b', false],
  ['\\Aa++b\\z', 'aab', true],
  ['(?>a|b)c', 'bc', true],
  ['[+]+', '++', true],
])("Java's %s on %s is %s", (pattern, text, expected) => {
  expect(new JavaPattern(pattern).test(text)).toBe(expected);
});

test.each([
  ['*.json', true],
  ['a{b', true],
  ['(a', true],
  ['a{2,}[{]\\{', false],
  ['\\p{Lower}', false],
])('Java refuses %s: %s', (pattern, refused) => {
  expect(new JavaPattern(pattern).fault !== undefined).toBe(refused);
});
