import { describe, expect, test } from 'vitest';
import { moved } from './json-support.js';

const tool = (predicate) => ({ condition: 'match_tool', predicate });
const entity = (predicate) => ({ condition: 'entity_properties', entity: 'this', predicate });
const place = (predicate) => ({ condition: 'location_check', predicate });
const table = (entry) => ({ pools: [{ rolls: 1, entries: [entry] }] });
const criterion = (trigger, conditions) => ({ criteria: { a: { trigger, conditions } } });

const holds = (kind, rows) =>
  test.each(rows)(`${kind} %s %j`, (way, before, after) => expect(moved(kind, way, before).value).toEqual(after));

describe('predicates', () => {
  holds('predicate', [
    [
      '1.16.5..1.20.6',
      tool({ item: 'scute', durability: 3 }),
      tool({ items: ['turtle_scute'], predicates: { damage: { durability: 3 } } }),
    ],
    [
      '1.20.4..1.21',
      tool({ tag: 'axes', enchantments: [{ enchantment: 'sweeping' }] }),
      tool({ items: '#axes', predicates: { enchantments: [{ enchantments: 'sweeping_edge' }] } }),
    ],
    [
      '1.20.4..1.20.6',
      tool({ nbt: '{wand:1b,CustomModelData:7}' }),
      tool({ components: { custom_model_data: 7 }, predicates: { custom_data: '{wand:1b}' } }),
    ],
    [
      '1.15.2..1.21',
      entity({ player: { gamemode: 'survival' } }),
      entity({ type_specific: { type: 'player', gamemode: ['survival'] } }),
    ],
    [
      '1.18.2..26.2',
      entity({ type: 'cat', catType: 'textures/entity/cat/red.png' }),
      entity({ entity_type: 'cat', components: { 'cat/variant': 'red' } }),
    ],
    [
      '1.21..1.21.2',
      entity({ type: 'chest_boat', type_specific: { type: 'boat', variant: 'bamboo' } }),
      entity({ type: 'bamboo_chest_raft' }),
    ],
    ['1.21.4..1.21.5', entity({ type: 'potion' }), entity({ type: ['splash_potion', 'lingering_potion'] })],
    [
      '26.1..26.2',
      entity({ type_specific: { type: 'slime', size: 2 } }),
      entity({ 'type_specific/cube_mob': { size: 2 } }),
    ],
    ['1.20.1..1.20.2', entity({ flags: { is_baby: 'true' } }), entity({ flags: { is_baby: true } })],
    ['1.18.1..1.20.6', place({ feature: 'village' }), place({ structures: '#village' })],
    [
      '1.16.5..1.20.6',
      place({ block: { block: 'cauldron', state: { level: 3 } } }),
      place({ block: { blocks: ['water_cauldron'], state: { level: '3' } } }),
    ],
    [
      '1.19.3..1.19.4',
      { condition: 'damage_source_properties', predicate: { is_magic: false } },
      { condition: 'damage_source_properties', predicate: { tags: [{ id: 'witch_resistant_to', expected: false }] } },
    ],
    [
      '1.20.6..1.21',
      { condition: 'random_chance_with_looting', chance: 0.1, looting_multiplier: 0.2 },
      {
        condition: 'random_chance_with_enchanted_bonus',
        unenchanted_chance: 0.1,
        enchanted_chance: { type: 'linear', base: 0.3, per_level_above_first: 0.2 },
        enchantment: 'looting',
      },
    ],
    [
      '1.19..26.3',
      [
        { condition: 'reference', name: 'demo:a' },
        { condition: 'alternative', terms: [{ condition: 'time_check', value: { min: 1, max: 5, type: 'uniform' } }] },
      ],
      {
        type: 'all_of',
        terms: [
          'demo:a',
          { type: 'any_of', terms: [{ type: 'time_check', value: { min: 1, max: 5 }, clock: 'overworld' }] },
        ],
      },
    ],
    ['26.2..26.3', { condition: 'reference', name: 'demo:a' }, { type: 'all_of', terms: ['demo:a'] }],
  ]);

  test('what cannot be said any more is left, and the rest of the file moves', () => {
    const { value, todo } = moved(
      'predicate',
      '1.20.4..1.20.6',
      tool({ items: ['stick'], tag: 'axes', potion: 'water' }),
    );
    expect(value).toEqual(tool({ items: ['stick'], tag: 'axes', predicates: { potion_contents: 'water' } }));
    expect(todo).toEqual([expect.stringContaining('cannot both be tested')]);
  });

  test('a biome that was merged into another is named as that, with a word', () => {
    const { value, todo } = moved('predicate', '1.17..1.21', place({ biome: 'taiga_hills' }));
    expect([value, todo.length]).toEqual([place({ biomes: 'taiga' }), 1]);
  });
});

