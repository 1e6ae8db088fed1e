/** Where the game's loader does what no reading of a single codec suggests. */
import { describe, expect, test } from 'vitest';
import { folderIn, lintCommands, lintFiles } from '../support/lint.js';
import { biome, expectFindings } from '../support/registry-file.js';

const outcomes = (found) => found.map(({ severity, impact }) => `${severity} ${impact}`);
const placed = (...placement) => ({ feature: 'minecraft:acacia', placement });
const count = (provider) => placed({ type: 'count', count: provider });
const weights = (...all) => count({ type: 'weighted_list', distribution: all.map((weight) => ({ data: 3, weight })) });
const PLACED = 'worldgen/placed_feature';
const BOTTOM = { above_bottom: 4 };
const cave = (level) => ({
  type: 'cave',
  config: {
    probability: 0.2,
    y: BOTTOM,
    yScale: 0.5,
    lava_level: BOTTOM,
    replaceable: '#dirt',
    horizontal_radius_multiplier: 2,
    vertical_radius_multiplier: 2,
    floor_level: level,
  },
});
const rule = (more) => {
  const any = { predicate_type: 'always_true' };
  const rules = [{ input_predicate: any, location_predicate: any, output_state: { Name: 'sand' }, ...more }];
  return [{ processor_type: 'rule', rules }];
};
const flat = (settings) => ({ display: 'sand', settings: { layers: [], ...settings } });
const spawning = (weight) => biome({ spawners: { ambient: [{ type: 'bat', weight, minCount: 1, maxCount: 1 }] } });
const trade = (more) => ({ wants: { id: 'coal' }, gives: 'torch', ...more });
const SCORE = { type: 'score', target: 'attacker', score: 'kills' };
const filling = (...entries) => [{ function: 'set_contents', component: 'container', entries }];
const spawner = (data) => ({ spawn_potentials: [{ weight: 2, data: { entity: { id: 'husk' }, ...data } }] });
const frames = (...ticks) => ({
  tracks: { 'visual/cloud_height': { keyframes: ticks.map((tick) => ({ ticks: tick, value: 90 })) } },
});

describe('numbers', () => {
  test.each([
    ['1.21.1', PLACED, count({ type: 'uniform', min_inclusive: 4.9, max_inclusive: 4 }), []],
    ['1.21.1', PLACED, count({ type: 'uniform', min_inclusive: 5, max_inclusive: 4.9 }), ['error: at most']],
    ['1.21.1', PLACED, placed({ type: 'rarity_filter', chance: 2 ** 31 }), ['error: at least 1']],
    ['1.21.1', PLACED, placed({ type: 'rarity_filter', chance: 2 ** 32 + 7 }), ['warning: 32 bits']],
    ['1.21.1', PLACED, weights(2 ** 30, 2 ** 30), ['error: add up']],
    ['1.21.11', PLACED, weights(0, 0), []],
    ['26.1', PLACED, weights(0, 0), ['error: weight 0']],
    ['1.20.1', 'worldgen/configured_carver', cave(0), []],
    ['1.20.1', 'worldgen/configured_carver', cave(0.25), ['error: adds 1']],
    ['1.21.1', 'worldgen/configured_carver', cave(0.25), []],
    ['1.21.11', 'timeline', frames(5, 5, 5), ['error: too many keyframes']],
    ['1.21.11', 'timeline', frames(5, 5, 5, 6), []],
  ])('%s %s case %#', (mc, folder, json, expected) => expectFindings(mc, folder, json, expected));
});

describe('what a lenient field does not forgive', () => {
  const PROCESSORS = 'worldgen/processor_list';
  const FLAT = 'worldgen/flat_level_generator_preset';
  test.each([
    ['1.21.1', 'worldgen/biome', spawning(-3), ['error: at least 0']],
    ['1.21.1', 'worldgen/biome', spawning('3'), ['warning: must be a whole number']],
    ['1.21.1', PROCESSORS, rule({ position_predicate: { predicate_type: 'linear_pos' } }), ['error: from 0 to 0']],
    ['1.21.1', PROCESSORS, rule({ position_predicate: { predicate_type: 'linear_pos', max_dist: 9 } }), []],
    ['1.21.1', PROCESSORS, rule({ position_predicate: { predicate_type: 'linear' } }), ['warning: no pos rule test']],
    ['1.21.1', FLAT, flat({ biome: 'dessert' }), ['error: no biome']],
    ['1.21.1', FLAT, flat({ biome: 7 }), ['warning: must be']],
    ['1.21.4', 'trial_spawner', spawner({ custom_spawn_rules: { sky_light_limit: [1, 20] } }), ['error: 0 to 15']],
    ['1.21.4', 'trial_spawner', spawner({ custom_spawn_rules: { sky_light_limit: 'dark' } }), ['warning: must be']],
    ['1.21.4', 'trial_spawner', spawner({ entity: 'husk' }), ['error: an object']],
  ])('%s %s case %#', (mc, folder, json, expected) => expectFindings(mc, folder, json, expected));
});

