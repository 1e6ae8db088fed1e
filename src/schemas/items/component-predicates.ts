import { PRESENCE_PREDICATES } from '../../game/behaviour/nbt.js';
import { each } from '../common/basics.js';
import { doubleBounds, intBounds } from '../predicates/bounds.js';
import { effectsPredicate } from '../predicates/entity.js';
import { enchantmentPredicate, itemPredicate } from '../predicates/item.js';
import { textComponent } from '../text/component.js';
import {
  anyId,
  around,
  bool,
  changes,
  type Fields,
  holderSet,
  lazy,
  list,
  map,
  opt,
  type Schema,
  since,
  string,
  struct,
  type Walk,
} from '../vocabulary/index.js';
import { COMPONENTS } from './components.js';
import { customDataTest } from './custom-data.js';
import { KeyedSchemas } from './keyed.js';
import { attributeOperation, equipmentSlotGroup, fireworkShape } from './parts.js';

function collection(element: Schema): Schema {
  return opt(
    struct({
      contains: opt(list(element)),
      count: opt(list(struct({ test: element, count: intBounds }))),
      size: opt(intBounds),
    }),
  );
}

export const potionsPredicate: Schema = lazy(() =>
  changes(holderSet('potion'), [
    '26.3',
    struct({ potions: opt(holderSet('potion')), effects: collection(effectsPredicate) }),
  ]),
);

function declare(): Fields {
  const explosion = struct({ shape: opt(fireworkShape), ...each('has_twinkle has_trail', opt(bool)) });
  const modifier = struct({
    attribute: opt(holderSet('attribute')),
    id: opt(anyId),
    name: changes(opt(string()), ['1.21', null]),
    amount: opt(doubleBounds),
    operation: opt(attributeOperation),
    slot: opt(equipmentSlotGroup),
  });
  return {
    attribute_modifiers: struct({ modifiers: collection(modifier) }),
    ...each('bundle_contents container', struct({ items: collection(itemPredicate) })),
    custom_data: customDataTest,
    damage: struct(each('damage durability', opt(intBounds))),
    ...each('enchantments stored_enchantments', list(enchantmentPredicate)),
    firework_explosion: explosion,
    fireworks: struct({ explosions: collection(explosion), flight_duration: opt(intBounds) }),
    jukebox_playable: since('1.21', struct({ song: opt(holderSet('jukebox_song')) })),
    potion_contents: potionsPredicate,
    trim: struct({ material: opt(holderSet('trim_material')), pattern: opt(holderSet('trim_pattern')) }),
    'villager/variant': since('26.1', holderSet('villager_type')),
    writable_book_content: struct({ pages: collection(string()) }),
    written_book_content: struct({
      pages: collection(textComponent),
      ...each('author title', opt(string())),
      generation: opt(intBounds),
      resolved: opt(bool),
    }),
  };
}

const PREDICATES = new KeyedSchemas('data_component_predicate_type', declare);
const PRESENCE = struct({});

function testsPresence(name: string, walk: Walk): boolean {
  return walk.target.has(PRESENCE_PREDICATES) && !PREDICATES.declared(name, walk) && !!COMPONENTS.declared(name, walk);
}

/** What stands after `name~` in a command, or under `name` in `predicates`. */
export function componentPredicate(name: string, walk: Walk): Schema {
  return testsPresence(name, walk) ? PRESENCE : PREDICATES.value(name, walk);
}

export const componentPredicateType: Schema = lazy(() =>
  around(PREDICATES.key, (value, walk, checkInner) => {
    if (typeof value !== 'string' || !testsPresence(value, walk)) checkInner();
  }),
);

export const componentPredicates: Schema = lazy(() => map(componentPredicateType, componentPredicate));
