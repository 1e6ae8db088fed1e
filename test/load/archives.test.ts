import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { openSource } from '../../src/load/open.js';
import { packMetadata, scratchFolder, writeFiles } from '../support/files.js';
import { lintFiles } from '../support/lint.js';
import { BROKEN, packAt, placed, SOUND_TAG } from '../support/packs.js';
import { rawZip } from '../support/raw-zip.js';

const METADATA = { name: 'pack.mcmeta', content: packMetadata() };
const TAG = 'data/demo/tags/item/pebbles.json';
const OTHER = 'data/demo/tags/item/stones.json';
const broken = { name: TAG, content: BROKEN };
const BROKEN_IS_FOUND = `error json-syntax a.zip!/${TAG}`;

const lintZip = (bytes) => lintFiles({ 'a.zip': bytes }, { paths: ['a.zip'] });

describe('odd archives that Java reads', () => {
  test.each([
    ['no folder entries', [broken], {}],
    ['folder entries', [{ name: 'data/' }, { name: 'data/demo/' }, broken], {}],
    ['stored entries', [{ ...broken, method: 0 }], {}],
    ['Zip64', [broken], { zip64: true }],
    ['bytes in front', [broken], { prefix: '#!/bin/sh\n' }],
    ['a comment that looks like the end', [broken], { comment: `PK\x05\x06${'\0'.repeat(18)} and more` }],
    ['a duplicate, of which the last wins', [{ name: TAG, content: SOUND_TAG }, broken], {}],
    ['an understated size', [{ ...broken, size: 1 }], {}],
    ['an overstated size', [{ ...broken, size: 5000 }], {}],
    [
      'sizes of 4 GiB',
      [broken, ...['a', 'b'].map((name) => ({ name }))].map((entry) => ({ ...entry, size: 0xffffff7f })),
      {},
    ],
    ['a packed size past the end', [{ ...broken, packedSize: 2 ** 31 }], {}],
    ['a name in UTF-8 without the flag', [broken, { name: 'Übersicht \ufffd.txt' }], {}],
    ['a folder entry with data, which is not listed', [broken, { name: `${OTHER}/`, content: BROKEN.repeat(9) }], {}],
    ['a proper entry beside one with ./', [broken, { name: `./${TAG}`, content: SOUND_TAG }], {}],
    ['paths that leave it', [broken, { name: '../x' }, { name: '/x' }, { name: 'data/demo/tags/item/../x.json' }], {}],
    [
      'paths of 10,000 folders',
      [broken, { name: `${'a/'.repeat(10_000)}x` }, { name: `data/${'a/'.repeat(10_000)}x` }],
      {},
    ],
    ['litter', [broken, { name: `__MACOSX/${TAG}` }, { name: 'data/demo/tags/item/Thumbs.db' }], {}],
  ])('%s', async (_, entries, options) => {
    expect(placed(await lintZip(rawZip([METADATA, ...entries], options)))).toEqual([BROKEN_IS_FOUND]);
  });
});

test('backslashes are one finding, and the files are still checked', async () => {
  const entries = [TAG, OTHER].map((name) => ({
    name: name.replaceAll('/', '\\'),
    content: name === TAG ? BROKEN : SOUND_TAG,
  }));
  expect(placed(await lintZip(rawZip([METADATA, ...entries])))).toEqual([
    `error unsupported-archive a.zip!/${TAG}`,
    BROKEN_IS_FOUND,
  ]);
});

test('the metadata of a protected pack may be a folder entry', async () => {
  expect(placed(await lintZip(rawZip([{ ...METADATA, name: 'pack.mcmeta/' }, broken])))).toEqual([BROKEN_IS_FOUND]);
});

test.each(['./', '/'])('paths with %s in front are no pack', async (start) => {
  const found = await lintZip(rawZip([METADATA, broken].map((entry) => ({ ...entry, name: start + entry.name }))));
  expect(placed(found)).toEqual([BROKEN_IS_FOUND, 'error unsupported-archive a.zip!/pack.mcmeta']);
});

