import { expect, test } from 'vitest';
import { lintCommands } from '../support/lint.js';

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');
const leftover = (): string => 'summon pig ~ ~ ~ {Marker:1b}';
const OTHER = { 'data/extra/function/main.mcfunction': 'say hello' };

test.each([
  ['a few repeats', lines(10, leftover), 10],
  ['many repeats', lines(11, leftover), 1],
  ['many ids that another namespace lacks', lines(21, (index) => `function extra:hook/number_${index}`), 1],
  ['many functions that the own namespace lacks', lines(21, (index) => `function demo:step/number_${index}`), 21],
  ['many errors', lines(11, () => 'sya hello'), 11],
])('%s', async (_name, text, count) => {
  expect(await lintCommands('1.21.1', text, OTHER)).toHaveLength(count);
});

test('the one warning owns up to the others, which stay as info', async () => {
  const found = await lintCommands('1.21.1', lines(12, leftover), {}, { info: true });
  const keys = found.filter(({ rule }) => rule === 'unknown-key');
  expect(keys).toHaveLength(12);
  expect(keys[0].effect).toContain('11 more places');
});

test('a severity from the config holds for every line', async () => {
  const rules = { 'unknown-key': 'warning' };
  expect(await lintCommands('1.21.1', lines(12, leftover), {}, { rules })).toHaveLength(12);
});
