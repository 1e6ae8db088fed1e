import { each } from '../common/basics.js';
import { anyBlockEntity } from '../nbt/block-entities.js';
import { attributeName, oldModifier } from '../nbt/entities/attributes.js';
import { entityByOptionalId } from '../nbt/entities/index.js';
import { record } from '../nbt/record.js';
import { savedData, unlessMatching } from '../nbt/saved-data.js';
import { byte, flag, intArray, integer, listOf, orEmpty, plainString, short, uuid } from '../nbt/values.js';
import { customName } from '../text/in-nbt.js';
import {
  anything,
  changes,
  either,
  id,
  lazy,
  map,
  openStruct,
  renamed,
  type Schema,
  since,
} from '../vocabulary/index.js';
import { effectInstance, equipmentSlot } from './parts.js';
import { savedItem } from './stack.js';

/** The owner of a player head. */
export const oldProfile: Schema = lazy(() =>
  record({
    Id: changes(plainString, ['1.16', uuid]),
    Name: plainString,
    Properties: map(plainString, listOf(record(each('Value Signature', plainString)))),
  }),
);

/** Only the keys that no author would pick for data of their own: `title` or `map` may be anything on another item. */
function knownKeys(): Schema {
  // An enchantment that does not exist is the usual way to get the glint alone.
  const enchantments = listOf(record({ id: plainString, lvl: short }));
  const explosion = record({ Type: byte, ...each('Flicker Trail', flag), ...each('Colors FadeColors', intArray()) });
  return record({
    ...each('Damage RepairCost HideFlags CustomPotionColor', integer),
    CustomModelData: since('1.14', integer),
    Unbreakable: flag,
    ...each('CanDestroy CanPlaceOn', listOf(plainString)),
    ...each('Enchantments StoredEnchantments', enchantments),
    AttributeModifiers: listOf(record({ AttributeName: attributeName, Slot: equipmentSlot }, oldModifier)),
    display: record({
      Name: customName,
      Lore: listOf(changes(plainString, ['1.14', customName])),
      ...each('color MapColor', integer),
      LocName: plainString,
    }),
    Trim: since('1.19.4', record({ material: id('trim_material'), pattern: id('trim_pattern') })),
    Potion: orEmpty(id('potion')),
    CustomPotionEffects: renamed('1.20.2', 'custom_potion_effects', listOf(effectInstance)),
    custom_potion_effects: since('1.20.2', listOf(effectInstance)),
    SkullOwner: either(plainString, oldProfile),
    ChargedProjectiles: listOf(savedItem),
    Fireworks: record({ Flight: byte, Explosions: listOf(explosion) }),
    BlockStateTag: map(plainString, anything),
    BlockEntityTag: savedData('merge', record({ Base: integer }, anyBlockEntity())),
    EntityTag: savedData('merge', entityByOptionalId),
  });
}

/** The `tag` of an item before 1.20.5. Keys of the author's own are normal in it. */
export const legacyItemTag: Schema = lazy(() => unlessMatching(savedData('load', openStruct({}, knownKeys()))));
