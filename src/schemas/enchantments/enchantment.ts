import { intProvider } from '../common/providers.js';
import { equipmentSlotGroup } from '../items/parts.js';
import { textComponent } from '../text/component.js';
import { dispatch, holderSet, id, int, lazy, list, opt, type Schema, struct } from '../vocabulary/index.js';
import { effectComponents } from './components.js';

export const enchantment: Schema = lazy(() => {
  const cost = struct({ base: int(), per_level_above_first: int() });
  return struct({
    description: textComponent,
    supported_items: holderSet('item'),
    primary_items: opt(holderSet('item')),
    exclusive_set: opt(holderSet('enchantment')),
    slots: list(equipmentSlotGroup),
    weight: int(1, 1024),
    max_level: int(1, 255),
    min_cost: cost,
    max_cost: cost,
    anvil_cost: int(0),
    effects: opt(effectComponents),
  });
});

export const enchantmentProvider: Schema = lazy(() => {
  const enchantments = holderSet('enchantment');
  return dispatch('type', 'enchantment_provider_type', {
    single: struct({ enchantment: id('enchantment'), level: intProvider }),
    by_cost: struct({ enchantments, cost: intProvider }),
    by_cost_with_difficulty: struct({ enchantments, min_cost: int(1, 10_000), max_cost_span: int(0, 10_000) }),
  });
});
