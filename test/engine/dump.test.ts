import { expect, test } from 'vitest';
import { main } from '../../src/cli/main.js';
import { dump } from '../../src/index.js';
import { packMetadata, scratchFolder, writeFiles } from '../support/files.js';

const recipe = (result) => ({ type: 'crafting_shapeless', ingredients: [{ item: 'egg' }], result: { id: result } });
const FILES = {
  'base/pack.mcmeta': packMetadata(),
  'base/data/demo/recipe/a.json': recipe('bone'),
  'base/data/minecraft/recipe/stick.json': recipe('stick'),
  'base/data/demo/recipe/broken.json': recipe('flnit'),
  'base/data/demo/tags/item/inner.json': { values: ['egg', 'bone'] },
  'base/data/demo/tags/item/outer.json': { values: ['flint'] },
  'top/pack.mcmeta': packMetadata(),
  'top/data/demo/recipe/a.json': recipe('flint'),
  'top/data/demo/tags/item/outer.json': { values: ['#demo:inner', '#tin:ores'], remove: ['bone'] },
};
const dumpFiles = async (options) => dump({ cwd: await writeFiles(scratchFolder(), FILES), ...options });

test('shows the winner of each resource, recipes by type and conflicts', async () => {
  const { resources, recipes, conflicts, packs } = await dumpFiles();
  expect(packs).toEqual(['base', 'top']);
  expect(resources).toMatchObject([
    { id: 'demo:a', pack: 'top', overrides: ['base'], status: 'loaded' },
    { id: 'demo:broken', status: 'rejected' },
    { id: 'minecraft:stick', pack: 'base', overrides: ['vanilla'] },
  ]);
  expect(recipes).toEqual({ 'minecraft:crafting_shapeless': ['demo:a', 'minecraft:stick'] });
  expect(conflicts.map((conflict) => conflict.recipes.toSorted())).toEqual([['demo:a', 'minecraft:stick']]);
});

test('expands a tag with the pack that added each entry, and applies remove only where a loader does', async () => {
  const { tags } = await dumpFiles({ id: '#demo:outer', loader: 'neoforge' });
  expect(tags).toEqual([
    {
      registry: 'item',
      id: 'demo:outer',
      dropped: false,
      entries: [
        { id: 'minecraft:flint', pack: 'base', via: 'demo:outer' },
        { id: 'minecraft:egg', pack: 'base', via: 'demo:inner' },
      ],
      unknownTags: ['tin:ores'],
    },
  ]);
  expect((await dumpFiles({ id: '#demo:outer' })).tags[0].entries).toHaveLength(3);
});

test.each([
  [{ id: 'demo:brokn' }, 'did you mean demo:broken?'],
  [{ id: 'Demo:a' }, 'capital letter'],
  [{ kind: 'recipes' }, 'did you mean recipe?'],
])('refuses %j', async (options, message) => {
  await expect(dumpFiles(options)).rejects.toThrow(message);
});

test('the command takes an id among its paths', async () => {
  let text = '';
  const stdout = {
    columns: undefined,
    write: async (more) => {
      text += more;
    },
  };
  const cwd = await writeFiles(scratchFolder(), FILES);
  expect(await main(['dump', 'base', 'top', 'demo:a'], { cwd, env: {}, stdout, stderr: stdout })).toBe(0);
  expect(text).toContain('recipe (1)\n  demo:a  top; overrides base\n');
});
