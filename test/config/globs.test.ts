import { expect, test } from 'vitest';
import { packlint, project } from '../support/cli.js';
import { packMetadata } from '../support/files.js';

const pack = (folder) => ({
  [`${folder}/pack.mcmeta`]: packMetadata(),
  [`${folder}/data/a/function/a.mcfunction`]: 'say a',
});
const FILES = { ...pack('New World (1)/Pack [1.21]'), ...pack('other/b.zip!') };
const resultOf = async (cwd, args) => JSON.parse((await packlint(cwd, ['-f', 'json', ...args])).stdout);

test.each([
  'New World (1)/*',
  'New World (1)\\Pack [1.21]',
  'New World (1)\\Pack [1.21]"',
  'New World (1)\\*',
  '*/Pack [1.21]',
  'New * (1)/*[1.21]',
  './New World (1)/P[a-z]ck*',
])('%s works as a path and in "packs"', async (pattern) => {
  const cwd = await project({ ...FILES, 'packlint.json': { packs: [pattern] } });
  for (const args of [[], ['--no-config', pattern]])
    expect((await resultOf(cwd, args)).packs.map(({ name }) => name)).toEqual(['Pack [1.21]']);
});

test('a glob that matches nothing is noted', async () => {
  const config = {
    ignore: ['New World (1)', 'genrated', 'other/b.zip/data'],
    overrides: [{ files: ['*.zs'], rules: {} }],
  };
  const { notices } = await resultOf(await project({ ...FILES, 'packlint.json': config }), []);
  expect(notices).toContainEqual(expect.stringContaining('Nothing matches "genrated" or "*.zs" in packlint.json'));
});
