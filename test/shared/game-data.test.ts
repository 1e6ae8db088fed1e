import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtInData } from '../../src/game/data/built-in.js';
import { readGame } from '../../src/game/data/from-game.js';
import { resolveVersion } from '../../src/game/version-spec.js';
import { openSource } from '../../src/load/open.js';

const GAME = path.resolve('../shared/game');
const archives = fs.readdirSync(GAME).filter((name) => /^\d.*\.zip$/.test(name));
const registries = fs
  .readdirSync('data/ids', { recursive: true })
  .filter((name) => name.endsWith('.txt'))
  .map((name) => name.slice(0, -'.txt'.length).replaceAll(path.sep, '/'));

const nothing = () => undefined;
const NO_DATA = { list: nothing, blockStates: nothing, tagEntries: nothing, requiredFeatures: nothing };

function flattened(data, registry, tag) {
  return data
    .tagEntries(registry, tag)
    .flatMap((entry) => (entry.startsWith('#') ? flattened(data, registry, entry.slice(1)) : entry));
}

test('all 26 archives are there', () => {
  expect(archives).toHaveLength(26);
});

describe.each(archives)('%s', (archive) => {
  const { release } = resolveVersion(archive.slice(0, -'.zip'.length));
  const isSnapshot = archive.includes('snapshot');
  const source = openSource(GAME, archive);
  const game = readGame(source).over(NO_DATA);
  const builtIn = builtInData(release);
  const comparable = registries.filter((registry) => game.list(registry));

  test('is recognised by its ids alone', () => {
    const unlabelled = Object.create(source, {
      hasFile: { value: (name) => name !== 'pack.mcmeta' && source.hasFile(name) },
    });
    expect(readGame(unlabelled).release.family).toBe(release.family);
  });

  test('has a built-in list for its items, blocks, recipes and tags, to be trusted', () => {
    for (const registry of ['item', 'block', 'recipe', 'tags/block', 'tags/item']) {
      expect(comparable).toContain(registry);
      expect(['exact', 'superset']).toContain(builtIn.list(registry).trust);
    }
  });

  test('no exact list or superset misses an id', () => {
    const missing = comparable.flatMap((registry) => {
      const list = builtIn.list(registry);
      if (!list || list.trust === 'partial') return [];
      return [...game.list(registry).ids]
        .filter((id) => !list.ids.has(id))
        .filter((id) => !(game.requiredFeatures(registry, id) && builtIn.requiredFeatures(registry, id)))
        .map((id) => `${registry} ${id}`);
    });
    expect(missing).toEqual([]);
  });

  // The lists of 26.3 come from after its snapshot, and hold what was added since.
  test.skipIf(isSnapshot)('no exact list has an id too many', () => {
    const surplus = comparable.flatMap((registry) => {
      const list = builtIn.list(registry);
      if (list?.trust !== 'exact') return [];
      return [...list.ids].filter((id) => !game.list(registry).ids.has(id)).map((id) => `${registry} ${id}`);
    });
    // The empty loot table has no file.
    expect(surplus.filter((row) => row !== 'loot_table minecraft:empty')).toEqual([]);
  });

  test('every block has the same states', () => {
    const blocks = [...game.list('block').ids];
    expect(blocks.filter((block) => builtIn.blockStates(block) !== game.blockStates(block))).toEqual([]);
  });

  test('every tag whose members are built in has the same members', () => {
    const differing = ['block', 'item', 'fluid', 'entity_type'].flatMap((registry) =>
      [...(game.list(`tags/${registry}`)?.ids ?? [])].filter((tag) => {
        const members = builtIn.tagEntries(registry, tag);
        return members && `${members.toSorted()}` !== `${[...new Set(flattened(game, registry, tag))].sort()}`;
      }),
    );
    expect(differing).toEqual([]);
  });
});
