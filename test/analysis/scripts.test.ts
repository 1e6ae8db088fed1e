import { expect, test } from 'vitest';
import { openAnalysis } from '../../src/index.js';
import { scratchFolder, writeFiles } from '../support/files.js';

const ITEMS = 'kubejs/startup_scripts/items.js';
const NAMES = 'kubejs/startup_scripts/names.js';
const CHAPTER = 'config/ftbquests/quests/chapters/a.snbt';
const FILES = {
  [NAMES]: "const NAMES = ['pebble']",
  [ITEMS]: "StartupEvents.registry('item', e => NAMES.forEach(name => e.create(name).texture('item/flint')))",
  'kubejs/data/demo/tags/items/a.json': { values: ['kubejs:pebble'] },
  [CHAPTER]: '{ icon: "kubejs:pebble" }',
};

test('an unsaved edit of a script reaches the scripts, quests and data that depend on it', async () => {
  const analysis = openAnalysis({ cwd: await writeFiles(scratchFolder(), FILES), mc: '1.20.1', loader: 'forge' });
  const rules = async () => (await analysis.result()).diagnostics.map(({ rule }) => rule);
  expect(await rules()).toEqual([]);
  analysis.update([{ path: NAMES, text: "const NAMES = ['boulder']" }]);
  expect(await rules()).toEqual(['quest-unknown-id', 'suspicious-id']);
  analysis.update([{ path: NAMES }, { path: CHAPTER, text: '{ icon' }]);
  expect(await rules()).toEqual(['quest-syntax']);
});
