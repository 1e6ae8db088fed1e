import { era } from '../../core/era.js';
import type { LootContext } from '../../game/loot-contexts.js';
import { keyedMap } from '../items/keyed.js';
import { lootCondition } from '../loot/conditions.js';
import { inScope } from '../loot/context.js';
import { optionals } from '../predicates/parts.js';
import { soundEvent } from '../registries/sounds.js';
import { type Fields, lazy, list, oneOf, opt, type Schema, since, struct } from '../vocabulary/index.js';
import { attributeEffect, entityEffect, locationEffect, valueEffect } from './effects.js';

/** Components that are lists of effects, each with requirements that are tested in `context`. */
function conditionalEffects(names: string, context: LootContext, effect: Schema, targets: Fields = {}): Fields {
  const component = (name: string): Schema => {
    const scope = { context, supplier: `the enchantment effect ${name}`, sealed: era.always };
    return list(struct({ effect, requirements: opt(inScope(scope, lootCondition)), ...targets }));
  };
  return Object.fromEntries(names.split(' ').map((name) => [name, component(name)]));
}

export const effectComponents: Schema = lazy(() => {
  const party = oneOf('attacker', 'damaging_entity', 'victim');
  const piercing = conditionalEffects('post_piercing_attack', 'enchanted_damage', entityEffect);
  return keyedMap('enchantment_effect_component_type', {
    ...conditionalEffects('damage damage_protection armor_effectiveness', 'enchanted_damage', valueEffect),
    ...conditionalEffects('knockback smash_damage_per_fallen_block', 'enchanted_damage', valueEffect),
    ...conditionalEffects('damage_immunity', 'enchanted_damage', struct({})),
    ...conditionalEffects('post_attack', 'enchanted_damage', entityEffect, { enchanted: party, affected: party }),
    ...conditionalEffects('equipment_drops', 'enchanted_damage', valueEffect, {
      enchanted: oneOf('attacker', 'victim'),
    }),
    ...conditionalEffects('item_damage ammo_use projectile_piercing', 'enchanted_item', valueEffect),
    ...conditionalEffects('block_experience repair_with_xp', 'enchanted_item', valueEffect),
    ...conditionalEffects(
      'projectile_spread projectile_count trident_return_acceleration',
      'enchanted_entity',
      valueEffect,
    ),
    ...conditionalEffects('fishing_time_reduction fishing_luck_bonus mob_experience', 'enchanted_entity', valueEffect),
    ...conditionalEffects('tick projectile_spawned', 'enchanted_entity', entityEffect),
    ...conditionalEffects('location_changed', 'enchanted_location', locationEffect),
    ...conditionalEffects('hit_block', 'hit_block', entityEffect),
    post_piercing_attack: since('1.21.11', piercing.post_piercing_attack as Schema),
    attributes: list(attributeEffect),
    crossbow_charge_time: valueEffect,
    trident_spin_attack_strength: valueEffect,
    crossbow_charging_sounds: list(struct(optionals('start mid end', soundEvent))),
    trident_sound: list(soundEvent),
    prevent_armor_change: struct({}),
    prevent_equipment_drop: struct({}),
  });
});
