import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { fix, lint, upgrade } from '../../src/index.js';
import { contentsOf, packlint, project, reported } from '../support/cli.js';
import { packMetadata } from '../support/files.js';

const RECIPE = '{\r\n\t"type": "smelting",\r\n\t"ingredient": { "item": "stick" },\r\n\t"result": "coal"\r\n}\r\n';
const OLD = {
  'data/demo/functions/a.mcfunction': '# gives\ngive @s stick{Damage:1}\n',
  'data/demo/functions/notes.txt': 'mine',
  'data/demo/recipes/a.json': RECIPE,
  'data/minecraft/loot_tables/blocks/grass.json': '{}',
};

const jsonAt = (cwd, file) => JSON.parse(fs.readFileSync(path.join(cwd, file), 'utf8'));
const errorsIn = async (cwd, mc) =>
  (await lint({ cwd, mc })).diagnostics.filter(({ severity }) => severity === 'error');

describe('in place', () => {
  test('moves folders, overrides and formats, and keeps layout', async () => {
    const cwd = await project(OLD, '1.20.1');
    const { status, stdout } = await packlint(cwd, 'upgrade --to 1.21.4');
    expect([status, stdout.split('\n').at(-2)]).toEqual([0, 'Nothing is left to do for 1.21.4.']);
    expect(contentsOf(cwd)).toEqual({
      'data/demo/function/a.mcfunction': '# gives\ngive @s stick[damage=1]\n',
      'data/demo/function/notes.txt': 'mine',
      'data/demo/recipe/a.json': RECIPE.replace('{ "item": "stick" }', '"stick"').replace(
        '"coal"',
        '{\r\n\t\t"id": "coal"\r\n\t}',
      ),
      'data/minecraft/loot_table/blocks/short_grass.json': '{}',
      'pack.mcmeta': packMetadata('1.21.4'),
    });
  });

  test.each([[undefined], ['1.20.1']])('a second run changes nothing, from %s', async (from) => {
    const cwd = await project(
      { ...OLD, 'data/demo/recipes/b.json': RECIPE.replace('"smelting"', '"smoking", "cookingtime": 50') },
      '1.20.1',
    );
    await upgrade({ cwd, from, to: '26.3' });
    expect(jsonAt(cwd, 'data/demo/recipe/b.json').cookingtime).toBe(100);
    expect((await upgrade({ cwd, from, to: '26.3' })).changes).toEqual([]);
  });

  test('every error that is left is on the list, at its new place', async () => {
    const files = {
      'data/demo/predicates/a.json': [
        { condition: 'match_tool', predicate: { durability: 1 } },
        { condition: 'location_check', predicate: { biome: 'taiga_hills' } },
      ],
      'data/demo/functions/a.mcfunction': 'say\n',
    };
    const cwd = await project(files, '1.17');
    const { status, stdout } = await packlint(cwd, 'upgrade --to 26.2 --format json');
    const places = JSON.parse(stdout).todo.map(({ file, line, level }) => [
      level,
      contentsOf(cwd)[file].split('\n')[line - 1].trim(),
    ]);
    expect([status, places]).toEqual([
      1,
      [
        ['error', 'say'],
        ['check', '"biomes": "taiga"'],
      ],
    ]);
  });

  test('alternatives that hold a tag become a tag', async () => {
    const ingredient = [{ tag: 'minecraft:logs' }, { item: 'minecraft:chain' }];
    const cwd = await project(
      { 'data/demo/recipes/a.json': { type: 'smelting', ingredient, result: 'coal' } },
      '1.20.4',
    );
    expect((await upgrade({ cwd, to: '26.2' })).todo).toEqual([]);
    expect(jsonAt(cwd, 'data/demo/recipe/a.json').ingredient).toBe('#demo:ingredients/a');
    expect(jsonAt(cwd, 'data/demo/tags/item/ingredients/a.json').values).toEqual([
      '#minecraft:logs',
      'minecraft:iron_chain',
    ]);
  });

  test('--diff writes nothing', async () => {
    const cwd = await project(OLD, '1.20.1');
    const before = contentsOf(cwd);
    const { stdout, stderr } = await packlint(cwd, 'upgrade --to 26.2 --diff');
    expect(stdout).toContain('+give @s stick[damage=1]');
    expect(stderr).toContain('Would upgrade');
    expect(contentsOf(cwd)).toEqual(before);
  });

  test('an overlay that the old release applied goes on, and the others are left', async () => {
    const entries = [
      { directory: 'old', formats: 18 },
      { directory: 'new', formats: [26, 26] },
    ];
    const cwd = await project({
      'pack.mcmeta': { pack: { pack_format: 18, supported_formats: [18, 26], description: '' }, overlays: { entries } },
      'data/demo/functions/a.mcfunction': 'testfor @s',
      'old/data/demo/functions/a.mcfunction': 'give @s grass',
      'new/data/demo/functions/a.mcfunction': 'give @s scute',
    });
    const { todo } = await upgrade({ cwd, to: '26.2' });
    expect(todo).toEqual([]);
    expect(contentsOf(cwd)).toMatchObject({
      'old/data/demo/functions/a.mcfunction': 'give @s grass',
      'new/data/demo/function/a.mcfunction': 'give @s turtle_scute',
    });
  });

  test.each([
    [false, ['advancement/story/.*', 'recipe/iron_chain.json', 'tags/function/a', '(loot_table|recipe)/']],
    [
      true,
      [
        '(?:advancements|advancement)/story/.*',
        '(?:recipes|recipe)/(?:chain|iron_chain).json',
        '(?:tags/functions|tags/function)/a',
        '((?:loot_tables|loot_table)|(?:recipes|recipe))/',
      ],
    ],
  ])('a filter goes on hiding the same files, with overlay: %s', async (overlay, paths) => {
    const block = ['advancements/story/.*', 'recipes/chain.json', 'tags/functions/a', '(loot_tables|recipes)/'].map(
      (path) => ({ path }),
    );
    const cwd = await project({
      ...OLD,
      'pack.mcmeta': { pack: { pack_format: 26, description: '' }, filter: { block } },
    });
    for (let run = 0; run < 2; run++) await upgrade({ cwd, from: '1.20.4', to: '26.2', overlay });
    expect(jsonAt(cwd, 'pack.mcmeta').filter.block.map(({ path }) => path)).toEqual(paths);
  });

  test('an experiment that became part of the game is no longer asked for', async () => {
    const cwd = await project({
      ...OLD,
      'pack.mcmeta': { pack: { pack_format: 26, description: '' }, features: { enabled: ['update_1_21'] } },
    });
    await upgrade({ cwd, to: '1.21.1' });
    expect(jsonAt(cwd, 'pack.mcmeta')).toEqual({ pack: { pack_format: 48, description: '' } });
  });

  test('a tag that the game dropped comes along', async () => {
    const cwd = await project({ 'data/demo/tags/block/a.json': { values: ['#minecraft:tall_flowers'] } }, '1.21.1');
    expect((await upgrade({ cwd, to: '26.2' })).todo).toEqual([]);
    expect(jsonAt(cwd, 'data/minecraft/tags/block/tall_flowers.json').values).toContain('minecraft:peony');
  });

  test('JSON that only the old reader took is made strict', async () => {
    const cwd = await project({ 'data/demo/predicates/a.json': '{"condition": "killed_by_player"}\n}\n' }, '1.20.1');
    expect((await upgrade({ cwd, to: '26.2' })).todo).toEqual([]);
    expect(contentsOf(cwd)['data/demo/predicate/a.json']).toBe('{"condition": "killed_by_player"}\n');
  });

  test('a file that cannot be written is listed, and the rest goes on', async () => {
    const cwd = await project(
      { ...OLD, 'data/demo/functions/b.mcfunction': Buffer.from('# caf\xe9\ngive @s scute', 'latin1') },
      '1.20.4',
    );
    const { todo } = await upgrade({ cwd, to: '1.21.1' });
    expect(todo[0]).toMatchObject({
      file: 'data/demo/function/b.mcfunction',
      message: expect.stringContaining('not UTF-8'),
    });
    expect(contentsOf(cwd)['data/demo/function/b.mcfunction']).toBe('# caf\xe9\ngive @s scute');
  });
});

