import { describe, expect, test } from 'vitest';
import { releasesInName } from '../../src/engine/named-releases.js';
import { NEWEST } from '../../src/game/releases.js';
import { packlint, project, reported } from '../support/cli.js';
import { firstRun, functions, OLD_PREDICATE, pack, TYPO, under } from './support.js';

const STALE = 'warning stale-pack-format p/pack.mcmeta';
const thrice = (text, folder) => functions({ a: text, b: text, c: text }, folder);
const OLD_ATTRIBUTE = 'attribute @s minecraft:generic.armor base set 2';

describe('the files outvote the format', () => {
  test.each([
    ['folders of a later release', '1.20.1', thrice('say hi'), '1.21.1'],
    ['its folders, and syntax of a still later one', '1.20.1', thrice('dialog clear @s'), '1.21.6'],
    ['one file whose folder and syntax are both later', '1.20.1', functions({ a: 'effect clear @n' }), '1.21.1'],
    ['later syntax in both of two files', '1.21.1', functions({ a: 'rotate @s 0 0', b: 'rotate @s 0 0' }), '1.21.3'],
    ['syntax of a later release', '1.21.1', thrice('rotate @s 0 0'), '1.21.3'],
    ['folders and syntax of an earlier one', '1.21.1', thrice('give @s stick{a:1}', 'functions'), '1.20.4'],
  ])('with %s', async (_name, declared, files, newest) => {
    expect(await firstRun(pack('p/', declared, files))).toMatchObject({ found: [STALE], newest });
  });

  test('and a true slip is still an error there', async () => {
    const { found } = await firstRun(pack('p/', '1.20.1', { ...thrice('say hi'), ...functions({ d: TYPO }) }));
    expect(found).toEqual(['error unknown-id p/data/demo/function/d.mcfunction', STALE]);
  });

  test.each([
    ['one line from a later release', functions({ a: 'rotate @s 0 0', b: 'say hi' })],
    ['old syntax under a raised format', thrice('give @s stick{a:1}')],
    ['old folders alone', thrice('say hi', 'functions')],
    ['as much old as new', { ...thrice('rotate @s 0 0'), ...functions({ d: OLD_ATTRIBUTE, e: OLD_ATTRIBUTE }) }],
  ])('but not with %s', async (_name, files) => {
    const { found, newest } = await firstRun(pack('p/', '1.21.1', files));
    expect([found.includes(STALE), found.length > 0, newest]).toEqual([false, true, '1.21.1']);
  });

  test('nor --mc', async () => {
    expect((await firstRun(pack('p/', '1.20.1', thrice('say hi')), { mc: '1.20.1' })).found[0]).toContain(
      'other-version-folder',
    );
  });

  test("one file is enough where the pack's path names the release", async () => {
    const { found, newest } = await firstRun(pack('1.21-1.21.1/p/', '1.21.4', functions({ a: OLD_ATTRIBUTE })));
    expect([found, newest]).toEqual([['warning stale-pack-format 1.21-1.21.1/p/pack.mcmeta'], '1.21.1']);
  });
});

test.each([
  ['Claims v2.1.0 [1.21-1.21.2].zip', ['1.21', '1.21.1', '1.21.2']],
  ['demo-MC_1_20_4', ['1.20.4']],
  ['demo-v1.20.1', []],
  ['demo-3.1.20', []],
  ['26.2', ['26.2']],
])('the releases in the name %s', (name, releases) => {
  expect(releasesInName(name).map((release) => release.name)).toEqual(releases);
});

test('where nothing names a release, every one is tried, and warnings count too', async () => {
  const loose = (text) => under('src/', functions({ a: text }));
  const newestFor = async (text) => (await firstRun({ 'beet.json': {}, ...loose(text) })).newest;
  expect(await newestFor('summon pig ~ ~ ~ {ArmorItems:[]}')).toBe('1.21.4');
  expect(await newestFor(OLD_ATTRIBUTE)).toBe('1.21.1');
});

test('packs of one format each get the family that they fit', async () => {
  const { found, packs } = await firstRun({
    ...pack('a/', '1.15.2', { 'data/a/functions/a.mcfunction': 'summon zombie_pigman' }),
    ...pack('b/', '1.15.2', { 'data/b/functions/b.mcfunction': 'summon piglin' }),
  });
  expect([found, packs.map(({ releases }) => releases.at(-1))]).toEqual([[], ['1.15.2', '1.16.1']]);
});

test('a function that is named after another release may fail in this one', async () => {
  const { found } = await firstRun(
    pack('p/', '1.21.1', functions({ 'probe/1.21.2': 'rotate @s 0 0', 'probe/1.21': 'rotate @s 0 0' })),
  );
  expect(found).toEqual(['error wrong-version-syntax p/data/demo/function/probe/1.21.mcfunction']);
});

describe('a range without a real end', () => {
  const files = { 'data/demo/predicate/half.json': OLD_PREDICATE, ...functions({ a: TYPO }) };
  const open = pack('p/', { min_format: 101, max_format: 9999 }, files);
  const SLIP = 'error unknown-id p/data/demo/function/a.mcfunction';
  const LATER = 'error missing-field p/data/demo/predicate/half.json';

  test('has one warning for what later releases break', async () => {
    const { found, diagnostics } = await firstRun(open);
    expect(found).toEqual([SLIP, 'warning breaks-in-later-release p/pack.mcmeta']);
    expect(diagnostics.find(({ severity }) => severity === 'warning').message).toContain('breaks from 26.3');
    expect(diagnostics.find(({ rule }) => rule === 'missing-field').severity).toBe('info');
  });

  test('is not pinned by init', async () => {
    const cwd = await project(open);
    await packlint(cwd, 'init');
    expect(await reported(cwd)).toEqual([
      'a.mcfunction:1 error unknown-id',
      'pack.mcmeta:5 warning breaks-in-later-release',
    ]);
  });

  test('is strict with --mc, and so is one that ends at a real format', async () => {
    expect((await firstRun(open, { mc: '26.3' })).found).toEqual([SLIP, LATER]);
    expect((await firstRun(pack('p/', { min_format: 101, max_format: 128 }, files))).found).toEqual([SLIP, LATER]);
  });
});

test('past the known releases no shape is an error, but broken JSON and a missing function are', async () => {
  const { found } = await firstRun(
    pack(
      'p/',
      { min_format: 128, max_format: 128 },
      {
        'data/demo/predicate/odd.json': { type: 'minecraft:random_chance', chance: [] },
        'data/demo/predicate/broken.json': '{"a" 1}',
        'data/minecraft/tags/function/load.json': { values: ['demo:gone'] },
        ...functions({ a: 'tp @s here and there' }),
      },
    ),
  );
  expect(found).toEqual([
    'error json-syntax p/data/demo/predicate/broken.json',
    'error unknown-id p/data/minecraft/tags/function/load.json',
  ]);
});

test('an overlay for a release that is not known adds its own findings, and repeats none of the rest', async () => {
  const { major } = NEWEST.formats.data;
  const later = { min_format: major + 1, max_format: major + 5 };
  const { found } = await firstRun({
    'pack.mcmeta': {
      pack: { description: '', ...later, min_format: major },
      overlays: { entries: [{ directory: 'next', ...later }] },
    },
    ...functions({ a: 'giev' }),
    'next/data/demo/tags/item/b.json': '{',
  });
  expect(found.filter((each) => each.includes('data/'))).toEqual([
    'error unknown-command data/demo/function/a.mcfunction',
    'error json-syntax next/data/demo/tags/item/b.json',
  ]);
});
