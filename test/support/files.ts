import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import JSZip from 'jszip';
import { onTestFinished } from 'vitest';
import { toVersion } from '../../src/core/era.js';
import { resolveVersion } from '../../src/game/version-spec.js';

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'packlint-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function packMetadata(mc = '1.21.1', side = 'data') {
  const { release } = resolveVersion(mc.split('..')[0]);
  const { major, minor } = release.formats[side];
  const formats =
    release.version >= toVersion('1.21.9') ? { min_format: [major, minor], max_format: major } : { pack_format: major };
  return JSON.stringify({ pack: { ...formats, description: 'Demo' } });
}

function toBytes(content) {
  return typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2);
}

/** Splits off the files under `name.zip!/`, and replaces them with the archive. */
async function packArchives(files) {
  const plain = {};
  const archives = {};
  for (const [name, content] of Object.entries(files)) {
    const split = name.indexOf('!/');
    if (split < 0) plain[name] = content;
    else archives[name.slice(0, split)] = { ...archives[name.slice(0, split)], [name.slice(split + 2)]: content };
  }
  for (const [name, inner] of Object.entries(archives)) {
    const zip = new JSZip();
    for (const [entry, content] of Object.entries(await packArchives(inner))) zip.file(entry, toBytes(content));
    plain[name] = await zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
  }
  return plain;
}

/** Writes text, bytes, objects (as JSON), `{ linkTo }` (as links) and `a.zip!/b` (as archives). */
export async function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(await packArchives(files))) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content?.linkTo) fs.symlinkSync(content.linkTo, file);
    else fs.writeFileSync(file, toBytes(content));
  }
  return folder;
}

/** Adds the pack.mcmeta that files under a top-level `data/` or `assets/` imply. */
export function withMetadata(files, mc) {
  const side = ['data', 'assets'].find((root) => Object.keys(files).some((name) => name.startsWith(`${root}/`)));
  return side ? { 'pack.mcmeta': packMetadata(mc, side), ...files } : files;
}
