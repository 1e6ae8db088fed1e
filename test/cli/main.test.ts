import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { rulePages } from '../../scripts/docs/pages.js';
import { withProgress } from '../../src/cli/progress.js';
import { allRules } from '../../src/index.js';
import { contentsOf, packlint, project } from '../support/cli.js';

const TAG = 'data/demo/tags/item/a.json';
const CLEAN = { [TAG]: { values: [] } };
const BROKEN = { [TAG]: '{' };
const WARNED = { [TAG]: '{"values": ["flint"], "values": []}' };

describe('exit status', () => {
  test.each([
    [CLEAN, '', 0],
    [BROKEN, '', 1],
    [BROKEN, '--format sarif', 1],
    [BROKEN, '--statistics', 1],
    [WARNED, '', 0],
    [WARNED, '--max-warnings 1', 0],
    [WARNED, '--max-warnings 0 --quiet', 1],
    [{ ...WARNED, 'packlint.json': { maxWarnings: 0 } }, '', 1],
    [{}, '--help', 0],
    [{}, '--version', 0],
    [{}, 'compat --help', 0],
    [{}, 'help', 0],
    [CLEAN, 'compat --no-color --mc 1.21.1', 0],
    [{ ...CLEAN, '-notes.txt': '' }, '--changed --max-warnings 0 -notes.txt', 0],
  ])('case %#', async (files, args, status) => {
    const outcome = await packlint(await project(files), args);
    expect(outcome.status).toBe(status);
    expect(outcome.stdout).not.toBe('');
  });

  test.each([
    [{}, '', /pack/],
    [CLEAN, 'nowhere', /nowhere does not exist/],
    [CLEAN, 'compta', /did you mean the command compat\?/],
    [CLEAN, '--mc 1.12', /not a Minecraft release/],
    [CLEAN, '--formt json', /--format/],
    [CLEAN, '--format sarf', /did you mean sarif\?/],
    [CLEAN, '--max-warnings many', /whole number/],
    [CLEAN, '--fix --update-baseline', /cannot be used with/],
    [CLEAN, '--config missing.json', /missing.json cannot be read: it does not exist/],
    [CLEAN, '--output data', /data cannot be written: it is a folder/],
    [CLEAN, ['--baseline', ''], /--baseline was given an empty value/],
    [CLEAN, ['dump', '--with', ''], /--with was given an empty value/],
    [CLEAN, '--staged', /could not ask git/],
    [{}, 'explain json-sintax', /did you mean json-syntax\?/],
  ])('is 2 with one sentence, case %#', async (files, args, message) => {
    const { status, stdout, stderr } = await packlint(await project(files), args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^packlint: .*\n$/);
    expect(stderr).toMatch(message);
  });

  test('stays that of the findings when the pipe closes, and nothing is said', async () => {
    const child = spawn(process.execPath, [path.resolve('bin/packlint.js')], { cwd: await project(BROKEN) });
    child.stdout.destroy();
    const stderr = child.stderr.toArray();
    expect((await once(child, 'close'))[0]).toBe(1);
    expect(await stderr).toEqual([]);
  });
});

test.each([
  ['a pipe', '', {}, false],
  ['a terminal', '', { columns: 80 }, true],
  ['NO_COLOR', '', { columns: 80, env: { NO_COLOR: '1' } }, false],
  ['a dumb terminal', '', { columns: 80, env: { TERM: 'dumb' } }, false],
  ['FORCE_COLOR', '', { env: { FORCE_COLOR: '1' } }, true],
  ['--color', '--color', { env: { NO_COLOR: '1' } }, true],
  ['--no-color', '--no-color', { columns: 80 }, false],
])('colour with %s', async (_name, args, host, expected) => {
  expect((await packlint(await project(BROKEN), args, host)).stdout.includes('\x1b[')).toBe(expected);
});

test.each([
  ['a long run on a terminal', 80, 1000, true],
  ['a short run', 80, 10, false],
  ['a pipe', undefined, 1000, false],
])('progress in %s', async (_name, columns, milliseconds, isShown) => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const written = [];
  await withProgress({ env: {}, stderr: { columns, write: (text) => written.push(text) } }, async (onProgress) => {
    vi.advanceTimersByTime(milliseconds);
    onProgress({ release: '1.21', done: 1, total: 2 });
  });
  expect(written).toEqual(isShown ? ['\r\x1b[KChecking for 1.21 [##########----------] 1/2', '\r\x1b[K'] : []);
});

test('--output writes the format to a file and prints the pretty report', async () => {
  const cwd = await project(BROKEN);
  expect((await packlint(cwd, '-f gitlab -o out/report.json')).stdout).toContain('error[json-syntax]');
  expect(JSON.parse(fs.readFileSync(path.join(cwd, 'out/report.json'), 'utf8'))).toHaveLength(1);
});

test.each([
  'packlint.json',
  'packlint-baseline.json',
  'pack.mcmeta',
  'old.zip',
  TAG,
  'link.json',
  'known.json --baseline known.json',
])('--output does not replace %s', async (args) => {
  const cwd = await project({ ...CLEAN, 'old.zip!/a.txt': '', 'known.json': '', 'link.json': { linkTo: TAG } });
  const before = contentsOf(cwd);
  const { status, stderr } = await packlint(cwd, `-f json -o ${args}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining('names a file that packlint reads')]);
  expect(contentsOf(cwd)).toEqual(before);
});

test('rules, explain and the rule pages each cover every rule', async () => {
  const { stdout: list } = await packlint('.', 'rules');
  const pages = [...rulePages().values()].join('');
  for (const { id } of allRules()) {
    expect(list).toContain(`\n  ${id} `);
    expect(pages).toContain(`\n## ${id}\n`);
    expect((await packlint('.', ['explain', id])).stdout).toMatch(/What the game does\n.+\nBad.*\nGood/s);
  }
});

test('explain wraps its prose to a narrow terminal, and no wider on a wide one than in a pipe', async () => {
  const cwd = await project({});
  const explained = async (columns) => (await packlint(cwd, 'explain unknown-id --no-color', { columns })).stdout;
  const piped = await explained(undefined);
  expect(await explained(300)).toBe(piped);
  expect((await explained(40)).split('\n').length).toBeGreaterThan(piped.split('\n').length);
});
