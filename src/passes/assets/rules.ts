import type { ExampleFiles, Rule } from '../../core/rule.js';

const MODEL = 'assets/demo/models/block/tile.json';
const BRICKS = 'assets/minecraft/blockstates/bricks.json';
const SHOWN_AS_BRICKS = { [BRICKS]: '{"variants": {"": {"model": "demo:block/tile"}}}' };

/** The header of a PNG image, which is all that packlint reads of one. */
function image(width: number, height: number): Uint8Array {
  const signature = [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0x49, 0x48, 0x44, 0x52];
  return Uint8Array.of(...signature, 0, 0, 0, width, 0, 0, 0, height);
}

function cube(texture: string, variable = 'all'): ExampleFiles {
  return { [MODEL]: `{"parent": "block/cube_all", "textures": {"${variable}": "${texture}"}}` };
}

function lamp(...variants: string[]): ExampleFiles {
  const rows = variants.map((variant) => `"${variant}": {"model": "block/glowstone"}`);
  return { 'assets/minecraft/blockstates/redstone_lamp.json': `{"variants": {${rows.join(', ')}}}` };
}

export const missingAsset: Rule = {
  id: 'missing-asset',
  severity: 'warning',
  impact: 'run',
  summary: 'A model, texture, sound or font that an asset names does not exist.',
  game: 'The game logs it, and draws the purple and black placeholder or plays nothing. An id without a namespace means `minecraft`, whichever namespace the file is in. In a model that a resource pack leaves unused, it is only info.',
  example: {
    mc: '1.21.1',
    common: { ...SHOWN_AS_BRICKS, 'assets/demo/textures/block/tile.png': image(16, 16) },
    bad: cube('demo:block/tyle'),
    good: cube('demo:block/tile'),
  },
};

export const textureOutsideAtlas: Rule = {
  id: 'texture-outside-atlas',
  severity: 'warning',
  impact: 'run',
  summary: 'A model uses a texture that exists, but that no atlas takes in.',
  game: 'Since 1.19.3 models can use only `textures/block`, `textures/item` and what an atlas file adds, less what a `filter` source removes. For any other texture the game draws the purple and black checkerboard.',
  example: {
    mc: '1.21.1',
    common: SHOWN_AS_BRICKS,
    bad: { ...cube('demo:blocks/tile'), 'assets/demo/textures/blocks/tile.png': image(16, 16) },
    good: { ...cube('demo:block/tile'), 'assets/demo/textures/block/tile.png': image(16, 16) },
  },
};

export const wrongAtlas: Rule = {
  id: 'wrong-atlas',
  severity: 'warning',
  impact: 'file',
  summary: "A block's model uses an item texture, or an item's model mixes block and item textures.",
  game: 'Since 1.21.11 items have an atlas of their own. The game refuses such a model and draws the purple and black cube.',
  example: { mc: '1.21.11', common: SHOWN_AS_BRICKS, bad: cube('item/brick'), good: cube('block/bricks') },
};

export const unsetTextureVariable: Rule = {
  id: 'unset-texture-variable',
  severity: 'warning',
  impact: 'run',
  summary: 'A face of a model that is in use has a `#variable` that leads to no texture.',
  game: 'The game draws that face as the purple and black checkerboard. A template may leave variables to its children. `#missing`, which Blockbench gives faces that were never painted, is only info.',
  example: { mc: '1.21.1', common: SHOWN_AS_BRICKS, bad: cube('block/stone', 'al'), good: cube('block/stone') },
};

export const modelParentLoop: Rule = {
  id: 'model-parent-loop',
  severity: 'error',
  summary: 'A model is its own ancestor.',
  game: 'The game logs the loop and draws the purple and black cube for each model in it. It is a warning while nothing uses any of them.',
  example: { mc: '1.21.1', bad: { [MODEL]: '{"parent": "demo:block/tile"}' }, good: cube('block/stone') },
};

export const ignoredOverrides: Rule = {
  id: 'ignored-overrides',
  severity: 'warning',
  summary: 'An item model has `overrides`, which the game no longer reads.',
  game: 'Since 1.21.4 the files in `items` choose the model of an item. Where the pack has such a file too, this is only info.',
  example: {
    mc: '1.21.4',
    bad: {
      'assets/minecraft/models/item/stick.json':
        '{"parent": "item/blaze_rod", "overrides": [{"predicate": {"custom_model_data": 1}, "model": "item/bone"}]}',
    },
    good: { 'assets/minecraft/items/stick.json': '{"model": {"type": "model", "model": "item/bone"}}' },
  },
};

export const badBlockVariant: Rule = {
  id: 'bad-block-variant',
  severity: 'warning',
  impact: 'file',
  summary: 'A blockstate file names a property or value that the block lacks, or gives one state two variants.',
  game: 'The game logs a bad variant and goes on without it. A bad condition under `multipart` fails the whole file, which is an error.',
  example: { mc: '1.21.1', bad: lamp('lit=false', 'lit=on'), good: lamp('lit=false', 'lit=true') },
};

export const badAnimation: Rule = {
  id: 'bad-animation',
  severity: 'error',
  impact: 'file',
  summary: 'An animation does not fit its image.',
  game: 'If the frames do not divide the image, the game draws the purple and black checkerboard. A frame number past the last frame is skipped, which is a warning.',
  example: {
    mc: '1.21.1',
    common: { 'assets/demo/textures/block/tile.png.mcmeta': '{"animation": {}}' },
    bad: { 'assets/demo/textures/block/tile.png': image(16, 40) },
    good: { 'assets/demo/textures/block/tile.png': image(16, 48) },
  },
};

export const unreadAsset: Rule = {
  id: 'unread-asset',
  severity: 'warning',
  impact: 'file',
  summary: 'An asset is named after a block, atlas or texture that does not exist, so the game never reads it.',
  game: 'The game ignores the file without a word. Where it looks kept for another release, this is only info.',
  example: {
    mc: '1.21.1',
    bad: { 'assets/minecraft/blockstates/grass.json': '{"variants": {"": {"model": "block/fern"}}}' },
    good: { 'assets/minecraft/blockstates/short_grass.json': '{"variants": {"": {"model": "block/fern"}}}' },
  },
};

export const incompleteBlock: Rule = {
  id: 'incomplete-block',
  severity: 'info',
  summary: "A mod's block lacks a blockstate file, a name, a loot table or an item model.",
  game: "The block is then drawn as the purple and black cube, shows its raw key, or drops nothing. The mod's code can waive each of these.",
  example: {
    mc: '1.21.1',
    common: {
      'demo.jar!/fabric.mod.json': '{"schemaVersion": 1, "id": "demo", "version": "1.0.0"}',
      'demo.jar!/assets/demo/blockstates/tile.json': '{"variants": {"": {"model": "block/stone"}}}',
      'demo.jar!/assets/demo/models/item/tile.json': '{"parent": "block/stone"}',
      'demo.jar!/data/demo/loot_table/blocks/tile.json': '{"type": "block", "pools": []}',
    },
    bad: { 'demo.jar!/assets/demo/lang/en_us.json': '{}' },
    good: { 'demo.jar!/assets/demo/lang/en_us.json': '{"block.demo.tile": "Tile"}' },
  },
};
