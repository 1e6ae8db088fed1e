// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are scripts.
import { describe, expect, test } from 'vitest';
import { lintFiles, lintResult } from '../support/lint.js';
import { fabricJar, verdicts } from './support.js';

const FABRIC = { mc: '1.20.1', loader: 'fabric' };

describe('dumps', () => {
  const tag = { 'kubejs/data/demo/tags/items/a.json': { values: ['kiln:slag', 'kiln:slagg'] } };
  const DUMPS = [
    ['local/kubejs/export', 'registries/item.json', { 'kiln:slag': 'Item' }],
    ['kubejs/exported', 'kubejs-server-export.json', { registries: { items: ['kiln:slag'] } }],
    ['dump', 'registry_builtin/minecraft/item/_entries.txt', 'kiln:slag'],
    [
      '.probe',
      '@special/types/index.d.ts',
      'namespace R {\n  type Item = "stone" | "kiln:slag";\n  type Block = string;\n}',
    ],
    ['kubejs/probe', 'generated/globals.d.ts', 'declare namespace Special { type Item = "kiln:slag"; }'],
    ['.vscode', 'probe.code-snippets', { itemstack: { body: ['"${1:1}x ${2|kiln:slag,minecraft:stone|}"'] } }],
  ];

  test.each(DUMPS)('in %s warn when found, and are certain when named', async (folder, name, content) => {
    const files = { ...tag, [`${folder}/${name}`]: content };
    expect(await verdicts(files, FABRIC)).toEqual(['warning suspicious-id']);
    const named = await lintFiles(files, { ...FABRIC, registryDump: folder });
    expect(named.map(({ severity, missing }) => `${severity} ${missing.id}`)).toEqual(['error kiln:slagg']);
  });

  test('one that is found and damaged is passed over', async () => {
    expect(await verdicts({ ...tag, 'local/kubejs/export/registries/item.json': '{' }, FABRIC)).toEqual([]);
  });

  test('a note says how to make one when many ids cannot be judged', async () => {
    const script = (count) => ({
      'kubejs/server_scripts/a.js': `for (let i = 0; i < ${count}; i++) Item.of('kiln:rock_' + i)`,
    });
    expect((await lintResult(script(60), FABRIC)).notices.join()).toContain('/kubejs export debug');
    expect((await lintResult(script(6), FABRIC)).notices.join()).not.toContain('/kubejs export debug');
  });
});

describe('recipe types', () => {
  const shipped = (type, more = {}) =>
    [1, 2, 3].map((n) => [
      `data/kiln/recipes/${type}_${n}.json`,
      { type: `kiln:${type}`, ingredients: [], results: [], ...(n > 1 ? more : {}) },
    ]);
  const jar = fabricJar(
    'mods/kiln.jar',
    'kiln',
    Object.fromEntries([...shipped('milling', { time: 1 }), ...shipped('lv_packing')]),
  );

  test.each([
    [{ type: 'kiln:miling' }, ['warning misspelt-recipe-type']],
    [{ type: 'kiln:milling', ingredients: [], result: [] }, ['warning misspelt-recipe-key']],
    [{ type: 'kiln:milling', ingredients: [], outputs: [] }, ['warning misspelt-recipe-key']],
    [{ type: 'kiln:milling', ingredients: [], results: [], result: [], tim: 1 }, []],
    [{ type: 'kiln:mv_packing' }, []],
    [{ type: 'kiln:glazing' }, []],
  ])('%j in a file and in a script', async (recipe, expected) => {
    expect(await verdicts({ ...jar, 'kubejs/data/demo/recipes/a.json': recipe }, FABRIC)).toEqual(expected);
    const script = `ServerEvents.recipes(e => e.custom(${JSON.stringify(recipe)}))`;
    expect(await verdicts({ ...jar, 'kubejs/server_scripts/a.js': script }, FABRIC)).toEqual(expected);
  });
});

test.each(['', '// note\n{"a": 1}'])("a mod's own folder may hold %j", async (text) => {
  expect(await verdicts({ 'kubejs/data/demo/kiln_fuels/a.json': text }, FABRIC)).toEqual([]);
});

