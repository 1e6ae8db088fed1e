import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { lintCommands } from '../support/lint.js';
import { lintAssets, ogg, pixels, png, verdicts } from './support.js';

const JPEG = Buffer.from('ffd8ffe000104a464946', 'hex');
const STONE = 'minecraft/textures/block/stone.png';
const texture = (path, image = png()) => ({ [`minecraft/textures/${path}.png`]: image });
const animated = (path, animation = {}, image = png(16, 32)) => ({ [path]: image, [`${path}.mcmeta`]: { animation } });
const sound = (content) => ({ 'demo/sounds.json': { a: { sounds: ['demo:a'] } }, 'demo/sounds/a.ogg': content });
const square = (alpha) => pixels(16, Array(16).fill([0, ...Array(16).fill([0, 0, 0, alpha]).flat()]));
const crate = (face, image, to = 16, a = 'demo:item/crate') => ({
  'demo/items/crate.json': { model: { type: 'model', model: 'demo:item/crate' } },
  'demo/models/item/crate.json': {
    textures: { a },
    elements: [{ from: [0, 0, 0], to: [to, 16, 16], faces: { north: { texture: '#a', ...face } } }],
  },
  'demo/textures/item/crate.png': image,
});
const WIDE = { uv: [8, 0, 24, 16] };
const atlas = (source) => ({
  'minecraft/atlases/blocks.json': { sources: [{ type: 'directory', source, prefix: '' }] },
});

test.each([
  ['1.20.2', 'a JPEG', { [STONE]: JPEG }, []],
  ['1.20.3', 'a JPEG', { [STONE]: JPEG }, ['warning wrong-file-format']],
  ['1.16.5', 'an empty image', { [STONE]: '' }, ['warning wrong-file-format']],
  ['1.21.1', 'an unused JPEG', { 'demo/textures/notes/a.png': JPEG }, ['info wrong-file-format']],
  ['1.21.1', 'Vorbis', sound(ogg()), []],
  ['1.21.1', 'Opus', sound(ogg('OpusHead')), ['warning wrong-file-format']],
  ['1.21.1', 'a muted sound', sound(''), ['info wrong-file-format']],
  ['1.21.10', 'an odd item', { 'demo/textures/item/a.png': png(18, 18) }, ['info lowers-mipmaps']],
  ['1.21.11', 'an odd item', { 'demo/textures/item/a.png': png(18, 18) }, []],
  ['1.19.2', 'an odd texture that no model has', { 'demo/textures/block/a.png': png(18, 18) }, []],
  [
    '1.21.1',
    'an odd texture in a listed folder',
    { ...atlas('x'), 'demo/textures/x/a.png': png(8, 8) },
    ['info lowers-mipmaps'],
  ],
  ['1.21.1', 'an animated mob', animated('minecraft/textures/entity/creeper/creeper.png'), ['warning still-animation']],
  ['1.21.1', 'an animated chest', animated('minecraft/textures/entity/chest/normal.png'), []],
  ['1.21.1', 'an animation in a listed folder', { ...atlas('x'), ...animated('demo/textures/x/a.png') }, []],
  ['1.21.11', 'a wide uv', crate(WIDE, square(0)), []],
  ['26.1', 'a wide uv', crate(WIDE, square(0)), ['warning uv-outside-texture']],
  ['26.1', 'a wide uv on an opaque texture', crate(WIDE, square(255)), []],
  [
    '26.1',
    'a wide uv on a forced texture',
    crate(WIDE, square(0), 16, { sprite: 'demo:item/crate', force_translucent: true }),
    [],
  ],
  ['26.1', 'a wide element', crate({}, square(0), 20), ['warning uv-outside-texture']],
  ['1.21.1', 'old armour', texture('models/armor/iron_layer_1'), []],
  ['1.21.2', 'old armour', texture('models/armor/iron_layer_1'), ['warning moved-asset']],
  [
    '1.21.2',
    'both armours',
    { ...texture('models/armor/iron_layer_1'), ...texture('entity/equipment/humanoid/iron') },
    ['info moved-asset'],
  ],
  ['1.21.1', 'a later path', texture('entity/equipment/humanoid/iron'), []],
  ['1.20.2', 'a sheet of icons', texture('gui/icons'), ['warning moved-asset']],
  ['1.21.5', 'the one cow', texture('entity/cow/cow'), ['warning moved-asset']],
  ['1.16.5', 'a path of 1.12', texture('blocks/stone'), ['warning moved-asset']],
  ['1.21.3', "a block's item", { 'minecraft/models/item/stone.json': { parent: 'block/dirt' } }, []],
  [
    '1.21.4',
    "a block's item",
    { 'minecraft/models/item/stone.json': { parent: 'block/dirt' } },
    ['warning moved-asset'],
  ],
  [
    '1.21.4',
    "a child of a block's item",
    { 'demo/models/item/a.json': { parent: 'item/stone' } },
    ['warning missing-asset'],
  ],
])('%s: %s', async (mc, _, files, expected) => {
  expect(verdicts(await lintAssets(mc, files, { info: true }))).toEqual(expected);
});

