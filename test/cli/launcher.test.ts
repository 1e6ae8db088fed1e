import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/files.js';

test('a checkout that is not built says what to run, in one sentence', () => {
  const checkout = scratchFolder();
  fs.cpSync('bin', path.join(checkout, 'bin'), { recursive: true });
  const { status, stderr } = spawnSync(process.execPath, [path.join(checkout, 'bin/packlint.js')], {
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^packlint: .*run npm ci in .*\n$/)]);
});
