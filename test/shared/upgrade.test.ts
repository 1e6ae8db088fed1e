import fs from 'node:fs';
import path from 'node:path';
import JSZip from 'jszip';
import { expect, test } from 'vitest';
import { fix, lint } from '../../src/index.js';
import { scratchFolder, writeFiles } from '../support/files.js';

async function filesOf(release, wanted) {
  const zip = await JSZip.loadAsync(fs.readFileSync(`../shared/game/${release}.zip`));
  const entries = zip.file(wanted).map(async (entry) => [entry.name, await entry.async('string')]);
  return Object.fromEntries(await Promise.all(entries));
}

const RENAMED = { 'minecraft:grass': 'minecraft:short_grass', 'minecraft:scute': 'minecraft:turtle_scute' };

/** What a recipe of either release takes and makes, worked out apart from packlint's own reading. */
function meaningOf(text) {
  const {
    type,
    pattern,
    key = {},
    ingredients = [],
    result,
    count,
    experience,
    cookingtime,
    ...rest
  } = JSON.parse(text);
  const name = (part) => (part.tag ? `#${part.tag}` : (RENAMED[part.item ?? part] ?? part.item ?? part.id ?? part));
  const slot = (value) => [value ?? []].flat().map(name).sort();
  return JSON.stringify({
    type,
    grid: pattern?.map((row) => [...row].map((symbol) => slot(key[symbol]))),
    loose: ingredients.map(slot).sort(),
    slots: [rest.ingredient, rest.template, rest.base, rest.addition].map(slot),
    makes: result && [name(result), result.count ?? count ?? 1],
    cooking: [experience, cookingtime],
  });
}

test('--fix carries the recipes and tags of 1.20.1 over to 1.21.4', async () => {
  const before = await filesOf('1.20.1', /^(?:pack\.mcmeta|data\/minecraft\/(?!datapacks))/);
  const mojang = await filesOf('1.21.4', /^data\/minecraft\/recipe\//);
  const cwd = await writeFiles(scratchFolder(), before);
  await fix({ cwd, mc: '1.21.4' });

  const { diagnostics } = await lint({ cwd, mc: '1.21.4', game: path.resolve('../shared/game/1.21.4.zip') });
  const failing = new Set(diagnostics.filter(({ severity }) => severity === 'error').map(({ file }) => file));
  const moved = Object.keys(before)
    .filter((name) => /^data\/minecraft\/(?:recipes|tags)\//.test(name))
    .map((name) => [name, name.replace(/\/(recipe|tags\/(?:block|item|fluid|entity_type|game_event))s\//, '/$1/')]);
  const loading = moved.filter(([, name]) => fs.existsSync(path.join(cwd, name)) && !failing.has(name));
  const unchanged = moved.filter(([old, name]) => mojang[name] && meaningOf(before[old]) === meaningOf(mojang[name]));
  console.log(`${loading.length} of ${moved.length} load; ${unchanged.length} recipes are compared with Mojang's`);
  expect(loading.length / moved.length).toBeGreaterThanOrEqual(0.95);
  expect(unchanged.length).toBeGreaterThan(1000);

  const differing = unchanged.filter(
    ([, name]) => meaningOf(fs.readFileSync(path.join(cwd, name), 'utf8')) !== meaningOf(mojang[name]),
  );
  expect(differing).toEqual([]);
  expect(unchanged.filter(([, name]) => failing.has(name))).toEqual([]);
});
