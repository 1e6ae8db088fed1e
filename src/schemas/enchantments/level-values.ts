import { numberOf, type Value, valueAt } from '../../core/value.js';
import {
  dispatch,
  either,
  float,
  lazy,
  list,
  refine,
  type Schema,
  since,
  struct,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';

function checkClamp(clamp: Value, walk: Walk): void {
  const min = numberOf(valueAt(clamp, 'min')) ?? -Infinity;
  const max = numberOf(valueAt(clamp, 'max')) ?? Infinity;
  if (max > min) return;
  walk.fail({ rule: invalidValue, message: `"max" must be more than the "min" of ${min}, not ${max}`, below: ['max'] });
}

/** A number that depends on the level of an enchantment. */
export const levelBasedValue: Schema = lazy(() =>
  either(
    float(),
    dispatch('type', 'enchantment_level_based_value_type', {
      linear: struct({ base: float(), per_level_above_first: float() }),
      clamped: refine(struct({ value: levelBasedValue, min: float(), max: float() }), checkClamp),
      fraction: struct({ numerator: levelBasedValue, denominator: levelBasedValue }),
      levels_squared: struct({ added: float() }),
      lookup: struct({ values: list(float()), fallback: levelBasedValue }),
      exponent: since('1.21.11', struct({ base: levelBasedValue, power: levelBasedValue })),
    }),
  ),
);