test('an image is opened once for a whole range of releases', async () => {
  const open = vi.spyOn(fs, 'openSync');
  await lintAssets('1.20.1..1.21.4', animated(STONE));
  const reads = open.mock.calls.filter(([path, flags]) => String(path).endsWith('stone.png') && flags === 'r');
  open.mockRestore();
  expect(reads).toHaveLength(1);
});

const BONE = { type: 'model', model: 'item/bone' };
const RESOURCES = {
  'assets/demo/items/wand.json': {
    model: { type: 'range_dispatch', property: 'custom_model_data', entries: [], fallback: BONE },
  },
  'assets/demo/font/runes.json': { providers: [] },
  'assets/demo/sounds.json': { chime: { sounds: [] } },
  'assets/demo/lang/en_us.json': { 'item.demo.wand': 'Wand', 'quests.first.title': 'First' },
};
const LACKS = ['warning missing-from-resource-pack'];

async function lintBoth(command, files = {}) {
  const found = await lintCommands('1.21.4', command, { ...RESOURCES, ...files }, { info: true });
  return verdicts(found.filter(({ rule }) => rule !== 'unused-function'));
}

const UNREAD = ['info unread-model-data'];

test.each([
  ['give @s stick[item_model="demo:wand"]', []],
  ['give @s stick[item_model="demo:rod"]', LACKS],
  ['give @s stick[item_model="wand"]', LACKS],
  ['give @s stick[item_model="bone"]', []],
  ['give @s stick[item_model="other:rod"]', []],
  ['$give @s stick[item_model="demo:$(name)"]', []],
  ['playsound demo:chime master @s', []],
  ['playsound demo:gong master @s', LACKS],
  ['playsound chime master @s', LACKS],
  ['playsound other:gong master @s', []],
  ['tellraw @s {"text": "a", "font": "demo:runes"}', []],
  ['tellraw @s {"text": "a", "font": "demo:glyphs"}', LACKS],
  ['tellraw @s {"text": "a", "font": "uniform"}', []],
  ['tellraw @s {"translate": "item.demo.wand"}', []],
  ['tellraw @s {"translate": "item.demo.rod"}', LACKS],
  ['tellraw @s {"translate": "quests.first.text"}', LACKS],
  ['tellraw @s {"translate": "item.demo.rod", "fallback": "Rod"}', []],
  ['tellraw @s {"translate": "item.minecraft.stick"}', []],
  ['tellraw @s {"translate": "demo:mark"}', []],
  ['tellraw @s {"translate": "Plain words of demo."}', []],
  ['give @s stick[item_model="demo:wand",custom_model_data={floats:[1]}]', []],
  ['give @s stick[item_model="demo:wand",custom_model_data={strings:["1"]}]', UNREAD],
  ['give @s stick[custom_model_data={strings:["1"]}]', []],
  [
    'summon item ~ ~ ~ {Item:{id:"stick",components:{item_model:"demo:wand",custom_model_data:{flags:[true]}}}}',
    UNREAD,
  ],
])('between the packs: %s', async (command, expected) => {
  expect(await lintBoth(command)).toEqual(expected);
});

test('a data pack alone is not held to a resource pack', async () => {
  expect(await lintCommands('1.21.4', 'give @s stick[item_model="demo:rod"]\nplaysound demo:gong master @s')).toEqual(
    [],
  );
});

test('the entries of a loot table are held to the definition', async () => {
  const functions = [
    { function: 'set_components', components: { item_model: 'demo:wand' } },
    { function: 'set_custom_model_data', strings: { values: ['a'], mode: 'append' } },
  ];
  const table = { pools: [{ rolls: 1, entries: [{ type: 'item', name: 'stick', functions }] }] };
  expect(await lintBoth('', { 'data/demo/loot_table/a.json': table })).toEqual(UNREAD);
});
