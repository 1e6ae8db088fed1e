import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { importModule } from '../core/import-module.js';

export interface Bundle<T> {
  readonly exported: T;
  /** For the build. The cache holds every function that has run so far. */
  saveCodeCache(): void;
}

/** Runs `name.js`, which lies beside the launcher. */
export function runBundle<T>(name: string): Bundle<T> {
  const file = path.join(__dirname, `${name}.js`);
  const cache = path.join(__dirname, `${name}.cache`);
  // Node 20 has no compile cache of its own. V8 ignores one that another version made, and then compiles as usual.
  const script = new vm.Script(fs.readFileSync(file, 'latin1'), {
    filename: file,
    cachedData: fs.existsSync(cache) ? fs.readFileSync(cache) : undefined,
  });
  return {
    exported: script.runInThisContext()(require, pathToFileURL(file).href, importModule),
    saveCodeCache: () => fs.writeFileSync(cache, script.createCachedData()),
  };
}
