import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { scratchFolder, writeFiles } from '../support/files.js';
import { lintFiles, lintResult } from '../support/lint.js';
import { BROKEN, packAt } from '../support/packs.js';

const ENTRY = fileURLToPath(new URL('../../bin/packlint.js', import.meta.url));
const TAG = 'world/datapacks/a/data/demo/tags/item/vast.json';
const FUNCTION = 'world/datapacks/a/data/demo/function/vast.mcfunction';

/** As large as a file may be. */
const filled = (piece) => piece.repeat((LIMITS.fileSize - 100) / piece.length);

test.each([
  ['500,000 commas', TAG, () => `{"values": [${filled('{},')}}`],
  ['20,000 faults', TAG, () => `{"values": [${'1,'.repeat(LIMITS.jsonMarks - 10)}1]}`],
  ['500,000 lines', FUNCTION, () => filled('function demo:vast\n')],
  ['512 levels', FUNCTION, () => `data modify storage a:b c set value ${'['.repeat(100_000)}`],
  ['1,000,000 words', 'scripts/vast.zs', () => filled(';')],
  ['262,144 characters', 'plugins/Nova/configs/upgrade_values.yml', () => `speed: [${filled('1,')}]`],
  ['too deeply', 'plugins/Nova/configs/upgrade_values.yml', () => `speed: ${'['.repeat(20_000)}`],
  ['512 levels', 'plugins/Nova/recipes/minecraft/shaped/vast.json', () => '['.repeat(1000)],
])('past %s, %s is refused alone in a heap of 512 MiB', async (limit, name, content) => {
  const files = { 'server.properties': '', ...packAt('world/datapacks/a/', { tag: BROKEN }), [name]: content() };
  const cwd = await writeFiles(scratchFolder(), files);
  const args = ['--max-old-space-size=512', ENTRY, '--mc', '1.21.1', '--format', 'json'];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, '']);
  const errors = JSON.parse(stdout).diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ rule }) => rule).sort()).toEqual(['json-syntax', 'unreadable-file']);
  expect(errors.find(({ file }) => file === name).message).toContain(limit);
});

test('the patterns of a filter share one time limit', async () => {
  const block = Array.from({ length: 100 }, (_, at) => ({ path: `(a+)+b${at}` }));
  const files = {
    ...packAt('a/', { name: 'a'.repeat(60) }),
    'b/pack.mcmeta': { pack: { pack_format: 48, description: '' }, filter: { block } },
  };
  expect((await lintFiles(files)).map(({ rule }) => rule)).toEqual(['invalid-filter']);
});

test.each([
  ['a Markdown code fence', '```json\n{"values": []}\n```'],
  ['a Windows code page', Buffer.from('{"_comment": "\x95\x5c\x8e\xa6", "values": []}', 'latin1')],
])('JSON that fails for %s says so', async (cause, tag) => {
  const found = await lintFiles(packAt('', { tag }));
  expect(found.map(({ severity, message }) => [severity, message.includes(cause)])).toEqual([['error', true]]);
});

test('a fault that one file repeats is listed up to a limit, with a notice', async () => {
  const values = Array.from({ length: LIMITS.guesses + 1 }, (_, at) => `minecraft:x${at}`);
  const { diagnostics, notices } = await lintResult(packAt('', { tag: { values } }));
  expect(diagnostics).toHaveLength(LIMITS.likeFindings);
  expect(notices.join()).toContain(`Only the first ${LIMITS.likeFindings} findings`);
});