describe('a trade is validated as it is read', () => {
  test.each([
    [trade({ xp: SCORE }), ['error: needs an attacker']],
    [trade({ xp: { ...SCORE, score: 1 } }), ['warning: needs an attacker', 'warning: must be a string']],
    [trade({ merchant_predicate: { condition: 'random_chance', chance: SCORE } }), ['warning: needs an attacker']],
    [trade({ given_item_modifiers: filling({ type: 'sequence' }) }), ['error: no children']],
    [
      trade({ given_item_modifiers: [{ function: 'set_loot_table', type: 'chest', name: 'chests/igloo_chest' }] }),
      ['error: cannot refer'],
    ],
    [trade({ gives: { id: 'egg', count: 17 } }), ['warning: at most 16']],
  ])('case %#', async (json, expected) => {
    const found = await lintFiles({ 'data/demo/villager_trade/a.json': json }, { mc: '26.1' });
    const aboutShape = found.filter(({ message }) => !message.includes('objective'));
    expect(aboutShape.map(({ severity }) => severity)).toEqual(expected.map((text) => text.split(':')[0]));
    for (const [index, text] of expected.entries()) expect(aboutShape[index].message).toContain(text.split(': ')[1]);
  });
});

describe('null in what becomes NBT', () => {
  const icon = { id: 'map', components: { custom_data: { marks: [1, null] } } };
  const advancement = {
    criteria: { a: { trigger: 'tick' } },
    parent: 'story/root',
    display: { icon, title: '', description: '' },
  };
  test.each([
    ['1.21.1', 'item_modifier', { function: 'set_custom_data', tag: { a: null } }, 'start'],
    [
      '1.21.1',
      'item_modifier',
      { function: 'set_name', name: { translate: 'a', with: [{ text: 'b', bold: null }] } },
      'start',
    ],
    ['1.21.1', 'advancement', advancement, 'file'],
    ['1.21.4', 'advancement', advancement, 'start'],
  ])('%s %s costs %s', async (mc, folder, json, impact) => {
    expect(outcomes(await lintFiles({ [`data/demo/${folder}/a.json`]: json }, { mc }))).toEqual([`error ${impact}`]);
  });
});

test.each([
  ['1.20.4', []],
  ['1.21.1', ['error start']],
])('two predicates that are one object in %s', async (mc, expected) => {
  const folder = `data/demo/${folderIn(mc, 'predicate')}`;
  const files = {
    [`${folder}/a.json`]: { condition: 'survives_explosion' },
    [`${folder}/b.json`]: { condition: 'minecraft:survives_explosion' },
  };
  expect(outcomes(await lintFiles(files, { mc }))).toEqual(expected);
});

describe('commands', () => {
  const link = (url) => `tellraw @a {text:"",click_event:{action:"open_url",url:"${url}"}}`;
  test.each([
    ['1.21.1', 'give @s paper[jukebox_playable={song:"mall2"}]', ['error file']],
    ['1.21.1', 'give @s barrel[container=[{slot:1,item:{id:"egg",count:17}}]]', ['error file']],
    ['1.20.6', 'give @s barrel[container=[{slot:1,item:{id:"egg",count:17}}]]', []],
    ['26.1', 'give @s barrel[container=[{slot:1,item:{id:"egg",count:17}}]]', ['error run']],
    ['1.21.1', 'give @s paper[enchantments={mending:1,"minecraft:mending":1}]', ['error file']],
    ['1.21.1', 'give @s paper[block_state={lit:"true","minecraft:lit":"true"}]', []],
    ['1.21.1', 'give @s debug_stick[debug_stick_state={furnace:"axis"}]', ['error file']],
    ['1.21.5', 'tellraw @a {selector:"@p and you"}', []],
    ['26.1', 'tellraw @a {selector:"@p and you"}', ['error file']],
    ['1.21.5', 'tellraw @a {selector:"@e[type=cowe]"}', ['error file']],
    ['1.21.1', 'tellraw @a {"nbt":"list[","storage":"demo:a"}', ['error file']],
    ['1.21.1', 'tellraw @a {"text":"","hoverEvent":{"action":"show_entity","value":"Steve"}}', ['error file']],
    ['1.21.5', link('https://example.org/a%20b?c=[d]#e'), []],
    ['1.21.5', link('http://[::1]:80/ü'), []],
    ['1.21.5', link('https://example.org/100%'), ['error file']],
    ['1.21.5', link('https://example.org/#a#b'), ['error file']],
    ['1.20.1', 'particle block furnace{Lock:""} ~ ~ ~', ['error file']],
    ['1.21.1', 'clear @s # planks', []],
    ['1.21.6', 'waypoint modify @s color hex -10a0b', []],
  ])('%s %s', async (mc, command, expected) => {
    expect(outcomes(await lintCommands(mc, command))).toEqual(expected);
  });
});

