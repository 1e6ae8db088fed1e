import { describe, expect, test } from 'vitest';
import { lintAssets, png, verdicts } from './support.js';

const INVALID = ['error invalid-value'];
const MISSING = ['warning missing-asset'];
const STONE = { model: 'block/stone' };
const BONE = { type: 'model', model: 'item/bone' };
const FILES = {
  'demo/textures/font/icons.png': png(),
  'demo/sounds/bell.ogg': '',
  'demo/textures/gui/sprites/box.png': png(),
};

const box = (fields) => ({ from: [0, 0, 0], to: [16, 16, 16], faces: { up: { texture: '#a' } }, ...fields });
const turned = (rotation) => ({ elements: [box({ rotation: { origin: [8, 8, 8], ...rotation } })] });
const bitmap = (fields) => ({
  providers: [{ type: 'bitmap', file: 'demo:font/icons.png', ascent: 7, chars: ['ab'], ...fields }],
});
const select = (...whens) => ({
  model: { type: 'select', property: 'main_hand', cases: whens.map((when) => ({ when, model: BONE })) },
});
const nineSlice = (border) => ({ gui: { scaling: { type: 'nine_slice', width: 16, height: 16, border } } });
const trimmed = (override) => ({ layers: { humanoid: [{ texture: 'iron' }] }, trim_overrides: [override] });
const FROM_MAIN = { sampler_name: 'In', target: 'main' };
const blit = (fields) => ({
  vertex_shader: 'post/rotscale',
  fragment_shader: 'post/blit',
  output: 'main',
  ...fields,
});

