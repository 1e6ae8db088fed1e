import fs from 'node:fs';
import path from 'node:path';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { leanImports } from './lean-imports.js';
import { linkChunk } from './link-chunks.js';

export const COMMON: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  logLevel: 'warning',
};

const importThroughLauncher: Plugin = {
  name: 'import-through-launcher',
  setup(bundler) {
    bundler.onLoad({ filter: /import-module\.ts$/ }, () => ({
      contents: 'export const importModule = launcherImport;',
    }));
  },
};

/** One function expression, in ASCII so that reading it needs no decoding. */
function writeFunction(file: string, body: string): void {
  // V8 tells a stale cache only by the length of the source.
  fs.rmSync(file.replace(/\.js$/, '.cache'), { force: true });
  const ascii = body.replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  fs.writeFileSync(file, `(function(require,bundleUrl,launcherImport,loadChunk){'use strict';${ascii}})`);
}

function optionsFor(more: BuildOptions): BuildOptions & { write: false; metafile: true } {
  return {
    ...COMMON,
    ...more,
    write: false,
    metafile: true,
    minifyWhitespace: true,
    lineLimit: 200,
    define: { 'import.meta.url': 'bundleUrl' },
    plugins: [importThroughLauncher, ...(more.plugins ?? [])],
  };
}

export async function buildBundle(entry: string, outfile: string, more: BuildOptions): Promise<Metafile> {
  const { outputFiles, metafile } = await build(optionsFor({ ...more, entryPoints: [entry] }));
  writeFunction(outfile, `const module={};\n${outputFiles[0]?.text}\nreturn module.exports;`);
  return metafile;
}

/** The same with further entries, which it loads by name. They lie in a folder that is named like the bundle. */
export async function buildChunkedBundle(
  entry: string,
  others: readonly { in: string; out: string }[],
  outfile: string,
  more: BuildOptions,
): Promise<void> {
  const outdir = outfile.replace(/\.js$/, '');
  const entryPoints = [{ in: entry, out: 'entry' }, ...others];
  const { outputFiles } = await build(optionsFor({ ...more, entryPoints, format: 'esm', splitting: true, outdir }));
  fs.rmSync(outdir, { recursive: true, force: true });
  fs.mkdirSync(outdir);
  for (const { path: file, text } of outputFiles)
    writeFunction(path.basename(file) === 'entry.js' ? outfile : file, linkChunk(text));
}

export async function buildLauncher(entry: string, outfile: string): Promise<void> {
  await build({ ...COMMON, entryPoints: [entry], outfile, plugins: [leanImports] });
}
