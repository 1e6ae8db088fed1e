import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { importModule } from '../core/import-module.js';

const BUNDLE = path.join(__dirname, 'bundle.js');
const CODE_CACHE = path.join(__dirname, 'bundle.cache');

// Node 20 has no compile cache of its own. V8 ignores one that another version made, and then compiles as usual.
const script = new vm.Script(fs.readFileSync(BUNDLE, 'latin1'), {
  filename: BUNDLE,
  cachedData: fs.existsSync(CODE_CACHE) ? fs.readFileSync(CODE_CACHE) : undefined,
});

export const { main, api }: typeof import('./entry.js') = script.runInThisContext()(
  require,
  pathToFileURL(BUNDLE).href,
  importModule,
);

/** For the build. The cache holds every function that has run so far. */
export function saveCodeCache(): void {
  fs.writeFileSync(CODE_CACHE, script.createCachedData());
}
