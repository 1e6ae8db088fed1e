import { expect, test } from 'vitest';
import { lintFiles } from '../support/lint.js';
import { lintAssets, png, verdicts } from './support.js';

const TILE = 'demo/models/block/tile.json';
const ATLAS = 'minecraft/atlases/blocks.json';
const IN_USE = { 'minecraft/blockstates/bricks.json': { variants: { '': { model: 'demo:block/tile' } } } };

const cube = (all) => ({ parent: 'block/cube_all', textures: { all } });
const slab = (texture) => ({ elements: [{ from: [0, 0, 0], to: [16, 8, 16], faces: { up: { texture } } }] });
const sources = (...list) => ({ [ATLAS]: { sources: list } });

test.each([
  [
    'a template may leave variables open',
    { 'demo/models/base.json': slab('#top'), [TILE]: { parent: 'demo:base', textures: { top: 'block/stone' } } },
    [],
  ],
  ['a model in use may not', { [TILE]: slab('#top') }, ['warning unset-texture-variable']],
  [
    'variables that loop',
    { [TILE]: { ...slab('#a'), textures: { a: '#b', b: '#a' } } },
    ['warning unset-texture-variable'],
  ],
  [
    'a face with no area',
    { [TILE]: { elements: [{ from: [0, 0, 8], to: [16, 16, 8], faces: { up: { texture: '#edge' } } }] } },
    [],
  ],
  ['an unpainted face', { [TILE]: slab('#missing') }, ['info unset-texture-variable']],
  [
    'a texture that no face draws',
    { [TILE]: { ...slab('#a'), textures: { a: 'block/stone', b: 'demo:block/gone' } } },
    [],
  ],
  [
    'a missing parent, and nothing about its variables',
    { [TILE]: { ...slab('#a'), parent: 'demo:gone' } },
    ['warning missing-asset'],
  ],
  ['a block model that the game lacks', { [TILE]: { parent: 'block/pyramid' } }, ['warning missing-asset']],
  ['a parent from an unseen mod', { [TILE]: { parent: 'create:block/shaft' } }, []],
  [
    'a fault in a model that nothing uses',
    { [TILE]: cube('block/stone'), 'demo/models/old.json': cube('demo:block/gone') },
    ['info missing-asset'],
  ],
  [
    'a broken parent is reported once',
    { 'demo/models/base.json': '{', [TILE]: { parent: 'demo:base' } },
    ['error json-syntax'],
  ],
  [
    'a texture of the game outside the atlas',
    { [TILE]: cube('entity/creeper/creeper') },
    ['warning texture-outside-atlas'],
  ],
  [
    'a sprite under another name',
    { [TILE]: cube('demo:moss'), ...sources({ type: 'single', resource: 'block/stone', sprite: 'demo:moss' }) },
    [],
  ],
  [
    'a folder under another prefix',
    {
      [TILE]: cube('demo:x/a'),
      'demo/textures/y/a.png': png(),
      ...sources({ type: 'directory', source: 'y', prefix: 'x/' }),
    },
    [],
  ],
  [
    'a sprite made from a palette',
    {
      [TILE]: cube('block/stone_red'),
      ...sources({
        type: 'paletted_permutations',
        textures: ['block/stone'],
        palette_key: 'block/dirt',
        permutations: { red: 'block/tnt_top' },
      }),
    },
    [],
  ],
  ["a mod's sprite source", { [TILE]: cube('demo:made'), ...sources({ type: 'mod:maker' }) }, []],
])('%s', async (_name, files, expected) => {
  expect(verdicts(await lintAssets('1.21.1', { ...IN_USE, ...files }, { info: true }))).toEqual(expected);
});

test.each([
  ['block/tile', 'write the namespace demo'],
  ['demo:textures/block/tile.png', 'write demo:block/tile'],
  ['block/grass_blok_top', 'minecraft:block/grass_block_top'],
])('the texture %s gets advice', async (texture, help) => {
  const found = await lintAssets('1.20.1', { ...IN_USE, [TILE]: cube(texture), 'demo/textures/block/tile.png': png() });
  expect(found.map((diagnostic) => diagnostic.help)).toEqual([expect.stringContaining(help)]);
});

test('a texture that many models miss is one finding', async () => {
  const items = ['apple', 'bone', 'stick'].map((item) => [
    `minecraft/models/item/${item}.json`,
    { parent: 'item/generated', textures: { layer0: 'demo:item/gone' } },
  ]);
  const found = await lintAssets('1.20.1', { ...Object.fromEntries(items), 'demo/textures/item/here.png': png() });
  expect(found.map(({ effect }) => effect)).toEqual([expect.stringContaining('2 other files')]);
});

test("a pack that restyles a mod may name the mod's own files", async () => {
  const files = {
    'create/blockstates/shaft.json': { variants: { '': { model: 'create:block/shaft' } } },
    'quark/models/item/trowel.json': { parent: 'quark:item/base/tool' },
  };
  expect(await lintAssets('1.20.1', files)).toEqual([]);
});

