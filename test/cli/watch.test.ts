import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { main } from '../../src/cli/main.js';
import { packlint, project } from '../support/cli.js';
import { packMetadata } from '../support/files.js';

const FUNCTIONS = 'packs/demo/data/demo/function';
const FILES = {
  'packs/demo/pack.mcmeta': packMetadata(),
  [`${FUNCTIONS}/main.mcfunction`]: 'function demo:helper\n',
  [`${FUNCTIONS}/helper.mcfunction`]: 'say hello\n',
};

async function watching(args, files = FILES) {
  const cwd = await project(files);
  const stop = new AbortController();
  const printed = { stdout: [], stderr: [] };
  const output = (name) => ({ columns: undefined, write: async (text) => void printed[name].push(text) });
  const host = { cwd, env: {}, stdout: output('stdout'), stderr: output('stderr'), signal: stop.signal };
  const status = main(['--watch', ...args.split(' ')], host);
  const end = () => {
    stop.abort();
    return status;
  };
  onTestFinished(end);
  const until = (check) => vi.waitFor(check, { timeout: 20_000 });
  const shows = (...expected) =>
    until(() => {
      const found = JSON.parse(printed.stdout.at(-1)).diagnostics.filter(({ severity }) => severity !== 'info');
      expect(found.map(({ file, rule }) => `${path.basename(file)} ${rule}`)).toEqual(expected);
    });
  return { cwd, at: (name) => path.join(cwd, name), printed, until, shows, end };
}

test('follows edits, renames, and a save through a temporary file', async () => {
  const { at, shows, end } = await watching('packs/demo --format json');
  const helper = at(`${FUNCTIONS}/helper.mcfunction`);
  await shows();
  fs.writeFileSync(helper, 'give @s diamnod\n');
  await shows('helper.mcfunction unknown-id');
  fs.writeFileSync(`${helper}.tmp`, 'say fixed\n');
  fs.renameSync(`${helper}.tmp`, helper);
  await shows();
  fs.renameSync(helper, at(`${FUNCTIONS}/other.mcfunction`));
  await shows('main.mcfunction missing-reference');
  fs.writeFileSync(at(`${FUNCTIONS}/other.mcfunction`), 'give @s diamnod\n');
  await shows('main.mcfunction missing-reference', 'other.mcfunction unknown-id');
  expect(await end()).toBe(1);
});

test('survives a branch that lacks the pack', async () => {
  const { cwd, at, printed, until, shows } = await watching('packs/demo --format json');
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], { cwd });
  await shows();
  git('init', '-qb', 'bare');
  git('commit', '-qm', 'nothing', '--allow-empty');
  git('checkout', '-qb', 'broken');
  fs.writeFileSync(at(`${FUNCTIONS}/helper.mcfunction`), 'give @s diamnod\n');
  git('add', '.');
  git('commit', '-qm', 'pack');
  git('checkout', '-q', 'bare');
  await until(() => expect(printed.stderr.join('')).toContain('packs/demo does not exist'));
  git('checkout', '-q', 'broken');
  await shows('helper.mcfunction unknown-id');
  fs.writeFileSync(at(`${FUNCTIONS}/helper.mcfunction`), 'say fixed\n');
  await shows();
});

test('takes up a new config, and outlives a broken one', async () => {
  const { at, printed, until, shows } = await watching('packs --format json', {
    ...FILES,
    [`${FUNCTIONS}/helper.mcfunction`]: 'give @s diamnod\n',
  });
  await shows('helper.mcfunction unknown-id');
  fs.writeFileSync(at('packlint.json'), '{"rules": ');
  await until(() => expect(printed.stderr.join('')).toContain('packlint: packlint.json'));
  fs.writeFileSync(at('packlint.json'), '{"rules": {"unknown-id": "off"}}');
  await shows();
});

test('passes over its own report, and over no file that is only named like it', async () => {
  const { at, until } = await watching('packs -o lint.json', {
    ...FILES,
    [`${FUNCTIONS}/helper.mcfunction`]: 'give @s diamnod\n',
  });
  const hasErrors = (count) =>
    until(() => expect(JSON.parse(fs.readFileSync(at('lint.json'), 'utf8')).counts.error).toBe(count));
  await hasErrors(1);
  fs.writeFileSync(at('packlint.json'), '{"rules": {"unknown-id": "off"}}');
  await hasErrors(0);
});

test('a named file is checked again when another file of its pack changes', async () => {
  const { at, shows } = await watching(`${FUNCTIONS}/main.mcfunction --format json`);
  await shows();
  fs.rmSync(at(`${FUNCTIONS}/helper.mcfunction`));
  await shows('main.mcfunction missing-reference');
});

test('refuses a path that is not there, and flags that end a run', async () => {
  const cwd = await project(FILES);
  expect(await packlint(cwd, '--watch nowhere/else')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('does not exist'),
  });
  expect((await packlint(cwd, '--watch --fix')).stderr).toContain('cannot be used with');
});
