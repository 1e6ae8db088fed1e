import type { Rule } from '../../core/rule.js';

function biomeWith(...features: readonly string[]): string {
  return `{
  "temperature": 0.5, "downfall": 0.5, "has_precipitation": true,
  "effects": {"sky_color": 0, "fog_color": 0, "water_color": 0, "water_fog_color": 0},
  "spawners": {}, "spawn_costs": {}, "carvers": {},
  "features": [["${features.join('", "')}"]]
}`;
}

export const featureOrderCycle: Rule = {
  id: 'feature-order-cycle',
  severity: 'error',
  impact: 'start',
  summary: 'The biomes of one dimension disagree on the order of the features in a step.',
  game: 'From 1.18 the game sorts the features of all biomes in a dimension into one order for each generation step. If one biome puts A before B and another B before A, directly or through other features, or a step names a feature twice, there is no such order. The game stops with "Feature order cycle found", and does not name the features.',
  example: {
    mc: '1.21.1',
    common: { 'data/minecraft/worldgen/biome/plains.json': biomeWith('ore_dirt', 'ore_gravel') },
    bad: { 'data/minecraft/worldgen/biome/forest.json': biomeWith('ore_gravel', 'ore_dirt') },
    good: { 'data/minecraft/worldgen/biome/forest.json': biomeWith('ore_dirt', 'ore_gravel') },
  },
};

const PATCH = 'data/demo/worldgen/configured_feature/rubble.json';

function patchWith(modifier: string): string {
  return `{"type": "random_patch", "config": {"feature": {
  "feature": "minecraft:forest_rock",
  "placement": [{"type": "${modifier}"}]
}}}`;
}

export const nestedBiomeFilter: Rule = {
  id: 'nested-biome-filter',
  severity: 'error',
  impact: 'run',
  summary: 'A placed feature with the modifier minecraft:biome is placed by another feature or by a template pool.',
  game: 'The modifier asks whether the biome lists the feature, which only works for a feature that a biome places itself. Anywhere else the file loads, and the game crashes while generating with "Tried to biome check an unregistered feature". It is a warning while nothing places the file.',
  example: { mc: '1.21.1', bad: { [PATCH]: patchWith('biome') }, good: { [PATCH]: patchWith('in_square') } },
};
