/** What the header of each texture and sound says against it. */
import { addTo } from '../../core/collections.js';
import { type Id, isVanilla, pathOf } from '../../core/id.js';
import { numberOf, valueAt } from '../../core/value.js';
import { counted } from '../../core/words.js';
import { reshapingOf } from '../../game/asset-layout.js';
import { ATLASES_ARE_LISTED, IMAGES_MUST_BE_PNG } from '../../game/behaviour/assets.js';
import type { Resource } from '../../load/stack.js';
import type { Pack } from '../../load/workspace.js';
import { CHECKERBOARD } from '../../schemas/assets/parts.js';
import { jsonOf } from '../../semantics/json-of.js';
import type { StackContext } from '../../semantics/pass.js';
import type { Size } from '../../syntax/media/png.js';
import { frameSizeOf } from './animations.js';
import { atlasesOf } from './atlases.js';
import { imageOf, soundFaultOf } from './media.js';
import type { Causes } from './missing.js';
import { lowersMipmaps, reshapedTexture, wrongFileFormat } from './rules.js';
import { ownWinners, TEXTURES, usageOf } from './usage.js';

const SOUNDS = 'assets/sounds';
const MOST_MIPMAP_LEVELS = 4;
const MOST_RELATED = 5;
const DECODED_BY_STB = /JPEG|GIF|BMP|Photoshop/;
const LFS_HELP = 'run `git lfs pull`';

/** Whether the game is known to open it. */
function isOpened(context: StackContext, { kind, id, pack }: Resource): boolean {
  if (pack.type === 'mod' || context.derive(usageOf).isNamed(kind.name, id)) return true;
  return isVanilla(id) && context.target.data.list(kind.name)?.ids.has(id) === true;
}

function reportFormat(context: StackContext, causes: Causes, texture: Resource, format: string | undefined): void {
  // A TGA file has no signature.
  if (!context.target.has(IMAGES_MUST_BE_PNG) && (!format || DECODED_BY_STB.test(format))) return;
  const isUsed = isOpened(context, texture) || context.derive(atlasesOf).holdsFile(texture.id);
  causes.add(`png ${format}`, texture, {
    rule: wrongFileFormat,
    message: format?.includes('PNG')
      ? 'the header of this PNG image is damaged'
      : `this is no PNG image${format ? `: it is ${format}` : ''}`,
    effect: isUsed ? CHECKERBOARD : `nothing here uses this texture; if anything does, ${CHECKERBOARD}`,
    help: format?.includes('LFS') ? LFS_HELP : 'export it as PNG; a new ending does not convert it',
    severity: isUsed ? undefined : 'info',
  });
}

function checkShape(context: StackContext, causes: Causes, texture: Resource, { width, height }: Size): void {
  const release = width === height * 2 && isVanilla(texture.id) && reshapingOf(pathOf(texture.id), context.target);
  // Mods that restyle mobs bring layouts of their own.
  const hasOwnModels = ['optifine/cem', 'emf/cem'].some(
    (folder) => release && texture.pack.source.hasFolder(`assets/minecraft/${folder}`),
  );
  if (!release || hasOwnModels || !isOpened(context, texture)) return;
  causes.add(release, texture, {
    rule: reshapedTexture,
    message: `this texture is ${width}x${height}, but since ${release} the game's is square`,
    effect: 'the game stretches it over the new layout, so the mob is scrambled',
    help: `redraw it at ${width}x${width}, over the game's own`,
  });
}

function spriteSizeOf({ stack }: StackContext, id: Id, size: Size): Size {
  const metadata = stack.winner('assets/texture_metadata', id);
  const animation = metadata && valueAt(jsonOf(metadata), 'animation');
  if (!animation) return size;
  const [frameWidth, frameHeight] = ['width', 'height'].map((key) => numberOf(valueAt(animation, key)));
  return frameSizeOf({ frameWidth, frameHeight }, size);
}

function levelsOf({ width, height }: Size): number {
  const both = width | height;
  return Math.min(Math.log2((both & -both) >>> 0), MOST_MIPMAP_LEVELS);
}

function isWithBlocks(context: StackContext, id: Id): boolean {
  if (context.target.has(ATLASES_ARE_LISTED)) return context.derive(atlasesOf).named('blocks').holdsFile(id);
  const isOfGame = /^minecraft:(?:block|item)\//.test(id) && context.ids.status(TEXTURES, id) === 'present';
  return isOfGame || context.derive(usageOf).sprites.has(id);
}

interface OddSprite {
  readonly texture: Resource;
  readonly size: Size;
}

/** One finding a pack, on the sprite that costs most. */
function reportMipmaps(context: StackContext, sprites: OddSprite[]): void {
  const [worst, ...others] = sprites.sort((a, b) => levelsOf(a.size) - levelsOf(b.size));
  if (!worst) return;
  const shown = ({ size }: OddSprite): string => `${size.width}x${size.height}`;
  const rest = others.length ? `; ${counted(others.length, 'other texture')} would lower them too` : '';
  context.report({
    rule: lowersMipmaps,
    file: worst.texture.file,
    message: `a sprite of ${shown(worst)} lowers the mipmap levels of the block atlas from ${MOST_MIPMAP_LEVELS} to ${levelsOf(worst.size)}`,
    effect: `all distant blocks shimmer${rest}`,
    help: 'make its width and height multiples of 16',
    related: others
      .slice(0, MOST_RELATED)
      .map((other) => ({ file: other.texture.file, message: `this is ${shown(other)}` })),
  });
}

export function checkImages(context: StackContext, causes: Causes): void {
  const odd = new Map<Pack, OddSprite[]>();
  for (const texture of ownWinners(context, TEXTURES)) {
    const image = imageOf(texture.file);
    if (image && !image.size) reportFormat(context, causes, texture, image.format);
    if (!image?.size) continue;
    checkShape(context, causes, texture, image.size);
    if (levelsOf(image.size) === MOST_MIPMAP_LEVELS || !isWithBlocks(context, texture.id)) continue;
    const size = spriteSizeOf(context, texture.id, image.size);
    if (levelsOf(size) < MOST_MIPMAP_LEVELS) addTo(odd, texture.pack, { texture, size });
  }
  for (const sprites of odd.values()) reportMipmaps(context, sprites);
}

export function checkSounds(context: StackContext, causes: Causes): void {
  for (const sound of ownWinners(context, SOUNDS)) {
    const fault = isVanilla(sound.id) || isOpened(context, sound) ? soundFaultOf(sound.file) : undefined;
    if (!fault) continue;
    causes.add(`ogg ${fault}`, sound, {
      rule: wrongFileFormat,
      message: `this is no Ogg Vorbis sound in mono or stereo: it is ${fault}`,
      effect: 'the game logs an error each time, and plays nothing',
      help: fault.includes('LFS') ? LFS_HELP : 'export it as Ogg Vorbis; a new ending does not convert it',
      // An empty file is how packs mute a sound.
      severity: fault === 'empty' || !isOpened(context, sound) ? 'info' : undefined,
    });
  }
}
