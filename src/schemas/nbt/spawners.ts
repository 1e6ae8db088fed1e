import { each } from '../common/basics.js';
import { spawnData, trialSpawnerConfig } from '../registries/blocks.js';
import { anything, changes, either, id, int, list, opt, since, struct, until } from '../vocabulary/index.js';
import { spawnedEntity } from './embedded.js';
import { lootTable } from './fields.js';
import { type NbtRecord, record } from './record.js';
import { codecUuid, integer, listOf, long, short } from './values.js';

export const spawner: NbtRecord = record(() => {
  const potential = struct({
    Entity: until('1.18', opt(spawnedEntity), { renamedTo: 'data', help: 'write data:{entity:{...}}' }),
    Weight: until('1.18', opt(integer), { renamedTo: 'weight', sameValue: true }),
    data: since('1.18', spawnData),
    weight: since('1.18', int(0)),
  });
  return {
    SpawnData: changes(spawnedEntity, ['1.18', spawnData]),
    SpawnPotentials: listOf(potential),
    ...each('Delay MinSpawnDelay MaxSpawnDelay SpawnCount SpawnRange MaxNearbyEntities RequiredPlayerRange', short),
  };
});

export const trialSpawner: NbtRecord = record(() => {
  const nowInConfig = until('1.20.5', anything, { help: 'it belongs in normal_config' });
  return {
    ...each('spawn_range ticks_between_spawn spawn_potentials loot_tables_to_eject', nowInConfig),
    ...each('total_mobs simultaneous_mobs total_mobs_added_per_player simultaneous_mobs_added_per_player', nowInConfig),
    ...each(
      'normal_config ominous_config',
      since('1.20.5', either(trialSpawnerConfig, since('1.21.2', id('trial_spawner')))),
    ),
    ...each('required_player_range target_cooldown_length total_mobs_spawned', integer),
    ...each('registered_players current_mobs', list(codecUuid)),
    ...each('cooldown_ends_at next_mob_spawns_at', long),
    spawn_data: spawnData,
    ejecting_loot_table: lootTable,
  };
});
