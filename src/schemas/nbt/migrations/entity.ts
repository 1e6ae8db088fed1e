import { NbtNumber } from '../../../core/value.js';
import type { Node } from '../../../syntax/tree/node.js';
import { COMMAND } from '../../commands/command.js';
import { EFFECT_LIST, EFFECTS_BY_NAME } from '../../items/migrations/effects.js';
import { ATTRIBUTE } from '../../items/migrations/modifiers.js';
import { ITEM_LIST, ITEM_STACK } from '../../items/migrations/stack.js';
import { PARTICLE } from '../../particle-migrations.js';
import { SAVED_TEXT } from '../../text/migrations/in-nbt.js';
import { changedMeaning, migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import {
  everyItem,
  idOf,
  joinPosition,
  lacksShape,
  many,
  members,
  one,
  packPosition,
  pairs,
  renameKeys,
  retype,
  type Visit,
} from '../../vocabulary/reshaping.js';
import { BLOCK_ENTITY } from './block-entity.js';
import { BLOCK_STATE } from './block-state.js';
import { gatherEquipment, noteInventorySearch, WORN_MOVED } from './equipment.js';
import { isOfType, mobMigrations } from './mobs.js';
import { objectMigrations } from './objects.js';
import { SPAWN_DATA, SPAWN_POTENTIAL } from './spawners.js';
import { convertUuid, joinUuid, moveUuid, UUIDS_AS_ARRAYS } from './uuids.js';

export const POSITIONS_AS_ARRAYS = 'a position is saved as three ints';
const SINGLE_ITEMS = 'Item item FireworksItem SaddleItem ArmorItem DecorItem body_armor_item Trident weapon';
/** The migrations of single types give these their successors. */
const SPLIT_TYPES = /^minecraft:(?:boat|chest_boat|potion)$/;

/** Leaves out the keys that hold no item, as the game now reports `{}` as a broken one. */
export function dropEmpty(data: Node | undefined, keys: string, step: Step): void {
  if (step.use !== 'whole') return;
  for (const key of keys.split(' ')) if (data?.get(key)?.isMap && !data.get(key)?.size) data.take(key);
}

function convertUuids(entity: Node, step: Step): void {
  for (const key of ['UUID', 'LoveCause', 'ConversionPlayer']) joinUuid(entity, key, key, step);
  joinUuid(entity, 'OwnerUUID', 'Owner', step);
  for (const key of ['OwnerUUID', 'owner', 'Owner']) moveUuid(entity, key, 'Owner', step);
  for (const key of ['Thrower', 'Target']) moveUuid(entity, key, key, step);
  moveUuid(entity, 'HurtBy', 'AngryAt', step);
  for (const uuid of entity.rename('TrustedUUIDs', 'Trusted')?.items ?? []) convertUuid(uuid, step);
  for (const gossip of entity.get('Gossips')?.items ?? []) joinUuid(gossip, 'Target', 'Target', step);
  const [leash, vehicle] = [entity.get('Leash'), entity.get('RootVehicle')];
  if (leash) joinUuid(leash, 'UUID', 'UUID', step);
  if (vehicle) joinUuid(vehicle, 'Attach', 'Attach', step);
}

/** The slots of a chest on a donkey or a llama came after those of its saddle and its armor. */
const PACKED_ITEM: Subject = subject(() => ({
  migrations: [
    changedMeaning('1.20.5', 'the chest of a donkey or a llama counts its slots from 0', (stack) => {
      const slot = stack.has('count') || stack.has('components') ? undefined : stack.get('Slot');
      if (slot?.number !== undefined) slot.become(new NbtNumber('byte', slot.number - 2));
    }),
  ],
}));

function declareParts(): Visit {
  const item = one(ITEM_STACK);
  const byKey = members({
    [`${SINGLE_ITEMS} SelectedItem`]: item,
    'HandItems ArmorItems equipment': many(ITEM_STACK),
    'Items Inventory EnderItems': one(ITEM_LIST),
    Offers: members({
      Recipes: everyItem(
        members({
          'buy buyB sell': (stack, step) =>
            step.visit(ITEM_STACK, stack, { use: step.use === 'test' ? step.useOf(stack) : 'whole' }),
        }),
      ),
    }),
    'CustomName LastOutput text description': one(SAVED_TEXT),
    'Passengers ender_pearls': many(ENTITY),
    'ShoulderEntityLeft ShoulderEntityRight': one(ENTITY),
    RootVehicle: members({ Entity: one(ENTITY) }),
    'Attributes attributes': many(ATTRIBUTE),
    'ActiveEffects active_effects Effects effects CustomPotionEffects custom_potion_effects': one(EFFECT_LIST),
    potion_contents: members({ custom_effects: one(EFFECT_LIST) }),
    'BlockState block_state DisplayState inBlockState carriedBlockState': one(BLOCK_STATE),
    'Particle custom_particle': one(PARTICLE),
    SpawnData: one(SPAWN_DATA),
    SpawnPotentials: many(SPAWN_POTENTIAL),
    Command: one(COMMAND),
    // A table that does not exist drops nothing, as the empty one did.
    'DeathLootTable LootTable': (table, step) => {
      if (idOf(table) !== 'minecraft:empty') step.rename('loot_table', table);
    },
  });
  return (entity, step) => {
    if (!entity.isMap) return;
    const id = entity.get('id');
    if (!SPLIT_TYPES.test(idOf(id) ?? '')) step.rename('entity_type', id);
    if (entity.has('Items') && isOfType(entity, step, /^(?:donkey|mule|\w*llama)$/, 'ChestedHorse')) {
      step.visitEach(PACKED_ITEM, entity.get('Items'));
    }
    if (entity.get('Potion')?.isMap) item(entity.get('Potion') as Node, step);
    const block = entity.get('TileEntityData');
    const use = step.useOf(block) === 'test' ? 'test' : 'placed';
    step.visit(BLOCK_ENTITY, block, { use, owner: idOf(entity.at('BlockState', 'Name')) });
    byKey(entity, step);
  };
}

/** The data of an entity or a player. Its type is its `id`, or else the owner. */
export const ENTITY: Subject = subject(() => ({
  parts: declareParts(),
  migrations: [
    migration('1.16', UUIDS_AS_ARRAYS, convertUuids),
    migration('1.20.2', EFFECTS_BY_NAME, (entity) =>
      renameKeys(entity, 'ActiveEffects>active_effects Effects>effects CustomPotionEffects>custom_potion_effects'),
    ),
    migration('1.20.5', 'item NBT became components', (entity, step) => {
      lacksShape(entity, step);
      dropEmpty(entity, SINGLE_ITEMS, step);
      for (const offer of entity.at('Offers', 'Recipes')?.items ?? []) {
        if (step.useOf(offer) !== 'test') dropEmpty(offer, 'buyB', step.using('whole'));
      }
    }),
    migration('1.20.5', POSITIONS_AS_ARRAYS, (entity, step) => {
      const keys = `Leash>leash HivePos>hive_pos FlowerPos>flower_pos BeamTarget>beam_target WanderTarget>wander_target
        PatrolTarget>patrol_target`;
      for (const [old, name] of pairs(keys)) packPosition(entity, old, name, step);
    }),
    migration('1.21', 'attributes are saved under keys in lower case', (entity, step) => {
      lacksShape(entity.rename('Attributes', 'attributes'), step);
    }),
    migration('1.21.5', 'what an entity wears and holds moved to equipment', gatherEquipment),
    changedMeaning('1.21.5', WORN_MOVED, noteInventorySearch),
    migration('1.21.5', 'FallDistance became fall_distance', (entity) => {
      retype(entity.rename('FallDistance', 'fall_distance'), 'double');
    }),
    migration('1.21.5', POSITIONS_AS_ARRAYS, (entity, step) => {
      const keys = 'Sleeping>sleeping_pos Bound>bound_pos A>anchor_pos HomePos>home_pos Tile>block_pos';
      for (const [prefix, name] of pairs(keys)) joinPosition(entity, prefix, name, step);
    }),
    ...mobMigrations(),
    ...objectMigrations(),
  ],
}));
