import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { buildServer, writeServerCodeCache } from './build-server.js';
import { buildBundle, buildChunkedBundle, buildLauncher } from './bundles.js';
import { leanImports } from './lean-imports.js';
import { PART_ENTRIES, splitIntoParts } from './parts.js';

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

/** Lints the demo in a process with no flags, since V8 accepts a cache only under the flags that made it. */
function writeCodeCache(): void {
  const training = `
    const { main, saveCodeCache } = require('./dist/launcher.cjs');
    main(['fixtures']).then(() => main(['fixtures', '--format', 'json'])).then(saveCodeCache);`;
  execFileSync(process.execPath, ['-'], { input: training, stdio: ['pipe', 'ignore', 'inherit'] });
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
writeCodeCache();
await writeServerCodeCache();
