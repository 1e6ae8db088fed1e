import { expect, test } from 'vitest';
import { brief, lintCommands, lintFiles } from '../support/lint.js';

test('a function tag that nothing fills is a hook, unless it is a slip', async () => {
  const tag = { 'data/demo/tags/function/on_start.json': { values: [] } };
  const found = await lintCommands('1.21.1', 'function #demo:on_victory\nfunction #demo:on_strat', tag);
  expect(found).toMatchObject([{ line: 2, meant: 'demo:on_start' }]);
});

test.each([
  [4, 4],
  [5, 0],
])('%i absent functions that are named after their callers give %i warnings', async (count, warnings) => {
  const names = ['egg', 'wings', 'portal', 'breath', 'shulker'].slice(0, count);
  const files = names.map((name) => [`data/demo/function/end/${name}.mcfunction`, `function demo:trophy/end/${name}`]);
  const twins = names.map((name) => [`data/demo/function/other/${name}.mcfunction`, 'say hello']);
  expect(await lintFiles(Object.fromEntries([...files, ...twins]), { mc: '1.21.1' })).toHaveLength(warnings);
});

test('a stray key of an entity that is off asks for nothing, unless it is a slip', async () => {
  const found = await lintCommands('1.21.1', 'summon pig ~ ~ ~ {Marker:0b}\nsummon pig ~ ~ ~ {Silnet:0b}');
  expect(brief(found)).toEqual(['2 warning unknown-key']);
});

test.each([
  [3, 2],
  [6, 0],
])('%i recipes of one pack with the same inputs give %i warnings', async (count, warnings) => {
  const recipes = ['apple', 'bread', 'cake', 'egg', 'flint', 'stick']
    .slice(0, count)
    .map((id) => [
      `data/demo/recipe/${id}.json`,
      { type: 'smelting', ingredient: { item: 'feather' }, result: { id } },
    ]);
  expect(await lintFiles(Object.fromEntries(recipes), { mc: '1.21.1' })).toHaveLength(warnings);
});

test('an old and a new key side by side are meant only in a pack for several releases', async () => {
  const line = 'summon dolphin ~ ~ ~ {TreasurePosX:1,equipment:{}}';
  const pack = { pack_format: 71, supported_formats: [61, 71], description: '' };
  expect(await lintCommands('1.21.5', line, { 'pack.mcmeta': { pack } })).toEqual([]);
  expect(brief(await lintCommands('1.21.5', line))).toEqual(['1 warning unknown-key']);
});

test.each(['1.21.4', '1.21.5'])('a key beside its old or new name is no warning in %s', async (mc) => {
  const line = 'summon pig ~ ~ ~ {HandItems:[],Saddle:1b,equipment:{saddle:{id:"saddle"}}}';
  expect(await lintCommands(mc, line)).toEqual([]);
});

test('zeros of the wrong type come to the same, except in a test', async () => {
  const lines = [
    'data modify entity @s Motion set value [0,0,0]',
    'data merge entity @s {Motion:[0,0,0]}',
    'data merge entity @s {Motion:[0,1,0]}',
    'kill @e[nbt={Motion:[0,0,0]}]',
  ];
  const found = await lintCommands('1.21.1', lines.join('\n'));
  expect(brief(found)).toEqual(['3 warning ignored-value', '4 warning unmatchable-nbt']);
});

test.each([
  ['item_modifier', { function: 'set_components', components: {}, entity: 'this' }, 'info'],
  ['item_modifier', { function: 'set_components', components: {}, entity: 'attacker' }, 'warning'],
  ['item_modifier', { function: 'set_count', count: { min: 1, max: 3 }, type: 'uniform' }, 'info'],
  ['item_modifier', { function: 'set_count', count: { min: 1, max: 3 }, type: 'binomial' }, 'warning'],
  ['loot_table', { pools: [{ rolls: 1, entries: [{ type: 'item', name: 'egg', entryName: 'egg' }] }] }, 'info'],
  ['tags/item', { values: ['egg'], reset: false }, 'info'],
  ['tags/item', { values: ['egg'], reset: true }, 'warning'],
])('the stray key in the %s %j gives a %s', async (folder, json, severity) => {
  const found = await lintFiles({ [`data/demo/${folder}/one.json`]: json }, { mc: '1.21.1', info: true });
  expect(found.filter(({ rule }) => rule === 'unknown-key')).toMatchObject([{ severity }]);
});

test('a forgotten $ stays a warning in new code that nothing calls yet', async () => {
  const steps = Array.from({ length: 6 }, (_, index) => `step_${index}`);
  const files = {
    'data/minecraft/tags/function/load.json': { values: steps.map((step) => `demo:${step}`) },
    ...Object.fromEntries(steps.map((step) => [`data/demo/function/${step}.mcfunction`, 'say hello'])),
    'data/demo/function/new.mcfunction': 'function demo:greet {name:"Alex"}\nfunction demo:absent',
    'data/demo/function/greet.mcfunction': 'say $(name)',
  };
  expect(brief(await lintFiles(files, { mc: '1.21.1' }))).toEqual(['1 warning unmarked-macro-line']);
});
