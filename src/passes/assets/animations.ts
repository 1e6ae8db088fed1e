import { defineFact } from '../../core/fact.js';
import type { SourceFile } from '../../core/finding.js';
import { pathOf } from '../../core/id.js';
import { elementsOf, isCompound, numberOf, valueAt } from '../../core/value.js';
import { counted } from '../../core/words.js';
import { ifReadable } from '../../load/sources/faults.js';
import { CHECKERBOARD } from '../../schemas/assets/parts.js';
import type { FileContext, StackContext } from '../../semantics/pass.js';
import { badAnimation } from './rules.js';

interface Size {
  readonly width: number;
  readonly height: number;
}

interface Animation {
  readonly frameWidth: number | undefined;
  readonly frameHeight: number | undefined;
  readonly frames: readonly number[];
}

const ANIMATION = defineFact<Animation>('animation');
const PNG_HEADER_LENGTH = 24;
/** Only sprites are animated, and these folders are always in an atlas. */
const SPRITE_FOLDERS = /^(?:block|item|particle|painting|mob_effect|gui\/sprites)\//;

export function noteAnimation(file: FileContext): void {
  const animation = valueAt(file.json, 'animation');
  // Mods add sections that lay an image out in their own way.
  const isPlain =
    isCompound(file.json) && Object.keys(file.json).every((key) => /^(?:animation|texture|gui)$/.test(key));
  if (file.rejected || !isPlain || !isCompound(animation) || !SPRITE_FOLDERS.test(pathOf(file.resource.id))) return;
  file.emit(ANIMATION, {
    frameWidth: numberOf(animation.width),
    frameHeight: numberOf(animation.height),
    frames: elementsOf(animation.frames).map((frame) => numberOf(frame) ?? numberOf(valueAt(frame, 'index')) ?? 0),
  });
}

function sizeOf(image: SourceFile): Size | undefined {
  const header = ifReadable(() => image.head(PNG_HEADER_LENGTH));
  if (!header || header.length < PNG_HEADER_LENGTH || header.toString('latin1', 12, 16) !== 'IHDR') return undefined;
  return { width: header.readUInt32BE(16), height: header.readUInt32BE(20) };
}

function frameSizeOf({ frameWidth, frameHeight }: Animation, { width, height }: Size): Size {
  if (frameWidth || frameHeight) return { width: frameWidth ?? width, height: frameHeight ?? height };
  const side = Math.min(width, height);
  return { width: side, height: side };
}

export function checkAnimations(context: StackContext): void {
  for (const { value: animation, resource } of context.facts(ANIMATION)) {
    const image = context.stack.winner('assets/textures', resource.id);
    const size = image?.pack === resource.pack ? sizeOf(image.file) : undefined;
    if (!image || !size?.width || !size.height) continue;
    const frame = frameSizeOf(animation, size);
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
