import { expect, test } from 'vitest';
import { globMatcher } from '../../src/policy/globs.js';
import { lintFiles } from '../support/lint.js';
import { patternPlugin, wordPlugin } from '../support/word-plugin.js';

test.each([
  [['generated'], 'a/generated/x.json', true],
  [['a/generated/'], 'a/generated/deep/x.json', true],
  [['/generated'], 'a/generated/x.json', false],
  [['./a/*.json'], 'a/x.json', true],
  [['*.{json,zs}'], '.hidden/x.zs', true],
  [['a/**', '!a/keep'], 'a/keep/x.json', false],
  [['lib.zip'], 'lib.zip!/data/x.json', true],
  [['lib.zip!/data/**'], 'lib.zip!/data/x.json', true],
  [['gen'], 'generated/x.json', false],
  [['/', '!'], 'x.json', false],
  [['New World (1)'], 'saves/New World (1)/x.json', true],
  [['New World (1)'], 'New World 1/x.json', false],
  [['Pack [1.21]/data/*'], 'Pack [1.21]/data/x.json', true],
  [['Pack \\[1.21\\]'], 'Pack [1.21]/x.json', true],
  [['Pack (1)/*.{json,zs}'], 'Pack (1)/x.zs', true],
  [['v[12].json'], 'v1.json', true],
  [['a\\[old]\\*.json'], 'a/[old]/x.json', true],
  [['.\\a\\b\\'], 'a/b/x.json', true],
  [['#old', 'C++'], '#old/x.json', true],
  [['a/@(b|c)'], 'a/c/x.json', true],
  [['../lib'], '../lib/x.json', true],
  [['lib'], '../lib/x.json', true],
  [['a', '!a/keep'], 'a/keep/x.json', false],
  [['**/gen/**'], 'gen/x.json', true],
])('%j on %s is %s', (globs, file, expected) => {
  expect(globMatcher(globs, '/repo', '/repo')(file)).toBe(expected);
});

test('globs are relative to the root, not to the current folder', () => {
  expect(globMatcher(['packs/a/data'], '/repo/packs', '/repo')('a/data/x.json')).toBe(true);
});

const FILES = {
  'data/demo/function/a.mcfunction': 'say BAD ODD',
  'data/demo/function/old/b.mcfunction': 'say BAD ODD',
};
const run = (options, files = FILES) => lintFiles(files, { mc: '1.21.1', plugins: [wordPlugin], ...options });

test('a later override wins over an earlier one and over rules', async () => {
  const found = await run({
    rules: { 'odd-word': 'error' },
    overrides: [
      { files: ['old'], rules: { 'bad-word': 'off', 'odd-word': 'off' } },
      { files: ['b.mcfunction'], rules: { 'bad-word': 'warning' } },
    ],
  });
  expect(found.map(({ rule, severity }) => `${severity} ${rule}`)).toEqual([
    'error bad-word',
    'error odd-word',
    'warning bad-word',
  ]);
});

test('an ignored file still defines its id', async () => {
  const files = { ...FILES, 'data/minecraft/tags/function/tick.json': { values: ['demo:old/b'] } };
  expect(await run({ ignore: ['data/demo'] }, files)).toEqual([]);
});

test('ignoring a file does not hide a failure of the checks', async () => {
  const crashing = patternPlugin(/BAD/g, () => JSON.parse('{'));
  const found = await run({ ignore: ['data'], plugins: [crashing] });
  expect(found.map(({ rule }) => rule)).toEqual(['internal-error', 'internal-error']);
});

test('a misspelt rule gets the near miss', async () => {
  await expect(run({ rules: { 'json-sintax': 'off' } })).rejects.toThrow('did you mean json-syntax?');
});
