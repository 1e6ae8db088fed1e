import { expect, test } from 'vitest';
import { folderIn, lintFiles } from '../support/lint.js';

const withIcon = (icon) => ({
  parent: 'story/root',
  display: { icon, title: 'Stick', description: '' },
  criteria: { never: { trigger: 'impossible' } },
});
const poolOf = (fields) => ({ pools: [{ rolls: 1, entries: [], ...fields }] });
const lintOne = (mc, kind, json) => lintFiles({ [`data/demo/${folderIn(mc, kind)}/a.json`]: json }, { mc });

test.each([
  ['1.20.4', 'advancement', withIcon({ id: 'stick' }), 'item', 'id'],
  ['1.20.5', 'advancement', withIcon({ item: 'stick' }), 'id', 'item'],
  [
    '1.20.1',
    'advancement',
    { criteria: { a: { trigger: 'placed_block', conditions: { block: 'stone' } } } },
    'location',
    'block',
  ],
  ['1.20.4', 'loot_table', poolOf({ entries: [{ type: 'loot_table', value: 'demo:a' }] }), 'name', 'value'],
  [
    '1.20.4',
    'recipe',
    { type: 'crafting_shapeless', ingredients: [{ item: 'stick' }], result: { id: 'flint' } },
    'item',
    'id',
  ],
])("%s: another release's key in place of a required one is one fault: %s %j", async (mc, kind, json, read, given) => {
  const message = `the key "${read}" is missing, and "${given}" is not read`;
  expect(await lintOne(mc, kind, json)).toMatchObject([{ severity: 'error', message }]);
});

test.each([
  ['1.20.1', 1],
  ['1.20.4', 0],
  ['1.20.5', 1],
])('%s finds %i faults in a boolean where a number or an object may stand', async (mc, count) => {
  expect(await lintOne(mc, 'loot_table', poolOf({ rolls: true }))).toHaveLength(count);
});

test('a semicolon for a comma is named', async () => {
  const found = await lintOne('1.21.1', 'loot_table', '{"pools": []\n; "type": "chest"}');
  expect(found).toMatchObject([{ line: 2, message: expect.stringContaining('semicolon') }]);
});
