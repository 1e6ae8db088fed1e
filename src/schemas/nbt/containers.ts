import { each } from '../common/basics.js';
import { componentValues } from '../items/components.js';
import { potDecorations } from '../items/content-components.js';
import { savedItem } from '../items/stack.js';
import { itemPredicate } from '../predicates/item.js';
import { customName } from '../text/in-nbt.js';
import { anyId, anything, between, changes, int, map, since, until } from '../vocabulary/index.js';
import { items, lootContainer, lootTable, renamedKey } from './fields.js';
import { type NbtRecord, type Records, record } from './record.js';
import { unlessMatching } from './saved-data.js';
import { byte, flag, intArray, integer, long, plainString, qualified, short, single } from './values.js';

/** What every block entity has. */
export const base: NbtRecord = record(() => ({
  id: qualified(anyId),
  ...each('x y z', integer),
  keepPacked: flag,
  components: since('1.20.5', componentValues),
}));

export const named: NbtRecord = record(() => ({ CustomName: customName }), base);

export const lockable: NbtRecord = record(
  () => ({
    Lock: until('1.21.2', plainString, { renamedTo: 'lock', help: 'it is now an item predicate' }),
    lock: since('1.21.2', unlessMatching(itemPredicate)),
  }),
  named,
);

/** The block entities that hold items. */
export function containers(): Records {
  const container = record({}, lockable, lootContainer);
  const ticks = changes(short, ['26.3', integer]);
  const speed = { speed_multiplier: since('26.3', single) };
  const furnace = record(
    {
      Items: items,
      ...renamedKey('1.21.4', 'BurnTime', 'lit_time_remaining', ticks),
      ...renamedKey('1.21.4', 'CookTime', 'cooking_time_spent', ticks),
      ...renamedKey('1.21.4', 'CookTimeTotal', 'cooking_total_time', ticks),
      lit_total_time: since('1.21.4', ticks),
      RecipesUsedSize: until('1.16', short),
      ...each('RecipeLocation0 RecipeAmount0', until('1.16', anything)),
      RecipesUsed: since('1.16', map(qualified(anyId), integer)),
      ...speed,
    },
    lockable,
  );
  const loot = { LootTable: lootTable, LootTableSeed: long, item: savedItem };
  return {
    ...each('barrel chest trapped_chest shulker_box dispenser dropper', container),
    hopper: record({ TransferCooldown: integer }, container),
    crafter: record({ ...each('crafting_ticks_remaining triggered', integer), disabled_slots: intArray() }, container),
    ...each('furnace blast_furnace smoker', furnace),
    brewing_stand: record(
      {
        Items: items,
        BrewTime: ticks,
        Fuel: changes(byte, ['26.3', integer]),
        ...each('total_brew_time total_fuel', since('26.3', integer)),
        ...speed,
      },
      lockable,
    ),
    campfire: record({ Items: items, ...each('CookingTimes CookingTotalTimes', intArray()) }, base),
    chiseled_bookshelf: record({ Items: items, last_interacted_slot: integer }, base),
    shelf: record({ Items: items, align_items_to_bottom: flag }, base),
    lectern: record({ Book: savedItem, Page: integer }, base),
    jukebox: record(
      {
        RecordItem: savedItem,
        IsPlaying: between('1.19', '1.21', flag),
        ...each('RecordStartTick TickCount', between('1.19', '1.21', long)),
        ticks_since_song_started: since('1.21', long),
      },
      base,
    ),
    decorated_pot: record({ ...renamedKey('1.20', 'shards', 'sherds', potDecorations), ...loot }, base),
    brushable_block: record(
      {
        ...loot,
        ...renamedKey('1.20', 'loot_table', 'LootTable', lootTable),
        ...renamedKey('1.20', 'loot_table_seed', 'LootTableSeed', long),
        hit_direction: int(),
      },
      base,
    ),
  };
}
