import { expect, test } from 'vitest';
import { lintCommands } from '../support/lint.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const warnings = (count) => lines(count, (index) => `data merge entity @s {CustomNameVisibel:${index}}`);
const said = async (text) =>
  (await lintCommands('1.21.1', text, {}, { info: true })).map(({ message }) => message).join('\n');

test('a function that is all faults is given up, and the report says so', async () => {
  expect(await said(lines(300, (index) => `nonsense ${index}`))).toContain('checking stopped before its end');
  const messages = await said(`${warnings(10_050)}\ngive @s diamnod`);
  expect(messages).toContain('checking stopped before its end');
  expect(messages).not.toContain('diamnod');
});

test('a line that drops a function is still found after hundreds of warnings', async () => {
  const messages = await said(`${warnings(500)}\ngive @s diamnod`);
  expect(messages).toContain('diamnod');
  expect(messages).not.toContain('checking stopped');
});
