import path from 'node:path';
import { expect, test } from 'vitest';
import { lintFiles } from '../support/lint.js';
import { biome } from '../support/registry-file.js';

const withGame = (mc) => ({ mc, game: path.resolve(`../shared/game/${mc}.zip`) });

test.each([
  [
    'feature-order-cycle',
    '1.21.1',
    'data/minecraft/worldgen/biome/plains.json',
    biome({ features: [[], [], [], [], [], [], ['ore_gravel', 'ore_dirt']] }),
  ],
  [
    'circular-definition',
    '1.21.1',
    'data/minecraft/worldgen/density_function/overworld/continents.json',
    { type: 'abs', argument: 'overworld/depth' },
  ],
  [
    'nested-biome-filter',
    '1.21.1',
    'data/demo/worldgen/configured_feature/any.json',
    { type: 'simple_random_selector', config: { features: ['ore_dirt'] } },
  ],
  [
    'duplicate-time-marker',
    '26.2',
    'data/demo/timeline/shifts.json',
    { clock: 'overworld', time_markers: { noon: 1 } },
  ],
])("%s takes the game's own files into account", async (rule, mc, file, json) => {
  expect(await lintFiles({ [file]: json }, withGame(mc))).toMatchObject([{ rule, file }]);
});
