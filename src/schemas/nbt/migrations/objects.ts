/** What changed for entities that are not alive. */
import { NbtNumber } from '../../../core/value.js';
import type { DraftMap, Node } from '../../../syntax/tree/node.js';
import { changedMeaning, type Migration, migration, type Step } from '../../vocabulary/migration.js';
import {
  doubleOf,
  fillDefaults,
  floatOf,
  gather,
  idOf,
  lacksValue,
  renameKeys,
  taken,
} from '../../vocabulary/reshaping.js';
import { changeType, dropKeys, isOfType, renameShared, typeOf } from './mobs.js';

const CLOUD_KEYS = 'Radius RadiusPerTick RadiusOnUse WaitTime ReapplicationDelay Particle effects potion_contents';
const FIREBALLS = /^(?:(?:small_|dragon_)?fireball|wither_skull)$/;
const WOODS = /^(?:oak|spruce|birch|jungle|acacia|cherry|dark_oak|mangrove|bamboo)$/;

function movePotion(entity: Node, step: Step): void {
  if (idOf(entity.get('Potion')) === 'minecraft:empty') entity.take('Potion');
  if (isOfType(entity, step, /^area_effect_cloud$/, CLOUD_KEYS)) {
    gather(entity, 'Potion>potion Color>custom_color effects>custom_effects', 'potion_contents');
  } else if (isOfType(entity, step, /^arrow$/, 'custom_potion_effects inGround pickup crit')) {
    const id = entity.has('Potion') ? 'minecraft:tipped_arrow' : 'minecraft:arrow';
    const contents = taken(entity, 'Potion>potion Color>custom_color custom_potion_effects>custom_effects');
    if (!contents) return;
    const item = entity.ensure('item', step.use === 'test' ? {} : { id, count: 1 });
    item.ensure('components').set('minecraft:potion_contents', contents);
  } else if (typeOf(entity, step) === undefined && entity.has('Potion')) {
    step.todo(entity.get('Potion'), 'write potion_contents for a cloud, and that component of item for an arrow');
  }
}

/** The push was a vector of its own, and now goes the way that the fireball moves. */
function convertPower(fireball: Node, step: Step): void {
  const power = fireball.get('power');
  if (!power) return;
  const parts = power.items.map(({ number }) => number);
  if (step.use === 'test' || parts.length !== 3 || parts.includes(undefined)) {
    step.todo(power, 'give the direction as Motion, and the strength as acceleration_power');
    return;
  }
  const strength = Number(Math.hypot(...(parts as number[])).toPrecision(6));
  const isMoving = fireball.get('Motion')?.items.some(({ number }) => number !== 0);
  if (strength && isMoving) step.todo(power, 'it now speeds up along its Motion: check that this is the way it went');
  const motion = strength && !isMoving ? power : undefined;
  fireball.replace('power', { Motion: motion, acceleration_power: doubleOf(strength) });
}

/** The type that a boat of this wood has from 1.21.2 on. */
export function boatOf(type: string, wood = 'oak'): string {
  const known = WOODS.test(wood) ? wood : 'oak';
  return `${known}_${known === 'bamboo' ? type.replace('boat', 'raft') : type}`;
}

function splitBoat(boat: Node, step: Step): void {
  const type = typeOf(boat, step);
  const wood = boat.get('Type');
  if (type === undefined ? !WOODS.test(wood?.string ?? '') : type !== 'boat' && type !== 'chest_boat') return;
  if (!type || !boat.has('id')) {
    if (wood) step.todo(wood, 'name the wood in the type of the entity, as in oak_boat');
  } else if (!lacksValue(wood, step)) {
    boat.take('Type');
    changeType(boat, boatOf(type, wood?.string));
  }
}

/** What an absent key meant before 1.21.5, where the game now takes another value. */
function formerDefaults(type: string | undefined): DraftMap | undefined {
  if (type === 'tnt') return { fuse: new NbtNumber('short', 0) };
  if (type !== 'area_effect_cloud') return undefined;
  return { Duration: 0, WaitTime: 0, ReapplicationDelay: 0, Radius: floatOf(0) };
}

