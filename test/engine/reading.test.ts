import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HeldTexts } from '../../src/engine/held-texts.js';
import { lint } from '../../src/index.js';
import { scratchFolder, withMetadata, writeFiles } from '../support/files.js';
import { lintFiles } from '../support/lint.js';

const fileOf = (number) => `data/demo/function/f${String(number).padStart(3, '0')}.mcfunction`;

test('files that are read ahead each get their own text, across batches and large files', async () => {
  const numbers = Array.from({ length: 250 }, (_, number) => number);
  const textOf = (number) => `${'# padding\n'.repeat(number % 70 ? 0 : 15_000)}give @s thing_${number}`;
  const found = await lintFiles(Object.fromEntries(numbers.map((n) => [fileOf(n), textOf(n)])), { mc: '1.21.1' });
  expect(found.map(({ file, missing }) => [file, missing.id])).toEqual(
    numbers.map((number) => [fileOf(number), `minecraft:thing_${number}`]),
  );
});

test('a small file is opened once for its check, its findings and every release of a range', async () => {
  const cwd = await writeFiles(scratchFolder(), withMetadata({ [fileOf(0)]: 'give @s nothing' }, '1.21.1'));
  const open = vi.spyOn(fs, 'openSync');
  onTestFinished(() => open.mockRestore());
  const { diagnostics } = await lint({ cwd, mc: '1.21..1.21.8' });
  expect(diagnostics.filter(({ file }) => file === fileOf(0))).not.toEqual([]);
  expect(open.mock.calls.filter(([file]) => String(file).endsWith('.mcfunction'))).toHaveLength(1);
});

test('no large text is held, and the small ones only up to a bound', () => {
  const texts = new HeldTexts();
  let held = 0;
  const file = {
    hold(text) {
      held += text.length;
    },
  };
  texts.offer(file, 'x'.repeat(100_000));
  expect(held).toBe(0);
  for (let count = 0; count < 10_000; count++) texts.offer(file, 'x'.repeat(4096));
  expect(held / 2 ** 20).toBeCloseTo(12, 1);
});
