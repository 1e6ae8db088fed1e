import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lint, openAnalysis } from '../../src/index.js';
import { project } from '../support/cli.js';
import { packMetadata, writeFiles } from '../support/files.js';
import { brief } from '../support/lint.js';

const fn = (name) => `data/demo/function/${name}.mcfunction`;
const FILES = {
  'data/minecraft/tags/function/tick.json': { values: ['demo:main'] },
  [fn('main')]: 'function demo:helper\nfunction demo:other',
  [fn('helper')]: 'say hello',
  [fn('other')]: 'say other',
};
const faults = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity !== 'info').map(({ file, rule }) => `${path.basename(file)} ${rule}`);

async function opened(files = FILES, options = {}) {
  const cwd = await project(files);
  const checked = [];
  const counter = { name: 'counter', rules: [], files: { function: ({ resource }) => void checked.push(resource.id) } };
  const analysis = openAnalysis({ cwd, plugins: [{ name: 'counter', passes: [counter] }], ...options });
  return { cwd, analysis, checkedSince: () => checked.splice(0).sort() };
}

test('an edit checks that file alone, and its consequences follow', async () => {
  const { analysis, checkedSince } = await opened();
  expect(faults(await analysis.result())).toEqual([]);
  checkedSince();
  analysis.update([{ path: fn('main'), text: 'give @s diamnod' }]);
  expect(faults(await analysis.result())).toEqual(['main.mcfunction unknown-id', 'tick.json dropped-tag']);
  expect(checkedSince()).toEqual(['demo:main']);
  analysis.update([{ path: fn('main') }]);
  expect(faults(await analysis.result())).toEqual([]);
});

test('a file that comes or goes has only those checked again that ask for it', async () => {
  const { cwd, analysis, checkedSince } = await opened();
  await analysis.result();
  checkedSince();
  fs.rmSync(path.join(cwd, fn('helper')));
  analysis.update([{ path: fn('helper') }]);
  expect(faults(await analysis.result())).toEqual(['main.mcfunction missing-reference']);
  expect(checkedSince()).not.toContain('demo:other');
  analysis.update([{ path: fn('helper'), text: 'say unsaved' }]);
  expect(faults(await analysis.result())).toEqual([]);
  expect(checkedSince()).not.toContain('demo:other');
});

test("one file's own findings need no other file checked, and follow the settings", async () => {
  const { analysis, checkedSince } = await opened(FILES, { rules: { 'unknown-id': 'warning' } });
  const text = 'give @s diamnod\n# packlint-disable-next-line\ngive @s stik';
  analysis.update([{ path: fn('new/unsaved'), text }]);
  expect(brief(await analysis.diagnosticsOf(fn('new/unsaved')))).toEqual(['1 warning unknown-id']);
  expect(checkedSince()).toEqual(['demo:new/unsaved']);
  expect(await analysis.diagnosticsOf('notes.txt')).toEqual([]);
  expect((await analysis.inspect(fn('main'))).map(({ resource }) => resource.id)).toEqual(['demo:main']);
});

test('a result that an edit overtakes is that of the edited files', async () => {
  const { analysis } = await opened();
  const overtaken = analysis.result();
  analysis.update([{ path: fn('other'), text: 'give @s diamnod' }]);
  expect(faults(await overtaken)).toEqual(['other.mcfunction unknown-id']);
});

test('a run that cannot happen does not end the analysis', async () => {
  const { cwd, analysis } = await opened({ 'notes.txt': '' });
  await expect(analysis.result()).rejects.toThrow(/pack/);
  await writeFiles(cwd, { 'pack/pack.mcmeta': packMetadata(), [`pack/${fn('main')}`]: 'give @s diamnod' });
  analysis.update([{ path: 'pack' }]);
  expect(faults(await analysis.result())).toEqual(['main.mcfunction unknown-id']);
});

test('a replaced archive is read again', async () => {
  const zipped = (text) => ({ 'a.zip!/pack.mcmeta': packMetadata(), [`a.zip!/${fn('main')}`]: text });
  const { cwd, analysis } = await opened(zipped('say fine'));
  expect(faults(await analysis.result())).toEqual([]);
  await writeFiles(cwd, zipped('give @s diamnod'));
  analysis.update([{ path: 'a.zip' }]);
  expect(await analysis.result()).toEqual(await lint({ cwd }));
  expect(faults(await analysis.result())).toEqual(['main.mcfunction unknown-id']);
});

test('a check that an edit overtakes stops at its next pause', async () => {
  const checked = [];
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const editMeanwhile = ({ resource }) => {
    checked.push(resource.id);
    now += 1000;
    setImmediate(() => analysis.update([{ path: fn('other'), text: 'say edited' }]));
  };
  const slow = { name: 'slow', rules: [], files: { function: editMeanwhile } };
  const { analysis } = await opened(FILES, { plugins: [{ name: 'slow', passes: [slow] }] });
  expect(await analysis.attempt()).toBeUndefined();
  expect(checked).toHaveLength(1);
});

test('many edits at once have only those files checked, and no folder listed again', async () => {
  const names = Array.from({ length: 40 }, (_, at) => `many/f${at}`);
  const { analysis, checkedSince } = await opened({
    ...FILES,
    ...Object.fromEntries(names.map((name) => [fn(name), ''])),
  });
  await analysis.result();
  checkedSince();
  const listing = vi.spyOn(fs, 'readdirSync');
  onTestFinished(() => listing.mockRestore());
  analysis.update(names.map((name) => ({ path: fn(name), text: 'give @s diamnod' })));
  expect((await analysis.result()).diagnostics.filter(({ rule }) => rule === 'unknown-id')).toHaveLength(40);
  expect(checkedSince()).toEqual(names.map((name) => `demo:${name}`).sort());
  expect(listing).not.toHaveBeenCalled();
});

test('folders that are replaced in one update are read again, and one whose name only starts alike is not', async () => {
  const inner = ['a/deep/f', 'ab/deep/f', 'c/deep/f'];
  const { cwd, analysis, checkedSince } = await opened(Object.fromEntries(inner.map((name) => [fn(name), 'say hi'])));
  await analysis.result();
  checkedSince();
  await writeFiles(cwd, { [fn('a/deep/f')]: 'say new', [fn('c/deep/f')]: 'say new', [fn('c/deep/g')]: 'say new' });
  analysis.update(['a', 'c'].map((folder) => ({ path: `data/demo/function/${folder}` })));
  await analysis.result();
  expect(checkedSince()).toEqual(['demo:a/deep/f', 'demo:c/deep/f', 'demo:c/deep/g']);
});
