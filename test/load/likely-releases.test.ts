import { describe, expect, test } from 'vitest';
import { discover } from '../../src/load/discover.js';
import { packMetadata, scratchFolder, writeFiles } from '../support/files.js';
import { fabricMod, packAt, SOUND_TAG } from '../support/packs.js';

async function guessFor(files, given = '.') {
  const cwd = await writeFiles(scratchFolder(), files);
  const { likelyReleases } = await discover({ cwd, paths: [given], libraries: [], loader: 'fabric' });
  return likelyReleases?.map(({ name }) => name);
}

describe('a mod that names no version', () => {
  const OLD = ['1.20.1', '1.19.2', '1.18.2', '1.16.5'];
  const NEW = ['1.21.11', '1.21.1'];
  const tags = (folder, count) =>
    Array.from({ length: count }, (_, at) => [`a.jar!/data/demo/tags/${folder}/t${at}.json`, SOUND_TAG]);
  const mod = (plural, singular) => ({
    ...fabricMod('a.jar', 'demo'),
    ...Object.fromEntries([...tags('items', plural), ...tags('item', singular)]),
  });

  test.each([
    [1, 0, OLD],
    [0, 1, NEW],
    [3, 1, OLD],
    [1, 3, NEW],
    [1, 2, [...NEW, ...OLD]],
  ])('with %i files in plural folders and %i in singular ones is tried in %j', async (plural, singular, releases) => {
    expect(await guessFor(mod(plural, singular), 'a.jar')).toEqual(releases);
  });

  test('is believed in its pack.mcmeta, unless its folders contradict it', async () => {
    const declaring = (mc) => guessFor({ ...mod(0, 1), 'a.jar!/pack.mcmeta': packMetadata(mc) }, 'a.jar');
    expect(await declaring('1.21.4')).toBeUndefined();
    expect(await declaring('1.19.4')).toEqual(NEW);
  });
});

describe('the packs of one game', () => {
  const server = (...releases) =>
    Object.assign({ 'server.properties': '' }, ...releases.map((mc, at) => packAt(`world/datapacks/p${at}/`, { mc })));

  test('need no guess where they agree', async () => {
    expect(await guessFor(server('1.19.4', '1.19.4'))).toBeUndefined();
  });

  test('are otherwise tried in what most of them declare, and then in the most modded releases', async () => {
    const expected = ['1.19.4', '1.18.2', '1.21.11', '1.21.1', '1.20.1', '1.19.2', '1.16.5'];
    expect(await guessFor(server('1.19.4', '1.19.4', '1.18.2', '1.21.4'))).toEqual(expected);
  });
});
