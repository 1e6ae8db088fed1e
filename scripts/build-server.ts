import fs from 'node:fs';
import { type BuildOptions, build, type Plugin } from 'esbuild';

/** The extension has no node_modules, so what the command loads from there on first use is bundled here. */
const bundleLibraries: Plugin = {
  name: 'bundle-libraries',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]core[\\/]libraries\.ts$/ }, ({ path }) => ({
      contents: fs.readFileSync(path, 'utf8').replaceAll(" load('", " require('"),
      loader: 'ts',
    }));
  },
};

export const SELF_CONTAINED: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  logLevel: 'warning',
  // The UMD build of jsonc-parser hides its imports from a bundler.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  minifyWhitespace: true,
  lineLimit: 200,
};

/** The language server is a bundle of its own, so that a run of the command loads none of it. Gives its sources. */
export async function buildServer(outfile: string): Promise<string[]> {
  const { metafile } = await build({
    ...SELF_CONTAINED,
    entryPoints: ['src/lsp/main.ts'],
    outfile,
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: "'use strict';const bundleUrl=require('node:url').pathToFileURL(__filename).href;" },
    plugins: [bundleLibraries],
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}
