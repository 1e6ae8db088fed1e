import { each } from '../../common/basics.js';
import { adventurePredicate } from '../../items/general-components.js';
import { effectInstance } from '../../items/parts.js';
import { savedItem } from '../../items/stack.js';
import { anyId, between, changes, int, renamed, since, until } from '../../vocabulary/index.js';
import { freeCompound, LEFTOVER, savedBlockState, uuidHalves, uuidKey } from '../fields.js';
import { type NbtRecord, type Records, record } from '../record.js';
import { byte, double, flag, integer, listOf, orEmpty, qualified, savedId, short, uuid, vector } from '../values.js';
import { entity } from './bases.js';

const IN_ITEM = { help: 'set the component potion_contents of its item' };

function stuckInBlock(firstWithout: string): NbtRecord {
  return record({
    ...each('xTile yTile zTile', until(firstWithout, integer, LEFTOVER)),
    inGround: until(firstWithout, flag),
  });
}

/** What is shot or thrown. */
export function projectiles(): Records {
  const projectile = record(
    {
      Owner: since('1.16', uuid),
      LeftOwner: since('1.16', flag),
      HasBeenShot: since('1.17', flag),
      can_break: since('26.3', adventurePredicate),
    },
    entity,
  );
  const arrow = record(
    {
      life: short,
      ...each('shake pickup', byte),
      ...each('inGround crit', flag),
      player: until('1.17', flag),
      inBlockState: savedBlockState,
      damage: double,
      PierceLevel: since('1.14', byte),
      SoundEvent: since('1.14', qualified(anyId)),
      ShotFromCrossbow: between('1.14', '1.21', flag, { renamedTo: 'weapon' }),
      weapon: since('1.21', savedItem),
      item: since('1.20.3', savedItem),
      ...uuidKey('Owner', 'OwnerUUID'),
    },
    projectile,
    stuckInBlock('1.14'),
  );
  const thrown = record(
    {
      shake: until('1.16', byte, LEFTOVER),
      owner: until('1.16', uuidHalves, { renamedTo: 'Owner' }),
      Item: since('1.14', savedItem),
    },
    projectile,
    stuckInBlock('1.16'),
  );
  const accelerating = record(
    {
      direction: until('1.16', vector('double', 3), { renamedTo: 'Motion', sameValue: true }),
      life: until('1.16', integer, LEFTOVER),
      power: until('1.21', vector('double', 3), { help: 'use Motion and acceleration_power' }),
      acceleration_power: since('1.21', double),
    },
    projectile,
    stuckInBlock('1.14'),
  );
  const fireball = record({ Item: since('1.14', savedItem) }, accelerating);
  const ownedByCompound = record({ Owner: changes(freeCompound, ['1.16', uuid]) }, projectile);
  return {
    arrow: record(
      {
        Potion: until('1.20.5', orEmpty(savedId('potion')), IN_ITEM),
        Color: until('1.20.5', integer, IN_ITEM),
        CustomPotionEffects: until('1.20.2', listOf(effectInstance), { renamedTo: 'custom_potion_effects' }),
        custom_potion_effects: between('1.20.2', '1.20.5', listOf(effectInstance), IN_ITEM),
      },
      arrow,
    ),
    spectral_arrow: record({ Duration: integer }, arrow),
    trident: record({ Trident: renamed('1.20.3', 'item', savedItem), DealtDamage: flag }, arrow),
    ...each('egg ender_pearl experience_bottle snowball', thrown),
    ...each('potion splash_potion lingering_potion', record({ Potion: renamed('1.16', 'Item', savedItem) }, thrown)),
    ...each('dragon_fireball wind_charge breeze_wind_charge', accelerating),
    small_fireball: fireball,
    fireball: record({ ExplosionPower: changes(integer, ['1.17', byte]) }, fireball),
    wither_skull: record({ dangerous: since('1.20.3', flag) }, accelerating),
    firework_rocket: record(
      { ...each('Life LifeTime', integer), FireworksItem: savedItem, ShotAtAngle: since('1.14', flag) },
      projectile,
    ),
    llama_spit: ownedByCompound,
    shulker_bullet: record(
      { Target: changes(freeCompound, ['1.16', uuid]), Dir: int(), Steps: integer, ...each('TXD TYD TZD', double) },
      ownedByCompound,
    ),
    fishing_bobber: projectile,
  };
}
