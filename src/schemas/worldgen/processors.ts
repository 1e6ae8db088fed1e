import { axis, chance, each, noFields } from '../common/basics.js';
import { blockSet, blockState, blockTag } from '../common/block-state.js';
import { heightmap } from '../common/heights.js';
import { intProviderIn } from '../common/providers.js';
import {
  changes,
  dispatch,
  either,
  float,
  holder,
  id,
  int,
  lazy,
  lenient,
  list,
  openStruct,
  opt,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { ruleTest } from './block-predicates.js';
import { onceLenient } from './references.js';

const positionTest = lazy(() => {
  const linear = struct({
    ...each('min_chance max_chance', onceLenient(float())),
    ...each('min_dist max_dist', onceLenient(int())),
  });
  return dispatch('predicate_type', 'pos_rule_test', {
    always_true: noFields,
    linear_pos: linear,
    axis_aligned_linear_pos: struct({ axis: lenient(axis) }, linear),
  });
});

const processorRule = lazy(() => {
  const modifier = dispatch('type', 'rule_block_entity_modifier', {
    ...each('clear passthrough', noFields),
    append_loot: struct({ loot_table: id('loot_table', { fails: false, effect: 'the block gives no loot' }) }),
    append_static: struct({ data: openStruct({}) }),
  });
  return struct({
    ...each('input_predicate location_predicate', ruleTest),
    position_predicate: lenient(positionTest),
    output_state: blockState,
    output_nbt: until('1.20', opt(openStruct({})), { help: 'use a block_entity_modifier of the type append_static' }),
    block_entity_modifier: since('1.20', lenient(modifier)),
  });
});

const processor: Schema = lazy(() =>
  dispatch('processor_type', 'worldgen/structure_processor', {
    ...each('blackstone_replace jigsaw_replacement lava_submerged_block nop', noFields),
    block_age: struct({ mossiness: float() }),
    block_ignore: struct({ blocks: list(blockState) }),
    block_rot: struct({
      integrity: changes(lenient(float()), ['1.19', chance]),
      rottable_blocks: since('1.19', opt(blockSet)),
    }),
    capped: since('1.20', struct({ delegate: processor, limit: intProviderIn(1) })),
    gravity: struct({ heightmap: lenient(heightmap), offset: lenient(int()) }),
    protected_blocks: since('1.17', struct({ value: blockTag })),
    rule: struct({ rules: list(processorRule) }),
  }),
);

export const processorListFile: Schema = lazy(() => either(struct({ processors: list(processor) }), list(processor)));

export const processorList: Schema = lazy(() => holder('worldgen/processor_list', processorListFile));
