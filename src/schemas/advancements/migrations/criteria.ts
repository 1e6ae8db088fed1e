import { era } from '../../../core/era.js';
import { Node } from '../../../syntax/tree/node.js';
import { allOf, LOOT_CONDITION } from '../../loot/migrations/conditions.js';
import { DAMAGE_PREDICATE, DAMAGE_SOURCE_PREDICATE, ENTITY_PREDICATE } from '../../predicates/migrations/entity.js';
import { ITEM_PREDICATE } from '../../predicates/migrations/item.js';
import {
  BLOCK_PREDICATE,
  CODECS_READ_PREDICATES,
  LOCATION_PREDICATE,
  quoteStates,
  visitBlock,
} from '../../predicates/migrations/place.js';
import {
  isAmong,
  type Json,
  renameAll,
  respell,
  typed,
  vanillaName,
  variantMigrations,
} from '../../vocabulary/json-moves.js';
import { type Migration, migration, type Subject, subject } from '../../vocabulary/migration.js';
import { everyItem, members, named, one, type Visit } from '../../vocabulary/reshaping.js';

const ONE_CONDITION = 'what a criterion asks of an entity or a place became one condition';
const PLACE_TRIGGERS = ['location', 'slept_in_bed', 'hero_of_the_village', 'voluntary_exile'];
const LOCATION_KEYS = 'position dimension biome feature structure light block fluid smokey';
const CONDITION_TYPES = `all_of any_of inverted entity_properties entity_scores location_check match_block match_tool
  random_chance time_check weather_check int_value_check float_value_check table_bonus environment_attribute_check
  killed_by_player random_chance_with_enchanted_bonus survives_explosion damage_source_properties enchantment_active_check`;

/** From 26.3 a condition stands where a predicate did, and both name something under `type`. */
function isPredicate(node: Node): boolean {
  const type = node.get('type');
  return node.isMap && !(type && isAmong(CONDITION_TYPES, vanillaName(type)));
}

function toOneCondition(node: Node): void {
  if (node.isList) node.become(allOf(node));
  else if (isPredicate(node) && !node.has('type'))
    node.become(typed('entity_properties', { entity: 'this', predicate: node }));
}

const ENTITY_CONDITIONS: Subject = subject(() => ({
  parts(node, step) {
    if (node.isList) step.visitEach(LOOT_CONDITION, node);
    else if (isPredicate(node)) step.visit(ENTITY_PREDICATE, node);
  },
  migrations: [migration('26.3', ONE_CONDITION, toOneCondition)],
}));

const PLACE_CONDITIONS: Subject = subject(() => ({
  parts: (node, step) => (node.isList ? step.visitEach(LOOT_CONDITION, node) : step.visit(LOCATION_PREDICATE, node)),
  migrations: [migration('26.3', ONE_CONDITION, (node) => node.isList && toOneCondition(node))],
}));

function criterionParts(): Visit {
  const player = members({ player: one(ENTITY_CONDITIONS) });
  const others = members({
    'entity parent partner child zombie villager projectile source lightning bystander cause': one(ENTITY_CONDITIONS),
    victims: everyItem(one(ENTITY_CONDITIONS)),
    'item rod fired_from_weapon': one(ITEM_PREDICATE),
    'items ingredients': everyItem(one(ITEM_PREDICATE)),
    damage: one(DAMAGE_PREDICATE),
    killing_blow: one(DAMAGE_SOURCE_PREDICATE),
    location: one(PLACE_CONDITIONS),
    'start_position entered exited': one(LOCATION_PREDICATE),
    block: one(BLOCK_PREDICATE),
    'recipe recipe_id': named('recipe'),
    loot_table: named('loot_table'),
  });
  return (node, step) => {
    const [trigger, conditions] = [vanillaName(node.get('trigger')), node.get('conditions')];
    if (!conditions?.isMap || trigger === 'impossible') return;
    player(conditions, step);
    // A mod's trigger shares only the test of the player.
    if (trigger === undefined) return;
    if (PLACE_TRIGGERS.includes(trigger) && !conditions.has('location')) {
      if (step.had(era.until('1.19'))) step.visit(LOCATION_PREDICATE, conditions);
      return;
    }
    others(conditions, step);
    if (conditions.get('block')?.string) visitBlock(conditions, 'block', 'state', step);
  };
}

