import { describe, expect, test } from 'vitest';
import { packlint, project } from '../support/cli.js';
import { packMetadata } from '../support/files.js';
import { firstRun, functions, pack, TYPO, under } from './support.js';

const LOAD = { 'data/minecraft/tags/function/load.json': { values: ['demo:made'] } };
const source = (files) => under('src/', files);

describe('beet', () => {
  const BOLT = {
    'beet.yml': 'minecraft: "1.21"\noutput: build\nrequire: [bolt]\npipeline: [mecha]\ndata_pack: {load: src}',
  };

  test.each([
    ['beet.yml', 'minecraft: 1.20\ndata_pack: {load: src}', '1.20'],
    ['beet.json', { data_pack: { load: 'src', pack_format: 26 } }, '1.20.4'],
    ['pyproject.toml', '[tool.beet]\nminecraft = "1.19.4"', '1.19.4'],
  ])('%s names the release, also for a path below it', async (name, config, newest) => {
    const files = { [name]: config, ...source(functions({ a: 'say hi' }, 'functions')) };
    expect(await firstRun(files)).toMatchObject({ found: [], newest });
    expect(await firstRun(files, { paths: ['src'] })).toMatchObject({ found: [], newest });
  });

  test.each([
    'execute as @a:\n    say hi',
    'execute\n    as @a\n    run say hi',
    'as @a run say hi',
    'function ./other',
    'scoreboard players set @s x LIMIT',
    'give @s some_item',
    'from demo:util import thing',
  ])('%j is not yet a function', async (text) => {
    expect((await firstRun({ ...BOLT, ...source(functions({ a: text })) })).found).toEqual([]);
  });

  test('a plain function beside such ones is checked, and what plugins may write is unknown', async () => {
    const { found, unchecked, notices } = await firstRun({
      ...BOLT,
      ...source({ ...LOAD, ...functions({ a: TYPO, b: 'x = 1' }) }),
    });
    expect(found).toEqual(['error unknown-id src/data/demo/function/a.mcfunction']);
    expect(unchecked).toEqual([{ kind: 'build-sources', files: 1 }]);
    expect(notices.join()).toContain('Run `beet build`');
  });

  test('mecha alone continues lines, and has no variables', async () => {
    const files = functions({ a: 'give @s\n    stone', b: 'give @s some_item' });
    const { found } = await firstRun({ 'beet.yml': 'pipeline: [mecha]', ...source(files) });
    expect(found).toEqual(['error unknown-id src/data/demo/function/b.mcfunction']);
  });

  test('without plugins nothing is generated', async () => {
    const files = {
      'beet.json': { minecraft: '1.21', data_pack: { load: 'src' } },
      ...source({ ...LOAD, ...functions({ a: 'say hi' }) }),
    };
    expect((await firstRun(files)).found).toEqual(['error unknown-id src/data/minecraft/tags/function/load.json']);
  });

  test('its output is checked in full, although git ignores it, and is never fixed', async () => {
    const built = pack('build/demo/', '1.21.1', { ...LOAD, ...functions({ a: '/say hi' }) });
    const { found, diagnostics } = await firstRun({
      ...BOLT,
      '.gitignore': 'build',
      ...source(functions({ a: 'say hi' })),
      ...built,
    });
    expect(found).toEqual([
      'error command-syntax build/demo/data/demo/function/a.mcfunction',
      'error unknown-id build/demo/data/minecraft/tags/function/load.json',
    ]);
    expect(diagnostics.filter(({ fix }) => fix)).toEqual([]);
  });

  test('a finished pack in the project keeps its own release, and a placeholder is not judged', async () => {
    const head = {
      function: 'minecraft:set_components',
      components: { 'minecraft:profile': '$a_name_that_a_plugin_fills_in' },
    };
    const example = pack('example/', '1.20.1', { 'data/other/functions/a.mcfunction': 'give @s stick{a:1}' });
    const { found, target } = await firstRun({ ...BOLT, 'src/data/demo/item_modifier/head.json': head, ...example });
    expect([found, target.releases]).toEqual([[], ['1.20', '1.20.1', '1.21']]);
  });
});

describe('Sandstone', () => {
  const CONFIG = {
    'sandstone.config.ts': 'export default { packs: { datapack: { packFormat: 61 } } }',
    'src/index.ts': '',
  };

  test('its hidden output is checked', async () => {
    const { found } = await firstRun({
      ...CONFIG,
      ...pack('.sandstone/output/datapack/', '1.21.4', functions({ a: TYPO })),
    });
    expect(found).toEqual(['error unknown-id .sandstone/output/datapack/data/demo/function/a.mcfunction']);
  });

  test('its resources are source', async () => {
    const files = { ...CONFIG, ...under('resources/datapack/', { ...LOAD, ...functions({ a: 'say hi' }) }) };
    expect(await firstRun(files)).toMatchObject({
      found: [],
      newest: '1.21.4',
      unchecked: [{ kind: 'build-sources', files: 1 }],
    });
  });

  test('with no pack yet, the run says how to get one', async () => {
    expect(await packlint(await project(CONFIG), '')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('sand build'),
    });
  });
});

test('the functions of MC-Build are unknown until it has written them', async () => {
  const files = {
    'pack.mcmeta': packMetadata(),
    'src/demo.mcb': 'function made {\n  say hi\n}',
    ...LOAD,
    'data/demo/predicate/a.json': [],
  };
  expect(await firstRun(files)).toMatchObject({ found: [], unchecked: [{ kind: 'build-sources', files: 1 }] });
  expect((await firstRun({ ...files, ...functions({ a: 'say hi' }) })).found).toHaveLength(1);
});

test('a project in a folder of data packs is known too, and so is a modpack by its spyglass.json', async () => {
  const source = {
    'pack.mcmeta': packMetadata(),
    'src/demo.mcb': 'function made {}',
    ...LOAD,
    'data/demo/predicate/a.json': [],
  };
  expect((await firstRun(under('datapacks/demo/', source))).found).toEqual([]);
  const modpack = {
    'spyglass.json': { env: { gameVersion: '1.19.2' } },
    ...under('kubejs/', functions({ a: 'say hi' }, 'functions')),
  };
  expect((await firstRun(modpack)).target).toMatchObject({ releases: ['1.19.2'], reason: 'from spyglass.json' });
});

test('spyglass.json gives the release and the command tree', async () => {
  const { found, target } = await firstRun({
    'spyglass.json': { env: { gameVersion: '1.21.4', mcmetaSummaryOverrides: { commands: { path: './tree.json' } } } },
    'tree.json': { type: 'root', children: { glow: { type: 'literal', executable: true } } },
    ...pack('p/', { pack_format: 48, supported_formats: [48, 61] }, functions({ a: 'glow\nrotate @s 0 0' })),
  });
  expect([found, target.releases, target.reason]).toEqual([[], ['1.21.4'], 'from spyglass.json']);
});
