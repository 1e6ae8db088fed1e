import { expect, test } from 'vitest';
import { folderIn, lintFiles } from '../support/lint.js';
import { packAt } from '../support/packs.js';

const BROKEN = { condition: 'random_chance' };
const ticking = (mc, line) => ({
  [`data/minecraft/tags/${folderIn(mc, 'function')}/tick.json`]: { values: ['demo:tick'] },
  [`data/demo/${folderIn(mc, 'function')}/tick.mcfunction`]: line,
  [`data/demo/${folderIn(mc, 'predicate')}/lucky.json`]: BROKEN,
});
const rulesOf = (found) => found.map(({ severity, rule }) => `${severity} ${rule}`).sort();

test('a broken predicate takes a function and its tag, and each finding tells the whole story', async () => {
  const found = await lintFiles(ticking('1.21.1', 'execute if predicate demo:lucky'), { mc: '1.21.1', info: true });
  const [caller, root, tag] = found;
  expect(caller).toMatchObject({ rule: 'dropped-file', severity: 'info', impact: 'file', column: 22 });
  expect(root.effect).toBe(
    'the game drops this predicate; with it go the function demo:tick and the tag #minecraft:tick',
  );
  expect(tag.message).toMatch(/demo:tick .* does not load, as it needs the predicate demo:lucky/);
  expect(tag.related.map(({ file }) => file)).toEqual([caller.file, root.file]);
});

test.each([
  ['a release that looks it up later', '1.20.4', 'execute if predicate demo:lucky'],
  ['a selector', '1.21.1', 'kill @e[predicate=demo:lucky]'],
  ['a macro line', '1.21.1', '$execute if predicate demo:lucky run say $(word)'],
  [
    'a click event',
    '1.21.5',
    'tellraw @a {text:"a",click_event:{action:"run_command",command:"execute if predicate demo:lucky"}}',
  ],
])('nothing falls with it for %s', async (_name, mc, line) => {
  const found = await lintFiles(ticking(mc, line), { mc, info: true });
  expect(found.filter(({ rule }) => rule.startsWith('dropped-'))).toEqual([]);
});

const GEMS = { 'data/demo/tags/item/gems.json': { values: ['diamnod'] } };

test('a tag takes a predicate, which takes a function, which takes a tag', async () => {
  const files = {
    ...ticking('1.21.4', 'execute if predicate demo:lucky'),
    ...GEMS,
    'data/demo/predicate/lucky.json': {
      condition: 'entity_properties',
      entity: 'this',
      predicate: { equipment: { head: { items: '#demo:gems' } } },
    },
  };
  const [root, tag] = await lintFiles(files, { mc: '1.21.4' });
  expect(root.effect).toContain(
    'with it go the predicate demo:lucky, the function demo:tick and the tag #minecraft:tick',
  );
  expect(tag.related).toHaveLength(3);
  expect(rulesOf(await lintFiles(files, { mc: '1.21.1' }))).toEqual(['error unknown-id']);
});

test('a dropped tag in the data of an entity costs no function', async () => {
  const line = 'summon item ~ ~ ~ {Item:{id:"stick",components:{repairable:{items:"#demo:gems"}}}}';
  const files = { ...ticking('1.21.4', line), ...GEMS, 'data/demo/predicate/lucky.json': [] };
  expect(rulesOf(await lintFiles(files, { mc: '1.21.4' }))).toEqual(['error unknown-id']);
});

test('a cause in a library is told once, at a file that it takes', async () => {
  const files = {
    ...packAt('library/'),
    'library/data/lib/predicate/lucky.json': BROKEN,
    ...packAt('own/'),
    'own/data/demo/function/a.mcfunction': 'execute if predicate lib:lucky',
    'own/data/demo/function/b.mcfunction': 'execute if predicate lib:lucky',
  };
  const found = await lintFiles(files, { mc: '1.21.1', paths: ['own'], with: ['library'] });
  expect(found).toMatchObject([{ rule: 'dropped-file', severity: 'error', help: 'fix the predicate lib:lucky' }]);
});
