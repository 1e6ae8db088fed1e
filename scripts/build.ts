import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { buildServer } from './build-server.js';
import { leanImports } from './lean-imports.js';

const COMMON: BuildOptions = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };

const importThroughLauncher: Plugin = {
  name: 'import-through-launcher',
  setup(bundler) {
    bundler.onLoad({ filter: /import-module\.ts$/ }, () => ({
      contents: 'export const importModule = launcherImport;',
    }));
  },
};

/** One function expression, in ASCII so that reading it needs no decoding. */
async function buildBundle(): Promise<void> {
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: ['src/boot/entry.ts'],
    format: 'cjs',
    write: false,
    minifyWhitespace: true,
    lineLimit: 200,
    define: { 'import.meta.url': 'bundleUrl' },
    plugins: [importThroughLauncher, leanImports],
  });
  const code = (outputFiles[0]?.text ?? '').replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const body = `'use strict';const module={};\n${code}\nreturn module.exports;`;
  fs.writeFileSync('dist/bundle.js', `(function(require,bundleUrl,launcherImport){${body}})`);
}

/** In the language server, a plugin that imports the package gets the server's own copy. */
function writeLibraryEntry(): void {
  const names = Object.keys(createRequire(import.meta.url)('../dist/launcher.cjs').api);
  fs.writeFileSync(
    'dist/index.js',
    `import launcher from './launcher.cjs';\n\nexport const { ${names.join(', ')} } = globalThis[Symbol.for('mc-packlint')] ?? launcher.api;\n`,
  );
}

/** Lints the demo in a process with no flags, since V8 accepts a cache only under the flags that made it. */
function writeCodeCache(): void {
  const training = `
    const { main, saveCodeCache } = require('./dist/launcher.cjs');
    main(['fixtures']).then(() => main(['fixtures', '--format', 'json'])).then(saveCodeCache);`;
  execFileSync(process.execPath, ['-'], { input: training, stdio: ['pipe', 'ignore', 'inherit'] });
}

fs.mkdirSync('dist', { recursive: true });
// V8 tells a stale cache only by the length of the source.
fs.rmSync('dist/bundle.cache', { force: true });
await buildBundle();
await build({
  ...COMMON,
  entryPoints: ['src/boot/launcher.ts'],
  format: 'cjs',
  outfile: 'dist/launcher.cjs',
  plugins: [leanImports],
});
await buildServer('dist/lsp.cjs');
writeLibraryEntry();
writeCodeCache();
