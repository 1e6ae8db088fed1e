import { enchantment, enchantmentProvider } from '../../schemas/enchantments/enchantment.js';
import { forbiddenReference } from '../../schemas/loot/rules.js';
import { tradeSet, villagerTrade } from '../../schemas/trades/trade.js';
import type { Pass } from '../../semantics/pass.js';

/** The registries that hold loot conditions, but are read when the world opens. */
export const enchantmentsPass: Pass = {
  name: 'enchantments',
  rules: [forbiddenReference],
  schemas: {
    enchantment,
    enchantment_provider: enchantmentProvider,
    villager_trade: villagerTrade,
    trade_set: tradeSet,
  },
};
