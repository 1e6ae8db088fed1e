import { describe, expect, test } from 'vitest';
import { packMetadata } from '../support/files.js';
import { lintFiles, lintResult } from '../support/lint.js';

const TAG = 'data/demo/tags/items/a.json';
const format = (number) => ({ pack: { pack_format: number, description: '' } });

describe('the target', () => {
  test('of a range gives a finding once, with its releases, and no fix that is wrong for the others', async () => {
    const found = await lintFiles({ [TAG]: { values: ['grass'] } }, { mc: '1.20.1..1.20.6' });
    expect(found).toMatchObject([
      {
        message: 'there is no item minecraft:grass in 1.20.3 to 1.20.6',
        releases: ['1.20.3', '1.20.4', '1.20.5', '1.20.6'],
        fix: null,
      },
    ]);
  });

  test('of a format that spans unlike releases is the one that the pack fits', async () => {
    const { diagnostics, target } = await lintResult({ 'pack.mcmeta': format(4), [TAG]: { values: ['sign'] } });
    expect(diagnostics).toEqual([]);
    expect(target.releases).toEqual(['1.13.1', '1.13.2']);
  });

  test.each([
    [[18, 57], '1.21.3'],
    [[18, 46], '1.21.4'],
  ])('of a pack with data and assets follows the numbering that %j fits', async (range, newest) => {
    const metadata = { pack: { pack_format: 18, supported_formats: range, description: '' } };
    const files = { 'pack.mcmeta': metadata, [TAG]: { values: [] }, 'assets/demo/lang/en_us.json': {} };
    expect((await lintResult(files)).target.releases.at(-1)).toBe(newest);
  });

  test('beyond the known releases lets unknown ids through, with a notice', async () => {
    const metadata = { pack: { min_format: 900, max_format: 900, description: '' } };
    const { diagnostics, notices } = await lintResult({
      'pack.mcmeta': metadata,
      'data/demo/tags/item/a.json': { values: ['moon_rock'] },
    });
    expect(diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
    expect(notices.join()).toContain('newer than any known release');
  });
});

describe('a namespace that nothing provides', () => {
  const files = { [TAG]: { values: ['#library:gems'] } };

  test('is unknown, and the summary says how to close the gap', async () => {
    const { diagnostics, notices } = await lintResult(files, { mc: '1.20.1' });
    expect(diagnostics).toEqual([]);
    expect(notices).toEqual([expect.stringMatching(/library.*--with/)]);
  });

  test('is absent in a complete stack', async () => {
    expect(await lintFiles(files, { mc: '1.20.1', complete: true })).toMatchObject([{ rule: 'unknown-id' }]);
  });
});

test('a broken file that another pack overrides is no error', async () => {
  const files = {
    'a/pack.mcmeta': packMetadata(),
    'a/data/demo/loot_table/x.json': '{',
    'b/pack.mcmeta': packMetadata(),
    'b/data/demo/loot_table/x.json': '{}',
  };
  expect(await lintFiles(files)).toMatchObject([
    { severity: 'warning', effect: expect.stringContaining('b overrides this file') },
  ]);
});

test('an internal fault names the file and the pass, and the run goes on', async () => {
  const crash = ({ resource }) => {
    if (resource.id === 'demo:a') throw new Error('oops');
  };
  const plugins = [{ name: 'faulty', passes: [{ name: 'faulty', rules: [], files: { 'tags/*': crash } }] }];
  const files = { [TAG]: { values: [] }, 'data/demo/tags/items/b.json': { values: ['flnit'] } };
  expect(await lintFiles(files, { mc: '1.20.1', plugins })).toMatchObject([
    { file: TAG, severity: 'error', message: 'the faulty pass failed here: oops' },
    { rule: 'unknown-id' },
  ]);
});
