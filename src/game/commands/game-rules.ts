import { type Clock, perEra, toVersion } from '../../core/era.js';
import { SNAKE_CASE_GAME_RULES } from '../behaviour/commands.js';

/** The game rules with a type of value, by the releases that have them. */
type Rules = Readonly<Record<string, Readonly<Record<string, string>>>>;

const CAMEL_CASE: Rules = {
  bool: {
    '..': `announceAdvancements commandBlockOutput disableElytraMovementCheck doDaylightCycle doEntityDrops doFireTick
      doLimitedCrafting doMobLoot doMobSpawning doTileDrops doWeatherCycle keepInventory logAdminCommands mobGriefing
      naturalRegeneration reducedDebugInfo sendCommandFeedback showDeathMessages spectatorsGenerateChunks`,
    '1.14..': 'disableRaids',
    '1.15..': 'doImmediateRespawn doInsomnia doPatrolSpawning doTraderSpawning drowningDamage fallDamage fireDamage',
    '1.16..': 'forgiveDeadPlayers universalAnger',
    '1.17..': 'freezeDamage',
    '1.19..': 'doWardenSpawning',
    '1.19.3..': `blockExplosionDropDecay globalSoundEvents lavaSourceConversion mobExplosionDropDecay
      tntExplosionDropDecay waterSourceConversion`,
    '1.19.4..': 'doVinesSpread',
    '1.20.2..': 'enderPearlsVanishOnDeath',
    '1.20.3..': 'projectilesCanBreakBlocks',
    '1.21.2..': 'disablePlayerMovementCheck',
    '1.21.5..': 'allowFireTicksAwayFromPlayer tntExplodes',
    '1.21.6..': 'locatorBar',
    '1.21.9..': 'allowEnteringNetherUsingPortals commandBlocksEnabled pvp spawnMonsters spawnerBlocksEnabled',
  },
  int: {
    '..': 'maxCommandChainLength maxEntityCramming randomTickSpeed spawnRadius',
    '1.17..': 'playersSleepingPercentage',
    '1.19.3..': 'snowAccumulationHeight',
    '1.19.4..': 'commandModificationBlockLimit',
    '1.20.3..': 'maxCommandForkCount playersNetherPortalCreativeDelay playersNetherPortalDefaultDelay',
  },
  'int(0..32)': { '1.20.5..1.21.9': 'spawnChunkRadius' },
  'int(1..1000)': { '1.21.2..': 'minecartMaxSpeed' },
};

/** These are ids, so each may also be written with `minecraft:`. */
const SNAKE_CASE: Rules = {
  bool: {
    '..': `advance_time advance_weather allow_entering_nether_using_portals block_drops block_explosion_drop_decay
      command_block_output command_blocks_work drowning_damage elytra_movement_check ender_pearls_vanish_on_death
      entity_drops fall_damage fire_damage forgive_dead_players freeze_damage global_sound_events immediate_respawn
      keep_inventory lava_source_conversion limited_crafting locator_bar log_admin_commands mob_drops
      mob_explosion_drop_decay mob_griefing natural_health_regeneration player_movement_check
      projectiles_can_break_blocks pvp raids reduced_debug_info send_command_feedback show_advancement_messages
      show_death_messages spawn_mobs spawn_monsters spawn_patrols spawn_phantoms spawn_wandering_traders spawn_wardens
      spawner_blocks_work spectators_generate_chunks spread_vines tnt_explodes tnt_explosion_drop_decay universal_anger
      water_source_conversion`,
  },
  'int(0..)': {
    '..': `max_command_forks max_command_sequence_length max_entity_cramming players_nether_portal_creative_delay
      players_nether_portal_default_delay players_sleeping_percentage random_tick_speed respawn_radius`,
  },
  'int(-1..)': { '..': 'fire_spread_radius_around_player' },
  'int(1..)': { '..': 'max_block_modifications' },
  'int(1..1000)': { '..': 'max_minecart_speed' },
  'int(0..8)': { '..': 'max_snow_accumulation_height' },
};

function notationOf(rules: Rules, spellings: string): string {
  return Object.entries(rules)
    .flatMap(([type, byEra]) =>
      Object.entries(byEra).map(
        ([range, names]) => `(${names.replace(/\w+/g, spellings).slice(0, -1)})@${range} [<value:${type}>]`,
      ),
    )
    .join(' | ');
}

export const GAME_RULES = `(${notationOf(CAMEL_CASE, '$&|')})@..1.21.11
  | (${notationOf(SNAKE_CASE, '$&|minecraft:$&|')})@1.21.11..`;

/** What a game rule holds: true or false, or a whole number in a range. */
export type GameRuleValue = 'bool' | { readonly min: number; readonly max: number };

/** The game rules of a release, by their names without a namespace. */
export const gameRules: (clock: Clock) => ReadonlyMap<string, GameRuleValue> = perEra((clock) => {
  const rules = new Map<string, GameRuleValue>();
  for (const [type, byEra] of Object.entries(clock.has(SNAKE_CASE_GAME_RULES) ? SNAKE_CASE : CAMEL_CASE)) {
    const [, min, max] = /\((.*)\.\.(.*)\)/.exec(type) ?? [];
    const value = type === 'bool' ? type : { min: min ? Number(min) : -Infinity, max: max ? Number(max) : Infinity };
    for (const [range, names] of Object.entries(byEra)) {
      const [first, firstWithout] = range.split('..');
      const span = { since: first ? toVersion(first) : 0, until: firstWithout ? toVersion(firstWithout) : Infinity };
      if (clock.has(span)) for (const name of names.split(/\s+/)) rules.set(name, value);
    }
  }
  return rules;
});
