import { groupBy, once } from '../../src/core/collections.js';
import { toVersion, type Version } from '../../src/core/era.js';
import { expandBraces } from './corrections.js';

type Changes = Readonly<Record<string, Readonly<Record<string, string>>>>;

const FEATURES = 'worldgen/feature worldgen/placed_feature';
const BUILDINGS = 'worldgen/processor_list worldgen/structure worldgen/structure_set worldgen/template_pool';

/**
 * What each release brought, so that a list borrowed from a newer one does not let it through too early. `*` is any
 * text, and braces expand as in a shell. A file of an experiment counts from the release that has it switched on.
 */
const CAME: Changes = {
  '1.14': { entity_type: 'cat fox panda pillager ravager trader_llama wandering_trader' },
  '1.15': {
    advancement: '*honey* */silk_touch_nest',
    'block_entity_type point_of_interest_type': 'bee* nether_portal',
    custom_stat: 'interact_with_{anvil,grindstone}',
  },
  '1.16': {
    advancement: '*/{bullseye,explore_nether} nether/*{anchor,piglin,bastion,debris,crying*,strider} *netherite*',
    custom_stat: '*smithing* strider_* target_hit',
    loot_table: 'chests/{bastion_*,ruined_portal} *bartering',
    'menu recipe_serializer recipe_type': 'smithing',
    point_of_interest_type: 'lodestone',
  },
  '1.16.2': { 'tags/block': 'base_stone_* mushroom_grow_block', 'tags/item': 'stone_crafting_materials' },
  '1.17': {
    advancement: 'adventure/{lightning_rod,spyglass,walk_on_powder}_* husbandry/{*axolotl*,*_glow,*_goat,wax_*}',
    block_entity_type: 'sculk_sensor',
    point_of_interest_type: 'lightning_rod',
  },
  '1.18': { advancement: '*_world_height *_in_meadows *_in_overworld_lava', dimension_type: 'overworld_caves' },
  '1.19': {
    advancement: 'adventure/{avoid_vibration,*sculk*} husbandry/{allay_*,*frog*,tadpole_*}',
    block_entity_type: 'sculk_{catalyst,shrieker}',
    game_event: `block_{,de}activate drink elytra_glide entity_{damage,die,interact} {instrument,note_block}_play
      item_interact_* jukebox_* sculk_* shriek teleport`,
    painting_variant: 'earth fire water wind',
    'tags/banner_pattern tags/cat_variant tags/instrument tags/painting_variant tags/point_of_interest_type': '*',
    'worldgen/density_function': '{end,nether}/base_3d_noise */{jaggedness,offset,ridges_folded} overworld_amplified/*',
    [FEATURES]: 'disk_grass *mangrove* sculk_*',
    [`${BUILDINGS} loot_table`]: '*ancient_cit*',
  },
  '1.19.3': { block_entity_type: 'chiseled_bookshelf hanging_sign', 'worldgen/template_pool': '*/camel' },
  '1.19.4': {
    block_entity_type: 'decorated_pot suspicious_sand',
    game_event: 'entity_{,dis}mount',
    recipe_serializer: 'crafting_decorated_pot smithing_*',
    [FEATURES]: '*cherry*',
  },
  '1.20': {
    advancement: 'adventure/{*sherd*,*bookshelf,trim_*} husbandry/*sniff*',
    block_entity_type: 'calibrated_sculk_sensor',
    game_event: 'resonate_*',
    loot_table: 'archaeology/* gameplay/sniffer_*',
    [BUILDINGS]: 'trail_ruins*',
  },
  '1.20.2': { game_event: 'entity_action unequip', [FEATURES]: 'ore_diamond_medium' },
  '1.20.3': {
    'block_entity_type menu': 'crafter* trial_spawner',
    loot_table: '*trial_chamber*',
    'tags/damage_type': 'can_break_armor_stand',
    'tags/entity_type': 'undead zombies can_breathe_under_water',
  },
  '1.20.5': {
    advancement: 'adventure/*armadillo husbandry/{*wolf_armor,whole_pack}',
    block_entity_type: 'vault',
    damage_type: 'spit',
    loot_table: '*/reward_* equipment/* *ominous* */panda_sneeze shearing/*',
    potion: 'infested oozing weaving wind_charged',
    'tags/block': 'armadillo_* badlands_terracotta does_not_block_hoppers incorrect_for_*',
    'tags/damage_type': 'bypasses_wolf_armor is_player_attack',
    'tags/enchantment': 'tooltip_order',
    'tags/entity_type': `aquatic arthropod illager *_friends sensitive_to_* ignores_poison_and_regen inverted_healing_*
      not_scary_* redirectable_*`,
    'tags/item': `enchantable/* meat skulls {head,chest,leg,foot}_armor *_tempt_items parrot_*
      {armadillo,bee,camel,cat,chicken,cow,frog,goat,hoglin,horse,llama,ocelot,panda,pig,rabbit,sheep,strider,turtle,wolf}_food`,
  },
  '1.21': {
    advancement: `adventure/{blowback,crafters_*,lighten_up,*trials*,overoverkill,revaulting,under_lock_*,who_needs_*}`,
    attribute: '*{burning_time,explosion_knockback,_efficiency,oxygen_bonus,sneaking_speed,submerged,sweeping}*',
    painting_variant: `backyard baroque bouquet cavebird changing cotan endboss fern finding humble lowmist meditative orb
      owlemons passage pond prairie_ride sunflowers tides unpacked`,
    recipe: `*tuff* *chiseled_copper* *copper_{bulb,door,grate,trapdoor}* {bolt,flow}_* crafter mace wind_charge`,
    'banner_pattern trim_pattern tags/banner_pattern': '{,*/}{bolt,flow,guster}',
    'tags/block': 'air blocks_wind_charge_* mob_interactable_doors',
    'tags/damage_type': 'burn_from_stepping panic_*',
    'tags/enchantment': `curse double_trade_price exclusive_set/* in_* {,non_}treasure on_* prevents_* smelts_loot
      tradeable`,
    'tags/entity_type': 'can_turn_in_boats deflects_* immune_to_* no_anger_*',
    'tags/item': 'enchantable/mace',
    [FEATURES]: 'end_platform',
    [`${BUILDINGS} tags/worldgen/biome tags/worldgen/structure`]: '*trial_chambers*',
  },
  '1.21.2': {
    block_entity_type: 'creaking_heart',
    loot_table: 'gameplay/{*_shed,*_lay,*/baby_gift,*/unemployed_gift} shearing/{mooshroom,sheep,snow_golem}*',
    recipe: '*_shulker_box *bundle suspicious_stew_from_*',
    recipe_serializer: 'crafting_transmute',
    'tags/banner_pattern': '*/{bordure_indented,field_masoned}',
    'tags/block': 'bats_spawnable_on',
    'tags/damage_type': 'mace_smash',
    'tags/entity_type': 'boat',
    'tags/item': `repairs_* {wooden,iron,gold,diamond,netherite}_tool_materials bundles {brewing,furnace_minecart}_fuel
      duplicates_allays *_equipment panda_eats_* piglin_safe_armor shulker_boxes villager_picks_up`,
    'worldgen/template_pool': 'trial_chambers/decor/{bed,disposal}',
    [FEATURES]: '*pale_*',
  },
  '1.21.4': {
    recipe: '*pale_* *eyeblossom creaking_heart',
    'tags/block tags/item': 'bee_attractive pale_oak_logs *_weapons',
    [FEATURES]: 'flower_pale_garden pale_{garden_flowers,moss_patch,oak_bonemeal}',
  },
  '1.21.5': {
    'block_entity_type point_of_interest_type': 'test_*',
    recipe: '*_from_{cactus_flower,wildflowers}',
    'tags/block': 'camels_* edible_for_sheep *_ambient_desert_*  replaceable_by_mushrooms sword_instantly_mines',
    'tags/entity_type': 'can_{equip_saddle,wear_horse_armor}',
    'tags/item': 'book_cloning_target eggs',
    'tags/worldgen/biome': '*_farm_animals',
    'worldgen/feature': 'trees_{badlands,birch,snowy}',
    'tags/worldgen/structure': '*_village_maps on_{jungle,swamp}_explorer_maps',
    [FEATURES]: '*leaf_litter fallen_* patch_{bush,dry_grass*,firefly_*,grass_meadow} wildflowers_*',
  },
  '1.21.6': {
    advancement: '*/heart_transplanter */place_dried_ghast_*',
    custom_stat: 'happy_ghast_*',
    jukebox_song: 'tears',
    recipe: '*_harness saddle',
    'tags/block': 'happy_ghast_* triggers_ambient_*dr{y,ied}_*',
    'tags/entity_type': 'can_equip_harness followable_*',
    'tags/item': 'happy_ghast_* harnesses',
  },
  '1.21.7': { jukebox_song: 'lava_chicken', painting_variant: 'dennis' },
  '1.21.9': {
    block_entity_type: 'copper_golem_statue shelf',
    loot_table: '{brush,carve,charged_creeper,harvest}/* */turtle_grow',
    recipe: 'copper_ingot_from_nuggets',
    'tags/block tags/item': `bars chains copper copper_{chests,golem_statues,tool_materials} *_copper_{armor,golem,tool}
      lanterns lightning_rods wooden_shelves`,
    'tags/entity_type': '*_iron_golem_gift cannot_be_pushed_onto_boats',
  },
  '1.21.11': {
    advancement: '*/spear_many_mobs',
    'custom_stat damage_type enchantment recipe tags/item': '*spear* *lunge *nautilus*',
    recipe: 'netherite_horse_armor_*',
    'tags/block': 'can_glide_through',
    'tags/entity_type tags/worldgen/biome': 'burn_in_daylight can_float_while_ridden *nautilus*',
    'tags/item': '*{melee_weapon,sweeping} {camel_husk,zombie_horse}_food',
  },
  '26.1': {
    environment_attribute: 'visual/{ambient_light_color,block_light_tint,night_vision_color}',
    recipe: '*_banner_duplicate *_dyed *_from_deepslate_stonecutting cobblestone*_from_stone_stonecutting',
    recipe_serializer: 'crafting_{dye,imbue}',
    'tags/block tags/fluid tags/item': `support{,s}_* cannot_support_* *bubble_column* beneath_* cannot_replace_below_*
      {forest_rock,huge_*}_can_place_on {grass,moss}_blocks grows_crops ice_spike_* mud prevents_nearby_* substrate_*
      {,*_}dyes cauldron_can_* loom_* metal_nuggets`,
    'tags/entity_type': 'cannot_be_age_locked',
    'tags/potion tags/worldgen/feature': '*',
    // What a random patch used to hold inline got a file of its own.
    'worldgen/feature': `{,berry_,dead_,firefly_}bush {brown,red}_mushroom cactus crimson_roots {,dry_,taiga_,tall_}grass
      grass_jungle large_fern leaf_litter melon pale_forest_flower pumpkin sugar_cane sunflower waterlily wildflower`,
    'worldgen/noise': 'nether/*',
  },
};

