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

function readInto(buffer: Buffer, file: string, size: number): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    let filled = 0;
    for (let read = 1; read > 0 && filled < size; filled += read)
      read = fs.readSync(descriptor, buffer, filled, size - filled, filled);
    return buffer.subarray(0, filled);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Runs `name.js`, which lies beside the launcher. It may ask for its chunks, which lie in the folder `name`. Those that
 * it asks for later are loaded, and the caches are saved, inside its `aroundLoading`, if it exports that.
 */
export function runBundle<T>(name: string): Bundle<T> {
  const base = path.join(__dirname, name);
  const url = pathToFileURL(`${base}.js`).href;
  const scripts = new Map<string, vm.Script>();
  const chunks = new Map<string, unknown>();
  // One for all files, as fresh memory costs more than reading into it.
  let buffer = Buffer.allocUnsafeSlow(0);
  let aroundLoading = (load: () => unknown): unknown => load();

  function run(stem: string): unknown {
    const [file, cache] = [`${stem}.js`, `${stem}.cache`];
    const size = fs.statSync(file).size;
    const cacheSize = fs.statSync(cache, { throwIfNoEntry: false })?.size ?? 0;
    if (buffer.length < Math.max(size, cacheSize)) buffer = Buffer.allocUnsafeSlow(Math.max(size, cacheSize));
    const source = readInto(buffer, file, size).toString('latin1');
    // Node 20 has no compile cache of its own. V8 ignores one that another version made, and then compiles as usual.
    const cachedData = cacheSize ? readInto(buffer, cache, cacheSize) : undefined;
    const script = new vm.Script(source, { filename: file, cachedData });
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
      aroundLoading(() => {
        for (const [cache, script] of scripts) fs.writeFileSync(cache, script.createCachedData());
      });
    },
  };
}
