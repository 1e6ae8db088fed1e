import fs from 'node:fs';
import { expect, test } from 'vitest';
import { packlint, reported } from '../support/cli.js';
import { scratchFolder } from '../support/files.js';

test('the demo world shows its faults', async () => {
  expect(await reported(process.cwd(), 'fixtures/world')).toMatchInlineSnapshot(`
    [
      "pantry.json:1 warning other-version-folder",
      "berry_pie.json:8 error missing-field",
      "tick.json:2 error dropped-tag",
      "load.mcfunction:2 error missing-macro-argument",
      "tick.mcfunction:3 error unknown-id",
      "see_through.json:4 error unknown-id",
    ]
  `);
  const { status, stdout } = await packlint(process.cwd(), 'fixtures/world');
  expect(status).toBe(1);
  expect(stdout).toContain('Minecraft 1.21.1 (from fixtures/world/level.dat)');
});

test('--fix leaves of them only those that need a decision', async () => {
  const copy = scratchFolder();
  fs.cpSync('fixtures/world', copy, { recursive: true });
  expect(await reported(copy, '--fix')).toMatchInlineSnapshot(`
    [
      "tick.json:2 error dropped-tag",
      "load.mcfunction:2 error missing-macro-argument",
      "tick.mcfunction:3 error unknown-id",
    ]
  `);
});
