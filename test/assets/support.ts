import zlib from 'node:zlib';
import { lintFiles } from '../support/lint.js';

/** The header of a PNG image. */
export function png(width = 16, height = 16) {
  const header = Buffer.from('89504e470d0a1a0a0000000d494844520000000000000000', 'hex');
  header.writeUInt32BE(width, 16);
  header.writeUInt32BE(height, 20);
  return header;
}

function chunk(type, data) {
  const head = Buffer.from(`....${type}`);
  head.writeUInt32BE(data.length);
  return Buffer.concat([head, Buffer.from(data), Buffer.alloc(4)]);
}

/** A whole image. Each row starts with its filter. */
export function pixels(width, rows, { depth = 8, colour = 6, table } = {}) {
  return Buffer.concat([
    png(width, rows.length),
    Buffer.of(depth, colour, 0, 0, 0, 0, 0, 0, 0),
    ...(table ? [chunk('tRNS', table)] : []),
    chunk('IDAT', zlib.deflateSync(Buffer.from(rows.flat()))),
  ]);
}

/** The first page of an Ogg file. */
export function ogg(codec = '\x01vorbis', channels = 1) {
  return Buffer.from(
    `OggS${'\0'.repeat(22)}\x01\x1e${codec.padEnd(11, '\0')}${String.fromCharCode(channels)}`,
    'latin1',
  );
}

/** Lints files given by their paths below `assets/`. */
export function lintAssets(mc, files, options = {}) {
  const below = Object.entries(files).map(([path, content]) => [`assets/${path}`, content]);
  return lintFiles(Object.fromEntries(below), { mc, ...options });
}

export function verdicts(diagnostics) {
  return diagnostics.map(({ severity, rule }) => `${severity} ${rule}`);
}
