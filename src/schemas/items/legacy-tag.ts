import { once } from '../../core/collections.js';
import type { Clock } from '../../core/era.js';
import { parseId } from '../../core/id.js';
import { nearest } from '../../core/near-miss.js';
import { type Compound, isCompound, numberOf, UNKNOWN } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { each } from '../common/basics.js';
import { anyBlockEntity } from '../nbt/block-entities.js';
import { attributeName, oldModifier } from '../nbt/entities/attributes.js';
import { entityByOptionalId } from '../nbt/entities/index.js';
import { type NbtRecord, record } from '../nbt/record.js';
import { savedData, unlessMatching } from '../nbt/saved-data.js';
import { byte, flag, intArray, integer, listOf, orEmpty, plainString, short, uuid } from '../nbt/values.js';
import { customName } from '../text/in-nbt.js';
import {
  anything,
  around,
  changes,
  either,
  id,
  idOrTag,
  lazy,
  map,
  openStruct,
  opt,
  type Schema,
  since,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { invalidId, unknownKey } from '../vocabulary/rules.js';
import { noteCustomData } from './custom-data.js';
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

/** One that does not exist is the usual way to get the glint alone, so only a likely slip is reported. */
function enchantmentId(): Schema {
  return around(id('enchantment'), (value, walk, checkInner) => {
    if (numberOf(value) !== undefined) {
      const help = 'write the name, such as "minecraft:sharpness" for 16';
      return walk.fail({ rule: invalidId, message: 'the numbers of enchantments were removed in 1.13', help });
    }
    const written = typeof value === 'string' ? parseId(value.toLowerCase()) : undefined;
    const isRecognisable =
      written && (walk.ids.status('enchantment', written) === 'present' || walk.ids.advise('enchantment', written));
    if (typeof value !== 'string' || isRecognisable) checkInner();
  });
}

/** A block or a #tag, which states and data may follow. */
function blockTest(): Schema {
  const block = idOrTag('block');
  return around(plainString, (value, walk, checkInner) => {
    if (typeof value === 'string') block.check(value.replace(/[[{].*/s, ''), walk);
    else checkInner();
  });
}

/** Only the keys that no author would pick for data of their own: `title` or `map` may be anything on another item. */
function knownKeys(): NbtRecord {
  const enchantments = listOf(record({ id: enchantmentId(), lvl: short }));
  const explosion = record({ Type: byte, ...each('Flicker Trail', flag), ...each('Colors FadeColors', intArray()) });
  return record({
    ...each('Damage RepairCost HideFlags CustomPotionColor', integer),
    CustomModelData: since('1.14', integer),
    Unbreakable: flag,
    ench: until('1.13', anything, { renamedTo: 'Enchantments', help: 'its ids are now names' }),
    ...each('CanDestroy CanPlaceOn', listOf(blockTest())),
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
    CustomPotionEffects: until('1.20.2', listOf(effectInstance), { renamedTo: 'custom_potion_effects' }),
    custom_potion_effects: since('1.20.2', listOf(effectInstance)),
    SkullOwner: either(plainString, oldProfile),
    ChargedProjectiles: listOf(savedItem),
    Fireworks: record({ Flight: byte, Explosions: listOf(explosion) }),
    BlockStateTag: map(plainString, anything),
    BlockEntityTag: savedData('merge', struct({ Base: opt(integer) }, anyBlockEntity)),
    EntityTag: savedData('merge', entityByOptionalId),
  });
}

const SHORTEST_DISTINCT_KEY = 9;

/** A key of the author's own is hardly ever one slip from a long key of the game, with a value that fits that. */
function keyMeantBy(key: string, tag: Compound, known: NbtRecord, walk: Walk): string | undefined {
  const { fields } = known.table(walk.target);
  const value = tag[key] ?? null;
  const isDisplay = isCompound(value) && ('Name' in value || 'Lore' in value);
  if (fields.has(key) || (key.length < SHORTEST_DISTINCT_KEY && !isDisplay)) return undefined;
  const meant = nearest(key, fields.keys(), 1);
  if (!meant || meant in tag) return undefined;
  const [mark, count] = [walk.mark(), walk.issues.length];
  known.check({ [meant]: value }, walk);
  const fits = walk.issues.length === count;
  walk.rewind(mark);
  return fits ? meant : undefined;
}

const gameKeys = once(knownKeys);

/** Whether the game itself reads and writes this key of an item's `tag`. */
export function isKeyOfTheGame(key: string, clock: Clock): boolean {
  return gameKeys().table(clock).fields.has(key);
}

/** The `tag` of an item before 1.20.5. Keys of the author's own are normal in it. */
export const legacyItemTag: Schema = lazy(() => {
  const known = gameKeys();
  const tag = around(openStruct({}, known), (value, walk, checkInner) => {
    checkInner();
    if (!isCompound(value)) return;
    const { closed, fields } = known.table(walk.target);
    // A key of another release is no key of the author's own. Alone, it is reported as in any closed record.
    for (const key of closed.keys()) if (key in value && !fields.has(key)) known.check({ [key]: UNKNOWN }, walk);
    for (const key in value) {
      const meant = closed.has(key) ? undefined : keyMeantBy(key, value, known, walk);
      if (!meant) continue;
      const message = `the key ${quote(key)} is not read here`;
      const effect = 'the item keeps it as data of your own';
      walk.warn({ rule: unknownKey, message, effect, help: `did you mean ${meant}?`, meant, below: [key], key: true });
    }
  });
  return around(unlessMatching(savedData('load', tag)), (value, walk, checkInner) => {
    noteCustomData(value, walk);
    checkInner();
  });
});
