import { expect, test } from 'vitest';
import { lintCommands } from '../support/lint.js';

test.each([
  ['permissionLevel', 0, 4],
  ['craftingGrid', 1, 64],
])('%s takes the whole numbers from %i to %i', async (name, least, most) => {
  const lintWith = (value) => lintCommands('1.21.1', 'me waves', {}, { [name]: value });
  for (const value of [least, most]) expect(await lintWith(value)).toEqual([]);
  for (const value of [least - 1, least + 0.5, most + 1])
    await expect(lintWith(value)).rejects.toThrow(`a whole number from ${least} to ${most}`);
});
