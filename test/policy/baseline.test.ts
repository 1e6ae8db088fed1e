import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { lint, readBaseline, updateBaseline } from '../../src/index.js';
import { packlint, project, reported } from '../support/cli.js';
import { packMetadata, writeFiles } from '../support/files.js';
import { brief } from '../support/lint.js';
import { patternPlugin, wordPlugin } from '../support/word-plugin.js';

const MAIN = 'data/demo/function/main.mcfunction';

async function afterEdit(before, after, plugin = wordPlugin) {
  const cwd = await project({ [MAIN]: before });
  await updateBaseline('known.json', { cwd, plugins: [wordPlugin] });
  await writeFiles(cwd, { [MAIN]: after });
  const { diagnostics, notices } = await lint({ cwd, plugins: [plugin], baseline: readBaseline('known.json', cwd) });
  return { found: brief(diagnostics.filter(({ severity }) => severity !== 'info')), notices };
}

test.each([
  ['moved and indented lines', 'say BAD\nsay ODD', 'say hi\n\nsay ODD\n  say BAD', []],
  ['an edit elsewhere on the line', 'say BAD', 'say still BAD', []],
  ['a new fault', 'say BAD', 'say BAD\nsay WORSE', ['2 error bad-word']],
  ['one more of the same, above the old', 'say old BAD', 'say new BAD\nsay old BAD', ['1 error bad-word']],
  ['one fault swapped for another', 'say BAD', 'say WORSE', ['1 error bad-word']],
])('a baseline with %s', async (_name, before, after, expected) => {
  expect((await afterEdit(before, after)).found).toEqual(expected);
});

test('survives a reworded message', async () => {
  const reworded = patternPlugin(/BAD/g, () => ({ message: 'other words' }));
  expect((await afterEdit('say BAD', 'say BAD', reworded)).found).toEqual([]);
});

test('says what it hides and what is fixed', async () => {
  const { notices } = await afterEdit('say BAD\nsay ODD', 'say BAD');
  expect(notices).toContain('The baseline hides 1 known finding; --update-baseline would drop 1 that did not come up.');
});

const broken = (pack) => ({
  [`${pack}/pack.mcmeta`]: packMetadata(),
  [`${pack}/data/${pack}/tags/item/${pack}.json`]: '{',
});

test('is found beside the config from any folder, and updating a part keeps the rest', async () => {
  const cwd = await project({ 'packlint.json': {}, ...broken('a'), ...broken('b') });
  expect((await packlint(cwd, '--update-baseline')).stdout).toBe(
    'Recorded 2 known findings in packlint-baseline.json.\n',
  );
  expect(await reported(path.join(cwd, 'b'))).toEqual([]);
  await packlint(cwd, '--update-baseline a');
  expect(await reported(cwd)).toEqual([]);
  expect(await reported(cwd, '--no-baseline')).toHaveLength(2);
});

test.each([
  ['{"version": 2, "findings": []}', 'needs a newer packlint'],
  ['{"name": "something else"}', 'is not a packlint baseline'],
  ['{"version": 1, "findings": [null]}', 'is not a packlint baseline'],
])('neither reads nor overwrites %s', async (text, message) => {
  const cwd = await project({ ...broken('a'), 'other.json': text });
  for (const args of ['--baseline other.json', '--baseline other.json --update-baseline'])
    expect(await packlint(cwd, args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(fs.readFileSync(path.join(cwd, 'other.json'), 'utf8')).toBe(text);
});

test('with no config, is found upwards or beside the path', async () => {
  const cwd = await project({ ...broken('a'), ...broken('b') });
  await packlint(cwd, '--update-baseline');
  expect(await reported(path.join(cwd, 'b'))).toEqual([]);
  expect((await packlint(await project({}), [path.join(cwd, 'a')])).status).toBe(0);
});

test("updating one of the config's packs does not accept the faults of another", async () => {
  const cwd = await project({ 'packlint.json': { packs: ['a', 'b'] }, ...broken('a'), ...broken('b') });
  await packlint(cwd, '--update-baseline a');
  expect(await reported(cwd)).toEqual(['b.json:1 error json-syntax']);
});

test('updating one file keeps the other entries of a file that it breaks', async () => {
  const tag = { values: ['demo:main'], replce: false };
  const cwd = await project({ [MAIN]: 'sya hi', 'data/minecraft/tags/function/load.json': tag });
  const { stdout } = await packlint(cwd, '--update-baseline');
  expect(stdout).toContain('3 known findings');
  expect((await packlint(cwd, `--update-baseline ${MAIN}`)).stdout).toBe(stdout);
  expect(await reported(cwd)).toEqual([]);
});

test('is updated through a link, and not if it is read-only', async () => {
  const empty = { version: 1, findings: [] };
  const cwd = await project({ ...broken('a'), 'real.json': empty, 'link.json': { linkTo: 'real.json' } });
  await updateBaseline('link.json', { cwd });
  expect(readBaseline('real.json', cwd).entries).toHaveLength(1);
  fs.chmodSync(path.join(cwd, 'real.json'), 0o444);
  await expect(updateBaseline('real.json', { cwd })).rejects.toThrow('real.json cannot be written: it is read-only.');
});
