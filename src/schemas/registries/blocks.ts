import { direction, each, interval, weightedList } from '../common/basics.js';
import { equipmentSlot } from '../items/parts.js';
import { spawnedEntity } from '../nbt/embedded.js';
import {
  around,
  asInt,
  bool,
  decodes,
  either,
  float,
  id,
  int,
  lazy,
  list,
  map,
  oneOf,
  opt,
  type Schema,
  struct,
  swallowed,
} from '../vocabulary/index.js';
import { blockStateProvider } from '../worldgen/state-providers.js';
import { soundEvent } from './sounds.js';

const lootTableName = lazy(() => id('loot_table', { fails: false, effect: 'it gives no items' }));

export const spawnData: Schema = lazy(() => {
  // A range that cannot be read falls back to every level, but one that can must lie within them.
  const range = (end: Schema): Schema => interval(end, 'min_inclusive', 'max_inclusive', asInt);
  const [anyRange, levels] = [range(int()), range(int(0, 15))];
  const unreadable = swallowed(anyRange);
  const light = opt(
    around(levels, (value, walk, checkLevels) =>
      decodes(anyRange, value, walk) ? checkLevels() : unreadable.check(value, walk),
    ),
  );
  return struct({
    entity: spawnedEntity,
    custom_spawn_rules: opt(struct(each('block_light_limit sky_light_limit', light))),
    equipment: opt(
      struct({ loot_table: lootTableName, slot_drop_chances: opt(either(float(), map(equipmentSlot, float()))) }),
    ),
  });
});

export const trialSpawnerConfig: Schema = lazy(() =>
  struct({
    spawn_range: opt(int(1, 128)),
    ...each(
      'total_mobs total_mobs_added_per_player simultaneous_mobs simultaneous_mobs_added_per_player',
      opt(float(0)),
    ),
    ticks_between_spawn: opt(int(0)),
    spawn_potentials: opt(weightedList(spawnData)),
    loot_tables_to_eject: opt(weightedList(lootTableName)),
    items_to_drop_when_ominous: opt(lootTableName),
  }),
);

/** What a tool turns blocks into, as an axe strips logs. */
export const blockTransformer: Schema = lazy(() => {
  const transform = struct({
    block_state_provider: blockStateProvider,
    sound: opt(soundEvent),
    particle: opt(oneOf('none', 'scrape', 'wax_on', 'wax_off')),
    disallowed_faces: opt(list(direction)),
    loot: opt(lootTableName),
    drop_strategy: opt(oneOf('clicked_face', 'from_middle')),
    transform_type: opt(oneOf('single_block', 'copper_chest')),
    ...each('update_from_neighbors consume_on_use', opt(bool)),
    item_damage_per_use: opt(int(0)),
  });
  return list(transform, 1, 200);
});
