/** Feature types that 26.3 built anew from general ones. What is made here is in the form of that release. */
import type { Node } from '../../../syntax/tree/node.js';
import { type Json, typed, vanillaName } from '../../vocabulary/json-moves.js';
import type { Step } from '../../vocabulary/migration.js';
import { ABOVE, around, BELOW, hasModifier, isScatter, where } from './patches.js';
import { between, inTag, isBlock, not } from './settings.js';

export const BUILT_ANEW = `basalt_columns basalt_pillar coral_claw coral_mushroom coral_tree desert_well glowstone_blob kelp
  nether_forest_vegetation sea_pickle seagrass twisting_vines weeping_vines`;

const CORALS = ['tube', 'brain', 'bubble', 'fire', 'horn'];

const offset = (level: Json, y: Json): Json => typed('offset', { x: level, y, z: level });
const count = (times: Json): Json => typed('count', { count: times });
const block = (state: Json): Json => typed('simple', { state });
const simpleBlock = (provider: Json): Json => typed('simple_block', { to_place: provider });
const oneOf = (features: readonly Json[]): Json => typed('simple_random_selector', { features });

/** What the old type did before it placed anything. */
function preparation(type: string, config?: Node): Json[] {
  const size = (key: string, usual: number): number => config?.get(key)?.number ?? usual;
  const [air, floor] = [inTag('air'), typed('heightmap', { heightmap: 'OCEAN_FLOOR' })];
  const [width, height] = [size('spread_width', 8), size('spread_height', 4)];
  const onVineSoil = where(air, isBlock('netherrack warped_nylium warped_wart_block', BELOW));
  const inWater = [offset(around(7), 0), floor, where(isBlock('water'))];
  const firmGround = typed('volume_match', { min: [-2, -2, -2], max: [2, -1, 2], match: not(air) });
  const toGround = typed('environment_scan', {
    direction_of_search: 'down',
    max_steps: 32,
    target_condition: not(air),
  });
  const byType: Record<string, Json[]> = {
    basalt_pillar: [where(air, not(inTag('air', ABOVE)))],
    desert_well: [offset(0, -1), where(isBlock('sand'), firmGround)],
    glowstone_blob: [where(air, isBlock('netherrack basalt blackstone', ABOVE))],
    kelp: [floor, where(isBlock('water'), isBlock('water', ABOVE), not(inTag('cannot_support_kelp')))],
    nether_forest_vegetation: [
      where(inTag('nylium', BELOW)),
      count(width * width),
      offset(around(width - 1), around(height - 1)),
      where(air),
    ],
    sea_pickle: [count(config?.get('count') ?? 20), ...inWater],
    seagrass: inWater,
    twisting_vines: [
      onVineSoil,
      count(width * width),
      offset(between(-width, width), between(-height, height)),
      offset(0, -1),
      toGround,
      offset(0, 1),
      onVineSoil,
    ],
    weeping_vines: [where(air, isBlock('netherrack nether_wart_block', ABOVE))],
  };
  return byType[type] ?? [];
}

function seagrass(probability: number): Json {
  const tall = { feature: simpleBlock(block('minecraft:tall_seagrass')), placement: [where(isBlock('water', ABOVE))] };
  const short = { feature: simpleBlock(block('minecraft:seagrass')), placement: [] };
  return typed('random_selector', { features: [{ feature: tall, chance: probability }], default: short });
}

function twistingVines(most: number): Json {
  const heights = [
    [between(0, most - 1), 10],
    [between(1, 2 * most - 1), 2],
    [0, 3],
  ];
  const tip = typed('randomized_int', {
    source: block('minecraft:twisting_vines'),
    property: 'age',
    values: between(17, 25),
  });
  return typed('block_column', {
    direction: 'up',
    allowed_placement: inTag('air'),
    prioritize_tip: true,
    layers: [
      {
        height: typed('weighted_list', { distribution: heights.map(([data, weight]) => ({ data, weight })) }),
        provider: block('minecraft:twisting_vines_plant'),
      },
      { height: 1, provider: tip },
    ],
  });
}

