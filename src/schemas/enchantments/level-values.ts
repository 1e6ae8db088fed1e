import { ordered } from '../common/basics.js';
import { asFloat, dispatch, either, float, lazy, list, type Schema, since, struct } from '../vocabulary/index.js';

/** A number that depends on the level of an enchantment. */
export const levelBasedValue: Schema = lazy(() =>
  either(
    float(),
    dispatch('type', 'enchantment_level_based_value_type', {
      linear: struct({ base: float(), per_level_above_first: float() }),
      clamped: ordered(struct({ value: levelBasedValue, min: float(), max: float() }), 'min', 'max', asFloat, 'below'),
      fraction: struct({ numerator: levelBasedValue, denominator: levelBasedValue }),
      levels_squared: struct({ added: float() }),
      lookup: struct({ values: list(float()), fallback: levelBasedValue }),
      exponent: since('1.21.11', struct({ base: levelBasedValue, power: levelBasedValue })),
    }),
  ),
);