/** What each release dropped, so that a list borrowed from an older one does not keep it. A range ends with its return. */
const WENT: Changes = {
  '1.19': {
    game_event: `block_{,un}{press,switch} drinking_finish elytra_free_fall entity_{damaged,killed} fishing_rod_*
      minecart_moving mob_interact ravager_roar ring_bell shulker_* wolf_shaking`,
    point_of_interest_type: 'nitwit unemployed',
  },
  '1.20': { game_event: 'dispense_fail piston_*', recipe_serializer: 'smithing' },
  '1.20.5': { potion: 'empty' },
  '1.21.2': {
    recipe: 'shulker_box_coloring suspicious_stew',
    recipe_serializer: 'crafting_special_{shulkerboxcoloring,suspiciousstew}',
    'worldgen/feature': 'seagrass_simple',
  },
  '1.21.4..1.21.5': { 'tags/item': 'flowers' },
  '1.21.5': { 'tags/cat_variant': '*', 'worldgen/feature': '{,fancy_}oak_bees_0002 trees_birch_and_oak' },
  '1.21.11': {
    'tags/worldgen/biome':
      'has_closer_water_fog increased_fire_burnout plays_underwater_music snow_golem_melts without_patrol_spawns',
  },
};

interface Change {
  readonly registry: string;
  readonly ids: RegExp;
  readonly lacks: (version: Version) => boolean;
}

function changesOf(table: Changes, came: boolean): Change[] {
  return Object.entries(table).flatMap(([release, byRegistries]) =>
    Object.entries(byRegistries).flatMap(([registries, words]) => {
      const ids = new RegExp(`^(?:${expandBraces(words).join('|').replaceAll('.', '\\.').replaceAll('*', '.*')})$`);
      const [first = 0, back = Infinity] = release.split('..').map(toVersion);
      const lacks = (version: Version): boolean => (came ? version < first : version >= first && version < back);
      return registries.split(' ').map((registry) => ({ registry, ids, lacks }));
    }),
  );
}

const changes = once(() => groupBy([...changesOf(CAME, true), ...changesOf(WENT, false)], ({ registry }) => registry));

/** Whether an id that a neighbouring release has had not come yet, or had gone. */
export function isOutOfItsTime(registry: string, id: string, version: Version): boolean {
  return (
    changes()
      .get(registry)
      ?.some(({ ids, lacks }) => lacks(version) && ids.test(id)) ?? false
  );
}