describe('what only Java refuses', () => {
  const inCodePage = { name: Buffer.from('\x9abersicht.txt', 'latin1') };
  const badHeader = { name: 'x', size: 0xffffffff };

  test.each([
    ['code page', [inCodePage], {}],
    ['header', [badHeader], {}],
    ['record at its end', [], { zip64: true, prefix: '#!/bin/sh\n' }],
    ['record at its end', [], { comment: `PK\x05\x06${'\0'.repeat(18)}` }],
  ])('is one error, and the files are still checked: %s', async (cause, entries, options) => {
    const found = await lintZip(rawZip([METADATA, broken, ...entries], options));
    expect(placed(found)).toEqual(['error unsupported-archive a.zip', BROKEN_IS_FOUND]);
    expect(found[0].message).toContain(cause);
  });

  test('is a warning where an older Java may run', async () => {
    const zip = rawZip([{ ...METADATA, content: packMetadata('1.20.1') }, badHeader]);
    expect(placed(await lintZip(zip))).toEqual(['warning unsupported-archive a.zip']);
  });

  test('is no fault in an archive that is meant to be unpacked', async () => {
    const packs = ['one', 'two'].map((name) => ({ ...METADATA, name: `datapacks/${name}/pack.mcmeta` }));
    expect(await lintZip(rawZip([...packs, inCodePage]))).toEqual([]);
  });
});

test('a small archive does not yield gigabytes', async () => {
  const content = Buffer.alloc(LIMITS.fileSize - 1);
  const entries = Array.from({ length: 10 }, (_, at) => ({ name: `${at}`, content, size: 1 }));
  const source = openSource(await writeFiles(scratchFolder(), { 'a.zip': rawZip(entries) }), 'a.zip');
  expect(() => source.files().map((path) => source.file(path).bytes().length)).toThrow(
    'content is larger than the limit',
  );
  expect(source.file('0').bytes()).toHaveLength(content.length);
});

describe('an archive that cannot be opened is one finding that names the cause', () => {
  test.each([
    ['empty', () => Buffer.alloc(0)],
    ['not a zip', () => Buffer.from('hello')],
    ['RAR', () => Buffer.from('Rar!\x1a\x07')],
    ['Git LFS', () => Buffer.from('version https://git-lfs.github.com/spec/v1\n')],
    ['cut short', () => rawZip([METADATA, broken]).subarray(0, 150)],
    ['password', () => rawZip([METADATA, { ...broken, flags: 1 }])],
    ['compression method 12', () => rawZip([METADATA, { ...broken, method: 12 }])],
    ['500,000 entries', () => repeatedEntries(LIMITS.archiveEntries + 1)],
  ])('%s', async (cause, make) => {
    const found = await lintFiles({ 'datapacks/a.zip': make(), ...packAt('datapacks/b/', { tag: BROKEN }) });
    expect(placed(found)).toEqual(['error unreadable-file datapacks/a.zip', `error json-syntax datapacks/b/${TAG}`]);
    expect(found[0].message).toContain(cause);
  });
});

/** One entry, listed over and over. */
function repeatedEntries(count) {
  const single = rawZip([{ name: 'x' }]);
  const end = Buffer.from(single.subarray(-22));
  const [length, start] = [end.readUInt32LE(12), end.readUInt32LE(16)];
  end.writeUInt32LE(length * count, 12);
  return Buffer.concat([
    single.subarray(0, start),
    Buffer.alloc(length * count, single.subarray(start, start + length)),
    end,
  ]);
}

test.each([
  ['larger than the limit of 32 MiB', () => ({ content: Buffer.alloc(LIMITS.fileSize + 1, ' ') })],
  ['larger than the limit of 32 MiB', () => ({ content: Buffer.alloc(LIMITS.fileSize + 100, ' '), size: 10 })],
])('an entry that is %s is refused alone', async (cause, make) => {
  const found = await lintZip(rawZip([METADATA, broken, { name: OTHER, ...make() }]));
  expect(placed(found)).toEqual([BROKEN_IS_FOUND, `error unreadable-file a.zip!/${OTHER}`]);
  expect(found[1].message).toContain(cause);
});

