import { each } from '../../common/basics.js';
import { words } from '../../items/parts.js';
import { anything, changes, since, until } from '../../vocabulary/index.js';
import { LEFTOVER, positionKey, renamedKey, savedBlockState, splitPositionKey, uuidKey } from '../fields.js';
import { type Records, record } from '../record.js';
import { blockPos, byte, flag, integer, long, plainString, short, single, uuid } from '../values.js';
import { mob, neutral, vibrationListener } from './bases.js';
import { inventory } from './inventory.js';
import { villagerMemory } from './people.js';

function raiders(): Records {
  const raider = record(
    {
      ...each('Patrolling PatrolLeader CanJoinRaid', since('1.14', flag)),
      ...each('Wave RaidId', since('1.14', integer)),
      ...positionKey('PatrolTarget', 'patrol_target'),
    },
    mob,
  );
  return {
    witch: raider,
    ...each('evoker illusioner', record({ SpellTicks: integer }, raider)),
    pillager: record({ Inventory: inventory }, raider),
    ravager: record(each('AttackTick RoarTick StunTick', integer), raider),
    vindicator: record({ Johnny: flag }, raider),
  };
}

function zombies(): Records {
  const zombie = record(
    { ...each('IsBaby CanBreakDoors', flag), ...each('InWaterTime DrownedConversionTime', integer) },
    mob,
  );
  return {
    ...each('zombie husk drowned', zombie),
    zombie_villager: record({ ConversionTime: integer, ...uuidKey('ConversionPlayer') }, zombie, villagerMemory),
    zombie_pigman: record({ Anger: short, HurtBy: plainString }, zombie),
    zombified_piglin: record({ Anger: until('1.16', short, { renamedTo: 'AngerTime' }) }, zombie, neutral),
  };
}

/** Hostile mobs, bosses and golems. */
export function monsters(): Records {
  const piglin = record({ IsImmuneToZombification: flag, TimeInOverworld: integer }, mob);
  return {
    ...raiders(),
    ...zombies(),
    ...each('blaze breeze cave_spider elder_guardian giant guardian silverfish spider', mob),
    ...each('parched stray wither_skeleton', mob),
    bogged: record({ sheared: flag }, mob),
    ...each('creaking creaking_transient', record({ home_pos: since('1.21.4', blockPos) }, mob)),
    creeper: record({ ...each('powered ignited', flag), Fuse: short, ExplosionRadius: byte }, mob),
    ender_dragon: record(
      { DragonPhase: integer, DragonDeathTime: since('1.17', integer), sitting_damage_received: since('26.1', single) },
      mob,
    ),
    enderman: record({ carriedBlockState: savedBlockState }, mob, neutral),
    endermite: record({ Lifetime: integer, PlayerSpawned: until('1.17', flag) }, mob),
    ghast: record({ ExplosionPower: changes(integer, ['1.17', byte]) }, mob),
    phantom: record({ ...splitPositionKey('A', 'anchor_pos'), ...renamedKey('1.21.5', 'Size', 'size', integer) }, mob),
    piglin: record({ ...each('IsBaby CannotHunt', flag), Inventory: inventory }, piglin),
    piglin_brute: piglin,
    shulker: record(
      { ...each('AttachFace Peek Color', byte), ...each('APX APY APZ', until('1.17', integer, LEFTOVER)) },
      mob,
    ),
    skeleton: record({ StrayConversionTime: since('1.17', integer) }, mob),
    ...each('slime magma_cube', record({ Size: integer, wasOnGround: flag }, mob)),
    vex: record(
      {
        ...splitPositionKey('Bound', 'bound_pos'),
        ...renamedKey('1.21.5', 'LifeTicks', 'life_ticks', integer),
        owner: since('1.21.6', uuid),
      },
      mob,
    ),
    warden: record({ anger: record({ suspects: anything }), listener: vibrationListener }, mob),
    wither: record({ Invul: integer }, mob),
    zoglin: record({ IsBaby: flag }, mob),
    copper_golem: record(
      { next_weather_age: long, weather_state: words('unaffected exposed weathered oxidized') },
      mob,
    ),
    iron_golem: record({ PlayerCreated: flag }, mob, neutral),
    snow_golem: record({ Pumpkin: flag }, mob),
  };
}
