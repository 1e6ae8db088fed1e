import { numberOf, type Value, valueAt } from '../../core/value.js';
import { blockPos, each, onceRequired } from '../common/basics.js';
import { floatProvider, floatProviderIn } from '../common/providers.js';
import { attributeOperation } from '../items/parts.js';
import { particle } from '../particles.js';
import { flags, optionals } from '../predicates/parts.js';
import { soundEvent } from '../registries/sounds.js';
import {
  anyId,
  bool,
  changes,
  dispatch,
  type Fields,
  float,
  holderSet,
  id,
  int,
  lazy,
  list,
  map,
  oneOf,
  oneOrList,
  opt,
  positiveFloat,
  refine,
  renamed,
  type Schema,
  since,
  string,
  struct,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { worldgenBlockPredicate } from '../worldgen/block-predicates.js';
import { blockStateProvider } from '../worldgen/state-providers.js';
import { levelBasedValue } from './level-values.js';

function levelled(keys: string): Fields {
  return each(keys, levelBasedValue);
}

export const valueEffect: Schema = lazy(() =>
  dispatch('type', 'enchantment_value_effect_type', {
    all_of: struct({ effects: list(valueEffect) }),
    add: struct(levelled('value')),
    set: struct(levelled('value')),
    multiply: struct(levelled('factor')),
    remove_binomial: struct(levelled('chance')),
    exponential: since('1.21.11', struct(levelled('base exponent'))),
  }),
);

export const attributeEffect: Schema = lazy(() =>
  struct({ id: anyId, attribute: id('attribute'), amount: levelBasedValue, operation: attributeOperation }),
);

function refuseScaledPoint(position: Value, walk: Walk): void {
  if (valueAt(position, 'type') !== 'entity_position' || (numberOf(valueAt(position, 'scale')) ?? 1) === 1) return;
  const help = 'remove "scale", or use in_bounding_box';
  walk.fail({ rule: invalidValue, message: 'an entity_position cannot be scaled', help, below: ['scale'] });
}

function spawnParticles(): Schema {
  const position = refine(
    struct({ type: oneOf('entity_position', 'in_bounding_box'), offset: opt(float()), scale: opt(positiveFloat()) }),
    refuseScaledPoint,
  );
  const velocity = struct({ movement_scale: opt(float()), base: opt(floatProvider) });
  return struct({
    particle,
    horizontal_position: position,
    vertical_position: position,
    horizontal_velocity: velocity,
    vertical_velocity: velocity,
    speed: opt(floatProvider),
  });
}

function explode(): Schema {
  const debris = struct({ particle, weight: int(0), ...optionals('scaling speed', float()) });
  return struct({
    ...flags('attribute_to_user create_fire'),
    radius: levelBasedValue,
    knockback_multiplier: opt(levelBasedValue),
    damage_type: opt(id('damage_type')),
    immune_blocks: opt(holderSet('block')),
    offset: opt(list(float(), 3, 3)),
    block_interaction: oneOf('none', 'block', 'mob', 'tnt', 'trigger'),
    small_particle: onceRequired(particle),
    large_particle: onceRequired(particle),
    block_particles: since('1.21.9', opt(list(debris))),
    sound: onceRequired(soundEvent),
  });
}

/** The effects that act on an entity, whether once or as it moves. */
function actions(): Fields {
  const atBlock = struct({ offset: opt(blockPos), trigger_game_event: opt(id('game_event')) });
  const replace = struct({ block_state: blockStateProvider, predicate: opt(worldgenBlockPredicate) }, atBlock);
  const vector = list(float(), 3, 3);
  return {
    apply_mob_effect: struct({
      to_apply: holderSet('mob_effect'),
      ...levelled('min_duration max_duration min_amplifier max_amplifier'),
    }),
    apply_exhaustion: since('1.21.11', struct(levelled('amount'))),
    apply_impulse: since('1.21.11', struct({ direction: vector, coordinate_scale: vector, ...levelled('magnitude') })),
    damage_entity: struct({ damage_type: id('damage_type'), ...levelled('min_damage max_damage') }),
    damage_item: renamed('1.21.2', 'change_item_damage', struct(levelled('amount'))),
    change_item_damage: since('1.21.2', struct(levelled('amount'))),
    explode: explode(),
    ignite: struct(levelled('duration')),
    play_sound: struct({
      sound: changes(soundEvent, ['1.21.11', oneOrList(soundEvent, 0, 255)]),
      volume: floatProviderIn(0.00001, 10),
      pitch: floatProviderIn(0.00001, 2),
    }),
    replace_block: replace,
    replace_disk: struct(levelled('radius height'), replace),
    set_block_properties: struct({ properties: map(string(), string()) }, atBlock),
    run_function: struct({
      function: id('function', { fails: false, effect: 'the game logs an error each time instead' }),
    }),
    spawn_particles: spawnParticles(),
    summon_entity: struct({ entity: holderSet('entity_type'), join_team: opt(bool) }),
  };
}

export const entityEffect: Schema = lazy(() =>
  dispatch('type', 'enchantment_entity_effect_type', { ...actions(), all_of: struct({ effects: list(entityEffect) }) }),
);

export const locationEffect: Schema = lazy(() =>
  dispatch('type', 'enchantment_location_based_effect_type', {
    ...actions(),
    all_of: struct({ effects: list(locationEffect) }),
    attribute: attributeEffect,
  }),
);
