import { describe, expect, test } from 'vitest';
import { lintFiles, lintResult } from '../support/lint.js';

const PACK = { pack_format: 48, description: '' };

async function judge(metadata, mc, files = {}) {
  const found = await lintFiles({ 'pack.mcmeta': metadata, ...files }, { mc });
  return found.map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`).join('\n');
}

function expectVerdict(verdict, expected) {
  expect(verdict).toMatch(expected ? new RegExp(`^${expected}.*$`) : /^$/);
}

describe('formats', () => {
  const both = { pack_format: 48, min_format: 48, max_format: 94 };
  test.each([
    ['1.20.1', { pack_format: 4, supported_formats: 'x' }, ''],
    ['1.20.1', { pack_format: '15' }, 'error invalid-pack-format.*must be a number'],
    ['1.21.8', { min_format: 81, max_format: 81 }, 'error invalid-pack-format.*is missing'],
    ['1.21.1', { pack_format: 48, supported_formats: [57, 48] }, 'warning.*not a range'],
    ['1.21.1', { pack_format: 48, supported_formats: [57, 61] }, 'warning.*outside'],
    ['1.21.1', { pack_format: 48, suported_formats: [48, 61] }, 'warning unknown-key'],
    ['1.21.1', { pack_format: 48, id: 'demo', version: '1', author: 'x' }, ''],
    ['1.21.1', { pack_format: 48, filter: {} }, 'warning unknown-key'],
    ['1.21.11', { pack_format: 81 }, ''],
    ['1.21.11', { pack_format: 48, supported_formats: [48, 81] }, ''],
    ['1.21.11', { min_format: [94, 1], max_format: [94], pack_format: 94 }, ''],
    ['1.21.11', { ...both, supported_formats: [48, 81] }, ''],
    ['1.21.11', { ...both, supported_formats: [48, 94] }, ''],
    ['1.21.11', {}, 'warning.*no format'],
    ['1.21.11', { min_format: 94 }, 'warning.*together'],
    ['1.21.11', { min_format: '94', max_format: 94 }, 'warning.*not a format'],
    ['1.21.11', { min_format: [94, 2], max_format: [94, 1] }, 'warning.*is above'],
    ['1.21.11', { pack_format: 48, supported_formats: [48, 999] }, 'warning.*needs "min_format"'],
    ['1.21.11', { min_format: 88, max_format: 94, pack_format: 81 }, 'warning.*outside'],
    ['1.21.11', both, 'warning.*"supported_formats" is missing'],
    ['1.21.11', { ...both, supported_formats: [48, 71] }, 'warning.*does not agree'],
    ['1.21.11', { min_format: 48, max_format: 94, supported_formats: [48, 81] }, 'warning.*needs "pack_format"'],
    ['1.21.11', { pack_format: 10, supported_formats: [10, 81] }, 'warning.*at least 15'],
  ])('%s %j', async (mc, formats, expected) => {
    expectVerdict(await judge({ pack: { ...formats, description: '' } }, mc), expected);
  });

  test('resource packs left bare formats behind at 64', async () => {
    const files = { 'assets/demo/lang/en_us.json': '{}' };
    expectVerdict(await judge({ pack: { pack_format: 69, description: '' } }, '1.21.9', files), 'warning.*above 64');
  });

  test.each([
    [{ pack: { pack_format: 26, supported_formats: [18, 26] } }, '1.20.2', '1.20.4'],
    [{ pack: { pack_format: 26, supported_formats: [41, 48] } }, '1.20.3', '1.20.4'],
    [{ pack: { min_format: [94, 1], max_format: 101 } }, '1.21.11', '26.1.2'],
    ['"pack": {"pack_format": 15,', '1.20', '1.20.1'],
    [Buffer.from('\ufeff{"pack": {"pack_format": 15}}', 'utf16le'), '1.20', '1.20.1'],
  ])('declaration %# is checked from $1 to $2', async (metadata, first, last) => {
    const { releases } = (await lintResult({ 'pack.mcmeta': metadata })).target;
    expect([releases[0], releases.at(-1)]).toEqual([first, last]);
  });
});

test.each([
  ['1.21.8', `\ufeff${JSON.stringify({ pack: PACK })}\r\n`, ''],
  ['1.21.8', `${JSON.stringify({ pack: PACK })} trailing`, 'warning trailing-text'],
  ['1.21.1', '{"pack": {"pack_format": 48, "description": "a\nb"}}', ''],
  ['1.21.8', '{"pack": {"pack_format": 48, "description": "a\nb"}}', 'error json-syntax'],
  ['1.21.1', '// note\n{}', 'error json-syntax'],
  ['1.21.1', '[]', 'error missing-field'],
  ['1.21.1', PACK, 'error missing-field'],
  ['1.21.1', { pack: { ...PACK, description: {} } }, 'error'],
  ['1.21.1', { pack: PACK, overlay: {} }, 'warning unknown-key'],
  ['1.21.1', { pack: PACK, filter: {} }, 'error missing-field'],
  ['1.21.1', { pack: PACK, features: { enabled: ['bundle'] } }, ''],
  ['1.21.4', { pack: PACK, features: { enabled: ['bundle'] } }, 'warning'],
  ['26.1', { pack: PACK, features: { enabled: ['bundle'] } }, 'error'],
])('%s reads %j', async (mc, metadata, expected) => {
  expectVerdict(await judge(metadata, mc), expected);
});

test.each([
  ['1.20.1', [{ directory: 'a/b' }], ''],
  ['1.21.1', [{ directory: 'A.b-1', formats: 48 }], ''],
  ['1.21.1', [{ directory: 'a b', formats: 48 }], 'error.*not a legal name'],
  ['1.21.1', [{ formats: 48 }], 'error missing-field'],
  ['1.21.8', [{ directory: 'a', min_format: 88, max_format: 88 }], 'error.*"formats" is missing'],
  ['1.21.9', [{ directory: 'a', min_format: 88, max_format: 88 }], ''],
  ['1.21.9', [{ directory: 'a', min_format: 88, max_format: 88, formats: 88 }], 'error.*not allowed'],
  ['1.21.9', [{ directory: 'a', formats: [48, 88] }], 'error.*needs "min_format"'],
  [
    '1.21.9',
    [
      { directory: 'a', formats: 4 },
      { directory: 'b', min_format: 88, max_format: 88, formats: 88 },
    ],
    '',
  ],
  ['1.21.9', [{ directory: 'a' }], 'warning.*no formats'],
])('%s reads the overlays %j', async (mc, entries, expected) => {
  expectVerdict(await judge({ pack: PACK, overlays: { entries } }, mc), expected);
});
