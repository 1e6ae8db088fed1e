import { qualify } from '../../../core/id.js';
import { elementsOf, stringOf, type Value, valueAt } from '../../../core/value.js';
import { componentPatch } from '../../items/components.js';
import { writtenData } from '../../items/custom-data.js';
import { legacyItemTag } from '../../items/legacy-tag.js';
import { attributeOperation, equipmentSlotGroup } from '../../items/parts.js';
import { snbtString } from '../../nbt/embedded.js';
import { uuidString } from '../../nbt/values.js';
import { checkShare } from '../../unlikely.js';
import {
  anyId,
  bool,
  changes,
  type Fields,
  hashedTag,
  holderSet,
  id,
  list,
  oneOf,
  oneOrList,
  opt,
  refine,
  type Schema,
  since,
  string,
  struct,
  until,
  type Walk,
} from '../../vocabulary/index.js';
import { invalidValue } from '../../vocabulary/rules.js';
import { countLimit, numberProvider, plainRange, wholeNumberProvider } from '../numbers.js';
import { addFlag, lootFunctionWith, lootItem } from './parts.js';

function attributeModifier(): Schema {
  return struct({
    attribute: changes(string(), ['1.16', id('attribute')]),
    name: until('1.21', string(), { renamedTo: 'id', harmless: true }),
    id: changes(opt(uuidString), ['1.21', anyId]),
    amount: numberProvider,
    operation: changes(oneOf('addition', 'multiply_base', 'multiply_total'), ['1.20.5', attributeOperation]),
    slot: oneOrList(equipmentSlotGroup, 1),
  });
}

function refuseRepeatedEffect(effects: Value, walk: Walk): void {
  const seen = new Set<string>();
  elementsOf(effects).forEach((effect, index) => {
    const name = stringOf(valueAt(effect, 'type'));
    if (name === undefined) return;
    const type = qualify(name);
    if (seen.has(type)) walk.fail({ rule: invalidValue, message: `${type} is listed twice`, below: [index, 'type'] });
    seen.add(type);
  });
}

function stewEffects(): Schema {
  const effects = list(
    struct({ type: id('mob_effect'), duration: changes(plainRange, ['1.17', wholeNumberProvider]) }),
  );
  return changes(effects, ['1.20.2', refine(effects, refuseRepeatedEffect)]);
}

/** The functions that change what the stack is, how large it is and what it does. */
export function stackFunctions(): Fields {
  const modifier = attributeModifier();
  return {
    set_count: lootFunctionWith({ count: wholeNumberProvider, add: addFlag() }),
    limit_count: since('1.14', lootFunctionWith({ limit: countLimit })),
    explosion_decay: since('1.14', lootFunctionWith({})),
    discard: since('1.21.11', lootFunctionWith({})),
    set_item: since('1.20.5', lootFunctionWith({ item: lootItem })),
    furnace_smelt: lootFunctionWith({ use_input_count: since('26.1', opt(bool)) }),
    set_damage: lootFunctionWith({
      damage: refine(
        numberProvider,
        checkShare('the durability that is left', 'the game takes anything above 1 as 1, which is no damage'),
      ),
      add: addFlag(),
    }),
    set_nbt: until('1.20.5', lootFunctionWith({ tag: snbtString(legacyItemTag) }), {
      renamedTo: 'set_custom_data',
      help: 'set_components sets what the game reads',
    }),
    set_custom_data: since('1.20.5', lootFunctionWith({ tag: writtenData })),
    set_components: since('1.20.5', lootFunctionWith({ components: componentPatch })),
    set_attributes: lootFunctionWith({
      modifiers: changes(list(modifier, 1), ['1.21', list(modifier)]),
      replace: since('1.20.5', opt(bool)),
    }),
    set_potion: since('1.18', lootFunctionWith({ id: id('potion') })),
    set_random_potion: since('26.1', lootFunctionWith({ options: opt(holderSet('potion')) })),
    set_stew_effect: since('1.14', lootFunctionWith({ effects: opt(stewEffects()) })),
    set_ominous_bottle_amplifier: since('1.20.5', lootFunctionWith({ amplifier: wholeNumberProvider })),
    set_instrument: since(
      '1.19',
      lootFunctionWith({ options: changes(hashedTag('instrument'), ['26.1', holderSet('instrument')]) }),
    ),
  };
}