describe('Patchouli', () => {
  const category = { name: 'Rocks', description: '', icon: 'minecraft:flint' };
  const entry = (more) => ({ name: 'Flint', icon: 'minecraft:flint', category: 'patchouli:rocks', pages: [], ...more });
  const book = (more) => ({
    'patchouli_books/guide/book.json': { name: 'Guide' },
    'patchouli_books/guide/en_us/categories/rocks.json': category,
    'patchouli_books/guide/en_us/entries/flint.json': entry(more),
  });

  test.each([
    [{ icon: 'demo:textures/a.png', pages: ['text', { type: 'patchouli:spotlight', item: 'minecraft:flint#3' }] }, []],
    [{ category: 'rocks' }, ['error broken-patchouli-book']],
    [{ icon: undefined }, ['error broken-patchouli-book']],
    [{ category: 'patchouli:ores', flag: 'mod:kiln' }, ['warning broken-patchouli-book']],
    [{ pages: [{ type: 'crafting', recipe: 'minecraft:flint_and_stel' }] }, ['warning patchouli-unknown-id']],
    [{ pages: [{ type: 'spotlight', item: 'minecraft:flnt', flag: 'mod:kiln' }] }, []],
  ])('an entry with %j', async (more, expected) => {
    expect(await verdicts(book(more), FABRIC)).toEqual(expected);
  });

  test("an entry for a mod's book is judged only if the mod is here", async () => {
    const added = (name) => ({
      'kubejs/assets/kiln/patchouli_books/guide/en_us/entries/a.json': entry({ category: name }),
    });
    const jar = fabricJar('mods/kiln.jar', 'kiln', {
      'data/kiln/patchouli_books/guide/book.json': { name: 'Guide', use_resource_pack: true },
      'assets/kiln/patchouli_books/guide/en_us/categories/rocks.json': category,
    });
    expect(await verdicts(added('kiln:ores'), FABRIC)).toEqual([]);
    expect(await verdicts({ ...jar, ...added('kiln:rocks') }, FABRIC)).toEqual([]);
    expect(await verdicts({ ...jar, ...added('kiln:ores') }, FABRIC)).toEqual(['error broken-patchouli-book']);
  });
});

test.each([
  [{ depends: { kiln: '*' } }, ['kiln:oven', '#c:ovens'], []],
  [{ suggests: { kiln: '*' } }, ['kiln:oven', 'kiln:flue'], ['warning tag-needs-other-mod']],
  [{}, ['demo:a1', 'demo:b2', 'demo:c3', 'demo:d4'], []],
])("a mod's tag, with %j and %j", async (metadata, values, expected) => {
  const files = {
    'src/main/resources/fabric.mod.json': { schemaVersion: 1, id: 'demo', version: '1.0.0', ...metadata },
    'src/main/resources/assets/demo/blockstates/slate.json': { variants: { '': { model: 'block/stone' } } },
    'src/main/resources/assets/demo/lang/en_us.json': { 'block.demo.slate': 'Slate' },
    'src/main/resources/data/minecraft/tags/blocks/mineable/pickaxe.json': { values },
  };
  expect(await verdicts(files, FABRIC)).toEqual(expected);
});

test('a loot modifier that is only a false condition is a removal', async () => {
  const files = { 'kubejs/data/kiln/loot_modifiers/a.json': { conditions: [{ type: 'forge:false' }] } };
  expect(await verdicts(files, { mc: '1.20.1', loader: 'forge' })).toEqual([]);
});

test.each([
  ['.', ['quest-syntax', 'kubejs-syntax', 'kubejs-syntax']],
  ['kubejs/server_scripts', ['kubejs-syntax']],
  ['kubejs/server_scripts/a.js', ['kubejs-syntax']],
  ['config/ftbquests', ['quest-syntax']],
])('only what lies in %s is reported', async (path, expected) => {
  const files = {
    'kubejs/server_scripts/a.js': '(',
    'kubejs/client_scripts/a.js': '(',
    'config/ftbquests/quests/data.snbt': '{',
  };
  expect((await lintFiles(files, { ...FABRIC, paths: [path] })).map(({ rule }) => rule)).toEqual(expected);
});