test('no damage to an archive ends in anything but a report', async () => {
  const sound = rawZip([METADATA, broken], { zip64: true });
  const copies = Array.from(sound, (byte, at) => [
    `datapacks/${at}.zip`,
    Buffer.from(sound).fill(byte ^ 0xff, at, at + 1),
  ]);
  const rules = new Set((await lintFiles(Object.fromEntries(copies), { mc: '1.21.1' })).map(({ rule }) => rule));
  expect(rules).toContain('unreadable-file');
  expect(rules).not.toContain('internal-error');
});

describe('nested jars', () => {
  const listing = (jars) => JSON.stringify({ id: 'kiln', version: '1', jars: jars.map((file) => ({ file })) });
  const jarOf = (inner) =>
    rawZip([{ name: 'fabric.mod.json', content: listing(inner.map(({ name }) => name)) }, ...inner]);

  test.each([
    [
      'deeper than the limit',
      () =>
        Array(LIMITS.archiveDepth)
          .fill(0)
          .reduce((content) => jarOf([{ name: 'a.jar', content }]), jarOf([])),
    ],
    [
      '1000 nested jars',
      () =>
        jarOf(
          Array.from({ length: LIMITS.nestedJars + 1 }, (_, at) => ({
            name: `${at}.jar`,
            content: rawZip([]),
            method: 0,
          })),
        ),
    ],
    ['256 MiB', () => jarOf([{ name: 'a.jar', content: Buffer.alloc(LIMITS.nestedArchiveSize + 1) }])],
  ])('%s', async (cause, make) => {
    const found = await lintFiles({ 'kiln.jar': make() }, { paths: ['kiln.jar'] });
    expect(found.map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
  });
});

test.runIf(fs.existsSync('/proc/self/fd'))(
  'hundreds of archives share a few descriptors, which are then closed',
  async () => {
    const names = Array.from({ length: 200 }, (_, at) => `${at}.zip`);
    const cwd = await writeFiles(scratchFolder(), Object.fromEntries(names.map((name) => [name, rawZip([broken])])));
    const open = () => fs.readdirSync('/proc/self/fd').length;
    await new Promise(setImmediate);
    const before = open();
    const texts = names.map((name) => openSource(cwd, name)).map((source) => source.file(TAG).text());
    expect(new Set(texts)).toEqual(new Set([BROKEN]));
    expect(open() - before).toBeLessThanOrEqual(32);
    await new Promise(setImmediate);
    expect(open()).toBeLessThanOrEqual(before);
  },
);

test.each(['tree', 'tree.zip'])('%s gives the same view as the other kind of source', async (given) => {
  const paths = ['a-b/x', 'a.txt', 'a/b/c', 'a/d', 'é x/y'];
  const files = paths.flatMap((path) => [
    [`tree/${path}`, path],
    [`tree.zip!/${path}`, path],
  ]);
  const source = openSource(await writeFiles(scratchFolder(), Object.fromEntries(files)), given);
  expect(source.files()).toEqual(paths);
  expect(source.entries().map(({ name, isFolder }) => name + (isFolder ? '/' : ''))).toEqual([
    'a/',
    'a-b/',
    'a.txt',
    'é x/',
  ]);
  expect(source.folder('a').files()).toEqual(['b/c', 'd']);
  expect(source.folder('a').file('d')).toBe(source.file('a/d'));
  expect(source.file('é x/y').text()).toBe('é x/y');
  expect([source.hasFile('a'), source.hasFolder('a'), source.hasFile('A/d'), source.hasFile('a/../a.txt')]).toEqual([
    false,
    true,
    false,
    false,
  ]);
});
