import { era } from '../../../core/era.js';
import { each } from '../../common/basics.js';
import { dyeColor, effectInstance, potionContents } from '../../items/parts.js';
import { savedItem } from '../../items/stack.js';
import { particle } from '../../particles.js';
import { paintingVariant } from '../../registries/decorations.js';
import { anything, between, changes, either, oneOf, renamed, since, until } from '../../vocabulary/index.js';
import { anyBlockEntity } from '../block-entities.js';
import {
  commandRunner,
  freeCompound,
  LEFTOVER,
  lootContainer,
  positionKey,
  renamedKey,
  savedBlockState,
  splitPositionKey,
  uuidHalves,
  uuidKey,
} from '../fields.js';
import { type NbtRecord, type Records, record } from '../record.js';
import { savedData, unlessMatching, withOwnKeys } from '../saved-data.js';
import { spawner } from '../spawners.js';
import { byte, double, flag, integer, listOf, long, plainString, savedId, short, single, uuid } from '../values.js';
import { entity, leash } from './bases.js';

const WOODS = ['oak', 'spruce', 'birch', 'jungle', 'acacia', 'dark_oak'];
const LATER_WOODS = ['mangrove', 'cherry', 'pale_oak', 'poplar'];

function boats(): Records {
  const wood = oneOf(
    ...WOODS,
    ['mangrove', era.since('1.19')],
    ['bamboo', era.since('1.19.3')],
    ['cherry', era.since('1.19.4')],
  );
  const boat = record(
    { Type: until('1.21.2', wood, { help: 'each wood has its own entity type' }), leash: since('1.21', leash()) },
    entity,
  );
  const chestBoat = record({}, boat, lootContainer);
  const named = (suffix: string): string => [...WOODS, ...LATER_WOODS].map((name) => `${name}_${suffix}`).join(' ');
  return {
    ...each(`boat bamboo_raft ${named('boat')}`, boat),
    ...each(`chest_boat bamboo_chest_raft ${named('chest_boat')}`, chestBoat),
  };
}

function minecarts(): Records {
  const minecart = record(
    {
      CustomDisplayTile: until('1.21.5', flag, LEFTOVER),
      DisplayState: savedBlockState,
      DisplayOffset: integer,
      ...each('FlippedRotation HasTicked', since('1.21.2', flag)),
    },
    entity,
  );
  return {
    minecart,
    chest_minecart: record({}, minecart, lootContainer),
    hopper_minecart: record({ Enabled: flag, TransferCooldown: until('1.19.4', integer) }, minecart, lootContainer),
    command_block_minecart: record({}, minecart, commandRunner),
    furnace_minecart: record({ ...each('PushX PushZ', double), Fuel: short }, minecart),
    spawner_minecart: record({}, minecart, spawner),
    tnt_minecart: record(
      {
        ...renamedKey('1.21.4', 'TNTFuse', 'fuse', integer),
        explosion_power: since('1.21.2', single),
        explosion_speed_factor: since('1.21.4', single),
      },
      minecart,
    ),
  };
}

function hangings(): Records {
  const attached = record(splitPositionKey('Tile', 'block_pos'), entity);
  const variant = savedId('painting_variant');
  const frame = record(
    {
      ...each('Facing ItemRotation', byte),
      Item: savedItem,
      ItemDropChance: single,
      ...each('Invisible Fixed', since('1.16', flag)),
    },
    attached,
  );
  return {
    leash_knot: attached,
    cushion: record({ color: dyeColor }, attached),
    ...each('item_frame glow_item_frame', frame),
    painting: record(
      {
        ...renamedKey('1.19', 'Facing', 'facing', byte),
        Motive: renamed('1.19', 'variant', variant),
        variant: changes(null, ['1.19', variant], ['1.21', either(variant, paintingVariant)], ['1.21.6', variant]),
      },
      attached,
    ),
  };
}

function cloud(): NbtRecord {
  const inContents = { renamedTo: 'potion_contents' };
  return record(
    {
      ...each('Age Duration DurationOnUse WaitTime ReapplicationDelay', integer),
      ...each('Radius RadiusOnUse RadiusPerTick', single),
      ...uuidKey('Owner', 'OwnerUUID'),
      Particle: renamed('1.21.6', 'custom_particle', changes(plainString, ['1.20.5', particle])),
      custom_particle: since('1.21.6', particle),
      Color: until('1.20.5', integer, inContents),
      Potion: until('1.20.5', savedId('potion'), inContents),
      Effects: until('1.20.2', listOf(effectInstance), { renamedTo: 'effects' }),
      effects: between('1.20.2', '1.20.5', listOf(effectInstance), inContents),
      potion_contents: since('1.20.5', potionContents),
      potion_duration_scale: since('1.21.5', single),
    },
    entity,
  );
}

/** Vehicles, and the other entities that are neither alive nor in flight. */
export function objects(): Records {
  return {
    ...boats(),
    ...minecarts(),
    ...hangings(),
    area_effect_cloud: cloud(),
    lightning_bolt: entity,
    marker: record({ data: freeCompound }, entity),
    end_crystal: record({ ShowBottom: flag, ...positionKey('BeamTarget', 'beam_target') }, entity),
    evoker_fangs: record({ Warmup: integer, ...uuidKey('Owner', 'OwnerUUID') }, entity),
    experience_orb: record({ ...each('Age Health Value', short), Count: since('1.17', integer) }, entity),
    eye_of_ender: record({ Item: since('1.14', savedItem) }, entity),
    falling_block: record(
      {
        BlockState: savedBlockState,
        TileEntityData: unlessMatching(withOwnKeys(savedData('merge', anyBlockEntity))),
        ...each('Block Data TileID', until('1.13', anything, { renamedTo: 'BlockState' })),
        ...each('Time FallHurtMax', integer),
        FallHurtAmount: single,
        ...each('DropItem HurtEntities', flag),
        CancelDrop: since('1.20', flag),
      },
      entity,
    ),
    item: record(
      {
        ...each('Age Health PickupDelay', short),
        ...each('Owner Thrower', changes(uuidHalves, ['1.16', uuid])),
        Item: savedItem,
      },
      entity,
    ),
    ominous_item_spawner: record({ item: savedItem, spawn_item_after_ticks: long }, entity),
    tnt: record(
      {
        ...renamedKey('1.20.3', 'Fuse', 'fuse', short),
        block_state: since('1.20.3', savedBlockState),
        explosion_power: since('1.21.2', single),
        owner: since('1.21.6', uuid),
      },
      entity,
    ),
  };
}
