import { describe, expect, test } from 'vitest';
import { packMetadata } from '../support/files.js';
import { lintFiles } from '../support/lint.js';
import { fabricJar, SERVER, shapeless, verdicts } from './support.js';

const using = (ingredient) => ({
  'pack/pack.mcmeta': packMetadata('1.21.1'),
  'pack/data/demo/recipe/a.json': shapeless(ingredient),
});
const ITEMS = 'dump/registry_builtin/minecraft/item/_entries';
const DUMP = {
  [`${ITEMS}.txt`]: '# Registry: minecraft:item\r\n\r\nkiln:slag raw_id=1\r\nkiln:tongs\r\n',
  'dump/registry_tags_expanded/minecraft/item/kiln/tools/hot.txt': '# Tag: kiln:tools/hot\n',
};
const OPTIONS = { paths: ['pack'], mc: '1.21.1', loader: 'neoforge', registryDump: 'dump' };
const ABSENT = ['error unknown-id'];

describe('a registry dump', () => {
  test.each([
    [{ item: 'kiln:slag' }, {}, []],
    [{ item: 'kiln:ash' }, {}, ABSENT],
    [{ tag: 'kiln:tools/hot' }, {}, []],
    [{ tag: 'kiln:tools/cold' }, {}, ['warning missing-reference']],
    [{ item: 'kiln:ash' }, { extraIds: { item: ['kiln:ash'] } }, []],
    [{ item: 'kiln:ash' }, { extraIds: { 'minecraft:item': ['kiln:*'] } }, []],
    [{ item: 'old:a' }, { aliases: { item: { 'old:a': 'old:b', 'old:b': 'kiln:slag' } } }, []],
    [{ item: 'old:a' }, { aliases: { item: { 'old:a': 'old:b' } } }, ABSENT],
  ])('%j with %j', async (ingredient, declared, expected) => {
    expect(await verdicts({ ...using(ingredient), ...DUMP }, { ...OPTIONS, ...declared })).toEqual(expected);
  });

  test.each([[['kiln:slag']], [{ registry: 'minecraft:item', entries: [{ id: 'kiln:slag' }] }]])(
    'in JSON, as %j',
    async (json) => {
      const [found] = await lintFiles({ ...using({ item: 'kiln:slagg' }), [`${ITEMS}.json`]: json }, OPTIONS);
      expect(found.help).toBe('did you mean kiln:slag?');
    },
  );

  test('says nothing of a registry that it lacks', async () => {
    const files = {
      ...using({ item: 'kiln:slag' }),
      ...DUMP,
      'pack/data/demo/tags/block/a.json': { values: ['kiln:wall'] },
    };
    expect(await verdicts(files, OPTIONS)).toEqual([]);
  });

  test.each([
    [{ 'dump/notes.txt': '' }, {}, /holds no registry/],
    [{ [`${ITEMS}.json`]: '{"count": 3}' }, {}, /no list of ids/],
    [{ [`${ITEMS}.txt`]: 'Slag\n' }, {}, /"Slag" is not an id/],
    [DUMP, { aliases: { item: { 'a:a': 'a:b', 'a:b': 'a:a' } } }, /form a loop/],
    [DUMP, { extraIds: { item: ['Kiln:Slag'] } }, /not a valid id/],
  ])('refuses bad input %#', async (files, declared, message) => {
    await expect(lintFiles({ ...using({ item: 'flint' }), ...files }, { ...OPTIONS, ...declared })).rejects.toThrow(
      message,
    );
  });
});

describe("a mod's jar", () => {
  const jar = fabricJar('kiln.jar', 'kiln', {
    'assets/kiln/lang/en_us.json': { 'item.kiln.copper_tongs': 'Tongs', 'block.kiln.lv_furnace': 'Furnace' },
    'assets/kiln/models/item/slag_brick.json': {},
  });

  test.each([
    ['kiln:copper_tongs', []],
    ['kiln:coper_tongs', ['warning suspicious-id']],
    ['kiln:slag_birck', ['warning suspicious-id']],
    ['kiln:mv_furnace', []],
    ['kiln:made_in_code', []],
  ])('and %s', async (item, expected) => {
    const options = { paths: ['pack'], with: ['kiln.jar'], mc: '1.21.1' };
    expect(await verdicts({ ...using({ item }), ...jar }, options)).toEqual(expected);
  });
});

describe('scripts that may create an id', () => {
  const kube = (ingredient) => ({ ...SERVER, 'kubejs/data/demo/recipe/a.json': shapeless(ingredient) });

  test.each([
    [
      { item: 'minecraft:ruby' },
      'kubejs/startup_scripts/a.js',
      "StartupEvents.registry('item', e => e.create('minecraft:ruby').texture('minecraft:item/emerald'))",
    ],
    [
      { tag: 'minecraft:plank' },
      'kubejs/server_scripts/a.js',
      "ServerEvents.tags('item', e => e.add('minecraft:plank', 'flint'))",
    ],
    [{ tag: 'minecraft:plank' }, 'scripts/a.zs', '<tag:item:minecraft:plank>.add(<item:minecraft:flint>);'],
  ])('%j in %s', async (ingredient, path, script) => {
    const options = { mc: '1.21.1', loader: 'neoforge' };
    expect(await verdicts(kube(ingredient), options)).toHaveLength(1);
    expect(await verdicts({ ...kube(ingredient), [path]: script }, options)).toEqual([]);
  });
});
