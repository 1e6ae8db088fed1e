import fs from 'node:fs';
import type { Plugin } from 'esbuild';

const VIRTUAL = 'lean';
const lazily = (name: string): string =>
  `let loaded; const lazy = new Proxy({}, { get: (_, key) => (loaded ??= require('${name}'))[key] });`;
/** esbuild would copy each export of the module, and so run the getters that load more of Node. */
const asDefault = (name: string): string => `export default require('${name}');`;

/** By import, the code that stands in for it. These modules may be imported only as a whole. */
const STAND_INS: Readonly<Record<string, string>> = {
  'node:fs': asDefault('node:fs'),
  'node:path': asDefault('node:path'),
  'node:vm': asDefault('node:vm'),
  'node:os': `${lazily('node:os')} export default lazy;`,
  'node:zlib': `${lazily('node:zlib')} export default lazy;`,
};

/** The same for the imports of dependencies. */
const STAND_INS_FOR_DEPENDENCIES: Readonly<Record<string, string>> = {
  // commander needs it only for commands that are programs of their own.
  'node:child_process': `${lazily('node:child_process')} module.exports = lazy;`,
  // chalk is always told whether to colour.
  '#supports-color': 'export default { stdout: false, stderr: false };',
};

/** Keeps the bundle from loading parts of Node that a run does not use: streams, sockets and the ES module loader. */
export const leanImports: Plugin = {
  name: 'lean-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^(?:node:|#)/ }, ({ path, importer, namespace }) => {
      const contents = (importer.includes('node_modules') ? STAND_INS_FOR_DEPENDENCIES : STAND_INS)[path];
      return contents && namespace !== VIRTUAL ? { path, namespace: VIRTUAL, pluginData: contents } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: VIRTUAL }, ({ pluginData }) => ({ contents: pluginData }));
    bundler.onLoad({ filter: /[\\/]core[\\/]libraries\.ts$/ }, ({ path }) => ({
      contents: fs
        .readFileSync(path, 'utf8')
        .replace(/^import .*'node:module';$/m, 'const createRequire = () => require;'),
      loader: 'ts',
    }));
  },
};