describe('experiments', () => {
  const asking = {
    'pack.mcmeta': { pack: { pack_format: 26, description: '' }, features: { enabled: ['update_1_21'] } },
  };
  const complete = { complete: true };
  test.each([
    ['1.20.4', 'summon breeze', {}, {}, ['warning file']],
    ['1.20.4', 'summon breeze', {}, complete, ['error file']],
    ['1.20.4', 'summon breeze', asking, complete, []],
    ['1.20.4', 'kill @e[type=breeze]', {}, complete, []],
    ['1.20.4', 'give @s bundle', {}, complete, []],
    ['1.21.1', 'summon breeze', {}, complete, []],
    ['1.21.4', 'gamerule minecartMaxSpeed 20', {}, {}, ['warning file']],
    ['1.21.5', 'test run always_*', {}, complete, []],
    ['1.21.5', 'test run never_*', {}, complete, ['error file']],
  ])('%s %s case %#', async (mc, command, files, options, expected) => {
    expect(outcomes(await lintCommands(mc, command, files, options))).toEqual(expected);
  });
});

test.each([
  ['1.20.4', 'tags/items', '#minecraft:frog_food', 'added in 1.20.5'],
  ['1.21.1', 'tags/worldgen/placed_feature', 'minecraft:patch_bush', 'added in 1.21.5'],
  ['1.21.11', 'tags/worldgen/biome', '#minecraft:snow_golem_melts', 'removed in 1.21.11'],
])('%s lacks what another release has in %s', async (mc, folder, entry, help) => {
  const [found] = await lintFiles({ [`data/demo/${folder}/a.json`]: { values: [entry] } }, { mc });
  expect(found).toMatchObject({ severity: 'error', help: expect.stringContaining(help) });
});

describe('what only looks fatal', () => {
  const lintOne = (mc, folder, json) => lintFiles({ [`data/demo/${folder}/a.json`]: json }, { mc });

  test('a dimension is read last, so its unknown flat biome leaves no hole', async () => {
    const dimension = { type: 'overworld', generator: { type: 'flat', settings: { layers: [], biome: 'plians' } } };
    expect(outcomes(await lintOne('1.21.1', 'dimension', dimension))).toEqual(['warning none']);
  });

  test('the validation of a trade passes over enchantment_level', async () => {
    const found = await lintOne('26.1', 'villager_trade', trade({ xp: { type: 'enchantment_level', amount: 2 } }));
    expect(found).toMatchObject([{ severity: 'warning', rule: 'missing-loot-context' }]);
  });

  test.each([
    [{ condition: 'location_check', predicate: { structure: '#village' } }, ['warning']],
    [{ condition: 'time_check', value: '6000' }, []],
    [
      {
        condition: 'entity_properties',
        entity: 'this',
        predicate: { type_specific: { type: 'player', stats: [{ type: 'mined', stat: 'stoen' }] } },
      },
      ['warning'],
    ],
  ])('the hand-written reader loads %j, and the codec does not', async (predicate, before) => {
    const severities = async (mc) => (await lintOne(mc, 'predicates', predicate)).map(({ severity }) => severity);
    expect(await severities('1.20.1')).toEqual(before);
    expect(await severities('1.20.2')).toEqual(['error']);
  });
});

test('a hand-written reader forgives an unknown word, but not an illegal id', async () => {
  await expectFindings('1.20.1', 'loot_tables', { type: 'crate' }, ['warning: crate']);
  await expectFindings('1.20.1', 'loot_tables', { type: 'Chest' }, ['error: not a valid id']);
});

test('two files that are one object are one fault, which names both', async () => {
  const same = { condition: 'survives_explosion' };
  const found = await lintFiles(
    { 'data/demo/predicate/a.json': same, 'data/demo/predicate/b.json': same },
    { mc: '1.21.1' },
  );
  expect(found).toMatchObject([
    { rule: 'shared-value', impact: 'start', file: expect.stringMatching(/demo\/predicate$/) },
  ]);
  expect(found[0].related.map(({ file }) => file.slice(-6))).toEqual(['a.json', 'b.json']);
});

test.each([
  ['1.21.1', 'give @a pig_spawn_egg[entity_data={id:"Pig"}]', 'warning'],
  ['1.21.9', 'give @a pig_spawn_egg[entity_data={id:"Pig"}]', 'error'],
  ['1.21.1', 'tellraw @a {"text":"","hoverEvent":{"action":"show_item","contents":"air"}}', 'error'],
  [
    '1.21.1',
    'tellraw @a {"text":"","hoverEvent":{"action":"show_item","contents":{"id":"flint","count":"2"}}}',
    'warning',
  ],
])('%s: %s', async (mc, command, severity) => {
  expect(await lintCommands(mc, command)).toMatchObject([{ severity }]);
});

test('an ingredient with both keys loads through a codec if only one of them can be read', async () => {
  const recipe = { type: 'smelting', ingredient: { item: 'gone', tag: 'sand' }, result: 'glass' };
  await expectFindings('1.20.4', 'recipes', recipe, ['warning: "item"']);
  await expectFindings('1.20.1', 'recipes', recipe, ['error: minecraft:gone']);
});

test('a hand-written reader takes a number for the name of a type', async () => {
  await expectFindings('1.20.1', 'predicates', { condition: 7 }, ['error: minecraft:7']);
});
