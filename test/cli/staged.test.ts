import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folderInRepository, Repository } from '../../src/cli/git.js';
import { packlint, project, reported } from '../support/cli.js';
import { packMetadata, scratchFolder, writeFiles } from '../support/files.js';
import { gitIn, repository } from '../support/git.js';

const MAIN = 'pack/data/demo/function/main.mcfunction';
const CALLEE = 'pack/data/demo/function/new/callee.mcfunction';
const FILES = { 'pack/pack.mcmeta': packMetadata(), [MAIN]: 'say hi\n' };
const BROKEN = ['main.mcfunction:1 error incomplete-command'];
const LACKING = ['main.mcfunction:1 error missing-reference'];

async function staging(files, committed = {}) {
  const { cwd, git } = await repository({ ...FILES, ...committed });
  await writeFiles(cwd, files);
  git(`add -f ${MAIN}`);
  return { cwd, git };
}

describe('--staged checks what would be committed', () => {
  test.each([
    ['give\n', 'say fine\n', BROKEN],
    ['say fine\n', 'give\n', []],
  ])('with %j staged and %j on disk', async (staged, onDisk, expected) => {
    const { cwd } = await staging({ [MAIN]: staged });
    await writeFiles(cwd, { [MAIN]: onDisk });
    expect(await reported(cwd, '--staged')).toEqual(expected);
  });

  test('with a staged file whose whole pack is gone from the disk', async () => {
    const { cwd } = await staging({ [MAIN]: 'give\n' });
    fs.rmSync(path.join(cwd, 'pack'), { recursive: true });
    expect(await reported(cwd, '--staged')).toEqual(BROKEN);
  });

  test('with a staged archive that is sound only on disk', async () => {
    const zipped = (text) => ({ 'a.zip!/pack.mcmeta': packMetadata(), 'a.zip!/data/a/function/main.mcfunction': text });
    const { cwd, git } = await staging(zipped('give'));
    git('add a.zip');
    await writeFiles(cwd, zipped('say fine'));
    expect(await reported(cwd, '--staged')).toEqual(BROKEN);
  });

  test.each([
    ['untracked', {}, 'status'],
    ['only meant to be added', {}, `add -N ${CALLEE}`],
    ['removed from the index', { [CALLEE]: 'say hi' }, `rm --cached ${CALLEE}`],
    ['ignored', { '.gitignore': 'callee.*' }, 'status'],
    ['in an ignored folder', { '.gitignore': 'new/' }, 'status'],
  ])('with a callee that is %s', async (_, committed, command) => {
    const { cwd, git } = await staging({ [MAIN]: 'function demo:new/callee', [CALLEE]: 'say hi' }, committed);
    git(command);
    expect(await reported(cwd, '--staged')).toEqual(LACKING);
    expect(await reported(cwd, '--staged --fix')).toEqual(LACKING);
    expect((await packlint(cwd, '--staged -f line')).stdout).toContain(`${CALLEE} would not be committed`);
    git(`add -f ${CALLEE}`);
    expect(await reported(cwd, '--staged')).toEqual([]);
  });

  test('in a tracked pack that .gitignore names', async () => {
    const other = { 'other/pack.mcmeta': packMetadata(), 'other/data/other/function/a.mcfunction': 'say a' };
    const { cwd, git } = await staging({ [MAIN]: 'give\n', '.gitignore': 'pack/' }, other);
    git('add .gitignore');
    for (const args of ['--staged', '--since first', `--changed ${MAIN}`])
      expect(await reported(cwd, args)).toEqual(BROKEN);
  });

  test('from a subfolder of a linked worktree, with the variables that git gives a hook', async () => {
    const { cwd, git } = await repository(FILES);
    const linked = path.join(scratchFolder(), 'linked');
    git(['worktree', 'add', linked]);
    await writeFiles(linked, { [MAIN]: 'give\n' });
    gitIn(linked)('add .');
    const GIT_DIR = path.join(cwd, '.git/worktrees/linked');
    const env = { GIT_DIR, GIT_INDEX_FILE: path.join(GIT_DIR, 'index') };
    expect(await reported(path.join(linked, 'pack'), '--staged', { env })).toEqual(BROKEN);
  });
});

describe('--staged reads from the disk', () => {
  test.each([
    ['--with lib', {}],
    ['', { '.gitignore': 'lib/' }],
  ])('a library (%s %j)', async (args, committed) => {
    const library = { 'lib/pack.mcmeta': packMetadata(), 'lib/data/demo/function/lib.mcfunction': 'say a' };
    const { cwd } = await staging({ [MAIN]: 'function demo:lib', ...library }, committed);
    expect(await reported(cwd, `--staged ${args || 'lib pack'}`)).toEqual([]);
  });

  test('the files that a hook names', async () => {
    const { cwd } = await repository(FILES);
    await writeFiles(cwd, { [MAIN]: 'give\n' });
    expect(await reported(cwd, `--staged --changed ${MAIN}`)).toEqual(BROKEN);
  });

  test('what --fix has just changed', async () => {
    const { cwd } = await staging({ [MAIN]: '/say hi\n' });
    expect(await reported(cwd, '--staged --fix')).toEqual([]);
    expect(fs.readFileSync(path.join(cwd, MAIN), 'utf8')).toBe('say hi\n');
  });

  test('a project of which no pack is in git yet', async () => {
    const { cwd } = await repository({ 'README.md': 'Ours.' });
    await writeFiles(cwd, FILES);
    expect(await packlint(cwd, '--staged')).toMatchObject({ status: 0, stdout: expect.stringContaining('on disk') });
  });
});

test('--since says what to do in a shallow clone, and that works', async () => {
  const { cwd, git } = await staging({ [MAIN]: 'give\n' });
  for (const args of ['branch base', 'commit -m second']) git(args);
  const clone = path.join(scratchFolder(), 'clone');
  git(['clone', '--depth=1', pathToFileURL(cwd).href, clone]);
  const { status, stderr } = await packlint(clone, '--since origin/base');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/shallow.*fetch-depth: 0/)]);
  gitIn(clone)(/`git (fetch.*)`/.exec(stderr)[1].replaceAll('"', ''));
  expect(await reported(clone, '--since origin/base')).toEqual(BROKEN);
  expect((await packlint(clone, '--since base')).stderr).toContain('did you mean origin/base?');
});

describe('--stdin-filename', () => {
  test.each([MAIN, CALLEE, `${CALLEE} -`, `${CALLEE} pack`])(
    'checks the input as %s, and writes nothing',
    async (args) => {
      const cwd = await project({ ...FILES, 'pack/data/demo/function/old.mcfunction': 'give' });
      const found = await reported(cwd, `--stdin-filename ${args}`, { input: 'function demo:main\ngive' });
      expect(found.filter((finding) => finding.includes('error'))).toEqual([
        expect.stringMatching(/^(main|callee).*:2 error/),
      ]);
      expect(fs.existsSync(path.dirname(path.join(cwd, CALLEE)))).toBe(false);
    },
  );

  test.each(['pack', `${MAIN} --fix`])('refuses %s', async (args) => {
    expect((await packlint(await project(FILES), `--stdin-filename ${args}`)).status).toBe(2);
  });
});

test("a hook's GIT_DIR does not make a subfolder the top of the repository", async () => {
  const { cwd } = await repository(FILES);
  const env = { PATH: process.env.PATH, GIT_DIR: path.join(cwd, '.git') };
  const host = { cwd: path.join(cwd, 'pack'), env };
  expect([new Repository(host, '--staged').top, folderInRepository(host)]).toEqual([cwd, 'pack/']);
});
