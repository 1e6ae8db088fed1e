import fs from 'node:fs';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { leanImports } from './lean-imports.js';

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

/** One function expression, in ASCII so that reading it needs no decoding. Gives its sources. */
export async function buildBundle(entry: string, outfile: string, more: BuildOptions): Promise<string[]> {
  // V8 tells a stale cache only by the length of the source.
  fs.rmSync(outfile.replace(/\.js$/, '.cache'), { force: true });
  const { outputFiles, metafile } = await build({
    ...COMMON,
    ...more,
    entryPoints: [entry],
    write: false,
    metafile: true,
    minifyWhitespace: true,
    lineLimit: 200,
    define: { 'import.meta.url': 'bundleUrl' },
    plugins: [importThroughLauncher, ...(more.plugins ?? [])],
  });
  const code = (outputFiles[0]?.text ?? '').replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const body = `'use strict';const module={};\n${code}\nreturn module.exports;`;
  fs.writeFileSync(outfile, `(function(require,bundleUrl,launcherImport){${body}})`);
  return Object.keys(metafile.inputs);
}

export async function buildLauncher(entry: string, outfile: string): Promise<void> {
  await build({ ...COMMON, entryPoints: [entry], outfile, plugins: [leanImports] });
}
