import { each } from '../../common/basics.js';
import { effectNumber, stewEffects, words } from '../../items/parts.js';
import { savedItem } from '../../items/stack.js';
import { between, type Fields, since, until } from '../../vocabulary/index.js';
import { items, LEFTOVER, positionKey, renamedKey, splitPositionKey, uuidHalves } from '../fields.js';
import { type Records, record } from '../record.js';
import { byte, flag, integer, listOf, long, plainString, savedId, uuid } from '../values.js';
import { ageable, animal, mob, neutral, vibrationListener, worn } from './bases.js';
import { inventory } from './inventory.js';

function owner(): Fields {
  return { OwnerUUID: until('1.16', plainString, { renamedTo: 'Owner' }), Owner: since('1.16', uuid) };
}

function variants(kind: string, looksSince: string, soundsSince: string): Fields {
  return {
    variant: since(looksSince, savedId(`${kind}_variant`)),
    sound_variant: since(soundsSince, savedId(`${kind}_sound_variant`)),
  };
}

function horses(): Records {
  const horse = record(
    {
      ...each('Bred EatingHaystack Tame', flag),
      Temper: integer,
      ...owner(),
      SaddleItem: until('1.21.5', savedItem, worn('saddle')),
    },
    animal,
  );
  const chested = record({ ChestedHorse: flag, Items: items }, horse);
  const bodyItem = until('1.20.5', savedItem, {
    renamedTo: 'body_armor_item',
    help: 'since 1.21.5 it is equipment.body',
  });
  const llama = record({ ...each('Variant Strength', integer), DecorItem: bodyItem }, chested);
  return {
    horse: record({ Variant: integer, ArmorItem: bodyItem }, horse),
    zombie_horse: horse,
    skeleton_horse: record({ SkeletonTrap: flag, SkeletonTrapTime: integer }, horse),
    ...each('donkey mule', chested),
    llama,
    trader_llama: record({ DespawnDelay: integer }, llama),
    ...each('camel camel_husk', record({ LastPoseTick: long, IsSitting: until('1.19.4', flag) }, horse)),
  };
}

function pets(): Records {
  const tamable = record({ Sitting: flag, ...owner() }, animal);
  return {
    cat: record(
      {
        CatType: until('1.19', integer, { renamedTo: 'variant' }),
        CollarColor: byte,
        ...variants('cat', '1.19', '26.1'),
      },
      tamable,
    ),
    ocelot: record(
      {
        Trusting: since('1.14', flag),
        CatType: until('1.14', integer),
        Sitting: until('1.14', flag),
        OwnerUUID: until('1.14', plainString),
      },
      animal,
    ),
    wolf: record(
      {
        Angry: until('1.16', flag, { renamedTo: 'AngerTime' }),
        CollarColor: byte,
        ...variants('wolf', '1.20.5', '1.21.5'),
      },
      tamable,
      neutral,
    ),
    parrot: record({ Variant: integer }, tamable),
    nautilus: tamable,
    zombie_nautilus: record({ variant: savedId('zombie_nautilus_variant') }, tamable),
  };
}

function swimmers(): Records {
  const fish = record({ FromBucket: flag }, mob);
  const growing = record({ ...each('Age ForcedAge', since('1.21.2', integer)), AgeLocked: since('26.1', flag) }, mob);
  return {
    cod: fish,
    salmon: record({ type: since('1.21.2', words('small medium large')) }, fish),
    pufferfish: record({ PuffState: integer }, fish),
    tropical_fish: record({ Variant: integer }, fish),
    tadpole: record({ Age: integer, AgeLocked: since('26.1', flag) }, fish),
    squid: growing,
    glow_squid: record({ DarkTicksRemaining: integer }, growing),
    dolphin: record(
      {
        ...each('TreasurePosX TreasurePosY TreasurePosZ', until('1.21.5', integer)),
        GotFish: flag,
        Moistness: integer,
      },
      growing,
    ),
    axolotl: record({ Variant: integer, FromBucket: flag }, animal),
    turtle: record(
      {
        ...renamedKey('1.21.5', 'HasEgg', 'has_egg', flag),
        ...splitPositionKey('HomePos', 'home_pos'),
        ...each('TravelPosX TravelPosY TravelPosZ', until('1.21.5', integer, LEFTOVER)),
      },
      animal,
    ),
  };
}

/** Passive and neutral creatures. */
export function animals(): Records {
  const saddled = record({ Saddle: until('1.21.5', flag, worn('saddle')) }, animal);
  const gene = words('normal lazy worried playful brown weak aggressive');
  return {
    ...horses(),
    ...pets(),
    ...swimmers(),
    allay: record(
      {
        CanDuplicate: until('1.21.5', flag),
        DuplicationCooldown: long,
        Inventory: inventory,
        listener: vibrationListener,
      },
      mob,
    ),
    armadillo: record({ state: words('idle rolling scared unrolling'), scute_time: integer }, animal),
    bat: record({ BatFlags: byte }, mob),
    bee: record(
      {
        ...positionKey('HivePos', 'hive_pos'),
        ...positionKey('FlowerPos', 'flower_pos'),
        ...each('HasNectar HasStung', flag),
        ...each('TicksSincePollination CannotEnterHiveTicks CropsGrownSincePollination', integer),
        Anger: until('1.16', integer, { renamedTo: 'AngerTime' }),
        HurtBy: until('1.16', plainString, { renamedTo: 'AngryAt' }),
      },
      animal,
      neutral,
    ),
    chicken: record({ IsChickenJockey: flag, EggLayTime: integer, ...variants('chicken', '1.21.5', '26.1') }, animal),
    cow: record(variants('cow', '1.21.5', '26.1'), animal),
    fox: record(
      {
        TrustedUUIDs: until('1.16', listOf(uuidHalves), { renamedTo: 'Trusted' }),
        Trusted: since('1.16', listOf(uuid)),
        Type: words('red snow'),
        ...each('Sleeping Sitting Crouching', flag),
      },
      animal,
    ),
    frog: record({ variant: savedId('frog_variant') }, animal),
    goat: record({ IsScreamingGoat: flag, ...each('HasLeftHorn HasRightHorn', since('1.19', flag)) }, animal),
    happy_ghast: record({ still_timeout: integer }, animal),
    hoglin: record({ ...each('IsImmuneToZombification CannotBeHunted', flag), TimeInOverworld: integer }, animal),
    mooshroom: record(
      {
        Type: since('1.14', words('red brown')),
        EffectId: between('1.14', '1.20.2', effectNumber, { renamedTo: 'stew_effects' }),
        EffectDuration: between('1.14', '1.20.2', integer, { renamedTo: 'stew_effects' }),
        stew_effects: since('1.20.2', stewEffects),
      },
      animal,
    ),
    panda: record(each('MainGene HiddenGene', gene), animal),
    pig: record(variants('pig', '1.21.5', '26.1'), saddled),
    polar_bear: record({}, animal, neutral),
    rabbit: record(each('RabbitType MoreCarrotTicks', integer), animal),
    sheep: record({ Sheared: flag, Color: byte }, animal),
    sniffer: animal,
    strider: saddled,
    sulfur_cube: record(
      { ...each('Size pickup_timer fuse', integer), ...each('wasOnGround from_bucket', flag) },
      ageable,
    ),
  };
}
