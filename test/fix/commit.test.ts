import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commit } from '../../src/fix/commit.js';
import { Draft } from '../../src/fix/draft.js';
import { patch } from '../../src/report/patch.js';
import { contentsOf, project } from '../support/cli.js';
import { scratchFolder } from '../support/files.js';

const FILES = { 'a/one': '1\n', 'a/two': '2\n', 'b/three': '3\n', 'c/gone': 'x\n' };
const CHANGED = { 'b/one': 'I\n', 'b/two': 'II\n', 'b/three': '3\n', 'b/new': 'n\n', 'd/e/far': 'f\n' };

function draftIn(cwd) {
  const at = (name) => path.join(cwd, name);
  const draft = new Draft();
  draft.write(at('a/one'), Buffer.from('I\n'));
  draft.create(at('a/new'), Buffer.from('n\n'));
  draft.move({ from: at('a'), to: at('b') });
  draft.write(at('b/two'), Buffer.from('II\n'));
  draft.delete(at('c/gone'));
  draft.create(at('d/e/far'), Buffer.from('f\n'));
  return draft;
}

/** Makes `fs.renameSync` fail in the calls that `fails` picks by number. */
function failRenames(fails) {
  const { renameSync } = fs;
  let calls = 0;
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (fails(++calls)) throw Object.assign(new Error('denied'), { code: 'EACCES' });
    renameSync(from, to);
  });
  onTestFinished(() => spy.mockRestore());
}

test('a draft edits, moves, creates and deletes, and git makes the same of its patch', async () => {
  const [written, patched] = [await project(FILES), await project(FILES)];
  commit(draftIn(written), written);
  expect(contentsOf(written)).toEqual(CHANGED);
  expect(fs.readdirSync(written)).toEqual(['b', 'd']);
  execFileSync('git', ['apply'], { cwd: patched, input: patch(draftIn(patched).changes(patched), false) });
  expect(contentsOf(patched)).toEqual(CHANGED);
});

test.each([1, 2, 3, 4])('a failure of rename %i is undone', async (failing) => {
  const cwd = await project(FILES);
  failRenames((call) => call === failing);
  expect(() => commit(draftIn(cwd), cwd)).toThrow(/permission is denied\. Nothing was changed\.$/);
  expect(contentsOf(cwd)).toEqual(FILES);
  expect(fs.readdirSync(cwd)).toEqual(['a', 'b', 'c']);
});

test('what cannot be undone is named', async () => {
  const cwd = await project(FILES);
  failRenames((call) => call > 1);
  expect(() => commit(draftIn(cwd), cwd)).toThrow('All was undone, except that a/one is rewritten.');
  expect(contentsOf(cwd)).toEqual({ ...FILES, 'a/one': 'I\n' });
});

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])('%s waits for the last write', async (name) => {
  const cwd = await project(FILES);
  const outfile = path.join(scratchFolder(), 'interrupted.mjs');
  const contents = `
    import fs from 'node:fs';
    import path from 'node:path';
    import { commit } from './src/fix/commit.ts';
    import { Draft } from './src/fix/draft.ts';
    const { fchmodSync } = fs;
    fs.fchmodSync = (...given) => { fchmodSync(...given); process.kill(process.pid, '${name}'); };
    const draft = new Draft();
    for (const file of ['a/one', 'a/two']) draft.write(path.resolve(file), Buffer.from('new'));
    commit(draft, process.cwd());`;
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', format: 'esm', outfile });
  expect(spawnSync(process.execPath, [outfile], { cwd }).signal).toBe(name);
  expect(contentsOf(cwd)).toEqual({ ...FILES, 'a/one': 'new', 'a/two': 'new' });
});
