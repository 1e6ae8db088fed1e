import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { buildServer, writeServerCodeCache } from './build-server.js';
import { buildBundle, buildChunkedBundle, buildLauncher } from './bundles.js';
import { leanImports } from './lean-imports.js';
import { PART_ENTRIES, splitIntoParts } from './parts.js';
import { everydayRun, exampleRuns } from './training.js';

const ENTRY = 'src/boot/entry.ts';

/** In the language server, a plugin that imports the package gets the server's own copy. */
function writeLibraryEntry(): void {
  const names = Object.keys(createRequire(import.meta.url)('../dist/launcher.cjs').api).filter(
    (name) => name !== 'default',
  );
  fs.writeFileSync(
    'dist/index.js',
    `import launcher from './launcher.cjs';\n\nexport const { ${names.join(', ')} } = globalThis[Symbol.for('mc-packlint')] ?? launcher.api;\n`,
  );
}

/** In a process with no flags, since V8 accepts a cache only under the flags that made it. */
function train(runs: readonly (readonly string[])[]): void {
  const training = `
    const v8 = require('node:v8');
    const { main, saveCodeCache } = require('./dist/launcher.cjs');
    const silent = { write: async () => {} };
    const host = { cwd: process.cwd(), env: {}, stdout: silent, stderr: silent };
    (async () => {
      await main(['fixtures/world/datapacks/scout']);
      v8.setFlagsFromString('--no-flush-bytecode');
      for (const args of ${JSON.stringify(runs)}) await main(args, host);
      v8.setFlagsFromString('--flush-bytecode');
      saveCodeCache();
    })();`;
  execFileSync(process.execPath, ['-'], { input: training, stdio: ['pipe', 'ignore', 'inherit'] });
}

/** Every run restores the cache of the main chunk, so that gets only what most runs need. The parts get more. */
function writeCodeCaches(): void {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'packlint-training-'));
  try {
    train(exampleRuns(scratch));
    for (const name of new Set(fs.readFileSync('dist/bundle.js', 'utf8').match(/chunk-\w+/g)))
      fs.rmSync(`dist/bundle/${name}.cache`);
    train([['fixtures'], ['fixtures', '--format', 'json'], everydayRun(scratch)]);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

fs.mkdirSync('dist', { recursive: true });
const whole = await buildBundle(ENTRY, 'dist/bundle.debug.js', { plugins: [leanImports] });
await buildChunkedBundle(ENTRY, PART_ENTRIES, 'dist/bundle.js', {
  plugins: [leanImports, await splitIntoParts(ENTRY, whole)],
  minifyIdentifiers: true,
  minifySyntax: true,
});
await buildLauncher('src/boot/launcher.ts', 'dist/launcher.cjs');
await buildServer('dist', 'package');
writeLibraryEntry();
writeCodeCaches();
await writeServerCodeCache();
