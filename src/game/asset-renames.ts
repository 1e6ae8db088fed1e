const DYES = 'black blue brown cyan gray green light_blue light_gray lime magenta orange pink purple red white yellow';
const TRIMS = 'bolt coast dune eye flow host raiser rib sentry shaper silence snout spire tide vex ward wayfinder wild';
const EQUIPMENT = 'entity/equipment';

/** One rename for each name, which stands where the pattern has `*`. */
export function each(names: string, pattern: string): string {
  return names.replace(/\w+/g, (name) => pattern.replaceAll('*', name));
}

const armour = (names: string): string =>
  each(names, `models/armor/*_layer_1>${EQUIPMENT}/humanoid/* models/armor/*_layer_2>${EQUIPMENT}/humanoid_leggings/*`);

function entityTextures(): string {
  const climates = 'cold temperate warm';
  return [
    each(
      'armadillo bat blaze dolphin endermite guardian lead_knot minecart phantom silverfish snow_golem trident witch wandering_trader',
      'entity/*>entity/*/*',
    ),
    each(
      'all_black black british_shorthair calico jellie persian ragdoll red siamese tabby white',
      'entity/cat/*>entity/cat/cat_*',
    ),
    each('brown creamy gray spit white', 'entity/llama/*>entity/llama/llama_*'),
    each('black brown caerbannog gold salt toast white white_splotched', 'entity/rabbit/*>entity/rabbit/rabbit_*'),
    each('aggressive brown lazy playful weak worried', 'entity/panda/*_panda>entity/panda/panda_*'),
    ...['chicken', 'cow', 'frog', 'pig'].map((mob) => each(climates, `entity/${mob}/*_${mob}>entity/${mob}/${mob}_*`)),
    each('brown red', 'entity/cow/*_mooshroom>entity/cow/mooshroom_*'),
    each(
      'exposed oxidized weathered',
      'entity/copper_golem/*_copper_golem>entity/copper_golem/copper_golem_* entity/copper_golem/*_copper_golem_eyes>entity/copper_golem/copper_golem_eyes_*',
    ),
    each('spectral tipped', 'entity/projectiles/*_arrow>entity/projectiles/arrow_*'),
    each('guardian_beam guardian_elder', 'entity/*>entity/guardian/*'),
    each('end_gateway_beam end_portal', 'entity/*>entity/end_portal/*'),
    each('shield_base shield_base_nopattern', 'entity/*>entity/shield/*'),
    `entity/armorstand/wood>entity/armorstand/armorstand entity/banner_base>entity/banner/banner_base
    entity/beacon_beam>entity/beacon/beacon_beam entity/enchanting_table_book>entity/enchantment/enchanting_table_book
    entity/experience_orb>entity/experience/experience_orb entity/fishing_hook>entity/fishing/fishing_hook
    entity/phantom_eyes>entity/phantom/phantom_eyes entity/spider_eyes>entity/spider/spider_eyes
    entity/trident_riptide>entity/trident/trident_riptide entity/turtle/big_sea_turtle>entity/turtle/turtle
    entity/fox/snow_fox>entity/fox/fox_snow entity/fox/snow_fox_sleep>entity/fox/fox_snow_sleep`,
  ].join(' ');
}

