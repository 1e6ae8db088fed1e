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

const TILE = 'assets/demo/textures/block/tile.png';

export const wrongFileFormat: Rule = {
  id: 'wrong-file-format',
  severity: 'warning',
  impact: 'file',
  summary: 'A `.png` file is no PNG image, or an `.ogg` file is not Ogg Vorbis.',
  game: 'The game draws the purple and black checkerboard, or plays nothing. Until 1.20.3 it also took a JPEG, GIF or BMP image. A file that nothing uses, and an empty sound, are only info.',
  example: { mc: '1.21.1', bad: { [TILE]: '<html>Not Found</html>' }, good: { [TILE]: image(16, 16) } },
};

export const lowersMipmaps: Rule = {
  id: 'lowers-mipmaps',
  severity: 'info',
  summary: 'The width or height of a sprite in the block atlas is no multiple of 16.',
  game: 'The atlas gets no more mipmap levels than its least divisible sprite allows, so one such texture makes all distant blocks shimmer. Item textures lie in that atlas until 1.21.11.',
  example: { mc: '1.21.1', bad: { [TILE]: image(15, 16) }, good: { [TILE]: image(16, 16) } },
};

const MOOSHROOM = 'assets/minecraft/textures/entity/cow/red_mooshroom.png';

export const reshapedTexture: Rule = {
  id: 'reshaped-texture',
  severity: 'info',
  summary: "A mob's texture has the shape that it had in an older release.",
  game: 'Cows and pigs got square textures in 1.21.5, and rabbits in 26.1. The game stretches an old one over the new layout.',
  example: { mc: '1.21.5', bad: { [MOOSHROOM]: image(64, 32) }, good: { [MOOSHROOM]: image(64, 64) } },
};

const CREEPER = 'assets/minecraft/textures/entity/creeper/creeper.png';

export const stillAnimation: Rule = {
  id: 'still-animation',
  severity: 'warning',
  summary: 'A texture has an animation, but lies in no atlas.',
  game: 'Only sprites are animated. The game draws any other texture whole, with all its frames squeezed together. Where nothing is known to draw it, this is only info.',
  example: {
    mc: '1.21.1',
    bad: { [CREEPER]: image(64, 64), [`${CREEPER}.mcmeta`]: '{"animation": {"width": 64, "height": 32}}' },
    good: { [CREEPER]: image(64, 32) },
  },
};

function slab(face: string): ExampleFiles {
  const element = `{"from": [0, 0, 12], "to": [16, 16, 16], "faces": {"up": {"texture": "#a", ${face}}}}`;
  return { [MODEL]: `{"textures": {"a": "block/glass"}, "elements": [${element}]}` };
}

export const uvOutsideTexture: Rule = {
  id: 'uv-outside-texture',
  severity: 'warning',
  impact: 'file',
  summary: 'A face takes its uv from outside a texture that has see-through pixels.',
  game: 'Since 26.1 the game reads the pixels under each face. That fails outside the image, and the whole model becomes the purple and black cube. A face without `uv` takes it from where its element lies.',
  example: { mc: '26.1', common: SHOWN_AS_BRICKS, bad: slab('"uv": [8, 0, 24, 4]'), good: slab('"uv": [0, 0, 16, 4]') },
};

export const strayCullface: Rule = {
  id: 'stray-cullface',
  severity: 'info',
  summary: 'An outer face is culled by a neighbour that its element lies far from.',
  game: 'The game leaves the face out whenever a solid block stands on that side, though it can still be seen.',
  example: { mc: '1.21.1', bad: slab('"cullface": "north"'), good: slab('"cullface": "up"') },
};

export const movedAsset: Rule = {
  id: 'moved-asset',
  severity: 'warning',
  summary: 'A texture or model replaces one that the game has moved or removed.',
  game: 'The game draws its own. `packlint upgrade` moves the files that were only renamed. Where the pack has the newer file too, or there is none, this is only info.',
  example: {
    mc: '26.1',
    bad: { 'assets/minecraft/textures/entity/beacon_beam.png': image(16, 16) },
    good: { 'assets/minecraft/textures/entity/beacon/beacon_beam.png': image(16, 16) },
  },
};

export const incompleteTrim: Rule = {
  id: 'incomplete-trim',
  severity: 'info',
  summary: "A new trim material has sprites for only some of the game's patterns.",
  game: 'Armour with one of the other patterns shows the purple and black checkerboard.',
  example: {
    mc: '1.21.1',
    common: { 'assets/demo/textures/ruby.png': image(8, 1) },
    bad: {
      'assets/minecraft/atlases/armor_trims.json': `{"sources": [{
  "type": "paletted_permutations", "textures": ["trims/models/armor/coast"],
  "palette_key": "trims/color_palettes/trim_palette", "permutations": {"ruby": "demo:ruby"}
}]}`,
    },
    good: { 'assets/minecraft/atlases/armor_trims.json': '{"sources": []}' },
  },
};

function giving(components: string): ExampleFiles {
  return { 'data/demo/function/wand.mcfunction': `give @s stick[${components}]` };
}

export const missingFromResourcePack: Rule = {
  id: 'missing-from-resource-pack',
  severity: 'warning',
  impact: 'run',
  summary: 'A data pack names an item model, sound, font, texture or translation that its resource pack lacks.',
  game: 'The server never looks. Players see the placeholder or the raw key, or hear nothing. It is reported only if a resource pack here has others of that kind in the same namespace, so lint the two packs together. A translation with a `fallback` passes.',
  example: {
    mc: '1.21.4',
    common: { 'assets/demo/items/wand.json': '{"model": {"type": "model", "model": "item/bone"}}' },
    bad: giving('item_model="demo:wnad"'),
    good: giving('item_model="demo:wand"'),
  },
};

export const unreadModelData: Rule = {
  id: 'unread-model-data',
  severity: 'info',
  summary: "An item's `custom_model_data` is of another kind than its item model definition reads.",
  game: '`select` reads the strings, `range_dispatch` the floats, `condition` the flags and a tint the colors. The item gets the fallback model.',
  example: {
    mc: '1.21.4',
    common: {
      'assets/minecraft/items/stick.json': `{"model": {
  "type": "select", "property": "custom_model_data",
  "cases": [{"when": "7", "model": {"type": "model", "model": "item/bone"}}]
}}`,
    },
    bad: giving('custom_model_data={floats:[7]}'),
    good: giving('custom_model_data={strings:["7"]}'),
  },
};