describe('--overlay', () => {
  test.each([
    ['1.20.1', '26.2'],
    ['1.20.4', '1.21.4'],
    ['1.19.4', '26.3'],
  ])('serves %s and %s', async (from, to) => {
    const cwd = await project(OLD, from);
    await upgrade({ cwd, to, overlay: true });
    expect(contentsOf(cwd)).toMatchObject(OLD);
    expect(await errorsIn(cwd, [from, to])).toEqual([]);
    expect((await upgrade({ cwd, to, overlay: true })).changes).toEqual([]);
    expect((await upgrade({ cwd, from, to, overlay: true })).changes).toEqual([]);
  });

  test('holds only what changed, and a range that both numberings accept', async () => {
    const cwd = await project(
      { 'data/demo/function/a.mcfunction': 'give @s chain', 'data/demo/function/b.mcfunction': 'say b' },
      '1.21.8',
    );
    await upgrade({ cwd, to: '26.2', overlay: true });
    expect(Object.keys(contentsOf(cwd)).filter((name) => name.startsWith('overlay'))).toEqual([
      'overlay_26_2/data/demo/function/a.mcfunction',
    ]);
    expect(await errorsIn(cwd)).toEqual([]);
  });

  test('step by step, it serves each release on the way', async () => {
    const cwd = await project(OLD, '1.20.4');
    expect((await upgrade({ cwd, to: '26.2', overlay: true, dryRun: true })).notices[0]).toContain('1.20.5');
    for (const to of ['1.21.1', '26.2']) await upgrade({ cwd, to, overlay: true });
    expect(await errorsIn(cwd, ['1.20.4', '1.21.1', '26.2'])).toEqual([]);
  });
});

