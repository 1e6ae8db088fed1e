import { era } from '../../core/era.js';
import { ofClient } from '../assets/client-uses.js';
import { each } from '../common/basics.js';
import { flag, savedAs, single } from '../nbt/values.js';
import { blockTransformer } from '../registries/blocks.js';
import { soundEvent } from '../registries/sounds.js';
import {
  anyId,
  between,
  changes,
  dispatch,
  either,
  type Fields,
  float,
  hashedTag,
  holder,
  holderSet,
  id,
  int,
  list,
  oneOf,
  opt,
  positiveFloat,
  renamed,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { effectInstance, equipmentSlot } from './parts.js';
import { itemStack, singleItem } from './stack.js';

function damageTypes(): Schema {
  return changes(hashedTag('damage_type'), ['26.1', holderSet('damage_type')]);
}

function eating(): Fields {
  const effects = opt(
    list(
      dispatch('type', 'consume_effect_type', {
        apply_effects: struct({ effects: list(effectInstance), probability: opt(float(0, 1)) }),
        remove_effects: struct({ effects: holderSet('mob_effect') }),
        clear_all_effects: struct({}),
        teleport_randomly: struct({ diameter: opt(positiveFloat()), directional_particles: since('26.3', opt(flag)) }),
        play_sound: struct({ sound: soundEvent }),
      }),
    ),
  );
  const animation = oneOf(
    ...'none eat drink block bow spear crossbow spyglass toot_horn brush'.split(' '),
    ['bundle', era.since('1.21.4')],
    ['trident', era.since('1.21.11')],
  );
  return {
    food: struct({
      nutrition: savedAs('int', int(0)),
      saturation: single,
      can_always_eat: opt(flag),
      eat_seconds: until('1.21.2', opt(positiveFloat()), { help: 'use consume_seconds in the component consumable' }),
      effects: until('1.21.2', opt(list(struct({ effect: effectInstance, probability: opt(float(0, 1)) }))), {
        help: 'use on_consume_effects in the component consumable',
      }),
      using_converts_to: between('1.21', '1.21.2', opt(singleItem), { help: 'use the component use_remainder' }),
    }),
    consumable: since(
      '1.21.2',
      struct({
        consume_seconds: opt(float(0)),
        animation: opt(animation),
        sound: opt(soundEvent),
        has_consume_particles: opt(flag),
        on_consume_effects: effects,
      }),
    ),
    death_protection: since('1.21.2', struct({ death_effects: effects })),
    use_remainder: since('1.21.2', itemStack),
    use_cooldown: since('1.21.2', struct({ seconds: positiveFloat(), cooldown_group: opt(anyId) })),
    use_effects: since(
      '1.21.11',
      struct({ can_sprint: opt(flag), interact_vibrations: opt(flag), speed_multiplier: opt(float(0, 1)) }),
    ),
    villager_food: since('26.3', struct({ nutrition: int(1) })),
  };
}

function fighting(): Fields {
  const sounds = each('sound hit_sound', opt(soundEvent));
  const condition = struct({ max_duration_ticks: int(0), ...each('min_speed min_relative_speed', opt(float())) });
  const swing = struct({ type: opt(oneOf('none', 'whack', 'stab')), duration: opt(changes(int(1), ['26.3', int(0)])) });
  const reduction = struct({
    type: opt(holderSet('damage_type')),
    base: float(),
    factor: float(),
    horizontal_blocking_angle: opt(positiveFloat()),
  });
  return {
    weapon: since(
      '1.21.5',
      struct({ item_damage_per_attack: opt(int(0)), disable_blocking_for_seconds: opt(float(0)) }),
    ),
    blocks_attacks: since(
      '1.21.5',
      struct({
        ...each('block_delay_seconds disable_cooldown_scale', opt(float(0))),
        damage_reductions: opt(list(reduction)),
        item_damage: opt(struct({ threshold: float(0), base: float(), factor: float() })),
        bypassed_by: opt(damageTypes()),
        ...each('block_sound disabled_sound', opt(soundEvent)),
      }),
    ),
    attack_range: since(
      '1.21.11',
      struct({
        ...each('min_reach max_reach min_creative_reach max_creative_reach', opt(float(0, 64))),
        hitbox_margin: opt(float(0, 1)),
        mob_factor: opt(float(0, 2)),
      }),
    ),
    kinetic_weapon: since(
      '1.21.11',
      struct({
        ...each('delay_ticks contact_cooldown_ticks', opt(int(0))),
        ...each('dismount_conditions knockback_conditions damage_conditions', opt(condition)),
        ...each('forward_movement damage_multiplier', opt(float())),
        ...sounds,
      }),
    ),
    piercing_weapon: since('1.21.11', struct({ ...each('deals_knockback dismounts', opt(flag)), ...sounds })),
    minimum_attack_charge: since('1.21.11', float(0, 1)),
    damage_type: since('1.21.11', id('damage_type')),
    swing_animation: between('1.21.11', '26.3', swing, { renamedTo: 'attack_animation' }),
    ...each('attack_animation interact_animation', since('26.3', swing)),
  };
}

/** What an item does when it is used, worn or burnt. */
export function behaviourComponents(): Fields {
  const numberOrProvider = either(float(), anyId);
  return {
    ...eating(),
    ...fighting(),
    tool: struct({
      rules: list(struct({ blocks: holderSet('block'), speed: opt(positiveFloat()), correct_for_drops: opt(flag) })),
      default_mining_speed: opt(float()),
      damage_per_block: opt(int(0)),
      can_destroy_blocks_in_creative: since('1.21.5', opt(flag)),
    }),
    equippable: since(
      '1.21.2',
      struct({
        slot: equipmentSlot,
        equip_sound: opt(soundEvent),
        model: renamed('1.21.4', 'asset_id', opt(anyId)),
        asset_id: since('1.21.4', opt(ofClient('assets/equipment', anyId))),
        camera_overlay: opt(anyId),
        allowed_entities: opt(holderSet('entity_type')),
        ...each('dispensable swappable damage_on_hurt', opt(flag)),
        equip_on_interact: since('1.21.5', opt(flag)),
        can_be_sheared: since('1.21.6', opt(flag)),
        shearing_sound: since('1.21.6', opt(soundEvent)),
      }),
    ),
    glider: since('1.21.2', struct({})),
    damage_resistant: since('1.21.2', struct({ types: damageTypes() })),
    mob_visibility: since(
      '26.3',
      struct({ targeting_entity_types: holderSet('entity_type'), visibility: float(0, 10) }),
    ),
    block_transformer: since('26.3', holder('block_transformer', blockTransformer)),
    compostable: since('26.3', struct({ layers: numberOrProvider })),
    cooking_fuel: since('26.3', struct(each('burn_time speed_multiplier', numberOrProvider))),
    brewing_fuel: since('26.3', struct(each('uses speed_multiplier', numberOrProvider))),
  };
}
