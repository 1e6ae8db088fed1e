import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { applyEdits } from '../../src/fix/edits.js';
import { fix } from '../../src/index.js';
import { contentsOf, packlint, project } from '../support/cli.js';
import { packMetadata } from '../support/files.js';
import { patternPlugin } from '../support/word-plugin.js';

const FOLDER = 'data/demo/function';
const MAIN = `${FOLDER}/main.mcfunction`;
const replacing = (table) => [
  patternPlugin(new RegExp(Object.keys(table).join('|'), 'g'), (word) => ({ fix: { replace: table[word] } })),
];
const plugins = replacing({ BAD: 'good' });

test('edits that overlap or touch wait for the next round, and broken ones are not made', () => {
  const edit = (start, end, text) => ({ start, end, text });
  const fixes = [
    [edit(2, 4, 'X')],
    [edit(0, 3, 'Y')],
    [edit(3, 3, 'Z')],
    [edit(7, 8, ']'), edit(5, 6, '[')],
    [edit(9, 99, '')],
  ];
  expect(applyEdits('0123456789', fixes)).toEqual({ text: 'Y34[6]89', applied: 2 });
});

describe('edits', () => {
  test('repeat until nothing changes, keep line ends and mode, and are idempotent', async () => {
    const cwd = await project({ [MAIN]: 'say é WORSE\r\n\tsay BAD\r\n' });
    fs.chmodSync(path.join(cwd, MAIN), 0o640);
    const options = { cwd, plugins: replacing({ WORSE: 'BAD\nsay more', BAD: 'good' }) };
    expect((await fix(options)).fixes).toBe(3);
    expect(fs.readFileSync(path.join(cwd, MAIN), 'utf8')).toBe('say é good\r\nsay more\r\n\tsay good\r\n');
    expect(fs.statSync(path.join(cwd, MAIN)).mode & 0o777).toBe(0o640);
    expect(Object.keys(contentsOf(cwd))).toEqual([MAIN, 'pack.mcmeta']);
    expect(await fix(options)).toMatchObject({ fixes: 0, changes: [] });
  });

  test('leave alone what is silenced, ignored or not named', async () => {
    const other = (name) => `${FOLDER}/${name}.mcfunction`;
    const cwd = await project({
      [MAIN]: 'say BAD',
      [other('silenced')]: '# packlint-disable-file\nsay BAD',
      [other('ignored')]: 'say BAD',
      [other('unnamed')]: 'say BAD',
    });
    const { changes } = await fix({
      cwd,
      plugins,
      ignore: ['ignored.*'],
      paths: [MAIN, other('silenced'), other('ignored')],
    });
    expect(changes.map(({ to }) => to)).toEqual([MAIN]);
  });

  const linked = { 'elsewhere/functions/main.mcfunction': 'say BAD', 'pack/pack.mcmeta': packMetadata('1.19.4') };

  test.each([
    ['bytes that are not UTF-8', { [MAIN]: Buffer.from('say BAD café', 'latin1') }, {}, 'it is not UTF-8'],
    [
      'a linked folder',
      { ...linked, 'pack/data/demo': { linkTo: '../../elsewhere' } },
      { paths: ['pack'] },
      'is a link',
    ],
    [
      'fixes that undo each other',
      { [MAIN]: 'say BAD' },
      { plugins: replacing({ BAD: 'WORSE', WORSE: 'BAD' }) },
      'undo each other',
    ],
  ])('refuse %s', async (_name, files, options, reason) => {
    const cwd = await project(files);
    const before = contentsOf(cwd);
    expect(await fix({ cwd, plugins, ...options })).toMatchObject({
      fixes: 0,
      refusals: [expect.stringContaining(reason)],
    });
    expect(contentsOf(cwd)).toEqual(before);
  });

  test('refuse a read-only file', async () => {
    const cwd = await project({ [MAIN]: 'say BAD' });
    fs.chmodSync(path.join(cwd, MAIN), 0o444);
    expect((await fix({ cwd, plugins })).refusals).toEqual([`${MAIN} was left as it is: it is read-only.`]);
  });

  test('change no file, and leave no draft, if the disk fills up', async () => {
    const cwd = await project({ [MAIN]: 'say BAD', [`${FOLDER}/other.mcfunction`]: 'say BAD too' });
    const before = contentsOf(cwd);
    const { writeFileSync } = fs;
    const spy = vi.spyOn(fs, 'writeFileSync').mockImplementation((file, content, options) => {
      if (content.includes('too')) throw Object.assign(new Error('full'), { code: 'ENOSPC' });
      writeFileSync(file, content, options);
    });
    onTestFinished(() => spy.mockRestore());
    await expect(fix({ cwd, plugins })).rejects.toThrow('other.mcfunction cannot be written: the disk is full.');
    expect(contentsOf(cwd)).toEqual(before);
  });

  test.runIf(process.getuid?.() === 0)('keep the owner when root makes them', async () => {
    const cwd = await project({ [MAIN]: 'say BAD' });
    fs.chownSync(path.join(cwd, MAIN), 1234, 1234);
    expect((await fix({ cwd, plugins })).fixes).toBe(1);
    expect(fs.statSync(path.join(cwd, MAIN))).toMatchObject({ uid: 1234, gid: 1234 });
  });

  test('never touch an archive', async () => {
    const cwd = await project({ 'a.zip!/pack.mcmeta': packMetadata(), [`a.zip!/${MAIN}`]: 'say BAD' });
    const { changes, result } = await fix({ cwd, plugins, paths: ['a.zip'] });
    expect(changes).toEqual([]);
    expect(result.diagnostics.map(({ rule }) => rule)).toContain('bad-word');
  });
});

