import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { shownPath } from '../../src/core/paths.js';
import { lint } from '../../src/index.js';
import { respell } from '../../src/load/discovery/given-paths.js';
import { openSource } from '../../src/load/open.js';
import { isWithin } from '../../src/load/paths.js';
import { scratchFolder, writeFiles } from '../support/files.js';
import { lintFiles } from '../support/lint.js';
import { BROKEN, packAt, placed, SOUND_TAG } from '../support/packs.js';

const FOLDER = 'data/demo/tags/item';
const BROKEN_IS_FOUND = `error json-syntax ${FOLDER}/pebbles.json`;
const isPosix = process.platform !== 'win32';

async function lintAfter(change) {
  const cwd = await writeFiles(scratchFolder(), packAt('', { tag: BROKEN }));
  const undo = change((name) => path.join(cwd, name));
  const { diagnostics } = await lint({ cwd });
  undo?.();
  return diagnostics;
}

test.runIf(isPosix)('named pipes are never opened', async () => {
  const found = await lintAfter(
    (at) => void execFileSync('mkfifo', [`${FOLDER}/pipe.json`, 'pipe.zip', 'level.dat'].map(at)),
  );
  expect(placed(found)).toEqual([BROKEN_IS_FOUND]);
});

test('a file past the size limit is refused alone', async () => {
  const found = await lintAfter((at) => {
    fs.writeFileSync(at(`${FOLDER}/vast.json`), '');
    fs.truncateSync(at(`${FOLDER}/vast.json`), LIMITS.fileSize + 1);
  });
  expect(placed(found)).toEqual([BROKEN_IS_FOUND, `error unreadable-file ${FOLDER}/vast.json`]);
});

test('a file of a megabyte is read whole', async () => {
  expect(await lintFiles(packAt('', { tag: ' '.repeat(2 ** 20) + SOUND_TAG }))).toEqual([]);
});

/** Root may read anything, so under root the work is done as the user nobody. */
async function withoutRoot(work) {
  if (process.geteuid() !== 0) return work();
  process.seteuid(65534);
  try {
    return await work();
  } finally {
    process.seteuid(0);
  }
}

test.runIf(isPosix)('a closed file or folder is one finding each', async () => {
  const cwd = await writeFiles(scratchFolder(), packAt('', { tag: BROKEN }));
  // This also loads packlint's own data, which that user may not be allowed to read.
  expect(placed((await lint({ cwd })).diagnostics)).toEqual([BROKEN_IS_FOUND]);
  execFileSync('chmod', ['-R', 'a+rX', cwd]);
  fs.writeFileSync(path.join(cwd, FOLDER, 'secret.json'), SOUND_TAG, { mode: 0 });
  fs.mkdirSync(path.join(cwd, 'data/secret'), { mode: 0 });
  const { diagnostics } = await withoutRoot(() => lint({ cwd }));
  fs.chmodSync(path.join(cwd, 'data/secret'), 0o700);
  expect(placed(diagnostics)).toEqual([
    BROKEN_IS_FOUND,
    `error unreadable-file ${FOLDER}/secret.json`,
    'error unreadable-file data/secret',
  ]);
  for (const { message } of diagnostics.slice(1)) expect(message).toContain('permission is denied');
});

test('accents, spaces and wildcard characters in the names of folders do no harm', async () => {
  const name = 'Mes données [v2] (copie)';
  const found = await lintFiles(packAt(`${name}/`, { tag: BROKEN }), { paths: [name] });
  expect(placed(found)).toEqual([`error json-syntax ${name}/${FOLDER}/pebbles.json`]);
});

test.each([
  ['C:\\packs', 'C:\\packs\\a b\\data', 'a b/data'],
  ['C:\\packs', 'c:\\PACKS\\a', 'a'],
  ['C:\\packs', 'D:\\other\\a', 'D:/other/a'],
])('from %s, Windows path %s is shown as %s', (cwd, absolute, shown) => {
  expect(shownPath(cwd, absolute, path.win32)).toBe(shown);
});

test('a path is respelt with the capitals and accents that it has on disk', async () => {
  const source = openSource(await writeFiles(scratchFolder(), { 'Cafe\u0301/Data/x': '' }), '.');
  expect(respell(source, ['caf\u00e9', 'data', 'x'])).toBe('Cafe\u0301/Data/x');
});

test.each([
  ['a/b', 'a', true],
  ['a.zip!/b', 'a.zip', true],
  ['ab', 'a', false],
  ['a', '', true],
  ['../a', '', false],
  ['a', '..', true],
  ['../../a', '..', false],
])('%s within "%s" is %s', (shown, outer, expected) => {
  expect(isWithin(shown, outer)).toBe(expected);
});
