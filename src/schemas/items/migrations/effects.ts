import type { Node } from '../../../syntax/tree/node.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { lacksShape, lacksValue, renameKeys, retype } from '../../vocabulary/reshaping.js';

/** In the order of their numbers, from 1. */
const EFFECTS = `speed slowness haste mining_fatigue strength instant_health instant_damage jump_boost nausea
  regeneration resistance fire_resistance water_breathing invisibility blindness night_vision hunger weakness poison
  wither health_boost absorption saturation glowing levitation luck unluck slow_falling conduit_power dolphins_grace
  bad_omen hero_of_the_village darkness`;

export const EFFECTS_BY_NAME = 'effects are saved by name, under keys in snake case';

/** Turns the number of an effect under `old` into its id. A number that names none had no effect. */
export function nameEffect(node: Node, old: string, key: string, step: Step): void {
  const effect = node.get(old);
  if (!effect || lacksValue(effect, step)) return;
  const name = EFFECTS.split(/\s+/)[(effect.number ?? 0) - 1];
  if (name) node.replace(old, { [key]: effect.become(`minecraft:${name}`) });
  else if (step.useOf(effect) === 'test') step.todo(effect, 'test for the absence of the key, or for an id');
  else node.take(old);
}

export function renameStewEffect(effect: Node, step: Step): void {
  nameEffect(effect, 'EffectId', 'id', step);
  effect.rename('EffectDuration', 'duration');
}

export const EFFECT: Subject = subject(() => ({
  parts: (effect, step) => step.visit(EFFECT, effect.get('HiddenEffect') ?? effect.get('hidden_effect')),
  migrations: [
    migration('1.20.2', EFFECTS_BY_NAME, (effect, step) => {
      if (lacksShape(effect, step)) return;
      const hadId = effect.has('Id');
      nameEffect(effect, 'Id', 'id', step);
      if (hadId && !effect.has('id') && !effect.has('Id')) effect.become({});
      renameKeys(
        effect,
        `Amplifier>amplifier Duration>duration Ambient>ambient ShowParticles>show_particles ShowIcon>show_icon
        HiddenEffect>hidden_effect FactorCalculationData>factor_calculation_data`,
      );
    }),
    migration('1.20.5', 'an effect no longer saves its defaults, and has no negative level', (effect, step) => {
      effect.take('factor_calculation_data');
      const amplifier = effect.get('amplifier');
      const level = amplifier?.number ?? 1;
      const use = step.useOf(amplifier);
      if (level === 0 && use === 'test') step.todo(amplifier, 'an amplifier of 0 is left out, so test for no other');
      else if (level < 0 && use !== 'test') step.todo(amplifier, 'use an attribute for what the negative level did');
      else if (use === 'test') retype(amplifier, 'byte');
    }),
  ],
}));

/** A list of effects, from which those that named no effect go. */
export const EFFECT_LIST: Subject = subject(() => ({
  parts: (list, step) => step.visitEach(EFFECT, list),
  migrations: [
    migration('1.20.2', EFFECTS_BY_NAME, (list, step) => {
      if (lacksShape(list, step) || step.use === 'test') return;
      list.removeIf((effect) => effect.isMap && !effect.size);
    }),
  ],
}));
