import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { contentsOf, packlint, project, reported } from '../support/cli.js';

const TAG = 'data/demo/tags/block/a.json';
const FUNCTION = 'data/demo/function/a.mcfunction';
const FILES = { [FUNCTION]: '/say hi', [TAG]: '{"values": ["minecraft:grass"]}' };
const SLASH = 'a.mcfunction:1 error command-syntax';

test('--rule wins over the config and its overrides', async () => {
  const config = { rules: { 'unknown-id': 'off' }, overrides: [{ files: ['data'], rules: { 'unknown-id': 'info' } }] };
  const cwd = await project({ ...FILES, 'packlint.json': config });
  expect(await reported(cwd, '--rule unknown-id=warning --rule command-syntax=off')).toEqual([
    'a.json:1 warning unknown-id',
  ]);
});

test('--only reports one rule, even if the config turns it off', async () => {
  const cwd = await project({ ...FILES, 'packlint.json': { rules: { 'command-syntax': 'off' } } });
  expect(await reported(cwd, '--only command-syntax')).toEqual([SLASH]);
  expect(await reported(cwd, '--only command-syntax,unknown-id')).toHaveLength(2);
});

test('--only narrows --fix', async () => {
  const cwd = await project(FILES);
  expect((await packlint(cwd, '--mc 1.21.1 --fix --only command-syntax')).status).toBe(0);
  expect(contentsOf(cwd)).toMatchObject({ [FUNCTION]: 'say hi', [TAG]: FILES[TAG] });
});

test("--only leaves the baseline's other rules alone", async () => {
  const cwd = await project(FILES);
  await packlint(cwd, '--update-baseline');
  expect((await packlint(cwd, '--only unknown-id')).stdout).not.toContain('would drop');
  expect((await packlint(cwd, '--only unknown-id --update-baseline')).status).toBe(2);
});

test.each([
  ['--only unknwn-id', 'did you mean unknown-id?'],
  ['--rule unknwn-id=off', 'did you mean unknown-id?'],
  ['--rule unknown-id', 'as in unknown-key=off'],
  ['--rule unknown-id=loud', 'error, warning, info or off'],
])('%s is refused', async (args, text) => {
  expect(await packlint(await project(FILES), args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(text),
  });
});

test.each([
  ['r.json', '"diagnostics"'],
  ['r.sarif', '"runs"'],
  ['r.sarif.json', '"runs"'],
  ['r.HTML', '<!doctype html>'],
  ['r.xml', '<testsuites'],
  ['r.txt', ' --> '],
  ['r.json -f junit', '<testsuites'],
])('-o %s holds %s', async (args, text) => {
  const cwd = await project(FILES);
  await packlint(cwd, `-o ${args}`);
  expect(fs.readFileSync(path.join(cwd, args.split(' ')[0]), 'utf8')).toContain(text);
});
