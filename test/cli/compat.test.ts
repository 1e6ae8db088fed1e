import { expect, test } from 'vitest';
import { formatFields } from '../../src/compat/metadata.js';
import { judgeReleases } from '../../src/compat/verdict.js';
import { releaseNamed } from '../../src/game/releases.js';
import { compat } from '../../src/index.js';
import { contentsOf, packlint, project } from '../support/cli.js';
import { lintFiles } from '../support/lint.js';

const GRASS = { 'data/demo/tags/blocks/plants.json': { values: ['minecraft:grass', 'minecraft:azalea'] } };

test('names what first breaks each release, and the range that would be true', async () => {
  const { status, stdout } = await packlint(await project(GRASS, '1.20.1'), 'compat --mc 1.16.5..1.21.4');
  expect(status).toBe(0);
  expect(stdout.replace(/^.*\n/, '')).toMatchInlineSnapshot(`
    "  1.16.5            1 error    there is no block minecraft:azalea in 1.16.5
                                   data/demo/tags/blocks/plants.json:4:5
      1.17 to 1.20.2    clean
      1.20.3 to 1.20.6  1 error    there is no block minecraft:grass in 1.20.3 to 1.20.6
                                   data/demo/tags/blocks/plants.json:3:5
      1.21 to 1.21.4    1 warning  the folder tags/blocks is not read in 1.21 to 1.21.4
                                   data/demo/tags/blocks/plants.json:1:1

      It claims 1.20 to 1.20.1, and fits 1.17 to 1.20.2. For pack.mcmeta:
        "pack_format": 15, "supported_formats": [7, 18]
    "
  `);
});

test('fails if a release that the pack claims has an error', async () => {
  const { status, stdout } = await packlint(await project(GRASS, '1.20.4'), 'compat --mc 1.20..1.20.4 --format json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).packs[0]).toMatchObject({
    declared: ['1.20.3', '1.20.4'],
    supported: ['1.20', '1.20.1', '1.20.2'],
    metadata: { pack_format: 15, supported_formats: [15, 18] },
  });
});

test('judges the content of a pack whose metadata older releases refuse, and writes nothing', async () => {
  const cwd = await project({ 'data/demo/tags/item/a.json': { values: ['minecraft:resin_clump'] } }, '1.21.11');
  const before = contentsOf(cwd);
  const [{ supported }] = await compat({ cwd, mc: '1.21.3..1.21.5' });
  expect(supported).toEqual(['1.21.4', '1.21.5']);
  expect(contentsOf(cwd)).toEqual(before);
});

test('does not call a release clean that only passes over the files', async () => {
  const model = { model: { type: 'minecraft:model', model: 'minecraft:item/stick' } };
  const cwd = await project({ 'assets/demo/items/wand.json': model }, '1.21.4');
  expect((await compat({ cwd, mc: '1.21.3..1.21.4' }))[0].supported).toEqual(['1.21.4']);
});

test.each([
  ['1.21', '1.21.1'],
  ['1.17', '1.20.1'],
  ['1.19', '1.21.8'],
  ['1.13', '26.3'],
  ['1.21.8', '1.21.9'],
  ['1.21.11', '26.3'],
])('the fields for %s to %s pass in each of those releases', async (oldest, newest) => {
  const pack = { ...formatFields(releaseNamed(oldest), releaseNamed(newest), 'data'), description: '' };
  const files = { 'pack.mcmeta': { pack }, 'data/demo/README.md': '' };
  expect(await lintFiles(files, { mc: `${oldest}..${newest}` })).toEqual([]);
});

test('neighbours that fare alike are explained by one finding, and a worse one by what is new in it', () => {
  const all = ['1.19', '1.20', '1.21', '26.1'];
  const error = (message, ...releases) => ({ severity: 'error', message, releases, related: [] });
  const found = [
    error('lasting', '1.20', '1.21', '26.1'),
    error('passing', '1.20'),
    error('later', '1.21', '26.1'),
    error('latest', '26.1'),
  ];
  const { releases } = judgeReleases(found, all, ['1.19'], all);
  expect(releases.map(({ first }) => first?.message)).toEqual([undefined, 'lasting', 'lasting', 'latest']);
});
