import { each } from '../../common/basics.js';
import { globalPos, profile, words } from '../../items/parts.js';
import { savedItem } from '../../items/stack.js';
import { nbtText } from '../../text/in-nbt.js';
import { anyId, anything, between, changes, list, type Schema, since, until } from '../../vocabulary/index.js';
import { freeCompound, items, positionKey, uuidKey } from '../fields.js';
import { type NbtRecord, type Records, record } from '../record.js';
import { unlessMatching } from '../saved-data.js';
import {
  blockPos,
  byte,
  double,
  flag,
  flagIfSet,
  integer,
  listOf,
  long,
  qualified,
  savedId,
  short,
  single,
  vector,
} from '../values.js';
import { ageable, equipped, impulse, living } from './bases.js';
import { inventory } from './inventory.js';

function offers(): Schema {
  const offer = record({
    ...each('buy buyB sell', savedItem),
    ...each('uses maxUses', integer),
    ...each('xp specialPrice demand', since('1.14', integer)),
    priceMultiplier: since('1.14', single),
    rewardExp: flag,
  });
  return record({ Recipes: listOf(offer) });
}

/** What a villager keeps as a zombie. */
export const villagerMemory: NbtRecord = record(() => {
  const gossip = record({
    Type: words('major_negative minor_negative major_positive minor_positive trading'),
    Value: integer,
    ...uuidKey('Target'),
  });
  return {
    Profession: until('1.14', integer, { renamedTo: 'VillagerData' }),
    VillagerData: since(
      '1.14',
      record({ level: integer, profession: savedId('villager_profession'), type: savedId('villager_type') }),
    ),
    VillagerDataFinalized: since('26.1', flag),
    Gossips: since('1.14', listOf(gossip)),
    Offers: offers(),
    Xp: since('1.14', integer),
  };
});

function player(): NbtRecord {
  const toRespawn = { renamedTo: 'respawn' };
  return record(
    {
      ...each('DataVersion playerGameType Score SelectedItemSlot foodLevel foodTickTimer', integer),
      ...each('XpLevel XpTotal XpSeed', integer),
      ...each('XpP foodExhaustionLevel foodSaturationLevel', single),
      previousPlayerGameType: since('1.16', integer),
      Dimension: changes(integer, ['1.16', qualified(anyId)]),
      SleepTimer: short,
      Sleeping: until('1.14', flag),
      seenCredits: flag,
      Inventory: inventory,
      EnderItems: items,
      SelectedItem: savedItem,
      abilities: record({
        ...each('walkSpeed flySpeed', single),
        ...each('mayfly flying invulnerable mayBuild instabuild', flag),
      }),
      ...each('SpawnX SpawnY SpawnZ', until('1.21.5', integer, toRespawn)),
      SpawnForced: until('1.21.5', flag, toRespawn),
      SpawnDimension: between('1.16', '1.21.5', qualified(anyId), toRespawn),
      SpawnAngle: between('1.16.2', '1.21.5', single, toRespawn),
      respawn: since(
        '1.21.5',
        record({
          pos: blockPos,
          dimension: qualified(anyId),
          forced: flag,
          angle: until('1.21.9', single, { renamedTo: 'yaw' }),
          ...each('yaw pitch', since('1.21.9', single)),
        }),
      ),
      LastDeathLocation: since('1.19', globalPos),
      enteredNetherPosition: until('1.21.5', record(each('x y z', double)), { renamedTo: 'entered_nether_pos' }),
      entered_nether_pos: since('1.21.5', vector('double', 3)),
      RootVehicle: record({ ...uuidKey('Attach'), Entity: freeCompound }),
      ...each('ShoulderEntityLeft ShoulderEntityRight recipeBook', freeCompound),
      warden_spawn_tracker: since(
        '1.19',
        record(each('cooldown_ticks ticks_since_last_warning warning_level', integer)),
      ),
      raid_omen_position: since('1.20.5', blockPos),
      spawn_extra_particles_on_fall: since('1.20.5', flag),
      ignore_fall_damage_from_current_explosion: between('1.20.5', '26.1', flag),
      ...impulse('1.20.5'),
      last_explosion_impact_pos: since('26.2', vector('double', 3)),
      ender_pearls: since('1.21.2', list(freeCompound)),
      post_effects: since('26.3', anything),
    },
    living,
  );
}

/** Players, traders, and the figures that stand in for people. */
export function people(): Records {
  const trader = record({ Inventory: inventory, Offers: offers() }, ageable);
  const layer = words('cape jacket left_sleeve right_sleeve left_pants_leg right_pants_leg hat');
  return {
    player: player(),
    villager: record(
      {
        ...each('Career CareerLevel Riches', until('1.14', integer, { renamedTo: 'VillagerData' })),
        Willing: until('1.14', flag),
        FoodLevel: since('1.14', byte),
        ...each('LastRestock LastGossipDecay', since('1.14', long)),
        RestocksToday: since('1.14', integer),
        AssignProfessionWhenSpawned: since('1.16', flag),
      },
      trader,
      villagerMemory,
    ),
    wandering_trader: record({ DespawnDelay: integer, ...positionKey('WanderTarget', 'wander_target') }, trader),
    armor_stand: record(
      {
        ...each('Invisible Small ShowArms NoBasePlate', flag),
        Marker: flagIfSet,
        DisabledSlots: integer,
        Pose: record(each('Head Body LeftArm RightArm LeftLeg RightLeg', vector('float', 3))),
      },
      equipped,
    ),
    mannequin: record(
      {
        profile: unlessMatching(profile),
        hidden_layers: list(layer),
        main_hand: words('left right'),
        pose: words('standing crouching swimming fall_flying sleeping'),
        description: nbtText,
        ...each('immovable hide_description', flag),
      },
      living,
    ),
  };
}