/** Adds a test of the player's place to those of the player, where `key` was. */
function testPlayerAt(conditions: Node, key: string, location: Json): void {
  const onThis = (predicate: Json): Json => ({ condition: 'minecraft:entity_properties', entity: 'this', predicate });
  const player = conditions.get('player');
  if (!player || player.kind === 'scalar') conditions.replace(key, { player: [onThis({ location })] });
  else if (player.isList) player.insert(onThis({ location }));
  else if (player.has('location')) player.become([onThis(player), onThis({ location })]);
  else player.set('location', location);
  conditions.take(key);
}

function moveLocation(conditions: Node): void {
  const flat = conditions.keys.filter((key) => isAmong(LOCATION_KEYS, key));
  const location =
    conditions.get('location') ?? Node.of(Object.fromEntries(flat.map((key) => [key, conditions.get(key)])));
  if (location.size) testPlayerAt(conditions, conditions.has('location') ? 'location' : (flat[0] as string), location);
  for (const key of ['location', ...flat]) conditions.take(key);
}

function foldIntoLocation(conditions: Node): void {
  if (conditions.get('location')?.isList) return;
  const [block, place, item] = ['block', 'location', 'item'].map((key) => conditions.get(key));
  if (place && (place.has('type') || place.string)) return;
  const location = [
    block?.string
      ? { condition: 'minecraft:block_state_property', block, properties: conditions.take('state') }
      : undefined,
    place?.size ? { condition: 'minecraft:location_check', predicate: place } : undefined,
    item?.size ? { condition: 'minecraft:match_tool', predicate: item } : undefined,
  ];
  const keys = conditions.keys.filter((key) => isAmong('block state location item', key));
  conditions.replace(keys[0] ?? 'location', { location });
  for (const key of keys) if (key !== 'location') conditions.take(key);
}

function honeyToUse(criterion: Node): void {
  respell(criterion.get('trigger'), 'item_used_on_block');
  const conditions = criterion.get('conditions');
  const state = conditions?.take('state');
  const block = conditions?.get('block') ?? Node.of({ tag: 'minecraft:beehives' });
  criterion.ensure('conditions').replace('block', { location: { block: block.set('state', state), smokey: true } });
}

export const CRITERION: Subject = subject(() => {
  const ofTrigger = variantMigrations('trigger');
  const of = (release: string, triggers: string, change: string, apply: Migration['apply']): Migration =>
    ofTrigger(release, triggers, change, (node, step) => {
      const conditions = node.get('conditions');
      if (conditions?.isMap) apply(conditions, step);
    });
  const plurals = { block: 'blocks', recipe: 'recipes', recipe_id: 'recipes', loot_table: 'loot_tables' };
  return {
    parts: criterionParts(),
    migrations: [
      ofTrigger('1.16', 'safely_harvest_honey', 'safely_harvest_honey became item_used_on_block', honeyToUse),
      of('1.18', 'nether_travel', 'nether_travel lost "entered" and "exited"', (node) => {
        renameAll(node, { entered: 'start_position' });
        const exited = node.get('exited');
        if (exited) testPlayerAt(node, 'exited', exited);
      }),
      of('1.19', PLACE_TRIGGERS.join(' '), 'the place of a trigger moved under "player"', moveLocation),
      ofTrigger(
        '1.20',
        'placed_block item_used_on_block allay_drop_item_on_block',
        'triggers on blocks began to take loot conditions',
        (node, step) => {
          // Only 1.20 and 1.20.1 need a list that tests nothing.
          const isNeeded =
            node.get('conditions')?.keys.some((key) => key !== 'player') || !step.endsIn(era.since('1.20.2'));
          if (isNeeded) foldIntoLocation(node.ensure('conditions'));
        },
      ),
      of('1.20.2', 'enter_block slide_down_block', CODECS_READ_PREDICATES, (node) => quoteStates(node.get('state'))),
      ofTrigger('1.21.2', 'killed_by_crossbow', 'killed_by_crossbow became killed_by_arrow', (node) => {
        respell(node.get('trigger'), 'killed_by_arrow');
        node.ensure('conditions').set('fired_from_weapon', { items: 'minecraft:crossbow' });
      }),
      of(
        '26.3',
        `enter_block slide_down_block bee_nest_destroyed recipe_unlocked recipe_crafted crafter_recipe_crafted
        player_generates_container_loot`,
        'triggers began to take sets of ids',
        (node) => renameAll(node, plurals),
      ),
      of('26.3', 'brewed_potion', 'triggers began to take sets of ids', (node) => {
        const potion = node.get('potion');
        if (potion?.string) potion.become({ potions: potion });
      }),
    ],
  };
});