describe('moves', () => {
  /** Moves `from` to `to` for as long as a function lies in it. */
  const moving = (cwd, from, to) => {
    const move = { from: path.join(cwd, from), to: path.join(cwd, to) };
    return [
      patternPlugin(/BAD|MOVE/g, (word, file) => {
        if (word === 'BAD') return { fix: { replace: 'good' } };
        return file.resource.file.path.startsWith(from) ? { fix: { move } } : {};
      }),
    ];
  };
  const FILES = { [`${FOLDER}/old/deep/a.mcfunction`]: 'say MOVE BAD', [`${FOLDER}/new/deep/b.mcfunction`]: 'say b' };

  test('merge a folder into another, with its edits, and leave no empty folder', async () => {
    const cwd = await project(FILES);
    await fix({ cwd, plugins: moving(cwd, `${FOLDER}/old`, `${FOLDER}/new`) });
    expect(contentsOf(path.join(cwd, FOLDER))).toEqual({
      'new/deep/a.mcfunction': 'say MOVE good',
      'new/deep/b.mcfunction': 'say b',
    });
    expect(fs.readdirSync(path.join(cwd, FOLDER))).toEqual(['new']);
  });

  test('follow a named file to its new place', async () => {
    const cwd = await project(FILES);
    const [from, to] = [`${FOLDER}/old/deep/a.mcfunction`, `${FOLDER}/x/y/a.mcfunction`];
    const { changes, result } = await fix({ cwd, paths: [from], plugins: moving(cwd, from, to) });
    expect(changes).toMatchObject([{ from, to }]);
    expect(result.diagnostics.map(({ file }) => file)).toContain(to);
    expect(fs.readdirSync(path.join(cwd, FOLDER))).toEqual(['new', 'x']);
  });

  test.each([
    [{ [`${FOLDER}/new/deep/a.mcfunction`]: 'say mine' }, 'new', 'new/deep/a.mcfunction already exists'],
    [{ [`${FOLDER}/link`]: { linkTo: 'new' } }, 'link', 'link is a link'],
    [{ [`${FOLDER}/plain`]: 'text' }, 'plain', 'plain is not a folder'],
  ])('are refused, case %#', async (more, to, reason) => {
    const cwd = await project({ ...FILES, ...more }, '1.21.1');
    const { changes, refusals } = await fix({ cwd, plugins: moving(cwd, `${FOLDER}/old`, `${FOLDER}/${to}`) });
    expect(changes.filter((change) => change.from !== change.to)).toEqual([]);
    expect(refusals).toEqual([expect.stringContaining(reason)]);
  });
});

test('--diff writes nothing, and git makes of it what --fix does', async () => {
  const files = {
    'data/demo/tags/items/a.json': '\ufeff{\r\n\t"values": ["minecraft:grass"]\r\n}',
    'data/demo/functions/b.mcfunction': '/say é\n',
  };
  const inFolder = Object.fromEntries(
    Object.entries({ ...files, 'pack.mcmeta': packMetadata() }).map(([name, text]) => [`my päck/${name}`, text]),
  );
  const [patched, fixed] = [await project(inFolder), await project(inFolder)];
  const { status, stdout } = await packlint(patched, '--diff');
  expect(status).toBe(1);
  expect(contentsOf(patched)).toEqual(contentsOf(fixed));
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: patched, input: stdout });
  expect(await packlint(fixed, '--fix')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 files edited, 2 files moved'),
  });
  expect(contentsOf(patched)).toEqual(contentsOf(fixed));
  expect(await packlint(fixed, '--diff')).toMatchObject({ status: 0, stdout: '' });
});

test('--diff below the root of a repository gives a patch that git applies there', async () => {
  const root = await project({ 'packs/a/pack.mcmeta': packMetadata(), [`packs/a/${MAIN}`]: '/say hi\n' });
  const cwd = path.join(root, 'packs');
  const env = { PATH: process.env.PATH };
  execFileSync('git', ['init', '--quiet'], { cwd: root, env, stdio: 'pipe' });
  execFileSync('git', ['apply'], { cwd, env, input: (await packlint(cwd, '--diff')).stdout });
  expect(contentsOf(cwd)[`a/${MAIN}`]).toBe('say hi\n');
});

describe('where nothing names the release', () => {
  const RULE = 'gamerule doDaylightCycle false';

  test.each([
    ['no pack.mcmeta', {}, ''],
    ['a broken one', { 'old/pack.mcmeta': '{' }, ''],
    ['a misnamed one', { 'old/pack.mcmeta.txt': packMetadata() }, 'old/pack.mcmeta'],
    ['only a neighbour that does', { 'old/pack.mcmeta': '{', 'new/pack.mcmeta': packMetadata('26.2') }, ''],
  ])('a pack with %s is not rewritten for a guess', async (_name, files, changed) => {
    const cwd = await project({ [`old/${MAIN}`]: RULE, ...files });
    expect((await fix({ cwd })).changes.map(({ to }) => to).join()).toBe(changed);
    expect((await fix({ cwd, mc: '26.2' })).changes.map(({ to }) => to)).toEqual([`old/${MAIN}`]);
  });
});

test('an upgrade says that pack.mcmeta still names the old release', async () => {
  const cwd = await project({ 'data/demo/functions/main.mcfunction': 'say hi' }, '1.20.1');
  expect((await packlint(cwd, '--mc 1.21.4 --fix')).stdout).toContain('Update the format in pack.mcmeta');
});
