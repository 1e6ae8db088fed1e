import { once } from '../../core/collections.js';

/** How the files start that are renamed by mistake. */
const starts = once((): readonly (readonly [RegExp, string])[] => [
  [/^$/, 'empty'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer'],
  [/^\x89PNG/, 'a PNG image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^GIF8/, 'a GIF image'],
  [/^BM/, 'a BMP image'],
  [/^8BPS/, 'a Photoshop file'],
  [/^RIFF.{4}WEBP/s, 'a WebP image'],
  [/^RIFF.{4}WAVE/s, 'a WAV file'],
  [/^(?:ID3|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/, 'an MP3 file'],
  [/^fLaC/, 'a FLAC file'],
  [/^.{4}ftyp/s, 'an MP4 or AVIF file'],
  [/^.E\xdf\xa3/s, 'a WebM file'],
  [/^(?:\xef\xbb\xbf)?[\t\n\r -~]+$/, 'text'],
]);

/** What a file is by its first bytes, in words that follow "it is". */
export function formatOf(head: Buffer): string | undefined {
  const text = head.toString('latin1');
  return starts().find(([start]) => start.test(text))?.[1];
}
