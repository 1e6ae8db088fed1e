import { describe, expect, test } from 'vitest';
import * as exported from '../../src/index.js';
import { project } from '../support/cli.js';

const api = { ...exported };
const RULE = { id: 'odd', severity: 'warning', summary: 'Odd.', game: 'Nothing.' };
const withPass = (pass) => ({ plugins: [{ name: 'a', passes: [{ name: 'a', rules: [], ...pass }] }] });

describe.each(['lint', 'fix', 'compat', 'dump', 'upgrade'])('%s refuses', (name) => {
  test.each([
    ['my-pack', 'must be an object'],
    [{ path: ['a'] }, 'did you mean "paths"?'],
    [{ packs: ['a'] }, 'did you mean "paths"?'],
    [{ dryrun: true }, 'did you mean "dryRun"?'],
    [{ paths: 'a' }, 'paths must be an array of strings'],
    [{ mc: 1.21 }, 'mc must be a string'],
    [{ loader: 'Forge' }, '"forge"'],
    [{ rules: { 'unknown-id': 'warn' } }, '"warning"'],
    [{ overrides: [{ files: 'a', rules: {} }] }, 'overrides must be'],
    [{ baseline: 'known.json' }, 'what readBaseline gives'],
    [{ plugins: ['kiln.mjs'] }, 'plugins[0] is not a plugin'],
    [{ plugins: [{ name: 'a', pases: [] }] }, 'did you mean "passes"?'],
    [{ plugins: [{ name: 'a', rules: [] }] }, 'is a field of a pass'],
    [
      { plugins: [{ name: 'a', kinds: [{ name: 'a:b', side: 'data', folders: ['b'] }] }] },
      'at kinds[0]: "folders" must be',
    ],
    [withPass({ schema: {} }), 'at passes[0]: "schema" is not a field; did you mean "schemas"?'],
    [withPass({ rules: [{ ...RULE, severity: 'warn' }] }), 'at passes[0].rules[0]: "severity" must be'],
  ])('%j', async (options, text) => {
    const error = await api[name](options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(api.UsageError);
    expect(error.message).toContain(text);
  });
});

test('a missing path or release is a UsageError', async () => {
  for (const name of ['loadConfig', 'updateBaseline', 'upgrade'])
    await expect(api[name]()).rejects.toThrow(api.UsageError);
  expect(() => api.readBaseline()).toThrow(api.UsageError);
});

test("null, an option of another function and a plugin's own fields pass", async () => {
  const cwd = await project({ 'data/demo/function/a.mcfunction': 'say a' });
  const plugins = [{ name: 'a', version: '1', description: 'Ours.' }];
  expect((await api.lint({ cwd, paths: null, dryRun: true, plugins })).files).toBe(1);
});