function basaltColumns(config: Node): Json {
  const lavaSea = typed('height_range', {
    min_inclusive: { above_bottom: 0 },
    max_inclusive: { relative_to_sea_level: 0 },
  });
  const cluster = (reach: number, columns: number, weight: number): Json => {
    const feature = typed('stepped_column_cluster', {
      block: block('minecraft:basalt'),
      can_replace: typed('any_of', {
        predicates: [inTag('air'), typed('all_of', { predicates: [isBlock('lava'), lavaSea] })],
      }),
      continue_through: isBlock('basalt'),
      cannot_place_on: '#minecraft:cannot_place_basalt_pillar_on',
      column_reach: config.get('reach')?.copy(),
      column_count: columns,
      cluster_reach: reach,
      height: config.get('height')?.copy(),
    });
    return { data: { feature, placement: [] }, weight };
  };
  return typed('weighted_random_selector', { features: [cluster(5, 50, 9), cluster(8, 15, 1)] });
}

function coral(type: string): Json {
  const isFree = where(typed('any_of', { predicates: [isBlock('water'), inTag('corals')] }), isBlock('water', ABOVE));
  const shell = typed('cuboid', {
    xz_size: between(3, 5),
    y_size: between(3, 5),
    include_interior: false,
    include_edges: false,
  });
  const mushroom = [offset(0, between(-3, -1)), shell, typed('random_chance', { chance: 0.9 }), isFree];
  return oneOf(
    CORALS.map((colour) => `minecraft:coral/${colour}_block`).map((feature) =>
      type === 'coral_mushroom'
        ? { feature, placement: mushroom }
        : { feature: typed(type, { feature: { feature, placement: [isFree] } }), placement: [] },
    ),
  );
}

/** The game's own feature does what a type without settings did. */
function core(type: string, config: Node): Json {
  if (type === 'seagrass') return seagrass(config.get('probability')?.number ?? 0);
  if (type === 'twisting_vines') return twistingVines(config.get('max_height')?.number ?? 8);
  if (type === 'nether_forest_vegetation') return simpleBlock(config.get('state_provider') ?? {});
  if (type === 'basalt_columns') return basaltColumns(config);
  if (type.startsWith('coral')) return coral(type);
  return type === 'glowstone_blob' ? 'minecraft:glowstone_extra' : `minecraft:${type}`;
}

/** The old type of one of the game's own features, whose placed features now prepare the place. */
function formerType(name: string | undefined): string | undefined {
  if (name?.startsWith('seagrass_')) return 'seagrass';
  if (/^(?:(?:crimson|warped)_forest_vegetation|nether_sprouts)$/.test(name ?? '')) return 'nether_forest_vegetation';
  if (name === 'glowstone_extra') return 'glowstone_blob';
  return /^(?:basalt_pillar|desert_well|kelp|sea_pickle|twisting_vines|weeping_vines)$/.test(name ?? '')
    ? name
    : undefined;
}

/** A copy of a feature of the game's that has nothing left to say becomes null, and is deleted. */
export function buildAnew(feature: Node, step: Step): void {
  const [type, config] = [vanillaName(feature.get('type')) ?? '', feature.get('config')];
  if (!config) return;
  const made = core(type, config);
  const replacesVanilla = formerType(step.owner?.replace(/^minecraft:/, '')) === type;
  const placement = preparation(type, config);
  if (made === step.owner) feature.become(null);
  else feature.become(replacesVanilla || !placement.length ? made : oneOf([{ feature: made, placement }]));
}

export function prepareForVanilla(placed: Node): void {
  const type = formerType(vanillaName(placed.get('feature')));
  const isPrepared = hasModifier(
    placed,
    (each) => isScatter(each) || vanillaName(each.get('type')) === 'block_predicate_filter',
  );
  if (type && !isPrepared) for (const modifier of preparation(type)) placed.get('placement')?.insert(modifier);
}

/** The catalyst and the shriekers became features of their own. */
export function splitSculkPatch(feature: Node): void {
  const [chance, shriekers] = [feature.take('catalyst_chance'), feature.take('extra_rare_growths')];
  const onFloor = typed('has_sturdy_face', { direction: 'up', offset: BELOW });
  const shrieker = { id: 'minecraft:sculk_shrieker', properties: { can_summon: 'true' } };
  const extras = [
    chance?.number
      ? {
          feature: simpleBlock(block('minecraft:sculk_catalyst')),
          placement: [typed('random_chance', { chance }), where(onFloor)],
        }
      : undefined,
    shriekers && shriekers.number !== 0
      ? {
          feature: simpleBlock(block(shrieker)),
          placement: [count(shriekers), offset(between(-2, 2), 0), where(inTag('air'), onFloor)],
        }
      : undefined,
  ];
  if (!extras.some(Boolean)) return;
  const steps = [feature, typed('overlay', { features: extras })];
  feature.become(typed('sequence', { features: steps.map((each) => ({ feature: each, placement: [] })) }));
}
