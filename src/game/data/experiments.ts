import { type Clock, type Era, era, includes, type Version } from '../../core/era.js';
import { type Id, isVanilla, pathOf } from '../../core/id.js';

type Patterns = Readonly<Record<string, RegExp>>;

interface Experiment {
  readonly flag: string;
  readonly era: Era;
  /** By registry, the ids that the flag switches on. */
  readonly content: Patterns;
  /** By registry, what its built-in data pack may add. No list holds those ids. */
  readonly files: Patterns;
}

function things(pattern: RegExp): Patterns {
  return { block: pattern, item: pattern, entity_type: pattern };
}

function filesAbout(pattern: RegExp): Patterns {
  const registries = ['advancement', 'loot_table', 'recipe', 'tags/block', 'tags/item'];
  return Object.fromEntries(registries.map((registry) => [registry, pattern]));
}

/** The flags that are on, as a registry that `Ids` can be asked about. One that may be on is doubtful. */
export const ENABLED_FEATURES = 'enabled_feature';

const EXPERIMENTS: readonly Experiment[] = [
  {
    flag: 'bundle',
    era: era.between('1.19.3', '1.21.2'),
    // The item was always there. The flag gave it its recipe.
    content: {},
    files: filesAbout(/bundle$/),
  },
  {
    flag: 'update_1_20',
    era: era.between('1.19.3', '1.20'),
    content: things(
      /bamboo_(?!sapling)|hanging_sign|cherry|camel|sniffer|torchflower|pottery_shard|smithing_template|chiseled_bookshelf|piglin_(?:wall_)?head|pink_petals|brush|suspicious_sand|decorated_pot/,
    ),
    files: {
      ...filesAbout(
        /bamboo_|hanging_sign|cherry|sniffer|torchflower|smithing|bookshelf|petals|brush|_pot|trim|noteblock|^archaeology\//,
      ),
      'worldgen/biome': /^cherry_grove$/,
      'worldgen/feature': /cherry/,
      'worldgen/placed_feature': /cherry/,
      'worldgen/structure': /^trail_ruins$/,
      trim_material: /./,
      trim_pattern: /./,
    },
  },
  {
    flag: 'update_1_21',
    era: era.between('1.20.3', '1.21'),
    content: {
      ...things(
        /tuff_|_tuff|copper_(?:bulb|door|grate|trapdoor)|chiseled_copper|trial_|breeze|bogged|wind_charge|ominous|^(?:crafter|vault|mace|heavy_core)$|^(?:flow|bolt|guster|scrape)_/,
      ),
      mob_effect: /^(?:infested|oozing|weaving|wind_charged|raid_omen|trial_omen)$/,
      potion: /^(?:infested|oozing|weaving|wind_charged)$/,
      enchantment: /^(?:breach|density|wind_burst)$/,
    },
    files: {
      ...filesAbout(
        /copper|tuff|trial|breeze|bogged|wind_charge|crafter|vault|mace|heavy_core|bolt_|flow_|^adventure\/(?:blowback|lighten_up|overoverkill|under_lock|who_needs)/,
      ),
      banner_pattern: /^(?:flow|guster)$/,
      damage_type: /^wind_charge$/,
      trim_pattern: /^(?:bolt|flow)$/,
      'tags/damage_type': /^breeze_/,
      'tags/entity_type': /^(?:deflects_|immune_to_|no_anger_|can_turn_in_boats$)/,
      'tags/banner_pattern': /^pattern_item\/(?:flow|guster)$/,
      'tags/worldgen/biome': /trial_chambers$/,
      'tags/worldgen/structure': /trial_chambers/,
      'worldgen/processor_list': /^trial_chambers_/,
      'worldgen/structure': /^trial_chambers$/,
      'worldgen/structure_set': /^trial_chambers$/,
      'worldgen/template_pool': /^trial_chambers\//,
      structure: /^trial_chambers\//,
    },
  },
  {
    flag: 'winter_drop',
    era: era.between('1.21.2', '1.21.4'),
    content: { ...things(/pale_|creaking/), 'worldgen/biome': /^pale_garden$/ },
    files: { ...filesAbout(/pale_|creaking/), 'worldgen/feature': /pale_/, 'worldgen/placed_feature': /pale_/ },
  },
  {
    flag: 'minecart_improvements',
    era: era.since('1.21.2'),
    content: { game_rule: /^(?:minecartMaxSpeed|max_minecart_speed)$/ },
    files: {},
  },
  {
    flag: 'trade_rebalance',
    era: era.since('1.20.2'),
    content: {},
    files: {
      enchantment_provider: /^trades\//,
      'tags/enchantment': /^trades\//,
      'tags/worldgen/structure': /^on_\w+_maps$/,
      villager_trade: /^(?:armorer|librarian)\/\d\//,
    },
  },
];

/** The feature flag without which the game lacks this id, if there is one. */
export function flagsNeededBy(
  registry: string,
  id: Id,
  version: Version,
  isListed: boolean,
): readonly Id[] | undefined {
  if (!isVanilla(id)) return undefined;
  const found = EXPERIMENTS.find(
    ({ era: span, content, files }) =>
      includes(span, version) && (isListed ? content : files)[registry]?.test(pathOf(id)),
  );
  return found && [`minecraft:${found.flag}`];
}

/** The flag that switches on an id of the game's code. The release is asked only about an id that ever had one. */
export function flagBehind(registry: string, id: Id, clock: Clock): Id | undefined {
  if (!isVanilla(id)) return undefined;
  const path = pathOf(id);
  const found = EXPERIMENTS.find(({ era: span, content }) => content[registry]?.test(path) && clock.has(span));
  return found && `minecraft:${found.flag}`;
}
