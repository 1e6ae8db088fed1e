import { type Era, era } from '../../src/core/era.js';

const COLOURS =
  '{white,orange,magenta,light_blue,yellow,lime,pink,gray,light_gray,cyan,purple,blue,brown,green,red,black}';

/** Ids that the packages miss. Braces expand as in a shell. Old names need no entry: the rename table gives them. */
export const MISSING: readonly (readonly [registry: string, when: Era, ids: string])[] = [
  ['item', era.always, 'air'],
  ['item', era.since('26.3'), '{jungle,ocean,swamp,trial,woodland}_explorer_map'],
  ['enchantment', era.since('1.14'), 'multishot piercing quick_charge'],
  ['enchantment', era.since('1.16'), 'soul_speed'],
  ['attribute', era.between('1.20.2', '1.21.2'), 'generic.max_absorption'],
  ['dimension', era.always, 'overworld the_end the_nether'],
  ['game_event', era.between('1.19', '1.20.2'), 'entity_{roar,shake}'],
  ['menu', era.between('1.19.4', '1.20'), 'legacy_smithing'],
  ['memory_module_type', era.until('1.16.2'), 'opened_doors golem_last_seen_time'],
  ['memory_module_type', era.between('1.16', '1.16.2'), 'nearest_visible_baby_piglin nearest_adult_piglins'],
  ['sound_event', era.between('1.19.4', '1.20'), 'item.brush.{brush_sand_completed,brushing}'],
  ['sound_event', era.between('1.20.5', '1.21'), 'block.trial_spawner.{ambient_charged,charge_activate}'],

  ['feature_flag', era.always, 'vanilla'],
  ['feature_flag', era.until('1.21.2'), 'bundle'],
  ['feature_flag', era.until('1.20'), 'update_1_20'],
  ['feature_flag', era.since('1.20.2'), 'trade_rebalance'],
  ['feature_flag', era.between('1.20.3', '1.21'), 'update_1_21'],
  ['feature_flag', era.since('1.21.2'), 'minecart_improvements redstone_experiments'],
  ['feature_flag', era.between('1.21.2', '1.21.4'), 'winter_drop'],

  ['tags/item', era.between('1.16', '1.16.2'), 'furnace_materials'],
  ['tags/item', era.between('1.20.5', '1.21.11'), 'enchantable/sword'],
  ['tags/item', era.between('1.20.5', '26.1'), 'dyeable'],
  [
    'tags/worldgen/configured_structure_feature',
    era.always,
    '{dolphin,eye_of_ender}_located mineshaft ocean_ruin on_{ocean_explorer,treasure,woodland_explorer}_maps ruined_portal shipwreck village',
  ],
  [
    'tags/worldgen/structure',
    era.since('26.3'),
    'on_abandoned_camp_windswept on_{{jungle,ocean,swamp,woodland}_explorer,trial_chambers}_maps',
  ],
  ['villager_trade', era.since('26.3'), 'cartographer/3/emerald_and_compass_{ocean_explorer,trial_chamber}_map'],

  ['advancement', era.until('1.16'), 'husbandry/break_diamond_hoe'],
  [
    'advancement',
    era.until('1.14'),
    `recipes/decorations/sign recipes/misc/{cactus_green,light_blue_dye_from_lapis_bonemeal,pink_dye_from_red_bonemeal}
    recipes/misc/{light_gray_dye_from_{gray,ink}_bonemeal,magenta_dye_from_lapis_{ink_bonemeal,red_pink}}`,
  ],
  ['advancement', era.until('1.16'), 'recipes/misc/{composter,sugar}'],
  [
    'advancement',
    era.until('1.17'),
    `recipes/building_blocks/mossy_{cobblestone,stone_bricks} recipes/decorations/{honey,slime}_block
    recipes/{misc/{coal,diamond,emerald,lapis},redstone/redstone}_from_{blasting,smelting}
    recipes/misc/{gold,iron}_ingot{,_from_blasting}`,
  ],
  ['advancement', era.between('1.20', '1.21.6'), `recipes/building_blocks/dye_${COLOURS}_{bed,carpet}`],
  [
    'advancement',
    era.between('1.21', '1.21.11'),
    'recipes/building_blocks/waxed_{,exposed_,weathered_,oxidized_}copper_{bulb,door,trapdoor}_from_honeycomb',
  ],

  ['worldgen/placed_feature', era.until('1.21.5'), '{fancy_,}oak_bees_0002 trees_birch_and_oak'],
  ['worldgen/placed_feature', era.until('1.21.2'), 'seagrass_simple'],
  ['worldgen/feature', era.until('1.18'), 'patch_waterlilly trees_birch'],
  ['worldgen/feature', era.between('1.17', '1.18'), 'cave_vines rooted_azalea_trees trees_{badlands,snowy}'],
  ['worldgen/feature', era.between('1.21.4', '26.1'), 'pale_forest_flowers'],
  [
    'worldgen/feature',
    era.between('1.21.5', '26.1'),
    'patch_{bush,dry_grass,firefly_bush,grass_meadow,leaf_litter} wildflowers_{birch_forest,meadow}',
  ],

  [
    'worldgen/block_state_provider',
    era.since('26.3'),
    'cave_vines_{body,head} flower_{flower_forest,meadow,plain} mangrove_propagule {podzol,soil}_beneath_tree',
  ],
  ['assets/blockstates', era.always, 'item_frame'],
  ['assets/blockstates', era.since('1.17'), 'glow_item_frame'],
  ['assets/waypoint_style', era.always, 'bowtie default'],
  ['assets/models', era.until('1.21.4'), 'item/broken_elytra'],
  ['assets/models', era.until('1.21.5'), 'item/template_spawn_egg'],
];

export function expandBraces(text: string): string[] {
  return text.split(/\s+/).flatMap((word) => {
    const [, before, options, after] = /^(.*)\{([^{}]*)\}(.*)$/.exec(word) ?? [];
    return options === undefined ? word : options.split(',').flatMap((option) => expandBraces(before + option + after));
  });
}
