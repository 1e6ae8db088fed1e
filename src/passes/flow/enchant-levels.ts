import { defineFact } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import { type Id, isVanilla, pathOf } from '../../core/id.js';
import { FAILS_WHEN_RUN, failingCommand } from '../../semantics/commands/rules.js';
import type { StackContext } from '../../semantics/pass.js';
import { argumentOf } from '../../syntax/commands/command.js';
import type { Check } from './failure.js';

/** The vanilla enchantments by their highest level, from 1 up. */
const BY_HIGHEST_LEVEL = [
  /^(?:aqua_affinity|binding_curse|channeling|flame|infinity|mending|multishot|silk_touch|vanishing_curse)$/,
  /^(?:fire_aspect|frost_walker|knockback|punch)$/,
  /^(?:depth_strider|fortune|looting|loyalty|luck_of_the_sea|lunge|lure|quick_charge|respiration|riptide|soul_speed|sweeping|sweeping_edge|swift_sneak|thorns|unbreaking|wind_burst)$/,
  /^(?:(?:blast_|fire_|projectile_)?protection|breach|feather_falling|piercing)$/,
  /^(?:bane_of_arthropods|density|efficiency|impaling|power|sharpness|smite)$/,
];

const HIGH_LEVEL = defineFact<{ readonly id: Id; readonly highest: number; readonly at: Place }>('high level');

/** A pack may raise the limit, so the verdict waits for the whole stack. */
export const noteEnchantLevel: Check = (clause, _command, context) => {
  const id = argumentOf(clause, 'enchantment', 'id')?.value.id;
  const level = argumentOf(clause, 'level', 'number');
  if (!id || !level || !isVanilla(id)) return undefined;
  const highest = BY_HIGHEST_LEVEL.findIndex((names) => names.test(pathOf(id))) + 1;
  if (highest && level.value > highest) context.emit(HIGH_LEVEL, { id, highest, at: context.place(level) });
  return undefined;
};

export function reportEnchantLevels(context: StackContext): void {
  const { modded, beyondKnown } = context.target.environment;
  for (const {
    value: { id, highest, at },
    resource,
  } of context.facts(HIGH_LEVEL)) {
    if (modded || beyondKnown || context.stack.ofKind('enchantment').has(id)) continue;
    context.report({
      rule: failingCommand,
      message: `\`enchant\` takes ${id} only up to level ${highest}`,
      effect: FAILS_WHEN_RUN,
      help: 'for a higher level, give an item that has it or use an item modifier',
      file: resource.file,
      at,
    });
  }
}
