import { CRITERIA_ALONE_USE_CODECS } from '../../game/behaviour/advancements.js';
import { potionsPredicate } from '../items/component-predicates.js';
import { blockPredicate, stateProperties, withStatesOf } from '../predicates/block.js';
import { distancePredicate, doubleBounds, intBounds } from '../predicates/bounds.js';
import { damagePredicate, damageSourcePredicate } from '../predicates/damage.js';
import { effectsPredicate } from '../predicates/entity.js';
import { itemPredicate } from '../predicates/item.js';
import { locationPredicate } from '../predicates/location.js';
import { comparedId, nullable, optionals } from '../predicates/parts.js';
import {
  anything,
  between,
  changes,
  dependent,
  dispatch,
  type Fields,
  holderSet,
  id,
  int,
  lazy,
  list,
  openStruct,
  opt,
  readAs,
  renamed,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { criterionConditions, entityConditions } from './conditions.js';

function conditionsOf(fields: Fields, bases: readonly Schema[]): Schema {
  const all = struct({ player: since('1.16', opt(entityConditions)), ...fields }, ...bases);
  return readAs('strict-codec', all, CRITERIA_ALONE_USE_CODECS);
}

function trigger(fields: Fields = {}, ...bases: readonly Schema[]): Schema {
  return struct({ conditions: opt(conditionsOf(fields, bases)) });
}

/** One that has a required field, and so needs `conditions`. */
function demanding(fields: Fields): Schema {
  return struct({ conditions: conditionsOf(fields, []) });
}

function entities(keys: string): Fields {
  return optionals(keys, entityConditions);
}

/** One id under `single` became a set under `plural`. */
function oneThenSet(single: string, plural: string, registry: string): Fields {
  return {
    [single]: renamed('26.3', plural, comparedId(registry)),
    [plural]: since('26.3', holderSet(registry)),
  };
}

function blockAndState(state: Schema): Schema {
  const fields = struct({
    block: renamed('26.3', 'blocks', opt(id('block'))),
    blocks: since('26.3', opt(holderSet('block'))),
    state: opt(state),
  });
  return changes(withStatesOf(fields, 'block', 'state', true), [
    '26.3',
    withStatesOf(fields, 'blocks', 'state', false),
  ]);
}

function blockTriggers(): Fields {
  const item = opt(itemPredicate);
  const inBlock = blockAndState(stateProperties);
  const location = criterionConditions('advancement_location', "a criterion's test of a location");
  const folded = { movedInto: 'location', help: 'use match_tool or a test of the block in the list under "location"' };
  const retired = optionals('item block state', until('1.20', anything, folded));
  const usedOn = (before: Schema): Schema =>
    changes(
      before,
      ['1.20', demanding({ ...retired, location })],
      ['1.20.2', trigger({ ...retired, location: opt(location) })],
    );
  const itemUsed = usedOn(trigger({ item, location: opt(locationPredicate) }));
  return {
    enter_block: trigger({}, inBlock),
    slide_down_block: since('1.15', trigger({}, inBlock)),
    placed_block: usedOn(trigger({ item, location: opt(locationPredicate) }, inBlock)),
    safely_harvest_honey: between(
      '1.15',
      '1.16',
      trigger({ item, block: opt(blockPredicate), state: opt(stateProperties) }),
      {
        renamedTo: 'item_used_on_block',
      },
    ),
    item_used_on_block: since('1.16', itemUsed),
    allay_drop_item_on_block: since('1.19', itemUsed),
    any_block_use: since('1.20.5', trigger({ location: opt(location) })),
    default_block_use: since(
      '1.20.5',
      trigger({ location: opt(criterionConditions('block_use', 'the trigger default_block_use')) }),
    ),
    bee_nest_destroyed: since(
      '1.15',
      trigger({ item, num_bees_inside: opt(intBounds) }, blockAndState(since('26.3', stateProperties))),
    ),
    construct_beacon: trigger({ level: opt(intBounds) }),
    target_hit: since('1.16', trigger({ ...entities('projectile'), signal_strength: opt(intBounds) })),
  };
}

function itemTriggers(): Fields {
  const item = opt(itemPredicate);
  const items = opt(nullable(list(itemPredicate)));
  const withItem = trigger({ item });
  const pickedUp = trigger({ item, ...entities('entity') });
  const crafted = demanding({ ...oneThenSet('recipe_id', 'recipes', 'recipe'), ingredients: items });
  return {
    consume_item: withItem,
    filled_bucket: withItem,
    used_totem: withItem,
    shot_crossbow: since('1.14', withItem),
    using_item: since('1.17', withItem),
    inventory_changed: trigger({ items, slots: opt(struct(optionals('occupied full empty', intBounds))) }),
    item_durability_changed: trigger({ item, ...optionals('durability delta', intBounds) }),
    enchanted_item: trigger({ item, levels: opt(intBounds) }),
    brewed_potion: trigger({ potion: opt(changes(id('potion'), ['26.3', potionsPredicate])) }),
    fishing_rod_hooked: trigger({ item, rod: item, ...entities('entity') }),
    used_ender_eye: trigger({ distance: opt(doubleBounds) }),
    thrown_item_picked_up_by_entity: since('1.16', pickedUp),
    thrown_item_picked_up_by_player: since('1.19', pickedUp),
    player_generates_container_loot: since('1.16', demanding(oneThenSet('loot_table', 'loot_tables', 'loot_table'))),
    recipe_unlocked: demanding(oneThenSet('recipe', 'recipes', 'recipe')),
    recipe_crafted: since('1.20', crafted),
    crafter_recipe_crafted: since('1.20.5', crafted),
  };
}

function entityTriggers(): Fields {
  const victims = opt(nullable(list(entityConditions)));
  const killed = trigger({ ...entities('entity'), killing_blow: opt(damageSourcePredicate) });
  const shot = { victims, unique_entity_types: opt(intBounds) };
  const interacted = trigger({ item: opt(itemPredicate), ...entities('entity') });
  return {
    player_killed_entity: killed,
    entity_killed_player: killed,
    kill_mob_near_sculk_catalyst: since('1.19', killed),
    killed_by_crossbow: between('1.14', '1.21.2', trigger(shot), {
      renamedTo: 'killed_by_arrow',
      help: 'name the crossbow under "fired_from_weapon"',
    }),
    killed_by_arrow: since('1.21.2', trigger({ ...shot, fired_from_weapon: opt(itemPredicate) })),
    spear_mobs: since('1.21.11', trigger({ count: opt(int(1)) })),
    player_hurt_entity: trigger({ ...entities('entity'), damage: opt(damagePredicate) }),
    entity_hurt_player: trigger({ damage: opt(damagePredicate) }),
    channeled_lightning: trigger({ victims }),
    lightning_strike: since('1.17', trigger(entities('lightning bystander'))),
    bred_animals: trigger(entities('parent partner child')),
    cured_zombie_villager: trigger(entities('zombie villager')),
    summoned_entity: trigger(entities('entity')),
    tame_animal: trigger(entities('entity')),
    villager_trade: trigger({ item: opt(itemPredicate), ...entities('villager') }),
    player_interacted_with_entity: since('1.16', interacted),
    player_sheared_equipment: since('1.21.6', interacted),
  };
}

/** These once had the fields of a location as their own, or from 1.16 under `location`. */
function placeTrigger(): Schema {
  const nested = struct({
    location: between('1.16', '1.19', opt(locationPredicate), { help: 'test it under "player"' }),
  });
  const flat = until('1.19', locationPredicate);
  return trigger(
    {},
    nested,
    dependent((value) => ('location' in value ? undefined : flat)),
  );
}

function playerTriggers(): Fields {
  const somewhere = placeTrigger();
  const distance = opt(distancePredicate);
  const travelled = { distance, start_position: since('1.18', opt(locationPredicate)) };
  return {
    impossible: struct({ conditions: opt(openStruct({})) }),
    tick: trigger(),
    started_riding: since('1.17', trigger()),
    avoid_vibration: since('1.19', trigger()),
    location: somewhere,
    slept_in_bed: somewhere,
    hero_of_the_village: since('1.14', somewhere),
    voluntary_exile: since('1.14', somewhere),
    changed_dimension: trigger(optionals('from to', comparedId('dimension'))),
    effects_changed: trigger({ effects: opt(effectsPredicate), source: since('1.17', opt(entityConditions)) }),
    levitation: trigger({ distance, duration: opt(intBounds) }),
    nether_travel: trigger({
      ...travelled,
      entered: renamed('1.18', 'start_position', opt(locationPredicate)),
      exited: until('1.18', opt(locationPredicate), { help: 'test the location under "player"' }),
    }),
    fall_from_height: since('1.18', trigger(travelled)),
    ride_entity_in_lava: since('1.18', trigger(travelled)),
    fall_after_explosion: since('1.20.5', trigger({ ...travelled, ...entities('cause') })),
  };
}

export const criterion: Schema = lazy(() =>
  dispatch('trigger', 'trigger_type', {
    ...blockTriggers(),
    ...itemTriggers(),
    ...entityTriggers(),
    ...playerTriggers(),
  }),
);
