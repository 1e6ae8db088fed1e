import { once } from '../../../core/collections.js';
import { NbtNumber } from '../../../core/value.js';
import type { Node } from '../../../syntax/tree/node.js';
import { COMMAND } from '../../commands/command.js';
import { BEE, COMPONENTS, POT_DECORATIONS } from '../../items/migrations/components.js';
import { EFFECTS_BY_NAME, nameEffect } from '../../items/migrations/effects.js';
import { blockEntityType } from '../../items/migrations/owners.js';
import { DYES, isGivenName, reshapeProfile } from '../../items/migrations/parts.js';
import { ITEM_LIST, ITEM_STACK } from '../../items/migrations/stack.js';
import { lockFor, NAMED_LOCKS } from '../../items/migrations/tests.js';
import { ITEM_PREDICATE } from '../../predicates/migrations/item.js';
import { SAVED_TEXT } from '../../text/migrations/in-nbt.js';
import {
  changedMeaning,
  type Migration,
  migration,
  type Step,
  type Subject,
  subject,
} from '../../vocabulary/migration.js';
import {
  fillDefaults,
  gather,
  idOf,
  lacksShape,
  lacksValue,
  many,
  members,
  named,
  nameNumber,
  nameOf,
  one,
  packPosition,
  pairs,
  renameKeys,
  type Visit,
} from '../../vocabulary/reshaping.js';
import { BLOCK_STATE } from './block-state.js';
import { dropEmpty, POSITIONS_AS_ARRAYS } from './entity.js';
import { allowCommands, moveToFront } from './signs.js';
import { SPAWN_DATA, SPAWN_POTENTIAL, trialConfig } from './spawners.js';
import { moveUuid, UUIDS_AS_ARRAYS } from './uuids.js';

const patternNames = once(() =>
  pairs(`b>base bl>square_bottom_left br>square_bottom_right tl>square_top_left tr>square_top_right bs>stripe_bottom
    ts>stripe_top ls>stripe_left rs>stripe_right cs>stripe_center ms>stripe_middle drs>stripe_downright
    dls>stripe_downleft ss>small_stripes cr>cross sc>straight_cross bt>triangle_bottom tt>triangle_top
    bts>triangles_bottom tts>triangles_top ld>diagonal_left rd>diagonal_up_right lud>diagonal_up_left
    rud>diagonal_right mc>circle mr>rhombus vh>half_vertical hh>half_horizontal vhr>half_vertical_right
    hhb>half_horizontal_bottom bo>border cbo>curly_border gra>gradient gru>gradient_up bri>bricks glb>globe
    cre>creeper sku>skull flo>flower moj>mojang pig>piglin`),
);

/** A migration for the types that `types` matches, and for data whose block is not known. */
function ofType(types: RegExp, release: string, change: string, apply: Migration['apply']): Migration {
  return migration(release, change, (data, step) => {
    const owner = idOf(data.get('id')) ?? step.owner;
    if (data.isMap && (!owner || types.test(blockEntityType(owner) ?? nameOf(owner) ?? ''))) apply(data, step);
  });
}

function namePatterns(banner: Node, step: Step): void {
  const layers = banner.rename('Patterns', 'patterns');
  if (lacksShape(layers, step)) return;
  for (const layer of layers?.items ?? []) {
    const code = layer.rename('Pattern', 'pattern');
    const name = !lacksValue(code, step) && patternNames().get(code?.string ?? '');
    if (name) code?.become(`minecraft:${name}`);
    nameNumber(layer.rename('Color', 'color'), DYES, step);
    fillDefaults(layer, { color: 'white' }, step);
  }
}

function nameOminousBanner(banner: Node, step: Step): void {
  if (step.use !== 'whole' || !isGivenName(banner.get('CustomName'))) return;
  const components = { 'minecraft:item_name': banner.get('CustomName'), 'minecraft:hide_additional_tooltip': {} };
  banner.replace('CustomName', { components });
}

function mapRecipes(furnace: Node): void {
  const count = furnace.take('RecipesUsedSize')?.number ?? 0;
  for (let index = 0; index < count && furnace.has(`RecipeLocation${index}`); index++) {
    const [recipe, amount] = [furnace.take(`RecipeLocation${index}`), furnace.take(`RecipeAmount${index}`)];
    if (recipe?.string) furnace.ensure('RecipesUsed').set(recipe.string, amount);
  }
}

function timeSong(jukebox: Node, step: Step): void {
  const [playing, now, started] = ['IsPlaying', 'TickCount', 'RecordStartTick'].map((key) => jukebox.take(key));
  const ticks = (now?.number ?? 0) - (started?.number ?? 0);
  const read = [playing, now, started].find((value) => value && step.useOf(value) === 'test');
  if (read) step.todo(read, 'use ticks_since_song_started, which is there while a song plays');
  else if (ticks > 0) jukebox.set('ticks_since_song_started', new NbtNumber('long', ticks));
}

