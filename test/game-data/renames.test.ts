import { expect, test } from 'vitest';
import { Clock, toVersion } from '../../src/core/era.js';
import { builtInData } from '../../src/game/data/built-in.js';
import { RELEASES } from '../../src/game/releases.js';
import { renames } from '../../src/game/rename-table.js';
import { historyOf } from '../../src/game/renames.js';

test.each([
  ['1.20.4', 'block', 'grass', 'renamed to minecraft:short_grass in 1.20.3', 'short_grass'],
  ['1.21.9', 'item', 'chain', 'renamed to minecraft:iron_chain in 1.21.9', 'iron_chain'],
  ['1.21.4', 'attribute', 'horse.jump_strength', 'became minecraft:jump_strength in 1.21.2', 'jump_strength'],
  ['1.19', 'tags/block', 'carpets', '#minecraft:wool_carpets', 'wool_carpets'],
  ['1.16', 'item', 'planks', 'removed in 1.13; the nearest is minecraft:oak_planks', undefined],
  ['1.21.1', 'attribute', 'max_health', 'from 1.21.2 on; write minecraft:generic.max_health', undefined],
  ['1.20.1', 'attribute', 'scale', 'added in 1.21.2', undefined],
  ['1.16.5', 'block', 'deepslate', 'added in 1.17', undefined],
  ['1.18', 'worldgen/biome', 'modified_jungle_edge', 'removed in 1.18', undefined],
  ['1.20.1', 'tags/item', 'enchantable/bow', 'added in 1.20.5', undefined],
])('%s: %s %s', (mc, registry, path, help, renamedTo) => {
  const advice = historyOf(registry, `minecraft:${path}`, new Clock(toVersion(mc)));
  expect(advice.help).toContain(help);
  expect(advice.renamedTo).toBe(renamedTo && `minecraft:${renamedTo}`);
});

test.each(['minecraft:stone', 'minecraft:stoen', 'mod:grass'])('%s has no history', (id) => {
  expect(historyOf('block', id, new Clock(toVersion('1.21.1')))).toBeUndefined();
});

test('the new name of each rename exists in the release that made it', () => {
  const wrong = renames().filter(({ registry, to, done }) => {
    const release = RELEASES.find(({ version }) => version === done.since);
    return to && release && !builtInData(release).list(registry)?.ids.has(`minecraft:${to}`);
  });
  expect(wrong).toEqual([]);
});