describe.each(
  Object.entries({
    'demo/models/block/a.json': [
      ['1.21.5', turned({ axis: 'Y', angle: 22.5 }), []],
      ['1.21.5', turned({ axis: 'y', angle: 30 }), INVALID],
      ['1.21.6', turned({ axis: 'y', angle: 30 }), []],
      ['1.21.6', turned({ axis: 'y', angle: 60 }), INVALID],
      ['1.21.11', turned({ x: 60, z: 10 }), []],
      ['1.20.1', { elements: [box({ to: [33, 0, 0] }), box({ to: [34, 0, 0] })] }, INVALID],
      ['1.20.1', { elements: [box({ faces: {} })] }, INVALID],
      ['1.20.1', { elements: [box({ faces: { top: { texture: '#a' } } })] }, INVALID],
      ['1.20.1', { credit: 'Blockbench', texture_size: [32, 32], groups: [], elements: [box({ name: 'lid' })] }, []],
      ['1.20.1', { texture: { all: 'block/stone' } }, ['warning unknown-key']],
      ['1.20.1', { textures: { all: 'block/Stone' } }, ['error invalid-id']],
      ['1.20.1', { loader: 'forge:obj', elements: 3 }, []],
      ['1.21.11', { textures: { all: { sprite: 'block/glass' } } }, ['error wrong-type']],
      ['26.1', { textures: { all: { sprite: 'block/glass', force_translucent: true } } }, []],
    ],
    'minecraft/blockstates/furnace.json': [
      ['1.16.5', { variants: { 'lit=true': { ...STONE, y: -90 }, 'lit=false': [{ ...STONE, weight: 2 }] } }, []],
      ['1.16.5', { variants: { '': { ...STONE, y: 45 } } }, INVALID],
      ['1.16.5', { variants: {} }, ['error missing-field']],
      ['1.16.5', { variants: { 'burning=true': STONE, 'burning=false': STONE } }, ['warning bad-block-variant']],
      ['1.16.5', { variants: { 'lit=true': STONE, 'facing=east': STONE } }, ['warning bad-block-variant']],
      ['1.21.5', { multipart: [{ when: { OR: [{ lit: true }, { facing: '!east|!west' }] }, apply: STONE }] }, []],
      ['1.21.1', { multipart: [{ when: { AND: [{ facing: 'up' }] }, apply: STONE }] }, ['error bad-block-variant']],
      ['1.21.1', { multipart: [{ when: {}, apply: STONE }] }, INVALID],
    ],
    'demo/items/a.json': [
      ['1.21.4', select('left', ['right']), []],
      ['1.21.4', select('left', ['right', 'left']), INVALID],
      ['1.21.4', { model: { type: 'composite', models: [{ type: 'model', model: 'demo:item/b' }] } }, MISSING],
      ['1.21.4', { model: { type: 'condition', property: 'using_item', on_true: BONE } }, ['error missing-field']],
      ['1.21.4', { model: { type: 'modle', model: 'item/bone' } }, ['error unknown-id']],
      ['1.21.4', { model: { type: 'mod:fluid', bucket: true } }, []],
      [
        '1.21.4',
        { model: { type: 'special', base: 'item/chest', model: { type: 'chest', texture: 'demo:oak' } } },
        MISSING,
      ],
    ],
    'demo/font/a.json': [
      ['1.16.5', bitmap({ chars: ['a\u{1f600}', 'cd'] }), []],
      ['1.16.5', bitmap({ ascent: 9 }), INVALID],
      ['1.21.1', bitmap({ chars: ['ab', 'c'] }), INVALID],
      ['1.21.1', bitmap({ file: 'demo:font/icons' }), MISSING],
      ['1.21.1', bitmap({ file: 'font/icons.png' }), MISSING],
      ['1.21.1', { providers: [{ type: 'ttf', file: 'demo:serif.ttf' }] }, MISSING],
      ['1.21.1', { providers: [{ type: 'reference', id: 'include/space' }] }, []],
      ['1.18.2', { providers: [{ type: 'space', advances: { ' ': 4 } }] }, INVALID],
    ],
    'demo/sounds.json': [
      [
        '1.20.1',
        { ring: { category: 'block', sounds: ['demo:bell', { name: 'entity.cat.purr', type: 'event' }] } },
        [],
      ],
      ['1.20.1', { ring: { sounds: ['bell'] } }, MISSING],
      ['1.20.1', { ring: { sounds: ['demo:bell.ogg'] } }, MISSING],
      ['1.20.1', { ring: { sounds: [{ name: 'demo:rnig', type: 'event' }] } }, MISSING],
      ['1.20.1', { ring: { sounds: [{ name: 'demo:bell', volume: 0 }] } }, INVALID],
      ['1.20.1', { Ring: {} }, ['error invalid-id']],
    ],
    'demo/textures/gui/sprites/box.png.mcmeta': [
      ['1.20.2', nineSlice(7), []],
      ['1.20.2', nineSlice(8), INVALID],
      ['1.20.4', { gui: { scaling: { type: 'tile', width: 4 } } }, ['error missing-field']],
      ['1.21.1', nineSlice(7), []],
      ['1.21.1', nineSlice(8), INVALID],
      ['1.21.1', { animation: { frametime: 0 } }, INVALID],
      ['1.21.1', { animation: { frames: [0, { index: 1 }] } }, ['warning bad-animation']],
      ['1.21.1', { animation: { height: 5 } }, ['error bad-animation']],
      ['1.21.1', { animation: { height: 5 }, fusion: {} }, []],
    ],
    'minecraft/atlases/blocks.json': [
      ['1.20.4', { sources: [{ type: 'filter', pattern: { path: '*.old' } }] }, ['warning invalid-value']],
      ['1.20.5', { sources: [{ type: 'filter', pattern: { path: '*.old' } }] }, INVALID],
      ['1.20.1', { sources: [{ type: 'directory', source: 'a' }] }, ['error missing-field']],
      ['1.20.1', { sources: [{ type: 'single', resource: 'demo:a' }] }, MISSING],
    ],
    'demo/atlases/blocks.json': [['1.20.1', { sources: [] }, ['warning unread-asset']]],
    'demo/equipment/a.json': [
      ['1.21.4', { layers: {} }, INVALID],
      ['26.3', trimmed({ when: { material: 'iron' }, texture: 'coast' }), []],
      ['26.3', trimmed({ when: {}, texture: 'coast' }), INVALID],
      ['26.3', trimmed({ when: { material: 'iron' } }), INVALID],
      ['1.21.4', { layers: { humanoid: [{ texture: 'iron' }] } }, []],
      ['1.21.4', { layers: { humanoid: [{ texture: 'demo:tin' }] } }, MISSING],
      ['1.21.4', { layers: { pig_saddle: [{ texture: 'saddle' }] } }, INVALID],
    ],
    'minecraft/particles/flame.json': [
      ['1.21.1', { textures: ['heart'] }, []],
      ['1.21.1', { textures: ['demo:spark'] }, MISSING],
    ],
    'demo/lang/en_us.json': [
      ['1.21.8', '{"a": "b" /* a note */, "c": 3}', []],
      ['1.21.8', { a: { text: 'b' } }, ['error wrong-type']],
    ],
    'demo/waypoint_style/a.json': [
      ['1.21.6', { sprites: ['bowtie'] }, []],
      ['1.21.6', { near_distance: 400, sprites: ['bowtie'] }, INVALID],
    ],
    'demo/post_effect/a.json': [
      ['1.21.8', { targets: { swap: {} }, passes: [blit({ inputs: [{ sampler_name: 'In', target: 'swap' }] })] }, []],
      ['1.21.8', { passes: [blit({ inputs: [FROM_MAIN, FROM_MAIN] })] }, INVALID],
      ['1.21.8', { passes: [blit({ output: 'swap' })] }, ['warning missing-reference']],
    ],
  }),
)('%s', (path, rows) => {
  test.each(rows)('%s %j', async (mc, content, expected) => {
    expect(verdicts(await lintAssets(mc, { ...FILES, [path]: content }))).toEqual(expected);
  });
});

test.each([
  ['demo/textures/gui/sprites/box.png.mcmeta', '{}', 'warning trailing-text'],
  ['demo/models/item/rod.json', '{}', 'warning trailing-text'],
  ['demo/sounds.json', '{}', 'warning trailing-text'],
  ['demo/particles/spark.json', '{"textures": []}', 'warning trailing-text'],
  ['demo/items/rod.json', JSON.stringify({ model: BONE }), 'error json-syntax'],
  ['demo/models/item/rod.json', '{"ambientocclusion": TRUE}', 'error json-syntax'],
])('the strict reader and a signature after %s %s', async (path, json, expected) => {
  expect(verdicts(await lintAssets('1.21.6', { ...FILES, [path]: `${json} by me` }))).toEqual([expected]);
});

test.each([
  ['block/wooden_door/close5', []],
  ['block/wooden_door/clse1', MISSING],
])("the game's sound %s, where its list is only partial", async (sound, expected) => {
  const files = { 'minecraft/sounds.json': { 'block.wooden_door.close': { sounds: [sound] } } };
  expect(verdicts(await lintAssets('1.17.1', files))).toEqual(expected);
});
