import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { expect, test } from 'vitest';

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

test('every file imports only what its layer may', () => {
  const layers = documentedLayers();
  const files = fastGlob.sync('src/**/*.ts');
  expect(new Set(files.map(layerOf))).toEqual(new Set(layers.keys()));
  const breaches = files.flatMap((file) =>
    Array.from(fs.readFileSync(file, 'utf8').matchAll(IMPORTED), ([, to]) => path.posix.join(file, '..', to))
      .filter((imported) => imported.startsWith('src/') && !layers.get(layerOf(file)).includes(layerOf(imported)))
      .map((imported) => `${file} imports ${imported}`),
  );
  expect(breaches).toEqual([]);
});
