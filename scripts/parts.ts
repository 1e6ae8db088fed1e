// Code that most runs never need is built into parts, each of which is read when one of its names is first used.
import path from 'node:path';
import { build, type Metafile, type Plugin } from 'esbuild';
import { COMMON } from './bundles.js';

/**
 * By part, its files below `src/`. What only a part imports goes with it, and the first pattern that fits decides. Other
 * code may use a part's names inside functions only: `lazy(() => biome)`, not `biome`.
 */
const PARTS: Readonly<Record<string, RegExp>> = {
  acorn: /^syntax\/acorn\./,
  api: /^(?:index\.ts|api\/)/,
  commands:
    /^(?:compat\/|analysis\/(?:analysis|dump|opened)\.|cli\/(?:file-watcher|git|git-index|watch)\.|report\/(?:compat|dump|html|junit|rule-text|sarif|statistics)\b)/,
  rewriting: /^(?:fix\/|upgrade\/|cli\/fixing\.|report\/(?:patch|upgrade)\.)/,
  history:
    /^(?:schemas\/(?:.*migrations|commands\/|vocabulary\/(?:json-moves|migration|reshaping)\.)|syntax\/tree\/|passes\/functions\/outdated\/(?!meanings\.))/,
  worldgen: /^schemas\/worldgen\/(?!facts\.|leftovers\.|references\.)/,
  assets: /^(?:passes\/(?:assets|shaders)\/(?!files\.|index\.|rules\.)|schemas\/assets\/(?!client-uses\.|parts\.))/,
  modpack:
    /^(?:mods\/(?:crafttweaker|custom-machinery|ftb-quests|kubejs)|passes\/modpack)\/(?!(?:eras|index|model|presence|spelling|(?:.*\/)?rules)\.)/,
};

const [PART, STAND_IN] = ['part', 'stand-in'];

function partOf(file: string): string | undefined {
  const inner = path.relative('src', file).replaceAll(path.sep, '/');
  return Object.keys(PARTS).find((name) => PARTS[name]?.test(inner));
}

export const PART_ENTRIES = Object.keys(PARTS).map((name) => ({ in: `${PART}:${name}`, out: name }));

/** A file of a part that is imported from outside it. */
interface Door {
  readonly file: string;
  readonly part: string;
  readonly names: readonly string[];
}

async function doorsIn({ inputs }: Metafile): Promise<Door[]> {
  const files = Object.entries(inputs).flatMap(([importer, { imports }]) =>
    imports.map(({ path: file }) => file).filter((file) => partOf(file) && partOf(file) !== partOf(importer)),
  );
  const { metafile } = await build({
    ...COMMON,
    entryPoints: [...new Set(files)].filter((file) => file in inputs),
    format: 'esm',
    packages: 'external',
    splitting: true,
    outdir: 'unwritten',
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs).flatMap(({ entryPoint: file, exports: names }) =>
    file ? { file: path.resolve(file), part: partOf(file) as string, names } : [],
  );
}

const imported = (file: string): string => JSON.stringify(path.resolve(file));

/** A part imports the entry too, so that esbuild keeps all code that is no part's in one chunk. */
function entryOf(part: string, doors: readonly Door[], entry: string): string {
  const own = doors.flatMap((door, index) =>
    door.part === part
      ? door.names.map((name) => `export { ${name} as ${name}$${index} } from ${imported(door.file)};`)
      : [],
  );
  return [`import ${imported(entry)};`, ...own].join('\n');
}

/** CommonJS, as esbuild reads the names that are imported from that at each use. */
function standInFor(doors: readonly Door[], index: number): string {
  const { part, names } = doors[index] as Door;
  const getters = names.map((name) => `get ${name}() { return loadChunk('${part}').${name}$${index}; }`);
  return `module.exports = { ${getters.join(', ')} };`;
}

/** Puts a stand-in in the place of each import that leads into a part. `whole` is of the same code as one bundle. */
export async function splitIntoParts(entry: string, whole: Metafile): Promise<Plugin> {
  const doors = await doorsIn(whole);
  return {
    name: 'split-into-parts',
    setup(bundler) {
      bundler.onResolve({ filter: /^\..*\.js$/, namespace: 'file' }, ({ path: relative, importer }) => {
        const file = path.resolve(importer, '..', relative.replace(/\.js$/, '.ts'));
        const index = doors.findIndex((door) => door.file === file && door.part !== partOf(importer));
        return index < 0 ? undefined : { path: String(index), namespace: STAND_IN };
      });
      bundler.onResolve({ filter: /^part:/ }, ({ path: named }) => ({ path: named.split(':')[1], namespace: PART }));
      const generate = (namespace: string, write: (name: string) => string): void =>
        bundler.onLoad({ filter: /./, namespace }, ({ path: name }) => ({ contents: write(name), resolveDir: '.' }));
      generate(PART, (part) => entryOf(part, doors, entry));
      generate(STAND_IN, (index) => standInFor(doors, Number(index)));
    },
  };
}
