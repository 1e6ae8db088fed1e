import { type Value, valueAt } from '../../core/value.js';
import { axis, chance, each, noFields, onceLenient, refuse, throwing } from '../common/basics.js';
import { blockSet, blockState, blockTag } from '../common/block-state.js';
import { heightmap } from '../common/heights.js';
import { intProviderIn } from '../common/providers.js';
import { freeCompound } from '../nbt/from-json.js';
import {
  asInt,
  changes,
  decodes,
  dispatch,
  either,
  float,
  holder,
  id,
  int,
  lazy,
  lenient,
  list,
  opt,
  refine,
  type Schema,
  since,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { ruleTest } from './block-predicates.js';

/** Both distances default to 0. */
function checkDistances(test: Value, walk: Walk): void {
  const [min = 0, max = 0] = ['min_dist', 'max_dist'].map((key) => {
    const distance = valueAt(test, key) ?? 0;
    return decodes(int(), distance, walk) ? asInt(distance) : 0;
  });
  if (!(min >= max)) return;
  const help = 'give a "max_dist" that is more than "min_dist"; both default to 0';
  throwing(walk, () => refuse(walk, [], `the distances run from ${min} to ${max}`, help));
}

const positionTest = lazy(() => {
  const fields = struct({
    ...each('min_chance max_chance', onceLenient(float())),
    ...each('min_dist max_dist', onceLenient(int())),
  });
  const linear = refine(fields, checkDistances);
  return dispatch('predicate_type', 'pos_rule_test', {
    always_true: noFields,
    linear_pos: linear,
    axis_aligned_linear_pos: struct({ axis: onceLenient(axis) }, linear),
  });
});

const processorRule = lazy(() => {
  const modifier = dispatch('type', 'rule_block_entity_modifier', {
    ...each('clear passthrough', noFields),
    append_loot: struct({ loot_table: id('loot_table', { fails: false, effect: 'the block gives no loot' }) }),
    append_static: struct({ data: freeCompound }),
  });
  return struct({
    ...each('input_predicate location_predicate', ruleTest),
    position_predicate: lenient(positionTest),
    output_state: blockState,
    output_nbt: until('1.20', opt(freeCompound), { help: 'use a block_entity_modifier of the type append_static' }),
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
    gravity: struct({ heightmap: onceLenient(heightmap), offset: onceLenient(int()) }),
    protected_blocks: since('1.17', struct({ value: blockTag })),
    rule: struct({ rules: list(processorRule) }),
  }),
);

export const processorListFile: Schema = lazy(() => either(struct({ processors: list(processor) }), list(processor)));

export const processorList: Schema = lazy(() => holder('worldgen/processor_list', processorListFile));
