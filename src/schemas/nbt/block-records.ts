import { each } from '../common/basics.js';
import { hiveOccupants } from '../items/content-components.js';
import { oldProfile } from '../items/legacy-tag.js';
import { bannerLayers, dyeColor, profile, words } from '../items/parts.js';
import { savedItem } from '../items/stack.js';
import { customName, nbtName } from '../text/in-nbt.js';
import {
  anyId,
  between,
  int,
  lazy,
  lenient,
  list,
  renamed,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { base, containers, lockable, named } from './containers.js';
import { vibrationListener } from './entities/bases.js';
import {
  commandRunner,
  freeCompound,
  items,
  lootTable,
  positionKey,
  renamedKey,
  savedBlockState,
  uuidHalves,
} from './fields.js';
import { type NbtRecord, type Records, record } from './record.js';
import { unlessMatching } from './saved-data.js';
import { spawner, trialSpawner } from './spawners.js';
import {
  codecUuid,
  double,
  flag,
  integer,
  listOf,
  long,
  plainString,
  qualified,
  savedId,
  single,
  uuid,
} from './values.js';

export const signText: Schema = lazy(() =>
  struct({
    messages: listOf(nbtName, 4, 4),
    filtered_messages: lenient(listOf(nbtName, 4, 4)),
    color: lenient(dyeColor),
    has_glowing_text: lenient(flag),
  }),
);

function decorations(): Records {
  const toFront = { renamedTo: 'front_text', help: 'the four lines are its list messages' };
  const oldBee = record({ EntityData: freeCompound, ...each('TicksInHive MinOccupationTicks', integer) });
  return {
    sign: record(
      {
        ...each('Text1 Text2 Text3 Text4', until('1.20', customName, toFront)),
        ...each('FilteredText1 FilteredText2 FilteredText3 FilteredText4', between('1.17', '1.20', customName)),
        Color: between('1.14', '1.20', dyeColor, { renamedTo: 'front_text.color' }),
        GlowingText: between('1.17', '1.20', flag, { renamedTo: 'front_text.has_glowing_text' }),
        ...each('front_text back_text', since('1.20', signText)),
        is_waxed: since('1.20', flag),
        allow_op_features: since('26.3', flag),
      },
      base,
    ),
    banner: record(
      {
        Patterns: until('1.20.5', listOf(record({ Pattern: plainString, Color: integer })), { renamedTo: 'patterns' }),
        patterns: since('1.20.5', bannerLayers),
      },
      named,
    ),
    skull: record(
      {
        Owner: renamed('1.16', 'SkullOwner', oldProfile),
        SkullOwner: between('1.16', '1.20.5', oldProfile, { renamedTo: 'profile' }),
        ExtraType: until('1.20.5', plainString, { renamedTo: 'profile' }),
        profile: since('1.20.5', unlessMatching(profile)),
        custom_name: since('1.20.5', customName),
        note_block_sound: since('1.19.3', qualified(anyId)),
      },
      base,
    ),
    beehive: record(
      {
        ...positionKey('FlowerPos', 'flower_pos'),
        Bees: until('1.20.5', listOf(oldBee), { renamedTo: 'bees' }),
        bees: since('1.20.5', unlessMatching(hiveOccupants)),
      },
      base,
    ),
  };
}

function technical(): Records {
  return {
    command_block: record(each('powered auto conditionMet', flag), base, commandRunner),
    structure_block: record(
      {
        ...each('name author metadata', plainString),
        ...each('posX posY posZ sizeX sizeY sizeZ', integer),
        rotation: words('NONE CLOCKWISE_90 CLOCKWISE_180 COUNTERCLOCKWISE_90'),
        mirror: words('NONE LEFT_RIGHT FRONT_BACK'),
        mode: words('SAVE LOAD CORNER DATA'),
        ...each('ignoreEntities powered showair showboundingbox', flag),
        strict: since('1.21.5', flag),
        integrity: single,
        seed: long,
      },
      base,
    ),
    jigsaw: record(
      {
        attachement_type: until('1.16', plainString, { renamedTo: 'name' }),
        ...renamedKey('1.16', 'target_pool', 'pool', plainString),
        ...each('name target', since('1.16', plainString)),
        joint: since('1.16', words('rollable aligned')),
        final_state: plainString,
        ...each('placement_priority selection_priority', since('1.20.3', integer)),
      },
      base,
    ),
    piston: record(
      { blockState: savedBlockState, facing: int(), progress: single, ...each('extending source', flag) },
      base,
    ),
    test_block: record({ mode: words('start log fail accept'), message: plainString, powered: flag }, base),
    test_instance_block: record({ data: freeCompound, errors: since('1.21.9', list(freeCompound)) }, base),
  };
}

function vault(): NbtRecord {
  const players = list(codecUuid);
  const config = record({
    ...each('loot_table override_loot_table_to_display', lootTable),
    ...each('activation_range deactivation_range', double),
    key_item: savedItem,
  });
  const server = { rewarded_players: players, state_updating_resumes_at: long, items_to_eject: items };
  return record(
    {
      config,
      server_data: record({ ...server, total_ejections_needed: integer }),
      shared_data: record({ display_item: savedItem, connected_players: players, connected_particles_range: double }),
    },
    base,
  );
}

/** The data of each block entity, by its type. */
export function declareBlockEntities(): Records {
  const listener = since('1.19', vibrationListener);
  return {
    ...containers(),
    ...decorations(),
    ...technical(),
    ...each('bed bell copper_golem_statue daylight_detector end_portal ender_chest', base),
    enchanting_table: named,
    beacon: record(
      {
        Levels: integer,
        Primary: until('1.20.2', integer, { renamedTo: 'primary_effect' }),
        Secondary: until('1.20.2', integer, { renamedTo: 'secondary_effect' }),
        ...each('primary_effect secondary_effect', since('1.20.2', savedId('mob_effect'))),
      },
      lockable,
    ),
    comparator: record({ OutputSignal: integer }, base),
    conduit: record(
      { target_uuid: until('1.16', uuidHalves, { renamedTo: 'Target' }), Target: since('1.16', uuid) },
      base,
    ),
    creaking_heart: record({ creaking: codecUuid }, base),
    end_gateway: record({ Age: long, ExactTeleport: flag, ...positionKey('ExitPortal', 'exit_portal') }, base),
    mob_spawner: record({}, base, spawner),
    trial_spawner: record({}, base, trialSpawner),
    vault: vault(),
    potent_sulfur: record({ countdown: integer }, base),
    sculk_catalyst: record({ cursors: list(freeCompound) }, base),
    sculk_sensor: record({ last_vibration_frequency: integer, listener }, base),
    sculk_shrieker: record({ warning_level: integer, listener }, base),
  };
}
