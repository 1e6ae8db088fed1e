import { expect, test } from 'vitest';
import { project, reported } from '../support/cli.js';

const FILE = 'data/demo/loot_table/chest.json';
const table = (count) => ({
  pools: [{ rolls: 1, entries: Array.from({ length: count }, () => ({ type: 'item', name: 'flint', wieght: 2 })) }],
});

async function withOneEntry(count) {
  const entry = { file: FILE, rule: 'unknown-key', message: 'reworded since', source: '"wieght": 2', count: 1 };
  return reported(await project({ [FILE]: table(count), 'packlint-baseline.json': { version: 1, findings: [entry] } }));
}

test('the one entry that 0.1.0 wrote for four or more repeats in a data file still covers them all', async () => {
  expect(await withOneEntry(6)).toEqual([]);
  expect(await withOneEntry(3)).toHaveLength(2);
});
