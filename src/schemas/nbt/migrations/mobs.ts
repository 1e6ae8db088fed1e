/** What changed for single kinds of mob, and for players. */
import { Node } from '../../../syntax/tree/node.js';
import { EFFECTS_BY_NAME, renameStewEffect } from '../../items/migrations/effects.js';
import { type Migration, migration, type Step } from '../../vocabulary/migration.js';
import {
  floatOf,
  gather,
  idOf,
  joinPosition,
  lacksValue,
  nameNumber,
  nameOf,
  renameKeys,
  retype,
  spelledLike,
  taken,
} from '../../vocabulary/reshaping.js';
import { ALWAYS_DROPS } from './equipment.js';

const CATS = 'tabby black red siamese british_shorthair calico persian ragdoll white jellie all_black';
/** By profession, and within one by career. */
const CAREERS = [
  'farmer fisherman shepherd fletcher',
  'librarian cartographer',
  'cleric',
  'armorer weaponsmith toolsmith',
  'butcher leatherworker',
  'nitwit',
];

export function typeOf(entity: Node, step: Step): string | undefined {
  return nameOf(idOf(entity.get('id')) ?? step.owner);
}

/** Where the type is not known, a key that only such an entity has decides. */
export function isOfType(entity: Node, step: Step, types: RegExp, telling = ''): boolean {
  const type = typeOf(entity, step);
  return type === undefined ? telling.split(' ').some((key) => entity.has(key)) : types.test(type);
}

/** Renames a key that other types of entity have kept. */
export function renameShared(entity: Node, step: Step, type: string, old: string, name: string): void {
  const value = entity.get(old);
  if (typeOf(entity, step) === type) entity.rename(old, name);
  else if (value && typeOf(entity, step) === undefined) step.todo(value, `if this is a ${type}, write ${name}`);
}

export function changeType(entity: Node, type: string): void {
  entity.get('id')?.become(spelledLike(entity.get('id')?.string, type));
}

/** Removes keys that the game no longer has. To read one is a fault that only a person can fix. */
export function dropKeys(entity: Node, keys: string, step: Step): void {
  for (const key of keys.split(' ')) {
    const value = entity.get(key);
    if (value && step.use === 'test') step.todo(value, `${key} is no longer saved: do without it`);
    else entity.take(key);
  }
}

function gatherVillagerData(villager: Node, step: Step): void {
  const [profession, career] = [villager.get('Profession'), villager.get('Career')];
  if (!profession || lacksValue(profession, step) || lacksValue(career, step)) return;
  const careers = CAREERS[profession.number ?? 0]?.split(' ') ?? ['none'];
  profession.become(`minecraft:${careers[(career?.number ?? 1) - 1] ?? careers[0]}`);
  villager.take('Career');
  gather(villager, 'Profession>profession CareerLevel>level', 'VillagerData');
}

function moveBodyArmor(mob: Node, step: Step): void {
  const isHorse = mob.has('ArmorItem');
  if (!(mob.rename('ArmorItem', 'body_armor_item') ?? mob.rename('DecorItem', 'body_armor_item'))) return;
  if (step.use === 'test') return;
  mob.set('body_armor_drop_chance', floatOf(ALWAYS_DROPS));
  // A horse kept a copy of its armor in the slot for the chest.
  if (!isHorse) return;
  mob.at('ArmorItems', 2)?.become({});
  mob.at('ArmorDropChances', 2)?.become(floatOf(0.085));
}

function gatherRespawn(player: Node, step: Step): void {
  joinPosition(player, 'Spawn', 'SpawnPos', step);
  gather(player, 'SpawnPos>pos SpawnAngle>angle SpawnDimension>dimension SpawnForced>forced', 'respawn');
  const entered = player.rename('enteredNetherPosition', 'entered_nether_pos');
  if (!entered?.isMap) return;
  const subscript = entered.size === 1 ? String('xyz'.indexOf(entered.keys[0] as string)) : undefined;
  entered.become(Object.assign(Node.of(['x', 'y', 'z'].map((axis) => entered.get(axis))), { subscript }));
}

export function mobMigrations(): Migration[] {
  return [
    migration('1.14', 'a tamed ocelot became a cat', (mob, step) => {
      if (typeOf(mob, step) === 'ocelot' && mob.get('CatType')?.number) changeType(mob, 'cat');
    }),
    migration('1.14', 'the profession of a villager moved to VillagerData', gatherVillagerData),
    migration('1.16', 'the memories of a mob can expire', (mob) => {
      for (const memory of mob.at('Brain', 'memories')?.children ?? []) {
        if (!memory.has('value')) memory.become({ value: memory });
      }
    }),
    migration('1.16', 'anger is saved as AngerTime', (mob, step) => {
      retype(mob.rename('Anger', 'AngerTime'), 'int');
      if (mob.has('Angry')) step.todo(mob.get('Angry'), 'use AngerTime and AngryAt');
    }),
    migration('1.16', "a player's dimension is saved as an id", (player, step) => {
      const dimension = step.use === 'test' ? player.get('Dimension') : undefined;
      if (!dimension || lacksValue(dimension, step) || dimension.number === undefined) return;
      dimension.become(`minecraft:${['the_nether', 'overworld', 'the_end'][dimension.number + 1]}`);
    }),
    migration('1.19', 'the variant of a cat is an id', (cat, step) => {
      nameNumber(cat.rename('CatType', 'variant'), CATS, step, 'minecraft:');
    }),
    migration('1.20.2', EFFECTS_BY_NAME, (mooshroom, step) => {
      const effect = taken(mooshroom, 'EffectId EffectDuration');
      if (effect) renameStewEffect(mooshroom.ensure('stew_effects', [effect]).at(0) as Node, step);
    }),
    migration('1.20.5', 'the armor of a horse and the carpet of a llama became body_armor_item', moveBodyArmor),
    migration('1.21.5', 'keys of mobs were renamed or removed', (mob, step) => {
      renameKeys(mob, 'LifeTicks>life_ticks HasEgg>has_egg');
      if (mob.has('anchor_pos')) mob.rename('Size', 'size');
      else renameShared(mob, step, 'phantom', 'Size', 'size');
      dropKeys(mob, 'TravelPosX TravelPosY TravelPosZ TreasurePosX TreasurePosY TreasurePosZ CanDuplicate', step);
    }),
    migration('1.21.5', "a player's spawn point moved to respawn", gatherRespawn),
    migration('1.21.9', 'the angle of a spawn point became a yaw and a pitch', (player) => {
      player.get('respawn')?.rename('angle', 'yaw');
    }),
    migration('1.21.11', 'anger is saved as angry_at and anger_end_time', (mob, step) => {
      mob.rename('AngryAt', 'angry_at');
      const time = mob.get('AngerTime');
      if (time && step.use === 'test') step.todo(time, 'use anger_end_time, which is a game time');
    }),
    migration('26.2', 'HurtByTimestamp was removed', (mob, step) => dropKeys(mob, 'HurtByTimestamp', step)),
  ];
}
