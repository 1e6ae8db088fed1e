import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { importModule } from '../core/import-module.js';

export interface Bundle<T> {
  readonly exported: T;
  /** For the build. The caches hold every function that has run so far. */
  saveCodeCache(): void;
}

/**
 * Runs `name.js`, which lies beside the launcher. It may ask for its chunks, which lie in the folder `name`. Those that
 * it asks for later are loaded inside its `aroundLoading`, if it exports that.
 */
export function runBundle<T>(name: string): Bundle<T> {
  const base = path.join(__dirname, name);
  const url = pathToFileURL(`${base}.js`).href;
  const scripts = new Map<string, vm.Script>();
  const chunks = new Map<string, unknown>();
  let aroundLoading = (load: () => unknown): unknown => load();

  function run(stem: string): unknown {
    const [file, cache] = [`${stem}.js`, `${stem}.cache`];
    // Node 20 has no compile cache of its own. V8 ignores one that another version made, and then compiles as usual.
    const script = new vm.Script(fs.readFileSync(file, 'latin1'), {
      filename: file,
      cachedData: fs.existsSync(cache) ? fs.readFileSync(cache) : undefined,
    });
    scripts.set(cache, script);
    return script.runInThisContext()(require, url, importModule, loadChunk);
  }

  function loadChunk(chunk: string): unknown {
    if (!chunks.has(chunk)) {
      // One that is asked for while it starts then fails at once, and so does the build.
      chunks.set(chunk, undefined);
      chunks.set(
        chunk,
        aroundLoading(() => run(path.join(base, chunk))),
      );
    }
    return chunks.get(chunk);
  }

  const exported = run(base) as T & { readonly aroundLoading?: typeof aroundLoading };
  aroundLoading = exported?.aroundLoading ?? aroundLoading;
  return {
    exported,
    saveCodeCache(): void {
      for (const [cache, script] of scripts) fs.writeFileSync(cache, script.createCachedData());
    },
  };
}
