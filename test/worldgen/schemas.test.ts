import { describe, expect, test } from 'vitest';
import { lintFiles } from '../support/lint.js';
import { biome, expectFindings, jigsaw } from '../support/registry-file.js';

const placed = (modifier) => ({ feature: 'minecraft:ore_dirt', placement: [modifier] });
const count = (provider) => placed({ type: 'count', count: provider });
const height = (provider) => placed({ type: 'height_range', height: provider });
const ends = (min, max) => ({ min_inclusive: min, max_inclusive: max });

describe('providers', () => {
  test.each([
    ['1.20.4', count({ type: 'uniform', value: ends(1, 3) }), []],
    ['1.20.4', count({ type: 'constant', value: { value: 3 } }), []],
    ['1.20.4', count({ type: 'uniform', ...ends(1, 3) }), ['error: "value" is missing']],
    ['1.20.5', count({ type: 'uniform', value: ends(1, 3) }), ['error: lie under "value"']],
    ['1.20.5', count({ type: 'uniform', ...ends(1, 3) }), []],
    ['1.20.5', count({ type: 'uniform', ...ends(3, 1) }), ['error: at most "max_inclusive"']],
    ['1.21.1', count(257), ['error: from 0 to 256, not 257']],
    ['26.1', count(257), []],
    ['1.21.1', count({ type: 'uniform', ...ends(-1, 3) }), ['error: it can give -1']],
    ['1.21.1', count({ type: 'clamped', ...ends(-9, 999), source: 5 }), []],
    ['1.21.1', count({ type: 'weighted_list', distribution: [{ data: 300, weight: 1 }] }), ['error: can give 300']],
    ['1.21.1', count({ type: 'weighted_list', distribution: [] }), ['error: at least 1 entry']],
    ['1.21.1', count({ type: 'mod:dice', sides: 900 }), []],
    ['26.1', count({ type: 'trapezoid', min: 0, max: 4, plateau: 5 }), ['error: wider than the span']],
    ['1.21.1', height({ below_top: 3 }), []],
    ['1.21.1', height({ absolute: 3, below_top: 3 }), ['error: "absolute" and "below_top"']],
    ['1.21.1', height({ above_botom: 3 }), ['error: "above_bottom" is missing']],
    ['1.21.1', height({ type: 'uniform', ...ends({ absolute: 9 }, { absolute: 1 }) }), ['warning: lies below']],
    ['1.21.1', height({ type: 'uniform', ...ends({ below_top: 9 }, { below_top: 1 }) }), []],
    ['26.3', height({ relative_to_sea_level: 3 }), []],
  ])('%s %j', (mc, json, expected) => expectFindings(mc, 'worldgen/placed_feature', json, expected));
});

describe('block states', () => {
  const iceberg = (state) => ({ type: 'iceberg', config: { state } });
  test.each([
    ['1.17.1', { Name: 'oak_log' }, ['error: "Properties" is missing']],
    ['1.17.1', { Name: 'oak_log', Properties: { axis: 'y' } }, []],
    ['1.18.2', { Name: 'oak_log' }, []],
    ['1.21.1', { Name: 'oak_log', Properties: { axis: 'w' } }, ['warning: "w"']],
    ['1.21.1', { Name: 'oak_log', Properties: { facing: 'up' } }, ['warning: no property "facing"']],
    ['1.21.1', { Name: 'oak_log', Properties: { axis: 'y', facing: 'up' } }, []],
    ['1.21.1', { Name: 'stone', Properties: { axis: 'y' } }, []],
    ['1.20.4', { Name: 'tall_fern' }, ['warning: no block minecraft:tall_fern']],
    ['1.20.5', { Name: 'tall_fern' }, ['error: no block minecraft:tall_fern']],
    ['1.21.1', { Name: 'mod:lamp', Properties: { lit: 'true' } }, []],
    ['1.21.1', 'stone', ['error: must be an object']],
  ])('%s %j', (mc, state, expected) => expectFindings(mc, 'worldgen/configured_feature', iceberg(state), expected));
});

