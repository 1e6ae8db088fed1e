/** What is read of images and sounds. A file is opened once, however many checks and releases ask. */
import type { SourceFile } from '../../core/finding.js';
import { perFile } from '../../core/per-file.js';
import { ifReadable } from '../../load/sources/faults.js';
import { formatOf } from '../../syntax/media/formats.js';
import { OGG_HEAD_LENGTH, oggFault } from '../../syntax/media/ogg.js';
import { isSeeThrough, PNG_HEAD_LENGTH, pngSize, type Size } from '../../syntax/media/png.js';

export interface Image {
  /** Undefined if it is no PNG. */
  readonly size: Size | undefined;
  /** What it is then, if that can be told. */
  readonly format: string | undefined;
}

interface Known {
  image?: Image | undefined;
  pixels?: { readonly isSeeThrough: boolean | undefined };
  sound?: { readonly fault: string | undefined };
}

const ofOpenAnalysis = perFile((): Known => ({}));
const ofSingleRun = new WeakMap<SourceFile, Known>();

function knownOf(file: SourceFile): Known {
  if (file.kept) return ofOpenAnalysis(file);
  const known = ofSingleRun.get(file) ?? {};
  ofSingleRun.set(file, known);
  return known;
}

function imageIn(head: Buffer | undefined): Image | undefined {
  const size = head && pngSize(head);
  return head && { size, format: size ? undefined : formatOf(head.subarray(0, PNG_HEAD_LENGTH)) };
}

/** Undefined for a file that cannot be read. */
export function imageOf(file: SourceFile): Image | undefined {
  const known = knownOf(file);
  known.image ??= imageIn(ifReadable(() => file.head(PNG_HEAD_LENGTH)));
  return known.image;
}

/** It reads the whole file, so ask before `imageOf`, which then needs to read nothing. */
export function hasSeeThroughPixel(file: SourceFile): boolean {
  const known = knownOf(file);
  if (!known.pixels) {
    const bytes = ifReadable(() => file.bytes());
    known.image ??= imageIn(bytes);
    known.pixels = { isSeeThrough: bytes && isSeeThrough(bytes) };
  }
  return known.pixels.isSeeThrough === true;
}

export function soundFaultOf(file: SourceFile): string | undefined {
  const known = knownOf(file);
  known.sound ??= { fault: ifReadable(() => oggFault(file.head(OGG_HEAD_LENGTH))) };
  return known.sound.fault;
}
