import { chance, each, noFields } from '../common/basics.js';
import { blockState } from '../common/block-state.js';
import { verticalAnchor } from '../common/heights.js';
import {
  anyId,
  bool,
  changes,
  dispatch,
  either,
  failsWhenUsed,
  float,
  id,
  int,
  lazy,
  list,
  oneOf,
  opt,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { densityFunction } from './density-functions.js';
import { biomeSet } from './references.js';

export const caveSurface: Schema = lazy(() => oneOf('floor', 'ceiling'));

const materialCondition = lazy(() =>
  either(materialConditionFile, since('26.3', id('worldgen/material_condition', { track: true }))),
);

/** Called a surface rule until 26.3, when both rules and conditions got files of their own. */
export const materialRule: Schema = lazy(() =>
  either(materialRuleFile, since('26.3', id('worldgen/material_rule', { track: true }))),
);

export const materialConditionFile: Schema = lazy(() => {
  const depth = { surface_depth_multiplier: int(-20, 20), add_stone_depth: bool };
  const biomeNames = list(id('worldgen/biome', { fails: false, effect: 'the condition never holds for it' }));
  return dispatch('type', 'worldgen/material_condition_type', {
    ...each('above_preliminary_surface hole steep temperature', noFields),
    biome: struct({ biome_is: changes(biomeNames, ['26.2', biomeSet]) }),
    noise_threshold: struct({
      noise: failsWhenUsed(id('worldgen/noise'), 'the game crashes when it builds a surface with this rule'),
      ...each('min_threshold max_threshold', float()),
      is_3d: since('26.2', opt(bool)),
    }),
    not: struct({ invert: materialCondition }),
    stone_depth: struct({
      offset: int(),
      surface_type: caveSurface,
      add_surface_depth: bool,
      add_surface_secondary_depth: until('1.18.2', bool, { renamedTo: 'secondary_depth_range' }),
      secondary_depth_range: since('1.18.2', int()),
    }),
    vertical_gradient: struct({ random_name: anyId, ...each('true_at_and_below false_at_and_above', verticalAnchor) }),
    water: struct({ offset: int(), ...depth }),
    y_above: struct({ anchor: verticalAnchor, ...depth }),
  });
});

export const materialRuleFile: Schema = lazy(() =>
  dispatch('type', 'worldgen/material_rule_type', {
    bandlands: noFields,
    block: struct({ result_state: blockState }),
    condition: struct({ if_true: materialCondition, then_run: materialRule }),
    ore_vein: since(
      '26.3',
      struct({
        ...each('ore_block raw_ore_block filler_block', blockState),
        raw_ore_chance: chance,
        ...each('density richness filler_gap', densityFunction),
      }),
    ),
    sequence: struct({ sequence: list(materialRule) }),
  }),
);

/** What shaped the surface before there were surface rules. */
export const surfaceBuilder: Schema = lazy(() => {
  const builders = `badlands basalt_deltas default eroded_badlands frozen_ocean giant_tree_taiga gravelly_mountain mountain
    nether nether_forest nope shattered_savanna soul_sand_valley swamp wooded_badlands`;
  const config = struct(each('top_material under_material underwater_material', blockState));
  return dispatch('type', 'worldgen/surface_builder', each(builders, struct({ config })));
});