describe('26.3', () => {
  const pile = (provider) => ({ type: 'block_pile', state_provider: provider });
  test.each([
    ['feature', { type: 'iceberg', state: 'stone' }, []],
    ['feature', { type: 'iceberg', state: { Name: 'stone' } }, ['error: "id" is missing']],
    ['feature', { type: 'iceberg', config: { state: 'stone' } }, ['error: "state" is missing', 'warning: "config"']],
    ['feature', pile({ id: 'oak_log', properties: { axis: 'x' } }), []],
    ['feature', pile({ type: 'simple_state_provider', state: 'stone' }), ['error: simple_state_provider']],
    ['feature', pile('demo:gone'), ['error: no block state provider demo:gone']],
    ['block_state_provider', { type: 'weighted', entries: [{ data: 'stone', weight: 1 }] }, []],
    ['density_function', { type: 'cache', input: { type: 'sub', left: 1, right: 2 } }, []],
    ['density_function', { type: 'abs', argument: 1 }, ['error: "input" is missing']],
    [
      'noise',
      { base_octave: -3, octave_count: 3, amplitude_modifiers: [1, 1] },
      ['error: 2 amplitude modifiers for 3'],
    ],
    ['material_rule', { type: 'condition', if_true: { type: 'steep' }, then_run: { type: 'bandlands' } }, []],
  ])('%s %j', (kind, json, expected) => expectFindings('26.3', `worldgen/${kind}`, json, expected));
});

describe('biomes', () => {
  const spawning = (type, minCount = 1) =>
    biome({ spawners: { creature: [{ type, weight: 1, minCount, maxCount: 2 }] } });
  const inline = { feature: 'ore_dirt', placement: [] };
  const withAttributes = (attributes) => biome({ effects: { water_color: '#102030' }, carvers: [], attributes });
  test.each([
    ['1.21.1', biome({ features: [['demo:gone']] }), ['error: no placed feature demo:gone']],
    ['1.21.1', biome({ features: [['ore_dirt', inline]] }), ['warning: mixes ids with objects']],
    ['1.21.1', spawning('cow', 3), ['warning: "minCount" must be at most']],
    ['1.21.1', spawning('coww'), ['warning: minecraft:coww']],
    ['1.21.1', biome({ spawners: { monsters: [] } }), ['error: "monsters"']],
    ['1.21.2', biome({ carvers: { air: [] } }), ['error: not an object of steps']],
    ['1.21.11', withAttributes({ 'visual/fog_end_distance': { modifier: 'multiply', argument: -1 } }), []],
    ['1.21.11', withAttributes({ 'visual/fog_end_distance': -1 }), ['error: at least 0']],
    ['1.21.11', withAttributes({ 'visual/sky_color': { modifier: 'xor', argument: true } }), ['error: "xor"']],
    ['1.21.11', withAttributes({ 'visual/sky_colour': 1 }), ['error: no environment attribute']],
    ['1.21.11', withAttributes({ 'gameplay/fast_lava': true }), ['error: a biome cannot set']],
  ])('case %#', (mc, json, expected) => expectFindings(mc, 'worldgen/biome', json, expected));

  test('mods may add mob categories', () =>
    expectFindings('1.21.1', 'worldgen/biome', biome({ spawners: { sky: [] } }), [], { loader: 'neoforge' }));
});

