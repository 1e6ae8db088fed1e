import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runBundle } from '../../src/boot/bundle.js';
import { scratchFolder } from '../support/files.js';

test('a checkout that is not built says what to run, in one sentence', () => {
  const checkout = scratchFolder();
  fs.cpSync('bin', path.join(checkout, 'bin'), { recursive: true });
  const { status, stderr } = spawnSync(process.execPath, [path.join(checkout, 'bin/packlint.js')], {
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^packlint: .*run npm ci in .*\n$/)]);
});

test('a bundle starts from its code cache, and also with none or a damaged one', () => {
  const base = path.join(scratchFolder(), 'answer');
  fs.writeFileSync(`${base}.js`, '(() => 42)');
  const runs = vi.spyOn(vm.Script.prototype, 'runInThisContext');
  onTestFinished(() => runs.mockRestore());
  const start = () => {
    const bundle = runBundle(path.relative('src/boot', base));
    expect(bundle.exported).toBe(42);
    return { ...bundle, wasRejected: runs.mock.contexts.at(-1).cachedDataRejected };
  };
  start().saveCodeCache();
  expect(start().wasRejected).toBe(false);
  fs.writeFileSync(`${base}.cache`, 'damaged');
  start();
});
