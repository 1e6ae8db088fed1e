import { lintFiles } from '../support/lint.js';

/** The header of a PNG image. */
export function png(width = 16, height = 16) {
  const header = Buffer.from('89504e470d0a1a0a0000000d494844520000000000000000', 'hex');
  header.writeUInt32BE(width, 16);
  header.writeUInt32BE(height, 20);
  return header;
}

/** Lints files given by their paths below `assets/`. */
export function lintAssets(mc, files, options = {}) {
  const below = Object.entries(files).map(([path, content]) => [`assets/${path}`, content]);
  return lintFiles(Object.fromEntries(below), { mc, ...options });
}

export function verdicts(diagnostics) {
  return diagnostics.map(({ severity, rule }) => `${severity} ${rule}`);
}
