import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);

/** Libraries that most runs never need. Each is loaded on first use, to keep start-up short. */
export const libraries = {
  childProcess: (): typeof import('node:child_process') => load('node:child_process'),
  chokidar: (): typeof import('chokidar') => load('chokidar'),
  crypto: (): typeof import('node:crypto') => load('node:crypto'),
  diff: (): typeof import('diff') => load('diff'),
  fastGlob: (): typeof import('fast-glob') => load('fast-glob'),
  ignore: (): typeof import('ignore') => load('ignore'),
  picomatch: (): typeof import('picomatch') => load('picomatch'),
  toml: (): typeof import('smol-toml') => load('smol-toml'),
  tty: (): typeof import('node:tty') => load('node:tty'),
  v8: (): typeof import('node:v8') => load('node:v8'),
  yaml: (): typeof import('yaml') => load('yaml'),
  zod: (): typeof import('zod') => load('zod'),
};
