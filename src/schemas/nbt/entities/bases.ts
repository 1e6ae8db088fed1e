import { each } from '../../common/basics.js';
import { effectInstance, rgbColor } from '../../items/parts.js';
import { savedItem } from '../../items/stack.js';
import { anyNameOf, naming } from '../../names.js';
import { customName } from '../../text/in-nbt.js';
import {
  anyId,
  anything,
  between,
  either,
  type Fields,
  map,
  renamed,
  type Schema,
  since,
  until,
} from '../../vocabulary/index.js';
import { compoundOrSnbt } from '../embedded.js';
import { items, LEFTOVER, lootTableOrNone, renamedKey, splitPositionKey, uuidKey, xyz } from '../fields.js';
import { type NbtRecord, record } from '../record.js';
import { loadOnly } from '../saved-data.js';
import {
  blockPos,
  double,
  flag,
  flagIfSet,
  integer,
  listOf,
  long,
  plainString,
  savedId,
  short,
  single,
  uuid,
  vector,
} from '../values.js';
import { attributes } from './attributes.js';
import { entityWithId } from './index.js';

const SLOTS = 'mainhand offhand head chest legs feet body saddle';
const TO_EQUIPMENT = { renamedTo: 'equipment', help: 'name each slot, as in equipment:{head:{id:"stone"}}' };

export function worn(slot: string): { renamedTo: string } {
  return { renamedTo: `equipment.${slot}` };
}

function team(): Schema {
  return loadOnly(naming('team', plainString), 'use team= in a selector');
}

export const entity: NbtRecord = record(() => ({
  id: loadOnly(anything, 'use type= in a selector'),
  ...each('Pos Motion', vector('double', 3)),
  Rotation: vector('float', 2),
  FallDistance: renamed('1.21.5', 'fall_distance', single),
  fall_distance: since('1.21.5', double),
  ...each('Fire Air', short),
  ...each('OnGround Invulnerable', flag),
  ...each('NoGravity Silent Glowing CustomNameVisible', flagIfSet),
  HasVisualFire: since('1.17', flagIfSet),
  TicksFrozen: since('1.17', integer),
  PortalCooldown: integer,
  Dimension: until('1.16', integer, { ...LEFTOVER, help: 'only players still have it' }),
  ...uuidKey('UUID'),
  CustomName: customName,
  Tags: listOf(anyNameOf('tag')),
  Passengers: listOf(entityWithId),
  Riding: until('1.9', anything, { renamedTo: 'Passengers', help: 'the vehicle now lists its riders' }),
  data: since('1.21.5', compoundOrSnbt),
  invulnerable_time: since('26.3', integer),
  Team: since('26.3', team()),
}));

/** The explosion that threw an entity, which spares it fall damage. Only players had it at first. */
export function impulse(first: string): Fields {
  return {
    current_explosion_impact_pos: since(first, vector('double', 3)),
    current_impulse_context_reset_grace_time: since(first, integer),
  };
}

export const living: NbtRecord = record(
  () => ({
    ...each('Health AbsorptionAmount', single),
    ...each('HurtTime DeathTime', short),
    HurtByTimestamp: until('26.2', integer, LEFTOVER),
    FallFlying: flag,
    ...splitPositionKey('Sleeping', 'sleeping_pos'),
    Brain: since('1.14', record({ memories: map(savedId('memory_module_type'), anything) })),
    Attributes: until('1.21', attributes, { renamedTo: 'attributes', help: 'its keys are now id, base and modifiers' }),
    attributes: since('1.21', attributes),
    ActiveEffects: until('1.20.2', listOf(effectInstance), {
      renamedTo: 'active_effects',
      help: 'its keys are now id (a name), amplifier and duration',
    }),
    active_effects: since('1.20.2', listOf(effectInstance)),
    Team: team(),
    equipment: since('1.21.5', record(each(SLOTS, savedItem))),
    ...each('last_hurt_by_player last_hurt_by_mob', since('1.21.4', uuid)),
    ...each('last_hurt_by_player_memory_time ticks_since_last_hurt_by_mob', since('1.21.4', integer)),
    locator_bar_icon: since('1.21.6', record({ style: anyId, color: rgbColor })),
    ...impulse('26.1'),
  }),
  entity,
);

export const equipped: NbtRecord = record(
  () => each('HandItems ArmorItems', until('1.21.5', items, TO_EQUIPMENT)),
  living,
);

/** The fence or the entity that holds a lead. */
export function leash(): Schema {
  return either(blockPos, record({ UUID: uuid }));
}

export const mob: NbtRecord = record(
  () => ({
    HandDropChances: until('1.21.5', vector('float', 2), { renamedTo: 'drop_chances' }),
    ArmorDropChances: until('1.21.5', vector('float', 4), { renamedTo: 'drop_chances' }),
    body_armor_item: between('1.20.5', '1.21.5', savedItem, worn('body')),
    body_armor_drop_chance: between('1.20.5', '1.21.5', single, { renamedTo: 'drop_chances.body' }),
    drop_chances: since('1.21.5', record(each(SLOTS, single))),
    DeathLootTable: lootTableOrNone,
    DeathLootTableSeed: long,
    ...each('CanPickUpLoot PersistenceRequired LeftHanded', flag),
    NoAI: flagIfSet,
    Leashed: until('1.14', flag, LEFTOVER),
    Leash: until('1.20.5', record(uuidKey('UUID'), xyz), { renamedTo: 'leash' }),
    leash: since('1.20.5', leash()),
    home_radius: since('1.21.6', integer),
    home_pos: since('1.21.6', blockPos),
  }),
  equipped,
);

export const ageable: NbtRecord = record(
  () => ({ ...each('Age ForcedAge', integer), AgeLocked: since('26.1', flag) }),
  mob,
);

export const animal: NbtRecord = record(() => ({ InLove: integer, ...uuidKey('LoveCause') }), ageable);

/** A mob that attacks only when it is provoked. */
export const neutral: NbtRecord = record(() => ({
  AngerTime: since('1.16', integer),
  anger_end_time: since('1.21.11', long),
  ...renamedKey('1.21.11', 'AngryAt', 'angry_at', uuid, '1.16'),
}));

export const vibrationListener: NbtRecord = record(() => ({
  ...each('event selector source', anything),
  ...each('event_delay range', integer),
  event_distance: single,
}));
