import { once } from '../../../core/collections.js';
import { quote } from '../../../core/words.js';
import { SNAKE_CASE_GAME_RULES } from '../../../game/behaviour/commands.js';
import { vanillaGrammar } from '../../../game/commands/parse.js';
import { pairs, snakeCase, spaced, type Upgrade } from './rewrite.js';

/** Those that changed by more than letter case. A `disable` rule also turned its value round. */
const renamed = once(() =>
  pairs(`announceAdvancements>show_advancement_messages commandBlocksEnabled>command_blocks_work
    commandModificationBlockLimit>max_block_modifications disableElytraMovementCheck>elytra_movement_check
    disablePlayerMovementCheck>player_movement_check disableRaids>raids doDaylightCycle>advance_time
    doEntityDrops>entity_drops doImmediateRespawn>immediate_respawn doInsomnia>spawn_phantoms
    doLimitedCrafting>limited_crafting doMobLoot>mob_drops doMobSpawning>spawn_mobs doPatrolSpawning>spawn_patrols
    doTileDrops>block_drops doTraderSpawning>spawn_wandering_traders doVinesSpread>spread_vines
    doWardenSpawning>spawn_wardens doWeatherCycle>advance_weather maxCommandChainLength>max_command_sequence_length
    maxCommandForkCount>max_command_forks minecartMaxSpeed>max_minecart_speed
    naturalRegeneration>natural_health_regeneration snowAccumulationHeight>max_snow_accumulation_height
    spawnRadius>respawn_radius spawnerBlocksEnabled>spawner_blocks_work`),
);

const FIRE_RADIUS = 'fire_spread_radius_around_player';
/** The radius that stands for false and for true. It does the work of both rules, so neither maps exactly. */
const FIRE_RULES: ReadonlyMap<string, readonly string[]> = new Map([
  ['doFireTick', ['0', '128']],
  ['allowFireTicksAwayFromPlayer', ['128', '-1']],
]);

/** Each old name with its new one, for those that have one. */
const newNames = once((): ReadonlyMap<string, string> => {
  const rules = vanillaGrammar().branches.literals.get('gamerule')?.[0]?.node.branches.literals;
  const names = [...(rules?.keys() ?? [])].filter((name) => /[A-Z]/.test(name));
  return new Map(
    names
      .map((name): [string, string] => [name, renamed().get(name) ?? snakeCase(name)])
      .filter(([, name]) => rules?.has(name)),
  );
});

function valueFor(oldName: string, value: string | undefined): string | undefined {
  if (!oldName.startsWith('disable') || (value !== 'true' && value !== 'false')) return value;
  return String(value === 'false');
}

export const gameRule: Upgrade = ({ span, fault, scope, words: [command, name = '', value] }) => {
  if (command !== 'gamerule' || fault.start !== span.start + 'gamerule '.length) return undefined;
  if (!scope.target.has(SNAKE_CASE_GAME_RULES)) {
    const oldName = [...newNames()].find(([, modern]) => name.replace(/^minecraft:/, '') === modern)?.[0];
    const message = `the game rule ${quote(name)} has this name from 1.21.11 on`;
    return oldName
      ? { ...span, message, text: spaced(command, oldName, valueFor(oldName, value)), isCertain: false }
      : undefined;
  }
  const radii = FIRE_RULES.get(name);
  if (radii) {
    const text = spaced(command, FIRE_RADIUS, value && radii[Number(value === 'true')]);
    const note = 'the radius is 0 for no spreading, and -1 for no limit';
    return { ...span, text, note, isCertain: false, message: `the game rule ${quote(name)} was replaced in 1.21.11` };
  }
  const [oldName, modern] = [...newNames()].find(([old]) => old === name || snakeCase(old) === name) ?? [];
  if (!oldName) return undefined;
  // Asking for the value of a rule that was turned round now gives the opposite answer.
  const isCertain = !oldName.startsWith('disable') || value === 'true' || value === 'false';
  const message = oldName === name ? `the game rule ${quote(name)} was renamed to ${modern} in 1.21.11` : fault.message;
  return { ...span, message, text: spaced(command, modern, valueFor(oldName, value)), isCertain };
};