test("an item's model may use either atlas, but not both", async () => {
  const lint = (layer1) =>
    lintAssets('1.21.11', {
      'demo/items/a.json': { model: { type: 'model', model: 'demo:a' } },
      'demo/models/a.json': { parent: 'item/generated', textures: { layer0: 'block/stone', layer1 } },
    });
  expect(verdicts(await lint('block/dirt'))).toEqual([]);
  expect(verdicts(await lint('item/bone'))).toEqual(['warning wrong-atlas']);
});

test('a long chain of parents that loops is one finding', async () => {
  const chain = Array.from({ length: 300 }, (_, n) => [`demo/models/m${n}.json`, { parent: `demo:m${(n + 1) % 300}` }]);
  const used = { ...Object.fromEntries(chain), ...IN_USE, [TILE]: { parent: 'demo:m0' } };
  expect(verdicts(await lintAssets('1.20.1', used))).toEqual(['error model-parent-loop']);
});

test('a loop that nothing uses is only a warning', async () => {
  const files = { [TILE]: { parent: 'demo:block/tile' } };
  expect(verdicts(await lintAssets('1.21.4', files))).toEqual(['warning model-parent-loop']);
});

test('the elements of the base of a special model are not drawn', async () => {
  const definition = { model: { type: 'special', base: 'demo:block/tile', model: { type: 'shield' } } };
  expect(await lintAssets('1.21.4', { [TILE]: slab('#top'), 'demo/items/guard.json': definition })).toEqual([]);
});

test('a variable that a template leaves open for several models is one finding', async () => {
  const child = { parent: 'demo:base' };
  const files = {
    'demo/models/base.json': slab('#top'),
    'minecraft/models/item/flint.json': child,
    'minecraft/models/item/bone.json': child,
  };
  expect(verdicts(await lintAssets('1.20.1', files))).toEqual(['warning unset-texture-variable']);
});

test('the content of a blockstate file for no block is not judged', async () => {
  expect(await lintAssets('1.21.4', { 'minecraft/blockstates/old_drafts.json': '{"variants": ' })).toEqual([]);
});

test("a library's template and an archive's image are read when needed", async () => {
  const meta = { pack: { pack_format: 34, description: '' } };
  const files = {
    'lib.zip!/pack.mcmeta': meta,
    'lib.zip!/assets/lib/models/base.json': slab('#top'),
    'pack.zip!/pack.mcmeta': meta,
    'pack.zip!/assets/minecraft/models/item/stick.json': { parent: 'lib:base' },
    'pack.zip!/assets/minecraft/textures/block/stone.png': Buffer.concat([png(16, 24), Buffer.alloc(5000)]),
    'pack.zip!/assets/minecraft/textures/block/stone.png.mcmeta': { animation: {} },
  };
  const found = await lintFiles(files, { paths: ['pack.zip'], with: ['lib.zip'] });
  expect(verdicts(found).sort()).toEqual(['error bad-animation', 'warning unset-texture-variable']);
});

const filter = (pattern) => ({ type: 'filter', pattern });
const FILTERED = ['warning texture-outside-atlas'];

test.each([
  ['removes what it matches anywhere', [filter({ path: 'til' })], FILTERED],
  ['needs both patterns to match', [filter({ namespace: 'other', path: 'til' })], []],
  ['spares what is added after it', [filter({}), { type: 'single', resource: 'demo:block/tile' }], []],
  ['spares a folder that is added again', [filter({}), { type: 'directory', source: 'block', prefix: 'block/' }], []],
  ['removes what was added before it', [{ type: 'single', resource: 'demo:block/tile' }, filter({})], FILTERED],
])('an atlas filter %s', async (_name, list, expected) => {
  const files = { ...IN_USE, [TILE]: cube('demo:block/tile'), 'demo/textures/block/tile.png': png() };
  expect(verdicts(await lintAssets('1.21.1', { ...files, ...sources(...list) }))).toEqual(expected);
});

test.each([
  [{ parent: 'cube' }, ['write minecraft:block/cube, with its folder']],
  [cube('demo:tile'), ['write demo:block/tile, with its folder']],
  [cube('demo:unseen'), []],
])('a folder that is left out shows even where mods may add files: %j', async (model, expected) => {
  const files = { ...IN_USE, [TILE]: model, 'demo/textures/block/tile.png': png() };
  const found = await lintAssets('1.16.5', files, { loader: 'forge' });
  expect(found.map(({ help }) => help)).toEqual(expected);
});

test.each([
  [
    'a mod, whose code may load it',
    { 'fabric.mod.json': { schemaVersion: 1, id: 'demo', version: '1' }, 'assets/demo/models/item/gem.json': {} },
  ],
  ['a pack that uses none of its models', {}],
])('a missing parent of an unused model is a warning in %s', async (_name, others) => {
  const found = await lintFiles(
    { ...others, 'assets/demo/models/block/pie.json': { parent: 'block' } },
    { mc: '1.20.1' },
  );
  expect(verdicts(found)).toEqual(['warning missing-asset']);
});
