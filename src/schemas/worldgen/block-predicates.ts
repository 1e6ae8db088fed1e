import { RULE_TESTS_NEED_THEIR_TAG } from '../../game/behaviour/worldgen.js';
import { blockId, blockPos, direction, each, noFields } from '../common/basics.js';
import { blockSet, blockState } from '../common/block-state.js';
import { heightmap, verticalAnchor } from '../common/heights.js';
import {
  anything,
  around,
  asInt,
  bareTag,
  changes,
  dispatch,
  float,
  holderSet,
  id,
  int,
  lazy,
  list,
  opt,
  type Schema,
  since,
  struct,
} from '../vocabulary/index.js';
import { biomeSet } from './references.js';

/** The game takes offsets of less than 16 blocks. The least int has no positive counterpart, so it passes too. */
export const nearOffset: Schema = lazy(() => {
  const step = around(int(-15, 15), (value, _walk, checkInner) => {
    if (asInt(value) !== -(2 ** 31)) checkInner();
  });
  return list(step, 3, 3);
});

export const worldgenBlockPredicate: Schema = lazy(() => {
  const offset = opt(nearOffset);
  return dispatch('type', 'block_predicate_type', {
    ...each('all_of any_of', struct({ predicates: list(worldgenBlockPredicate) })),
    ...each('inside_world_bounds replaceable solid', struct({ offset })),
    below_heightmap: since('26.4', struct({ heightmap })),
    has_sturdy_face: struct({ offset, direction }),
    height_range: since('26.3', struct(each('min_inclusive max_inclusive', verticalAnchor))),
    matching_biomes: since('26.2', struct({ biomes: biomeSet })),
    matching_block_tag: struct({ offset, tag: bareTag('block') }),
    matching_blocks: struct({ offset, blocks: blockSet }),
    matching_fluids: struct({
      offset,
      fluids: changes(list(id('fluid')), ['1.18.2', holderSet('fluid')]),
      state: since('26.4', opt(anything)),
    }),
    not: struct({ predicate: worldgenBlockPredicate }),
    true: noFields,
    unobstructed: since('1.21', struct({ offset: opt(blockPos) })),
    volume_match: since(
      '26.3',
      struct({ ...each('min max', list(int(-16, 16), 3, 3)), match: worldgenBlockPredicate }),
    ),
    would_survive: struct({ offset, state: blockState }),
  });
});

/** The test of an ore's target or of a processor's rule. */
export const ruleTest: Schema = lazy(() =>
  dispatch('predicate_type', 'rule_test', {
    ...each('all_of any_of', since('26.3', struct({ rules: list(ruleTest) }))),
    always_true: noFields,
    block_match: struct({ block: blockId }),
    blockstate_match: struct({ block_state: blockState }),
    height_match: since('26.3', struct(each('min_inclusive max_inclusive', int()))),
    not: since('26.3', struct({ rule: ruleTest })),
    random_block_match: struct({ block: blockId, probability: float() }),
    random_blockstate_match: struct({ block_state: blockState, probability: float() }),
    tag_match: struct({ tag: bareTag('block', { fails: RULE_TESTS_NEED_THEIR_TAG }) }),
  }),
);