describe('loot', () => {
  const chance = [{ condition: 'random_chance', chance: 0.5 }];
  const both = [
    { function: 'set_components', components: { damage: 3 } },
    { function: 'set_custom_data', tag: '{mine:1b}' },
  ];
  const score = { type: 'score', target: 'this', score: 'a' };
  holds('item_modifier', [
    ['1.20.4..1.20.6', [{ function: 'set_nbt', tag: '{Damage:3,mine:1b}' }], both],
    [
      '1.20.4..1.20.6',
      { function: 'set_nbt', tag: '{Damage:3,mine:1b}', conditions: chance },
      { function: 'filtered', item_filter: {}, modifier: both, conditions: chance },
    ],
    [
      '1.20.4..1.20.6',
      {
        function: 'copy_nbt',
        source: 'block_entity',
        ops: [{ source: 'Bees', target: 'BlockEntityTag.Bees', op: 'replace' }],
      },
      { function: 'copy_components', source: 'block_entity', include: ['bees'] },
    ],
    [
      '1.20.4..1.21',
      { function: 'copy_nbt', source: 'killer', ops: [{ source: 'SelectedItem.tag.a', target: 'a', op: 'replace' }] },
      {
        function: 'copy_custom_data',
        source: 'attacker',
        ops: [{ source: 'SelectedItem.components."custom_data".a', target: 'a', op: 'replace' }],
      },
    ],
    ['1.20.4..1.20.6', { function: 'set_lore', lore: ['a'] }, { function: 'set_lore', lore: ['a'], mode: 'append' }],
    ['1.20.6..1.21', { function: 'enchant_randomly' }, { function: 'enchant_randomly', options: '#on_random_loot' }],
    [
      '1.20.6..1.21',
      { function: 'enchant_randomly', enchantments: ['mending'] },
      { function: 'enchant_randomly', options: ['mending'], only_compatible: false },
    ],
    [
      '1.20.6..1.21',
      { function: 'enchant_with_levels', levels: 9 },
      { function: 'enchant_with_levels', levels: 9, options: '#non_treasure' },
    ],
    [
      '1.20.6..1.21.9',
      { function: 'copy_name', source: 'killer_player' },
      { function: 'copy_name', source: 'attacking_player' },
    ],
    [
      '1.21..1.21.4',
      { function: 'set_custom_model_data', value: 4 },
      { function: 'set_custom_model_data', floats: { values: [4], mode: 'replace_all' } },
    ],
    [
      '26.2..26.3',
      { function: 'set_count', count: { ...score, scale: 0.5 } },
      {
        type: 'set_count',
        count: {
          type: 'from_float',
          input: { type: 'round', input: { type: 'mul', inputs: [{ type: 'from_int', input: score }, 0.5] } },
        },
      },
    ],
    [
      '26.2..26.3',
      { function: 'set_loot_table', type: 'chest', name: 'demo:a' },
      { type: 'set_loot_table', loot_table_id: 'demo:a' },
    ],
    [
      '26.2..26.3',
      { function: 'reference', name: 'demo:a', conditions: chance },
      { type: 'sequence', functions: 'demo:a', condition: { type: 'random_chance', chance: 0.5 } },
    ],
  ]);
  holds('loot_table', [
    ['1.20.4..1.21.2', table({ type: 'loot_table', name: 'empty', weight: 3 }), table({ type: 'empty', weight: 3 })],
    [
      '26.2..26.3',
      table({ type: 'tag', name: 'logs', expand: true }),
      table({ type: 'tag', items: '#logs', expand: true }),
    ],
    [
      '26.2..26.3',
      table({ type: 'item', name: 'map', functions: [{ function: 'exploration_map' }] }),
      table({
        type: 'item',
        name: 'filled_map',
        modifier: { type: 'exploration_map', destination: '#on_treasure_maps' },
      }),
    ],
  ]);

  test('modifiers that had a random UUID each get ids that differ', () => {
    const modifier = {
      name: 'My Bonus',
      attribute: 'generic.maxHealth',
      amount: 1,
      operation: 'addition',
      slot: 'head',
    };
    const { value } = moved('item_modifier', '1.15.2..1.21.2', {
      function: 'set_attributes',
      modifiers: [modifier, modifier],
    });
    const now = { attribute: 'max_health', amount: 1, operation: 'add_value', slot: 'head' };
    expect(value.modifiers).toEqual([
      { ...now, id: 'my_bonus.head' },
      { ...now, id: 'my_bonus.head.2' },
    ]);
  });

  test("a copy into what is now a component is a person's to move", () => {
    const copy = {
      function: 'copy_nbt',
      source: 'this',
      ops: [{ source: 'a', target: 'display.Lore', op: 'replace' }],
    };
    expect(moved('item_modifier', '1.20.4..1.21', copy).todo).toEqual([expect.stringContaining('display.Lore')]);
  });
});