describe('limits', () => {
  const spread = (spacing, separation) => ({
    structures: [],
    placement: { type: 'random_spread', salt: 1, spacing, separation },
  });
  const pool = (weight, element = { element_type: 'empty_pool_element' }) => ({
    fallback: 'empty',
    elements: [{ weight, element }],
  });
  const piece = (location) => ({
    element_type: 'single_pool_element',
    location,
    processors: 'empty',
    projection: 'rigid',
  });
  test('a missing template is a warning in a pool that a structure starts from', async () => {
    const files = {
      'data/demo/worldgen/structure_set/huts.json': {
        structures: [{ structure: 'demo:hut', weight: 1 }],
        placement: { type: 'random_spread', spacing: 8, separation: 4, salt: 1 },
      },
      'data/demo/worldgen/structure/hut.json': jigsaw({ start_pool: 'demo:start' }),
      'data/demo/worldgen/template_pool/start.json': pool(1, piece('demo:gone')),
    };
    expect(await lintFiles(files, { mc: '1.21.1' })).toMatchObject([
      { severity: 'warning', message: 'there is no structure template demo:gone' },
    ]);
  });

  const world = (changes) => ({
    ...Object.fromEntries(
      'ultrawarm natural piglin_safe respawn_anchor_works bed_works has_raids has_skylight has_ceiling'
        .split(' ')
        .map((key) => [key, true]),
    ),
    coordinate_scale: 1,
    ambient_light: 0,
    infiniburn: '#infiniburn_overworld',
    monster_spawn_light_level: 7,
    monster_spawn_block_light_limit: 0,
    min_y: -64,
    height: 384,
    logical_height: 256,
    ...changes,
  });
  const flat = (...heights) => ({
    type: 'overworld',
    generator: { type: 'flat', settings: { layers: heights.map((high) => ({ block: 'stone', height: high })) } },
  });
  test.each([
    ['worldgen/structure_set', spread(8, 7), []],
    ['worldgen/structure_set', spread(8, 8), ['error: "separation" must be below "spacing"']],
    ['worldgen/template_pool', pool(150), []],
    ['worldgen/template_pool', pool(151), ['error: 1 to 150']],
    ['worldgen/template_pool', pool(1, piece('minecraft:empty')), []],
    ['worldgen/structure', jigsaw({ max_distance_from_center: 128 }), []],
    ['worldgen/structure', jigsaw({ max_distance_from_center: 116, terrain_adaptation: 'bury' }), []],
    [
      'worldgen/structure',
      jigsaw({ max_distance_from_center: 117, terrain_adaptation: 'bury' }),
      ['error: at most 116'],
    ],
    ['worldgen/structure', jigsaw({ adapt_noise: false }), []],
    ['worldgen/structure', jigsaw({ adapt_noise: true }), ['warning: "adapt_noise"']],
    ['dimension_type', world({}), []],
    ['dimension_type', world({ min_y: -60 }), ['error: multiple of 16']],
    ['dimension_type', world({ min_y: 2016 }), ['error: at most 2032']],
    ['dimension_type', world({ logical_height: 400 }), ['error: at most "height"']],
    ['dimension_type', world({ effects: 'nether' }), ['warning: minecraft:nether']],
    ['dimension', flat(4000, 64), []],
    ['dimension', flat(4000, 65), ['error: 4064 blocks high']],
    ['worldgen/world_preset', { dimensions: { 'demo:plane': flat(1) } }, ['error: no overworld']],
  ])('%s case %#', (folder, json, expected) => expectFindings('1.21.1', folder, json, expected));
});

test('1.16 has decorators and spread counts', async () => {
  const decorated = (base) => ({
    type: 'decorated',
    config: {
      feature: { type: 'no_op', config: {} },
      decorator: { type: 'count', config: { count: { base, spread: 2 } } },
    },
  });
  await expectFindings('1.16.5', 'worldgen/configured_feature', decorated(128), []);
  await expectFindings('1.16.5', 'worldgen/configured_feature', decorated(129), ['error: -10 to 128']);
});

test('a fault says that the world will not open', async () => {
  const [fault] = await lintFiles({ 'data/demo/worldgen/noise/hum.json': { firstOctave: 1 } }, { mc: '1.21.1' });
  expect(fault.effect).toBe('the world will not open');
});

test.each([
  ['26.1', 'warning'],
  ['26.2', 'error'],
])('%s: a bad setting that has a default is a %s', async (mc, severity) => {
  const modifier = { type: 'noise_based_count', noise_to_count_ratio: 2, noise_factor: 1, noise_offset: 'none' };
  await expectFindings(mc, 'worldgen/placed_feature', placed(modifier), [`${severity}: "noise_offset"`]);
});
