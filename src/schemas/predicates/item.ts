import { componentPredicates } from '../items/component-predicates.js';
import { componentValues } from '../items/components.js';
import { comparedWhole, customDataTest } from '../items/custom-data.js';
import {
  changes,
  extensible,
  holderSet,
  id,
  lazy,
  list,
  opt,
  renamed,
  type Schema,
  since,
  strictOpt,
  struct,
  until,
} from '../vocabulary/index.js';
import { intBounds } from './bounds.js';
import { nullable, numericItemData, testedTag } from './parts.js';

export const enchantmentPredicate: Schema = lazy(() =>
  nullable(
    struct({
      enchantment: renamed('1.21', 'enchantments', strictOpt(id('enchantment'))),
      enchantments: since('1.21', opt(holderSet('enchantment'))),
      levels: strictOpt(intBounds),
    }),
  ),
);

function movedToPredicates(name: string, schema: Schema): Schema {
  return until('1.20.5', strictOpt(schema), { help: `test minecraft:${name} under "predicates"` });
}

export const itemPredicate: Schema = lazy(() => {
  const enchantments = nullable(list(enchantmentPredicate));
  const fields = struct({
    item: until('1.17', opt(id('item')), { renamedTo: 'items', help: 'it takes a list' }),
    items: changes(null, ['1.17', strictOpt(list(id('item')))], ['1.20.5', opt(holderSet('item'))]),
    count: strictOpt(intBounds),
    data: until('1.20.2', opt(numericItemData)),
    tag: until('1.20.5', strictOpt(testedTag('item')), { help: 'write "items": "#tag"' }),
    durability: movedToPredicates('damage', intBounds),
    potion: movedToPredicates('potion_contents', id('potion')),
    enchantments: movedToPredicates('enchantments', enchantments),
    stored_enchantments: since('1.15', movedToPredicates('stored_enchantments', enchantments)),
    nbt: movedToPredicates('custom_data', nullable(customDataTest)),
    components: since('1.20.5', opt(comparedWhole(componentValues))),
    predicates: since('1.20.5', opt(componentPredicates)),
  });
  return nullable(extensible('item_predicate', fields));
});
