import { expect, test } from 'vitest';
import { packlint, project } from '../support/cli.js';
import { firstRun, functions, pack, packwiz } from './support.js';

test('what was not read is counted by kind, and the verdict owns up to it', async () => {
  const files = {
    ...packwiz('1.21.1', 'neoforge', []),
    'config/heracles/quests/a.json': '{}',
    'kubejs/assets/minecraft/optifine/cit/a.properties': '',
    'kubejs/data/kiln/firing/a.json': '{}',
    'kubejs/data/demo/recipes/a.json': '{}',
    'kubejs/data/demo/function/a.mcfunction': 'say hi',
  };
  const kinds = ['quests', 'optifine', 'mod-data', 'passed-over-folders'];
  expect((await firstRun(files)).unchecked).toEqual(kinds.map((kind) => ({ kind, files: 1 })));
  delete files['kubejs/data/demo/recipes/a.json'];
  const { stdout } = await packlint(await project(files), '');
  expect(stdout).toContain('Not read: 1 quest file, 1 OptiFine file and 1 data file of a mod.');
  expect(stdout).toContain('No errors or warnings in what was read.');
});

test('an overlay counts as not read only if no checked release applies it', async () => {
  const files = {
    'pack.mcmeta': {
      pack: { pack_format: 48, description: '' },
      overlays: { entries: [{ directory: 'next', formats: 61 }] },
    },
    'next/data/demo/function/a.mcfunction': 'say hi',
  };
  expect((await firstRun(files)).unchecked).toEqual([{ kind: 'passed-over-folders', files: 1 }]);
  expect((await firstRun(files, { mc: '1.21.1..1.21.4' })).unchecked).toEqual([]);
});

test('the summary says first that the world will not open', async () => {
  const { stdout } = await packlint(await project({ 'data/demo/damage_type/a.json': '{' }), '');
  expect(stdout).toMatch(
    /\nThe world will not open, because of 1 error at data\/demo\/damage_type\/a\.json:1\.\nChecked/,
  );
});

test.each([
  ['notes.txt', 'is in no pack'],
  ['demo.rar', 'is a .rar archive'],
  ['really.zip', 'is a 7z archive'],
  ['addon.mcpack', 'is for Bedrock Edition'],
  ['packed', 'a.7z is a .7z archive'],
  ['world/level.dat', 'is a Bedrock Edition world'],
  ['p bedrock', 'is a Bedrock Edition pack'],
])('%s cannot be checked', async (args, cause) => {
  const cwd = await project({
    ...pack('p/', '1.21.1', functions({ a: 'say hi' })),
    ...Object.fromEntries(['notes.txt', 'demo.rar', 'addon.mcpack'].map((name) => [name, 'text'])),
    'really.zip': Buffer.from('377abcaf271c0004', 'hex'),
    'packed/a.7z': '',
    'world/level.dat': Buffer.from('0a000000040000000a000000', 'hex'),
    'bedrock/manifest.json': { header: { uuid: '0' } },
  });
  expect(await packlint(cwd, args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('a hook may pass a file that is in no pack', async () => {
  const cwd = await project({ ...pack('p/', '1.21.1', functions({ a: 'say hi' })), 'notes.txt': '' });
  expect((await packlint(cwd, '--changed notes.txt')).status).toBe(0);
  expect((await packlint(cwd, 'notes.txt p/data/demo/function/a.mcfunction')).status).toBe(0);
});