function declareParts(): Visit {
  const [text, item] = [one(SAVED_TEXT), one(ITEM_STACK)];
  const config = trialConfig();
  const own = members({
    'CustomName custom_name LastOutput Text1 Text2 Text3 Text4': text,
    'FilteredText1 FilteredText2 FilteredText3 FilteredText4': text,
    'front_text back_text': members({ 'messages filtered_messages': many(SAVED_TEXT) }),
    Items: one(ITEM_LIST),
    'item Book RecordItem': item,
    components: one(COMPONENTS),
    Command: one(COMMAND),
    lock: one(ITEM_PREDICATE),
    'SpawnData spawn_data': one(SPAWN_DATA),
    SpawnPotentials: many(SPAWN_POTENTIAL),
    'normal_config ominous_config': config,
    'Bees bees': many(BEE),
    'sherds shards': one(POT_DECORATIONS),
    blockState: one(BLOCK_STATE),
    'LootTable loot_table': named('loot_table'),
    config: members({ key_item: item, loot_table: named('loot_table') }),
    server_data: members({ items_to_eject: one(ITEM_LIST) }),
    shared_data: members({ display_item: item }),
    id: named('block_entity_type'),
  });
  return (data, step) => {
    own(data, step);
    config(data, step);
  };
}

/** The data of a block. Its owner is the block, the item that places it, or its type. */
export const BLOCK_ENTITY: Subject = subject(() => ({
  parts: declareParts(),
  migrations: [
    ofType(/skull/, '1.16', UUIDS_AS_ARRAYS, (skull, step) =>
      moveUuid(skull.rename('Owner', 'SkullOwner'), 'Id', 'Id', step),
    ),
    ofType(/conduit/, '1.16', UUIDS_AS_ARRAYS, (conduit, step) => moveUuid(conduit, 'target_uuid', 'Target', step)),
    ofType(/furnace|smoker/, '1.16', 'the recipes that a furnace has used became a map', mapRecipes),
    ofType(/jigsaw/, '1.16', 'a jigsaw has a name and a target', (jigsaw) => {
      const type = jigsaw.get('attachement_type');
      if (type) jigsaw.replace('attachement_type', { name: type, target: type.copy() });
      jigsaw.rename('target_pool', 'pool');
    }),
    ofType(/sign/, '1.20', 'the text of a sign moved to front_text', moveToFront),
    ofType(/brushable|suspicious|pot/, '1.20', 'keys of pots and suspicious sand were renamed', (data) =>
      renameKeys(data, 'shards>sherds loot_table>LootTable loot_table_seed>LootTableSeed'),
    ),
    ofType(/beacon/, '1.20.2', EFFECTS_BY_NAME, (beacon, step) => {
      nameEffect(beacon, 'Primary', 'primary_effect', step);
      nameEffect(beacon, 'Secondary', 'secondary_effect', step);
    }),
    ofType(/beehive|end_gateway/, '1.20.5', POSITIONS_AS_ARRAYS, (data, step) => {
      packPosition(data, 'FlowerPos', 'flower_pos', step);
      packPosition(data, 'ExitPortal', 'exit_portal', step);
    }),
    ofType(/beehive/, '1.20.5', 'the bees of a hive have keys in snake case', (hive, step) => {
      for (const bee of hive.rename('Bees', 'bees')?.items ?? []) {
        renameKeys(bee, 'EntityData>entity_data TicksInHive>ticks_in_hive MinOccupationTicks>min_ticks_in_hive');
        fillDefaults(bee, { ticks_in_hive: 0, min_ticks_in_hive: 0 }, step);
      }
    }),
    ofType(/banner/, '1.20.5', 'the patterns of a banner are saved by name', (banner, step) => {
      namePatterns(banner, step);
      nameOminousBanner(banner, step);
    }),
    ofType(/skull/, '1.20.5', 'the owner of a head became its profile', (skull, step) => {
      const owner = skull.rename('SkullOwner', 'profile') ?? skull.rename('ExtraType', 'profile');
      if (owner) reshapeProfile(owner, step);
      skull.take('ExtraType');
    }),
    ofType(/trial_spawner/, '1.20.5', 'the settings of a trial spawner moved to normal_config', (spawner) => {
      const keys = `spawn_range total_mobs simultaneous_mobs total_mobs_added_per_player ticks_between_spawn
        simultaneous_mobs_added_per_player spawn_potentials loot_tables_to_eject`;
      gather(spawner, keys, 'normal_config');
    }),
    migration('1.20.5', 'item NBT became components', (data, step) => {
      if (!lacksShape(data, step)) dropEmpty(data, 'item Book RecordItem', step);
    }),
    ofType(/jukebox/, '1.21', 'a jukebox counts the ticks of its song', timeSong),
    migration('1.21.2', NAMED_LOCKS, (data, step) => {
      if (data.rename('Lock', 'lock')) lockFor(data, 'lock', step);
    }),
    ofType(/furnace|smoker/, '1.21.4', 'the times of a furnace were renamed', (furnace, step) => {
      renameKeys(furnace, 'CookTime>cooking_time_spent CookTimeTotal>cooking_total_time');
      const left = furnace.rename('BurnTime', 'lit_time_remaining');
      if (left && step.use === 'whole') furnace.set('lit_total_time', left.copy());
    }),
    changedMeaning('26.3', 'a sign needs allow_op_features to run commands and to fill in its text', allowCommands),
  ],
}));
