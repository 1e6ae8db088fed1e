import { once } from '../../core/collections.js';
import { vanillaGrammar } from '../../game/commands/parse.js';
import type { Node } from '../../syntax/tree/node.js';
import type { Step } from '../vocabulary/migration.js';
import { lacksValue, pairs } from '../vocabulary/reshaping.js';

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

export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase();
}

/** Each old name with its new one, for those that have one. */
export const newRuleNames = once((): ReadonlyMap<string, string> => {
  const rules = vanillaGrammar().branches.literals.get('gamerule')?.[0]?.node.branches.literals;
  const names = [...(rules?.keys() ?? [])].filter((name) => /[A-Z]/.test(name));
  return new Map(
    names
      .map((name): [string, string] => [name, renamed().get(name) ?? snakeCase(name)])
      .filter(([, name]) => rules?.has(name)),
  );
});

export function ruleValue(oldName: string, value: string): string {
  return oldName.startsWith('disable') && /^(?:true|false)$/.test(value) ? String(value === 'false') : value;
}

/** Numbers had no bounds, and the game held them to these where it used them. */
function bounded(name: string, value: string): string {
  if (!/^-?\d+$/.test(value)) return value;
  const least = name === 'max_block_modifications' ? 1 : 0;
  return String(Math.min(Math.max(Number(value), least), name === 'max_snow_accumulation_height' ? 8 : Infinity));
}

export function renameGameRule(words: Node, step: Step): void {
  const [, rule, value] = words.items;
  const old = rule?.string ?? '';
  const radii = FIRE_RULES.get(old);
  const name = radii ? FIRE_RADIUS : newRuleNames().get(old);
  if (!rule || lacksValue(rule, step) || !name) return;
  const isTurned = radii !== undefined || old.startsWith('disable');
  if (isTurned && lacksValue(value, step)) return;
  rule.become(name);
  if (radii) step.todo(rule, 'the radius is 0 for no spreading, and -1 for no limit');
  else if (isTurned && !value) step.todo(rule, `${name} is the opposite of ${old}, so turn round what uses the result`);
  if (value?.string)
    value.become(radii?.[Number(value.string === 'true')] ?? bounded(name, ruleValue(old, value.string)));
}