/** The files of resource packs that moved, in the form of `rename-table.ts`. */
export function assetChanges(): Readonly<Record<string, Readonly<Record<string, string>>>> {
  const dyes = 'item/cactus_green>item/green_dye item/dandelion_yellow>item/yellow_dye item/rose_red>item/red_dye';
  const slots =
    'amethyst_shard axe diamond emerald hoe ingot lapis_lazuli pickaxe quartz redstone_dust shovel smithing_template_armor_trim smithing_template_netherite_upgrade sword';
  const palettes =
    'amethyst copper copper_darker diamond diamond_darker emerald gold gold_darker iron iron_darker lapis netherite netherite_darker quartz redstone resin';
  return {
    '1.14': {
      'assets/textures assets/models': `${dyes} item/sign>item/oak_sign`,
      'assets/textures': `block/stone_slab_side>block/smooth_stone_slab_side block/stone_slab_top>block/smooth_stone
        entity/cow/mooshroom>entity/cow/red_mooshroom entity/sign>entity/signs/oak`,
    },
    '1.15': { 'assets/textures': 'entity/iron_golem>entity/iron_golem/iron_golem' },
    '1.16': { 'assets/models': 'item/zombie_pigman_spawn_egg>item/zombified_piglin_spawn_egg' },
    '1.17': {
      'assets/textures': `${each('side top', 'block/grass_path_*>block/dirt_path_*')} entity/squid>entity/squid/squid`,
      'assets/models': each('block item', '*/grass_path>*/dirt_path'),
    },
    '1.19.3': { 'assets/textures': 'entity/alex>entity/player/slim/alex entity/steve>entity/player/wide/steve' },
    '1.19.4': { 'assets/textures': 'misc/enchanted_item_glint>misc/enchanted_glint_item' },
    '1.20.2': { 'assets/textures': 'gui/container/villager2>gui/container/villager' },
    '1.20.3': {
      'assets/textures': 'block/grass>block/short_grass',
      'assets/models': each('block item', '*/grass>*/short_grass'),
    },
    '1.20.5': { 'assets/textures assets/models': 'item/scute>item/turtle_scute' },
    '1.21.2': {
      'assets/textures': [
        armour('chainmail diamond gold iron leather netherite'),
        each(DYES, `entity/llama/decor/*>${EQUIPMENT}/llama_body/*`),
        each('diamond gold iron leather', `entity/horse/armor/horse_armor_*>${EQUIPMENT}/horse_body/*`),
        each(
          TRIMS,
          'trims/models/armor/*>trims/entity/humanoid/* trims/models/armor/*_leggings>trims/entity/humanoid_leggings/*',
        ),
        `models/armor/leather_layer_1_overlay>${EQUIPMENT}/humanoid/leather_overlay
        models/armor/leather_layer_2_overlay>${EQUIPMENT}/humanoid_leggings/leather_overlay
        models/armor/turtle_layer_1>${EQUIPMENT}/humanoid/turtle_scute entity/elytra>${EQUIPMENT}/wings/elytra
        entity/llama/decor/trader_llama>${EQUIPMENT}/llama_body/trader_llama
        entity/wolf/wolf_armor>${EQUIPMENT}/wolf_body/armadillo_scute
        entity/wolf/wolf_armor_overlay>${EQUIPMENT}/wolf_body/armadillo_scute_overlay`,
      ].join(' '),
    },
    '1.21.4': {
      'assets/textures assets/models': 'item/broken_elytra>item/elytra_broken',
      'assets/textures': [
        each('boots chestplate helmet leggings shield', 'item/empty_armor_slot_*>gui/sprites/container/slot/*'),
        each(slots, 'item/empty_slot_*>gui/sprites/container/slot/*'),
      ].join(' '),
    },
    '1.21.5': {
      'assets/textures': `entity/chicken>entity/chicken/temperate_chicken entity/sheep/sheep_fur>entity/sheep/sheep_wool
        entity/cow/cow~entity/cow/temperate_cow entity/pig/pig~entity/pig/temperate_pig
        entity/pig/pig_saddle~${EQUIPMENT}/pig_saddle/saddle entity/strider/strider_saddle>${EQUIPMENT}/strider_saddle/saddle
        misc/enchanted_glint_entity>misc/enchanted_glint_armor block/creaking_heart_active>block/creaking_heart_awake
        block/creaking_heart_top_active>block/creaking_heart_top_awake`,
    },
    '1.21.9': { 'assets/textures assets/models': each('block item', '*/chain>*/iron_chain') },
    '1.21.11': { 'assets/textures': each('end_flash sun', 'environment/*>environment/celestial/*') },
    '26.1': { 'assets/textures': entityTextures() },
    '26.2': { 'assets/textures': each('purpur quartz', 'block/*_pillar>block/*_pillar_side') },
    '26.3': {
      'assets/textures': `${each(palettes, 'trims/color_palettes/*>palettes/trim/*')} trims/color_palettes/trim_palette>palettes/trim_base`,
    },
  };
}
