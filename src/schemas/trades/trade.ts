import { TRADES_ARE_VALIDATED } from '../../game/behaviour/loot.js';
import { componentValues } from '../items/components.js';
import { comparedWhole } from '../items/custom-data.js';
import { itemStack } from '../items/stack.js';
import { validated } from '../items/stack-limits.js';
import { lootCondition } from '../loot/conditions.js';
import { inScope } from '../loot/context.js';
import { lootItem } from '../loot/functions/parts.js';
import { lootFunction } from '../loot/functions.js';
import { numberProvider, wholeNumberProvider } from '../loot/numbers.js';
import {
  anyId,
  bool,
  changes,
  holderSet,
  lazy,
  lenient,
  list,
  opt,
  renamed,
  type Schema,
  since,
  struct,
} from '../vocabulary/index.js';

export const villagerTrade: Schema = lazy(() => {
  const cost = struct({
    id: lootItem,
    count: opt(wholeNumberProvider),
    components: opt(comparedWhole(componentValues)),
  });
  const setting = (number: Schema): Schema => changes(lenient(number), ['26.3', opt(number)]);
  return inScope(
    { context: 'villager_trade', supplier: 'a villager trade', sealed: TRADES_ARE_VALIDATED },
    struct({
      wants: cost,
      additional_wants: opt(cost),
      gives: validated(itemStack, 'the trade gives nothing'),
      max_uses: setting(wholeNumberProvider),
      xp: setting(wholeNumberProvider),
      reputation_discount: setting(numberProvider),
      merchant_predicate: opt(lootCondition),
      given_item_modifiers: renamed('26.3', 'given_item_modifier', opt(list(lootFunction))),
      given_item_modifier: since('26.3', opt(lootFunction)),
      double_trade_price_enchantments: opt(holderSet('enchantment')),
    }),
  );
});

export const tradeSet: Schema = lazy(() =>
  struct({
    trades: holderSet('villager_trade'),
    amount: wholeNumberProvider,
    allow_duplicates: opt(bool),
    random_sequence: opt(anyId),
  }),
);
