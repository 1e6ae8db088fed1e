import { defineFact } from '../../core/fact.js';
import { isVanilla, pathOf } from '../../core/id.js';
import { elementsOf, isCompound, numberOf, valueAt } from '../../core/value.js';
import { counted } from '../../core/words.js';
import type { Resource } from '../../load/stack.js';
import { CHECKERBOARD } from '../../schemas/assets/parts.js';
import type { FileContext, StackContext } from '../../semantics/pass.js';
import type { Size } from '../../syntax/media/png.js';
import { atlasesOf } from './atlases.js';
import { imageOf } from './media.js';
import type { Causes } from './missing.js';
import { badAnimation, stillAnimation } from './rules.js';
import { TEXTURES, usageOf } from './usage.js';

interface Animation {
  readonly frameWidth: number | undefined;
  readonly frameHeight: number | undefined;
  readonly frames: readonly number[];
}

const ANIMATION = defineFact<Animation>('animation');
/** Only sprites are animated, and these folders are always in an atlas. */
const SPRITE_FOLDERS = /^(?:block|item|particle|painting|mob_effect|gui\/sprites)\//;

export function noteAnimation(file: FileContext): void {
  const animation = valueAt(file.json, 'animation');
  // Mods add sections that lay an image out in their own way.
  const isPlain =
    isCompound(file.json) && Object.keys(file.json).every((key) => /^(?:animation|texture|gui)$/.test(key));
  if (file.rejected || !isPlain || !isCompound(animation)) return;
  file.emit(ANIMATION, {
    frameWidth: numberOf(animation.width),
    frameHeight: numberOf(animation.height),
    frames: elementsOf(animation.frames).map((frame) => numberOf(frame) ?? numberOf(valueAt(frame, 'index')) ?? 0),
  });
}

export function frameSizeOf({ frameWidth, frameHeight }: Omit<Animation, 'frames'>, { width, height }: Size): Size {
  if (frameWidth || frameHeight) return { width: frameWidth ?? width, height: frameHeight ?? height };
  const side = Math.min(width, height);
  return { width: side, height: side };
}

/** Mods animate textures of their own, and make atlases in code. */
function checkOutsideAtlas(context: StackContext, causes: Causes, metadata: Resource): void {
  const { target } = context;
  const { id } = metadata;
  const usage = context.derive(usageOf);
  const isOfGame = isVanilla(id) && target.data.list(TEXTURES)?.ids.has(id) === true;
  if ((target.environment.modded && !isOfGame) || usage.sprites.has(id) || context.derive(atlasesOf).holdsFile(id))
    return;
  causes.add('', metadata, {
    rule: stillAnimation,
    at: { path: ['animation'], key: true },
    message: `the texture ${id} is in no atlas, so it cannot be animated`,
    effect: 'the game draws all its frames at once',
    help: 'keep one frame, and remove "animation"',
    severity: isOfGame || usage.isNamed(TEXTURES, id) ? undefined : 'info',
  });
}

export function checkAnimations(context: StackContext, causes: Causes): void {
  for (const { value: animation, resource } of context.facts(ANIMATION)) {
    const image = context.stack.winner(TEXTURES, resource.id);
    const size = image?.pack === resource.pack ? imageOf(image.file)?.size : undefined;
    if (!image || !size) continue;
    const frame = frameSizeOf(animation, size);
    if (!SPRITE_FOLDERS.test(pathOf(resource.id))) {
      const hasFrames = frame.width < size.width || frame.height < size.height;
      if (hasFrames) checkOutsideAtlas(context, causes, resource);
      continue;
    }
    const common = { rule: badAnimation, file: resource.file, related: [{ file: image.file, message: 'the image' }] };
    if (size.width % frame.width || size.height % frame.height) {
      context.report({
        ...common,
        at: { path: ['animation'], key: true },
        message: `frames of ${frame.width}x${frame.height} do not divide the image, which is ${size.width}x${size.height}`,
        effect: CHECKERBOARD,
        help: 'resize the image, or give the "width" and "height" of a frame',
      });
      continue;
    }
    const count = (size.width / frame.width) * (size.height / frame.height);
    const beyond = animation.frames.findIndex((index) => index >= count);
    if (beyond < 0) continue;
    context.report({
      ...common,
      severity: 'warning',
      at: { path: ['animation', 'frames', beyond] },
      message: `there is no frame ${animation.frames[beyond]}: the image has ${counted(count, 'frame')}, numbered from 0`,
      effect: 'the game skips it',
    });
  }
}
