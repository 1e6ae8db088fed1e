import childProcess from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { shownPath } from '../../src/core/paths.js';
import { lint } from '../../src/index.js';
import { isWithin } from '../../src/load/paths.js';
import { contentsOf, packlint, project, reported } from '../support/cli.js';
import { packMetadata } from '../support/files.js';

// What Windows does is mocked here. `npm run test:wine` runs the real Node for Windows.
const FUNCTION = 'data/demo/function/main.mcfunction';
const onWindows = () => vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
afterEach(() => vi.restoreAllMocks());

test.each([
  ['C:\\mc\\mods', '.', false],
  ['C:\\mc\\mods', '..', false],
  ['\\\\server\\share\\mods', '.', false],
  ['C:\\mc\\mods', 'C:\\mc', true],
  ['C:\\mc\\mods', 'C:\\', true],
  ['d:\\work\\pack\\data', '.', true],
])('seen from D:\\work\\pack, %s in %s is %s', (inner, outer, expected) => {
  const shown = (given) => shownPath('D:\\work\\pack', given, path.win32);
  expect(isWithin(shown(inner), shown(outer), path.win32)).toBe(expected);
});

test('--changed finds a path in other capitals', async () => {
  const cwd = await project({ [FUNCTION]: 'give' });
  onWindows();
  expect(await reported(cwd, `--changed ${FUNCTION.toUpperCase()}`)).toEqual([
    'main.mcfunction:1 error incomplete-command',
  ]);
});

/** Makes the disk take any capitals below `root`. */
function ignoreCaseBelow(root) {
  const { readdirSync } = fs;
  const found = (place) => {
    if (typeof place !== 'string' || !place.startsWith(`${root}/`)) return place;
    const folder = found(path.dirname(place));
    const wanted = path.basename(place).toLowerCase();
    const names = existsSync(folder) ? readdirSync(folder) : [];
    return path.join(folder, names.find((name) => name.toLowerCase() === wanted) ?? path.basename(place));
  };
  const { existsSync, renameSync } = fs;
  for (const name of ['statSync', 'lstatSync', 'readdirSync', 'existsSync', 'mkdirSync', 'rmdirSync']) {
    const real = fs[name];
    vi.spyOn(fs, name).mockImplementation((place, ...rest) => real(found(place), ...rest));
  }
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) =>
    renameSync(found(from), path.join(found(path.dirname(to)), path.basename(to))),
  );
}

test
  .runIf(process.platform === 'linux')
  .each([
    'Data/demo/function/main.mcfunction',
    'data/Demo/function/main.mcfunction',
    'data/demo/Function/main.mcfunction',
    'data/demo/function/Main.mcfunction',
    'data/Demo/function/Main.mcfunction',
  ])('--fix changes only the capitals of %s', async (name) => {
  const cwd = await project({ 'pack.mcmeta': packMetadata(), [name]: 'say hi' });
  ignoreCaseBelow(cwd);
  const { stdout } = await packlint(cwd, '--fix');
  vi.restoreAllMocks();
  expect(Object.keys(contentsOf(cwd)), stdout).toEqual([FUNCTION, 'pack.mcmeta']);
});

test("OneDrive's files and folders, which are listed as links without a target, are plain ones", async () => {
  const cwd = await project({ [FUNCTION]: 'give' });
  const { readdirSync } = fs;
  const asLink = ({ name }) => ({ name, isFile: () => false, isDirectory: () => false, isSymbolicLink: () => true });
  vi.spyOn(fs, 'readdirSync').mockImplementation((...args) => readdirSync(...args).map(asLink));
  expect(await reported(cwd)).toEqual(['main.mcfunction:1 error incomplete-command']);
});

describe.skipIf(process.platform === 'win32')('a link to a folder on Windows', () => {
  const TARGET = 'C:\\work\\demo';
  test.each([
    ['<JUNCTION>', 'datapacks/demo', 'demo', ['incomplete-command']],
    ['<JUNCTION>', 'datapacks/demo/data/demo/function', 'demo/data/demo/function', ['incomplete-command']],
    ['no answer', 'datapacks/demo', 'demo', ['incomplete-command']],
    ['<SYMLINKD>', 'datapacks/demo', 'demo', ['forbidden-link']],
  ])('that is a %s at %s', async (kind, place, target, expected) => {
    const cwd = await project({
      'server/server.properties': '',
      'demo/pack.mcmeta': packMetadata(),
      [`demo/${FUNCTION}`]: 'give',
      ...(target === 'demo' ? {} : { 'server/world/datapacks/demo/pack.mcmeta': packMetadata() }),
    });
    const link = path.join(cwd, 'server/world', place);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(cwd, target), link);
    onWindows();
    vi.spyOn(fs, 'readlinkSync').mockReturnValue(TARGET);
    const stdout = `01/02/2025  10:00    ${kind}     ${path.basename(link)} [${TARGET}]\r\n`;
    vi.spyOn(childProcess, 'spawnSync').mockReturnValue({ stdout });
    const { diagnostics } = await lint({ cwd, paths: ['server'], mc: '1.21.1' });
    expect(diagnostics.filter(({ severity }) => severity !== 'info').map(({ rule }) => rule)).toEqual(expected);
  });
});
