import { qualify } from '../../../core/id.js';
import { stringOf, valueAt } from '../../../core/value.js';
import { oneOfIds } from '../../predicates/parts.js';
import {
  anything,
  bool,
  dependent,
  type Fields,
  float,
  holderSet,
  id,
  int,
  lenient,
  list,
  map,
  opt,
  refine,
  type Schema,
  since,
  struct,
  until,
} from '../../vocabulary/index.js';
import { needing, needOf } from '../context.js';
import { numberProvider, wholeNumberProvider } from '../numbers.js';
import { addFlag, lootFunctionWith } from './parts.js';

function bonusFormula(): Schema {
  const byFormula = new Map([
    ['minecraft:uniform_bonus_count', struct({ parameters: struct({ bonusMultiplier: int() }) })],
    ['minecraft:binomial_with_bonus_count', struct({ parameters: struct({ extra: int(), probability: float() }) })],
    ['minecraft:ore_drops', struct({ parameters: opt(struct({})) })],
  ]);
  const unjudged = struct({ parameters: opt(anything) });
  return struct(
    { formula: oneOfIds('ore_drops', 'uniform_bonus_count', 'binomial_with_bonus_count') },
    dependent((value) => byFormula.get(qualify(stringOf(value.formula) ?? '')) ?? unjudged),
  );
}

function randomChoice(): Schema {
  const fields = struct({
    options: since('1.21', opt(holderSet('enchantment'))),
    include_additional_cost_component: since('26.1', opt(bool)),
  });
  return refine(fields, (value, walk) => {
    if (valueAt(value, 'include_additional_cost_component') === true) needOf(value, 'tradeCost', walk);
  });
}

/** The functions that enchant an item, or give more for an enchantment. */
export function enchantingFunctions(): Fields {
  const enchantment = id('enchantment');
  const perLevel = needing('attacker', lootFunctionWith({ count: numberProvider, limit: opt(int()) }));
  return {
    enchant_randomly: lootFunctionWith(
      {
        enchantments: until('1.21', opt(list(enchantment)), { renamedTo: 'options', sameValue: true }),
        only_compatible: since('1.21', opt(bool)),
      },
      randomChoice(),
    ),
    enchant_with_levels: lootFunctionWith(
      {
        levels: wholeNumberProvider,
        treasure: until('1.21', lenient(bool), {
          help: 'name the enchantments with "options": "#minecraft:on_random_loot"',
        }),
      },
      randomChoice(),
    ),
    set_enchantments: since(
      '1.17',
      lootFunctionWith({ enchantments: opt(map(enchantment, wholeNumberProvider)), add: addFlag() }),
    ),
    apply_bonus: since('1.14', needing('tool', lootFunctionWith({ enchantment }, bonusFormula()))),
    looting_enchant: until('1.21', perLevel, {
      renamedTo: 'enchanted_count_increase',
      help: 'give it "enchantment": "minecraft:looting"',
    }),
    enchanted_count_increase: since('1.21', struct({ enchantment }, perLevel)),
  };
}
