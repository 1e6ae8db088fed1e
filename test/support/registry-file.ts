import { expect } from 'vitest';
import { lintFiles } from './lint.js';

/** Lints one JSON file, and expects one finding for each `severity: part of the message`, in order. */
export async function expectFindings(mc, folder, json, expected, options = {}) {
  const found = await lintFiles({ [`data/demo/${folder}/subject.json`]: json }, { mc, ...options });
  const patterns = expected.map((text) => {
    const [severity, ...words] = text.split(': ');
    return expect.objectContaining({ severity, message: expect.stringContaining(words.join(': ')) });
  });
  expect(found).toEqual(patterns);
}

/** A biome of 1.19.4 to 1.21.1. */
export function biome(changes = {}) {
  return {
    temperature: 0.5,
    downfall: 0.5,
    has_precipitation: true,
    effects: { sky_color: 1, fog_color: 2, water_color: 3, water_fog_color: 4 },
    spawners: {},
    spawn_costs: {},
    carvers: {},
    features: [],
    ...changes,
  };
}

/** A jigsaw structure of 1.19 and later. */
export function jigsaw(changes = {}) {
  return {
    type: 'jigsaw',
    biomes: ['plains'],
    spawn_overrides: {},
    step: 'surface_structures',
    start_pool: 'minecraft:empty',
    size: 3,
    start_height: { absolute: 0 },
    use_expansion_hack: false,
    max_distance_from_center: 80,
    ...changes,
  };
}