describe('refusals', () => {
  test.each([
    ['upgrade pack --to 1.20.1', 'cannot go back'],
    ['upgrade old.zip --to 26.2', 'unpack it'],
    ['upgrade pack/data/demo/function/a.mcfunction --to 26.2', 'whole packs'],
    ['upgrade pack --to 1.21..26.2', 'one release'],
    ['upgrade pack --to 27.1', 'not known'],
    ['upgrade pack --from 1.19 --to 1.20.1 --overlay', 'does not read overlays'],
    ['upgrade pack', '--to'],
  ])('%s', async (args, reason) => {
    const files = { 'pack.mcmeta': packMetadata('1.21.1'), 'data/demo/function/a.mcfunction': 'say a' };
    const cwd = await project(
      Object.fromEntries(
        ['pack', 'old.zip!'].flatMap((root) => Object.entries(files).map(([name, text]) => [`${root}/${name}`, text])),
      ),
    );
    const before = contentsOf(cwd);
    const { status, stderr } = await packlint(cwd, args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
    expect(contentsOf(cwd)).toEqual(before);
  });

  test('a folder named upgrade is linted', async () => {
    const cwd = await project({
      'upgrade/pack.mcmeta': packMetadata(),
      'upgrade/data/demo/function/a.mcfunction': 'say',
    });
    expect(await reported(cwd, 'upgrade')).toEqual(['a.mcfunction:1 error incomplete-command']);
  });
});

describe('resource packs', () => {
  const flat = (texture) => ({ parent: 'item/generated', textures: { layer0: texture } });
  const model = (name) => ({ type: 'minecraft:model', model: name });

  test('overrides become a definition that chooses as the last match did', async () => {
    const overrides = [
      { predicate: { pulling: 1 }, model: 'item/bow_pulling_0' },
      { predicate: { custom_model_data: 2 }, model: 'demo:item/b' },
      { predicate: { custom_model_data: 2, pulling: 1 }, model: 'demo:item/drawn' },
      { predicate: { custom_model_data: 5, cast: 1 }, model: 'demo:item/never' },
    ];
    const cwd = await project(
      { 'assets/minecraft/models/item/bow.json': { ...flat('item/bow'), overrides } },
      '1.20.4',
    );
    await upgrade({ cwd, to: '26.2' });
    const whenUsed = (yes, no) => ({
      type: 'minecraft:condition',
      property: 'minecraft:using_item',
      on_true: model(yes),
      on_false: model(no),
    });
    expect(jsonAt(cwd, 'assets/minecraft/items/bow.json').model).toEqual({
      type: 'minecraft:range_dispatch',
      property: 'minecraft:custom_model_data',
      entries: [{ threshold: 2, model: whenUsed('demo:item/drawn', 'demo:item/b') }],
      fallback: whenUsed('item/bow_pulling_0', 'minecraft:item/bow'),
    });
    expect(jsonAt(cwd, 'assets/minecraft/models/item/bow.json')).toEqual(flat('item/bow'));
  });

  test('a dyed item keeps its tint, and a block its own item model', async () => {
    const overrides = [{ predicate: { custom_model_data: 1 }, model: 'item/stick' }];
    const cwd = await project(
      {
        'assets/minecraft/models/item/leather_boots.json': { ...flat('item/stick'), overrides },
        'assets/minecraft/models/item/stone.json': flat('item/stick'),
      },
      '1.21.1',
    );
    await upgrade({ cwd, to: '1.21.4' });
    expect(jsonAt(cwd, 'assets/minecraft/items/leather_boots.json').model.entries[0].model.tints[0].type).toBe(
      'minecraft:dye',
    );
    expect(jsonAt(cwd, 'assets/minecraft/items/stone.json').model).toEqual(model('minecraft:item/stone'));
  });

  test('textures move with their animation and their users, and stay in the atlas', async () => {
    const cwd = await project(
      {
        'assets/minecraft/textures/block/chain.png': 'png',
        'assets/minecraft/textures/block/chain.png.mcmeta': { animation: {} },
        'assets/demo/models/a.json': { textures: { 0: 'block/chain', 1: 'demo:props/a' } },
      },
      '1.19.2',
    );
    await upgrade({ cwd, to: '26.2' });
    expect(Object.keys(contentsOf(cwd))).toEqual(
      expect.arrayContaining(['png', 'png.mcmeta'].map((end) => `assets/minecraft/textures/block/iron_chain.${end}`)),
    );
    expect(jsonAt(cwd, 'assets/demo/models/a.json').textures[0]).toBe('block/iron_chain');
    expect(jsonAt(cwd, 'assets/minecraft/atlases/blocks.json').sources).toEqual([
      { type: 'single', resource: 'demo:props/a' },
    ]);
  });
});

describe('a plain lint', () => {
  const looting = { condition: 'random_chance_with_looting', chance: 0.5, looting_multiplier: 0.1 };

  test('--fix makes the same change to a file that it puts right', async () => {
    const cwd = await project(
      { 'data/demo/predicate/a.json': looting, 'data/demo/predicate/b.json': { ...looting, chance: 'x' } },
      '1.21.1',
    );
    const { changes, result } = await fix({ cwd });
    expect(changes.map(({ to }) => to)).toEqual(['data/demo/predicate/a.json']);
    expect(result.diagnostics.filter(({ severity }) => severity === 'error').map(({ file }) => file)).toEqual([
      'data/demo/predicate/b.json',
    ]);
  });

  test('warns of a changed meaning only in a pack from before it', async () => {
    const files = {
      'data/demo/recipe/a.json': { type: 'smoking', ingredient: 'stick', result: { id: 'coal' }, cookingtime: 100 },
    };
    expect(await reported(await project(files, '26.2'), '--mc 26.3')).toContain('a.json:1 warning changed-meaning');
    expect(await reported(await project(files, '26.3'))).toEqual([]);
  });
});
