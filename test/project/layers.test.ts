import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { expect, test } from 'vitest';
import { cycles } from '../../src/core/graph.js';

const IMPORTED = /(?:from |import\()'(\.[^']+)'/g;
const namesIn = (cell) => Array.from(cell.matchAll(/`([\w-]+)(?:\/|\.ts)?`/g), ([, name]) => name);
const layerOf = (file) => file.split('/')[1].replace(/\.[jt]s$/, '');

/** The table of docs/architecture.md is the rule: each layer, with the others that it may import. */
function documentedLayers() {
  const rows = fs.readFileSync('docs/architecture.md', 'utf8').match(/^\| `[\w-]+(?:\/|\.ts)`.*/gm);
  const layers = new Map();
  for (const [, folders, , imports] of rows.map((row) => row.split('|'))) {
    const above = imports.includes('all above') ? [...layers.keys()] : [];
    for (const name of namesIn(folders)) layers.set(name, [...above, ...namesIn(folders), ...namesIn(imports)]);
  }
  return layers;
}

/** Each source file, with those that it imports, for types too. */
const imports = new Map(
  fastGlob
    .sync('src/**/*.ts')
    .map((file) => [
      file,
      Array.from(fs.readFileSync(file, 'utf8').matchAll(IMPORTED), ([, to]) =>
        path.posix.join(file, '..', to).replace(/\.js$/, '.ts'),
      ).filter((imported) => imported.startsWith('src/')),
    ]),
);

function importsWhere(isBreach) {
  return [...imports].flatMap(([file, all]) =>
    all.filter((imported) => isBreach(file, imported)).map((imported) => `${file} imports ${imported}`),
  );
}

test('every file imports only what its layer may', () => {
  const layers = documentedLayers();
  expect(new Set([...imports.keys()].map(layerOf))).toEqual(new Set(layers.keys()));
  expect(importsWhere((file, imported) => !layers.get(layerOf(file)).includes(layerOf(imported)))).toEqual([]);
});

test('no pass imports another', () => {
  const passOf = (file) => /^src\/passes\/([^/]+)\//.exec(file)?.[1];
  const isOtherPass = (file, imported) =>
    passOf(file) !== undefined && layerOf(imported) === 'passes' && passOf(imported) !== passOf(file);
  expect(importsWhere(isOtherPass)).toEqual([]);
});

test('no imports run in a circle, but among schemas, which nest as the data does', () => {
  const files = [...imports.keys()].filter((file) => layerOf(file) !== 'schemas');
  const found = cycles(files, (file) => (imports.get(file) ?? []).filter((next) => layerOf(next) !== 'schemas'));
  expect(found.map((circle) => circle.join(' → '))).toEqual([]);
});
