import { era } from '../../core/era.js';
import { elementsOf, type Value, valueAt } from '../../core/value.js';
import { describeValue } from '../../core/words.js';
import { each, noFields } from '../common/basics.js';
import { rgbColor } from '../items/parts.js';
import { transformation } from '../nbt/entities/displays.js';
import {
  anyId,
  anything,
  bool,
  dispatch,
  type Fields,
  float,
  id,
  int,
  lazy,
  list,
  oneOf,
  oneOrList,
  openStruct,
  opt,
  positiveFloat,
  refine,
  type Schema,
  since,
  string,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { DISPLAY_SLOTS } from './model.js';
import { asset, MISSING_MODEL, modelId } from './parts.js';
import { specialModel } from './special-models.js';

function tint(): Schema {
  const withDefault = struct({ default: rgbColor });
  return dispatch('type', 'tint_source_type', {
    constant: struct({ value: rgbColor }),
    custom_model_data: struct({ index: opt(int(0)), default: rgbColor }),
    dye: withDefault,
    firework: withDefault,
    grass: struct({ temperature: float(0, 1), downfall: float(0, 1) }),
    map_color: until('26.3', withDefault),
    potion: withDefault,
    team: withDefault,
  });
}

function conditionProperty(): Schema {
  return dispatch('property', 'item_model_condition', {
    ...each(
      'broken bundle/has_selected_item carried damaged extended_view fishing_rod/cast selected using_item view_entity',
      noFields,
    ),
    component: since('1.21.5', struct({ predicate: anyId, value: anything })),
    custom_model_data: struct({ index: opt(int(0)) }),
    has_component: struct({ component: id('data_component_type'), ignore_default: opt(bool) }),
    keybind_down: struct({ keybind: string() }),
  });
}

function numericProperty(): Schema {
  return dispatch('property', 'numeric_item_property', {
    ...each('bundle/fullness cooldown crossbow/pull', noFields),
    compass: struct({ target: oneOf('none', 'spawn', 'lodestone', 'recovery'), wobble: opt(bool) }),
    count: struct({ normalize: opt(bool) }),
    custom_model_data: struct({ index: opt(int(0)) }),
    damage: struct({ normalize: opt(bool) }),
    time: struct({ source: oneOf('daytime', 'moon_phase', 'random'), wobble: opt(bool) }),
    use_cycle: struct({ period: opt(positiveFloat()) }),
    use_duration: struct({ remaining: opt(bool) }),
  });
}

function refuseRepeatedCases(cases: Value, walk: Walk): void {
  const seen = new Set<string>();
  elementsOf(cases).forEach((entry, index) => {
    const when: Value = valueAt(entry, 'when') ?? null;
    const values: readonly Value[] = Array.isArray(when) ? when : [when];
    for (const value of values) {
      const key = JSON.stringify(value);
      if (seen.has(key)) {
        walk.fail({
          rule: invalidValue,
          message: `${describeValue(value)} has a case already`,
          below: [index, 'when'],
        });
      }
      seen.add(key);
    }
  });
}

function selectProperty(): Schema {
  const cases = (value: Schema, fields: Fields = {}): Schema =>
    struct({
      ...fields,
      cases: refine(list(struct({ when: oneOrList(value, 1), model: itemModel }), 1), refuseRepeatedCases),
    });
  // A component's value may itself be a list, so repeats cannot be told from the text.
  const componentCases = list(struct({ when: anything, model: itemModel }), 1);
  const variants = {
    block_state: cases(string(), { block_state_property: string() }),
    charge_type: cases(oneOf('none', 'arrow', 'rocket')),
    component: since('1.21.5', struct({ component: id('data_component_type'), cases: componentCases })),
    context_dimension: cases(anyId),
    context_entity_type: cases(anyId),
    custom_model_data: cases(string(), { index: opt(int(0)) }),
    display_context: cases(oneOf('none', ...DISPLAY_SLOTS, ['on_shelf', era.since('1.21.9')])),
    local_time: cases(string(), { pattern: string(), locale: opt(string()), time_zone: opt(string()) }),
    main_hand: cases(oneOf('left', 'right')),
    trim_material: cases(anyId),
  };
  const foreign = openStruct({ cases: opt(list(openStruct({ model: opt(itemModel) }))) });
  return dispatch('property', 'selectable_item_property', variants, { foreign });
}

const itemModel: Schema = lazy(() => {
  const placed = struct({ transformation: since('26.1', opt(transformation())) });
  const entries = list(struct({ threshold: float(), model: itemModel }));
  return dispatch('type', 'item_model_type', {
    ...each('bundle/selected_item empty', noFields),
    composite: struct({ models: list(itemModel) }, placed),
    condition: struct({ on_true: itemModel, on_false: itemModel }, placed, conditionProperty()),
    model: struct({ model: modelId, tints: opt(list(tint())) }, placed),
    range_dispatch: struct({ scale: opt(float()), entries, fallback: opt(itemModel) }, placed, numericProperty()),
    select: struct({ fallback: opt(itemModel) }, placed, selectProperty()),
    special: struct({ base: asset('models', MISSING_MODEL, { isBackdrop: true }), model: specialModel }, placed),
  });
});

export const itemDefinition: Schema = lazy(() =>
  struct({
    model: itemModel,
    hand_animation_on_swap: opt(bool),
    oversized_in_gui: since('1.21.6', opt(bool)),
    swap_animation_scale: since('1.21.11', opt(float())),
  }),
);
