import { once } from '../core/collections.js';
import { type Era, era } from '../core/era.js';
import { assetChanges, each } from './asset-renames.js';

export interface Rename {
  readonly registry: string;
  readonly from: string;
  /** Undefined if nothing took its place. */
  readonly to: string | undefined;
  /** Whether `to` is the same thing under a new name, and not just the nearest thing left. */
  readonly same: boolean;
  readonly done: Era;
}

function unprefixed(prefix: string, names: string): string {
  return names.replace(/\w+/g, `${prefix}.$&>$&`);
}

/** By release and registries: `old>new` is a rename, `old~other` a removal with a stand-in, and `old` a removal. */
const changes = (): Readonly<Record<string, Readonly<Record<string, string>>>> => ({
  '1.13': {
    'block item': `brick_block>bricks deadbush>dead_bush end_bricks>end_stone_bricks fence>oak_fence
      fence_gate>oak_fence_gate golden_rail>powered_rail hardened_clay>terracotta lit_pumpkin>jack_o_lantern
      magma>magma_block melon_block>melon mob_spawner>spawner noteblock>note_block quartz_ore>nether_quartz_ore
      red_nether_brick>red_nether_bricks reeds>sugar_cane slime>slime_block snow_layer>snow trapdoor>oak_trapdoor
      waterlily>lily_pad web>cobweb wooden_button>oak_button wooden_door>oak_door yellow_flower>dandelion
      wooden_pressure_plate>oak_pressure_plate banner~white_banner bed~red_bed carpet~white_carpet
      concrete~white_concrete concrete_powder~white_concrete_powder leaves~oak_leaves log~oak_log planks~oak_planks
      red_flower~poppy sapling~oak_sapling skull~player_head stained_glass~white_stained_glass
      stained_glass_pane~white_stained_glass_pane stained_hardened_clay~white_terracotta stonebrick~stone_bricks
      wooden_slab~oak_slab wool~white_wool`,
    block: 'flowing_lava~lava flowing_water~water portal>nether_portal',
    item: `boat>oak_boat chorus_fruit_popped>popped_chorus_fruit firework_charge>firework_star
      fireworks>firework_rocket netherbrick>nether_brick speckled_melon>glistering_melon_slice cooked_fish~cooked_cod
      dye~ink_sac fish~cod spawn_egg~pig_spawn_egg`,
    entity_type: `commandblock_minecart>command_block_minecart ender_crystal>end_crystal evocation_fangs>evoker_fangs
      evocation_illager>evoker eye_of_ender_signal>eye_of_ender fireworks_rocket>firework_rocket
      illusion_illager>illusioner snowman>snow_golem villager_golem>iron_golem vindication_illager>vindicator
      xp_bottle>experience_bottle xp_orb>experience_orb`,
    particle_type: `blockcrack~block blockdust~block enchantmenttable>enchant explode>poof hugeexplosion>explosion_emitter
      iconcrack~item largeexplode>explosion largesmoke>large_smoke reddust~dust totem>totem_of_undying`,
  },
  '1.14': {
    'block item': 'sign>oak_sign',
    block: 'wall_sign>oak_wall_sign',
    recipe: 'cactus_green>green_dye sign>oak_sign',
    item: 'cactus_green>green_dye dandelion_yellow>yellow_dye rose_red>red_dye',
  },
  '1.15': { 'tags/block': 'dirt_like', menu: 'cartography>cartography_table' },
  '1.16': {
    entity_type: 'zombie_pigman>zombified_piglin',
    item: 'zombie_pigman_spawn_egg>zombified_piglin_spawn_egg',
    loot_table: 'entities/zombie_pigman>entities/zombified_piglin',
    'worldgen/biome': 'nether>nether_wastes',
  },
  '1.16.2': { 'tags/item': 'furnace_materials>stone_crafting_materials' },
  '1.17': {
    recipe: `${each('coal diamond emerald redstone', '*_from_blasting>*_from_blasting_*_ore *_from_smelting>*_from_smelting_*_ore')}
      ${each('gold iron', '*_ingot>*_ingot_from_smelting_*_ore *_ingot_from_blasting>*_ingot_from_blasting_*_ore')}
      ${each('blasting smelting', 'lapis_from_*>lapis_lazuli_from_*_lapis_ore')}
      ${each('cobblestone stone_bricks', 'mossy_*>mossy_*_from_vine')}`,
    'block item': 'grass_path>dirt_path',
    loot_table: 'blocks/grass_path>blocks/dirt_path',
    custom_stat: 'play_one_minute>play_time',
  },
  '1.18': {
    'worldgen/biome': `giant_spruce_taiga>old_growth_spruce_taiga giant_tree_taiga>old_growth_pine_taiga
      gravelly_mountains>windswept_gravelly_hills jungle_edge>sparse_jungle mountains>windswept_hills
      shattered_savanna>windswept_savanna snowy_tundra>snowy_plains stone_shore>stony_shore
      tall_birch_forest>old_growth_birch_forest wooded_badlands_plateau>wooded_badlands
      wooded_mountains>windswept_forest badlands_plateau~badlands bamboo_jungle_hills~bamboo_jungle
      birch_forest_hills~birch_forest dark_forest_hills~dark_forest deep_warm_ocean~warm_ocean desert_hills~desert
      desert_lakes~desert jungle_hills~jungle modified_jungle~jungle mountain_edge~windswept_hills
      mushroom_field_shore~mushroom_fields snowy_mountains~snowy_plains snowy_taiga_hills~snowy_taiga
      swamp_hills~swamp taiga_hills~taiga taiga_mountains~taiga wooded_hills~forest
      giant_spruce_taiga_hills~old_growth_spruce_taiga giant_tree_taiga_hills~old_growth_pine_taiga
      modified_badlands_plateau~badlands modified_gravelly_mountains~windswept_gravelly_hills
      modified_jungle_edge~sparse_jungle modified_wooded_badlands_plateau~wooded_badlands
      shattered_savanna_plateau~windswept_savanna snowy_taiga_mountains~snowy_taiga
      tall_birch_hills~old_growth_birch_forest`,
    particle_type: 'barrier~block_marker light~block_marker',
    'tags/block': 'lava_pool_stone_replaceables>lava_pool_stone_cannot_replace',
  },
  '1.19': {
    game_event: `drinking_finish>drink elytra_free_fall>elytra_glide entity_damaged>entity_damage entity_killed>entity_die
      mob_interact>entity_interact ravager_roar>entity_roar wolf_shaking>entity_shake
      block_press~block_activate block_switch~block_activate block_unpress~block_deactivate
      block_unswitch~block_deactivate fishing_rod_cast~item_interact_start fishing_rod_reel_in~item_interact_finish
      minecart_moving~step ring_bell~block_change shulker_close~container_close shulker_open~container_open`,
    'tags/block tags/item': 'carpets>wool_carpets',
    'tags/block': 'polar_bears_spawnable_on_in_frozen_ocean>polar_bears_spawnable_on_alternate',
    'tags/item': 'occludes_vibration_signals~dampens_vibrations',
  },
  '1.19.3': { 'tags/item': 'overworld_natural_logs' },
  '1.19.4': {
    'tags/worldgen/biome': 'only_allows_snow_and_gold_rabbits~spawns_white_rabbits',
  },
  '1.20': {
    game_event: 'dispense_fail~block_activate piston_contract~block_deactivate piston_extend~block_activate',
    'tags/block': 'replaceable_plants~replaceable_by_trees',
    block_entity_type: 'suspicious_sand>brushable_block',
  },
  '1.20.2': { game_event: 'entity_roar~entity_action entity_shake~entity_action' },
  '1.20.3': { 'block item': 'grass>short_grass', loot_table: 'blocks/grass>blocks/short_grass' },
  '1.20.5': {
    item: 'scute>turtle_scute',
    enchantment: 'sweeping>sweeping_edge',
    attribute: 'horse.jump_strength>generic.jump_strength',
    particle_type: 'ambient_entity_effect~entity_effect gust_emitter~gust_emitter_large',
    'tags/item': 'axolotl_tempt_items>axolotl_food tools~breaks_decorated_pots',
  },
  '1.21': { 'tags/item': 'music_discs~creeper_drop_music_discs' },
  '1.21.2': {
    attribute: [
      unprefixed(
        'generic',
        `armor armor_toughness attack_damage attack_knockback attack_speed burning_time explosion_knockback_resistance
        fall_damage_multiplier flying_speed follow_range gravity jump_strength knockback_resistance luck max_absorption
        max_health movement_efficiency movement_speed oxygen_bonus safe_fall_distance scale step_height
        water_movement_efficiency`,
      ),
      unprefixed(
        'player',
        `block_break_speed block_interaction_range entity_interaction_range mining_efficiency sneaking_speed
        submerged_mining_speed sweeping_damage_ratio`,
      ),
      unprefixed('zombie', 'spawn_reinforcements'),
    ].join(' '),
    entity_type: 'boat~oak_boat chest_boat~oak_chest_boat',
    data_component_type: 'fire_resistant~damage_resistant',
    loot_table: 'empty',
  },
  '1.21.4': { 'tags/block': 'tall_flowers~flowers', 'tags/item': 'tall_flowers trim_templates' },
  '1.21.5': {
    entity_type: 'potion~splash_potion',
    data_component_type: 'hide_additional_tooltip~tooltip_display hide_tooltip~tooltip_display',
    'worldgen/feature worldgen/placed_feature': each(
      'fancy_oak_bees_0002 oak_bees_0002 trees_birch_and_oak',
      '*>*_leaf_litter',
    ),
    advancement: 'nether/use_lodestone>adventure/use_lodestone',
    'tags/block': 'dead_bush_may_place_on>dry_vegetation_may_place_on',
  },
  '1.21.6': { 'tags/block': 'plays_ambient_desert_block_sounds>triggers_ambient_desert_sand_block_sounds' },
  '1.21.9': {
    'block item recipe': 'chain>iron_chain',
    loot_table: 'blocks/chain>blocks/iron_chain',
  },
  '1.21.11': { 'tags/item': 'enchantable/sword~enchantable/melee_weapon' },
  '26.1': {
    recipe: `${each('slab stairs wall', 'end_stone_brick_*_from_end_stone_brick_stonecutting>end_stone_brick_*_from_end_stone_bricks_stonecutting')}
      ${each('slab stairs wall', 'mossy_stone_brick_*_from_mossy_stone_brick_stonecutting>mossy_stone_brick_*_from_mossy_stone_bricks_stonecutting')}
      ${each('slab stairs', 'prismarine_brick_*_from_prismarine_stonecutting>prismarine_brick_*_from_prismarine_bricks_stonecutting')}
      chiseled_stone_bricks_stone_from_stonecutting>chiseled_stone_bricks_from_stone_stonecutting
      quartz_slab_from_stonecutting>quartz_slab_from_quartz_block_stonecutting
      stone_brick_walls_from_stone_stonecutting>stone_brick_wall_from_stone_stonecutting`,
    'worldgen/feature': 'single_piece_of_grass>grass',
    'tags/item': 'dyeable~cauldron_can_remove_dye',
    'tags/block': `bamboo_plantable_on>supports_bamboo big_dripleaf_placeable>supports_big_dripleaf
      dry_vegetation_may_place_on>supports_dry_vegetation mushroom_grow_block>overrides_mushroom_light_requirement
      small_dripleaf_placeable>supports_small_dripleaf snow_layer_can_survive_on>support_override_snow_layer
      snow_layer_cannot_survive_on>cannot_support_snow_layer`,
  },
  '26.2': { 'tags/block': 'concrete_powder>concrete_powders' },
  '26.3': { 'tags/block': 'convertable_to_mud>convertible_to_mud' },
  '26.4': {
    fluid: 'flowing_water~water flowing_lava~lava',
    particle_type: 'item_snowball',
    sound_event: 'intentionally_empty',
    'assets/models': 'block/cube_top',
    'tags/entity_type': 'freeze_immune_entity_types~immune_to_freezing ignores_poison_and_regen~immune_to_poison',
  },
});

/** Those of one registry are oldest first. */
export const renames = once((): readonly Rename[] =>
  [...Object.entries(changes()), ...Object.entries(assetChanges())].flatMap(([release, byRegistries]) =>
    Object.entries(byRegistries).flatMap(([registries, text]) =>
      text.split(/\s+/).flatMap((change) => {
        const [from = '', to] = change.split(change.includes('>') ? '>' : '~');
        const done = era.since(release);
        return registries.split(' ').map((registry) => ({ registry, from, to, same: change.includes('>'), done }));
      }),
    ),
  ),
);