export function objectMigrations(): Migration[] {
  return [
    migration('1.16', 'keys of projectiles were renamed', (entity) => {
      if (entity.get('Potion')?.isMap) entity.rename('Potion', 'Item');
      if (entity.has('Motion')) entity.take('direction');
      else entity.rename('direction', 'Motion');
    }),
    migration('1.17', 'who may pick up an arrow is only saved as pickup', (arrow) => {
      if (arrow.has('pickup')) arrow.take('player');
      else arrow.rename('player', 'pickup');
    }),
    migration('1.19', 'keys of paintings were renamed', (entity, step) => {
      if (isOfType(entity, step, /^painting$/, 'Motive')) renameKeys(entity, 'Motive>variant Facing>facing');
    }),
    migration('1.20.3', 'keys of TNT and tridents were renamed', (entity, step) => {
      if (!entity.has('ignited') && !entity.has('ExplosionRadius')) renameShared(entity, step, 'tnt', 'Fuse', 'fuse');
      entity.rename('Trident', 'item');
    }),
    migration('1.20.5', 'the potion of a cloud or an arrow became potion_contents', movePotion),
    migration('1.21', 'the power of a fireball became acceleration_power', convertPower),
    changedMeaning('1.21', 'a fireball speeds up unless its acceleration_power is 0', (entity, step) => {
      if (step.use !== 'whole' || !FIREBALLS.test(typeOf(entity, step) ?? '') || !entity.has('Motion')) return;
      if (!entity.has('power')) fillDefaults(entity, { acceleration_power: doubleOf(0) }, step);
    }),
    migration('1.21', 'an arrow saves the weapon that shot it', (arrow, step) => {
      const flag = arrow.get('ShotFromCrossbow');
      if (flag && !lacksValue(flag, step) && flag.boolean) {
        arrow.replace('ShotFromCrossbow', { weapon: flag.become({ id: 'minecraft:crossbow' }) });
      } else dropKeys(arrow, 'ShotFromCrossbow', step);
    }),
    migration('1.21.2', 'each wood has its own type of boat', splitBoat),
    migration('1.21.4', 'TNTFuse became fuse', (minecart) => minecart.rename('TNTFuse', 'fuse')),
    migration('1.21.5', 'a thrown potion became splash_potion or lingering_potion', (potion, step) => {
      if (typeOf(potion, step) !== 'potion') return;
      const isLingering = idOf(potion.at('Item', 'id')) === 'minecraft:lingering_potion';
      changeType(potion, isLingering ? 'lingering_potion' : 'splash_potion');
    }),
    migration('1.21.5', 'a minecart shows its DisplayState whenever it has one', (minecart, step) => {
      const isShown = step.use === 'test' ? undefined : minecart.take('CustomDisplayTile');
      if (isShown?.boolean === false && step.use === 'whole') taken(minecart, 'DisplayState DisplayOffset');
      else if (isShown?.boolean === false) step.todo(isShown, 'to hide the block, remove DisplayState');
    }),
    changedMeaning('1.21.5', 'a cloud or TNT that is given no times has other defaults', (entity, step) => {
      const defaults = step.use === 'whole' && formerDefaults(typeOf(entity, step));
      if (defaults) fillDefaults(entity, defaults, step);
    }),
    changedMeaning('1.21.5', "a cloud no longer shortens its potion's effects by itself", (cloud, step) => {
      const contents = cloud.get('potion_contents');
      if (contents?.string === undefined && !contents?.has('potion')) return;
      fillDefaults(cloud, { potion_duration_scale: floatOf(0.25) }, step);
    }),
    migration('1.21.6', 'the Particle of a cloud became custom_particle', (cloud, step) => {
      const particle = cloud.rename('Particle', 'custom_particle');
      // Only the default particle still takes its colour from the potion.
      if (step.use === 'whole' && idOf(particle?.get('type')) === 'minecraft:entity_effect')
        cloud.take('custom_particle');
    }),
  ];
}