describe('advancements', () => {
  holds('advancement', [
    [
      '1.15.2..1.20.6',
      criterion('location', { biome: 'nether' }),
      criterion('location', { player: [entity({ location: { biomes: 'nether_wastes' } })] }),
    ],
    [
      '1.19.4..1.20',
      criterion('placed_block', { block: 'stone', item: { items: ['stone'] } }),
      criterion('placed_block', {
        location: [{ condition: 'block_state_property', block: 'stone' }, tool({ items: ['stone'] })],
      }),
    ],
    [
      '1.21..1.21.2',
      criterion('killed_by_crossbow', {}),
      criterion('killed_by_arrow', { fired_from_weapon: { items: 'crossbow' } }),
    ],
    [
      '1.21..26.3',
      criterion('tame_animal', { entity: { type: 'wolf' } }),
      criterion('tame_animal', {
        entity: { type: 'entity_properties', entity: 'this', predicate: { entity_type: 'wolf' } },
      }),
    ],
    [
      '1.20.4..1.21.5',
      { display: { icon: { item: 'stick', nbt: '{CustomModelData:2}' }, background: 'demo:textures/a.png' } },
      { display: { icon: { id: 'stick', components: { custom_model_data: { floats: [2] } } }, background: 'demo:a' } },
    ],
  ]);
});

describe('recipes and tags', () => {
  holds('recipe', [
    [
      '1.20.4..1.21.2',
      { type: 'stonecutting', ingredient: [{ tag: 'logs' }], result: 'stick', count: 2 },
      { type: 'stonecutting', ingredient: '#logs', result: { id: 'stick', count: 2 } },
    ],
    [
      '1.19..1.21.2',
      { type: 'smithing', base: { item: 'stick' }, addition: { item: 'grass' }, result: { item: 'bow' } },
      { type: 'smithing_transform', base: 'stick', addition: 'short_grass', result: { id: 'bow' } },
    ],
    [
      '1.20.1..26.2',
      { type: 'mod:press', ingredient: { item: 'grass' } },
      { type: 'mod:press', ingredient: { item: 'grass' } },
    ],
    ['1.21..1.21.2', { type: 'crafting_special_suspiciousstew' }, null],
  ]);
  holds('tags/entity_type', [
    ['1.21.4..1.21.5', { values: ['potion', 'pig'] }, { values: ['splash_potion', 'lingering_potion', 'pig'] }],
  ]);
  holds('tags/block', [
    [
      '1.18.2..26.2',
      { values: ['#carpets', { id: 'chain', required: false }] },
      { values: ['#wool_carpets', { id: 'iron_chain', required: false }] },
    ],
  ]);

  test('a smoker takes as long as it did', () => {
    const { value } = moved('recipe', '26.2..26.3', { type: 'smoking', cookingtime: 60 }, { isRepeatable: false });
    expect(value.cookingtime).toBe(120);
  });
});

