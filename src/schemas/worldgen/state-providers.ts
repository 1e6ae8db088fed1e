import { chance, direction, each, interval, noFields, weightedList } from '../common/basics.js';
import { blockSet, blockState, blockStateObject } from '../common/block-state.js';
import { intProvider } from '../common/providers.js';
import {
  asInt,
  changes,
  dependent,
  dispatch,
  type Fields,
  float,
  holder,
  int,
  lazy,
  lenient,
  list,
  opt,
  positiveFloat,
  renamed,
  type Schema,
  since,
  string,
  struct,
  until,
} from '../vocabulary/index.js';
import { worldgenBlockPredicate } from './block-predicates.js';
import { noiseParameters } from './noise.js';

/** A variant under its name since 26.3, and under the longer one that it had before. */
function shortened(oldName: string, name: string, variant: Schema, first?: string): Fields {
  const old = renamed('26.3', name, variant);
  return { [oldName]: first ? since(first, old) : old, [name]: since('26.3', variant) };
}

/** A variant of the provider from 26.1. Before, only disks had one, with no `type`. */
export const ruleBasedProvider: Schema = lazy(() =>
  struct({
    fallback: changes(blockStateProvider, ['26.1', opt(blockStateProvider)]),
    // biome-ignore lint/suspicious/noThenProperty: the game names this field
    rules: list(struct({ if_true: worldgenBlockPredicate, then: blockStateProvider })),
  }),
);

const typedProvider = lazy(() => {
  const noise = { seed: int(), noise: noiseParameters, scale: positiveFloat() };
  const states = changes(list(blockState), ['1.21.6', list(blockState, 1)]);
  const entries = changes(list(struct({ data: blockState, weight: lenient(int()) }), 1), [
    '1.17',
    weightedList(blockState, 1),
  ]);
  const dualNoise = struct({
    ...noise,
    states,
    variety: interval(int(1, 64), 'min_inclusive', 'max_inclusive', asInt),
    slow_noise: noiseParameters,
    slow_scale: positiveFloat(),
  });
  const threshold = struct({
    ...noise,
    threshold: float(-1, 1),
    high_chance: chance,
    default_state: blockState,
    ...each('low_states high_states', states),
  });
  const randomized = struct({ source: blockStateProvider, property: string(), values: intProvider });
  const rotated = struct({
    state: changes(blockState, ['26.3', blockStateProvider]),
    direction: since('26.3', opt(direction)),
  });
  return dispatch('type', 'worldgen/block_state_provider_type', {
    ...shortened('simple_state_provider', 'simple', struct({ state: blockState })),
    ...shortened('weighted_state_provider', 'weighted', struct({ entries })),
    ...shortened('rotated_block_provider', 'rotated', rotated),
    ...shortened('randomized_int_state_provider', 'randomized_int', randomized, '1.17'),
    ...shortened('noise_provider', 'noise', struct({ ...noise, states }), '1.18'),
    ...shortened('dual_noise_provider', 'dual_noise', dualNoise, '1.18'),
    ...shortened('noise_threshold_provider', 'noise_threshold', threshold, '1.18'),
    ...shortened('rule_based_state_provider', 'rule_based', ruleBasedProvider, '26.1'),
    ...each('forest_flower_provider plain_flower_provider', until('1.18', noFields)),
    copy_properties: since('26.3', struct({ source: blockStateProvider })),
    random_block: since('26.3', struct({ blocks: blockSet })),
  });
});

/** A provider written out. From 26.3 a block state stands for the provider that always gives it. */
export const blockStateProviderFile: Schema = lazy(() =>
  dependent((value) => (value.type === undefined && (value.id ?? value.Name) ? blockStateObject : typedProvider)),
);

export const blockStateProvider: Schema = lazy(() =>
  changes(typedProvider, ['26.3', holder('worldgen/block_state_provider', blockStateProviderFile)]),
);