describe('worldgen', () => {
  const spread = (reach) => ({ type: 'trapezoid', min: -reach, max: reach, plateau: 0 });
  const scatter = (count) => [
    { type: 'count', count },
    { type: 'random_offset', xz_spread: spread(7), y_spread: spread(3) },
  ];
  holds('worldgen/feature', [
    [
      '1.21.11..26.1',
      { type: 'random_patch', config: { tries: 9, feature: { feature: 'demo:a', placement: [{ type: 'biome' }] } } },
      {
        type: 'simple_random_selector',
        config: { features: [{ feature: 'demo:a', placement: [...scatter(9), { type: 'biome' }] }] },
      },
    ],
    [
      '1.20.1..26.3',
      { type: 'simple_block', config: { to_place: { type: 'simple_state_provider', state: { Name: 'grass' } } } },
      { type: 'simple_block', to_place: { type: 'simple', state: { id: 'short_grass' } } },
    ],
  ]);
  holds('worldgen/placed_feature', [
    [
      '1.20.4..1.20.6',
      {
        feature: 'demo:a',
        placement: [{ type: 'count', count: { type: 'uniform', value: { min_inclusive: 1, max_inclusive: 2 } } }],
      },
      {
        feature: 'demo:a',
        placement: [{ type: 'count', count: { type: 'uniform', min_inclusive: 1, max_inclusive: 2 } }],
      },
    ],
    [
      '1.21.11..26.1',
      { feature: 'patch_grass', placement: [] },
      {
        feature: 'grass',
        placement: [
          ...scatter(32),
          { type: 'block_predicate_filter', predicate: { type: 'matching_block_tag', tag: 'air' } },
        ],
      },
    ],
  ]);
  holds('worldgen/noise', [
    [
      '26.2..26.3',
      { firstOctave: -3, amplitudes: [1, 0] },
      { base_octave: -3, octave_count: 2, normalize: 'legacy', amplitude_modifiers: [1, 0] },
    ],
  ]);
  holds('worldgen/biome', [
    [
      '1.19..1.21.11',
      {
        precipitation: 'none',
        carvers: { air: ['cave'] },
        effects: { sky_color: 255, water_color: 1, music: { sound: 'demo:a' } },
      },
      {
        has_precipitation: false,
        carvers: ['cave'],
        effects: { water_color: 1 },
        attributes: {
          'visual/sky_color': '#0000ff',
          'audio/ambient_sounds': {},
          'audio/background_music': { default: { sound: 'demo:a' } },
        },
      },
    ],
  ]);

  test('a dimension keeps its day, its clouds and its beds', () => {
    const { value } = moved('dimension_type', '1.21..26.2', {
      natural: true,
      bed_works: true,
      has_raids: true,
      ultrawarm: false,
    });
    expect(value).toMatchObject({
      timelines: '#in_overworld',
      default_clock: 'overworld',
      has_ender_dragon_fight: false,
      attributes: { 'visual/cloud_height': 192.33, 'gameplay/bed_rule': { can_sleep: 'when_dark' } },
    });
  });

  test('terrain still makes room for structures', () => {
    const settings = {
      noise: { size_horizontal: 2, size_vertical: 1 },
      surface_rule: {},
      noise_router: { final_density: { type: 'interpolated', argument: 1 } },
    };
    expect(moved('worldgen/noise_settings', '26.2..26.3', settings).value.noise_router.final_density).toEqual({
      type: 'add',
      left: { type: 'interpolated', input: 1, cell_size_xz: 8, cell_size_y: 4 },
      right: { type: 'beardifier' },
    });
  });
});

test('a tag of game events names the wider event once, and says so', () => {
  const values = ['minecraft:block_press', 'minecraft:block_switch', 'minecraft:step'];
  const { value, todo } = moved('tags/game_event', '1.18.2..1.19', { values });
  expect(value).toEqual({ values: ['block_activate', 'step'] });
  expect(todo).toContain('check that the tag may hold all of minecraft:block_activate');
});

test.each([
  ['demo:deep_jungle', 'music.overworld.jungle'],
  ['demo:woods', 'music.overworld.forest'],
])('%s gets the music that is nearest to its name', (owner, sound) => {
  const biome = (track) => ({ effects: { music: { sound: track } } });
  const { value } = moved('worldgen/biome', '1.19.4..1.20', biome('music.overworld.jungle_and_forest'), { owner });
  expect(value).toEqual(biome(sound));
});

test('a feature in the mask of liquid carvers is still placed nowhere', () => {
  const placed = (modifier) => ({ feature: 'demo:weed', placement: [modifier] });
  const old = placed({ type: 'carving_mask', step: 'liquid' });
  expect(moved('worldgen/placed_feature', '1.21.1..1.21.2', old).value).toEqual(placed({ type: 'count', count: 0 }));
});

test("the flags in a predicate's NBT become booleans, as JSON has no bytes", () => {
  const { value } = moved('predicate', '1.20.4..1.20.6', tool({ nbt: '{Explosion:{Type:1b,Trail:1b,Flicker:0b}}' }));
  expect(value.predicate).toEqual({
    predicates: { firework_explosion: { shape: 'large_ball', has_trail: true, has_twinkle: false } },
  });
});
