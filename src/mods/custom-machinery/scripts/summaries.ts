import type { Id, zenscript } from '../../../plugin-api.js';
import type { Mode, Modifier, Placed, Recipe, Requirement } from '../model.js';
import { shortType } from '../spelling.js';
import { type BoundCall, idOf, textOf } from './arguments.js';

/** The requirement that a method adds, by a part of its name. The first match counts. */
const TYPES: readonly (readonly [RegExp, string])[] = [
  [/^transformItem/, 'item_transform'],
  [/^(?:damage|repair)Item/, 'durability'],
  [/^requireItemFilter/, 'item_filter'],
  [/^(?:require|produce)Item/, 'item'],
  [/^lootTable/, 'loot_table'],
  [/Fluid/, 'fluid'],
  [/Energy/, 'energy'],
  [/Xp|Level/, 'experience'],
  [/Fuel/, 'fuel'],
];

/** Methods that add no requirement. */
export const SETTING = /^(?:create|chance|delay|info|priority|jei|hide|resetOnError|appearance|gui|build)$/;

function amountOf(call: BoundCall): number | undefined {
  const [amount] = call.args('amount');
  if (amount) return amount.literal?.type === 'number' ? amount.literal.value : undefined;
  const [stack] = call.args('stack', 'fluid');
  return stack?.literal?.type === 'bracket' ? stack.literal.times : undefined;
}

function requirementOf(call: BoundCall): Requirement | undefined {
  const { name } = call;
  const base = TYPES.find(([pattern]) => pattern.test(name))?.[1];
  if (!base) return undefined;
  const mode: Mode = /^(?:produce|repair|lootTable)/.test(name) ? 'output' : 'input';
  const [at] = call.args('slot');
  const slot = textOf(at);
  const type = name.endsWith('PerTick') ? `${base}_per_tick` : base;
  return { type, mode, slot: at && slot ? { value: slot, at } : undefined, amount: amountOf(call), at: call.call.name };
}

export function machinesIn(call: BoundCall): Placed<Id>[] {
  return call.args('id', 'ids').flatMap((at: zenscript.Argument) => {
    const value = idOf(at);
    return value ? { value, at } : [];
  });
}

export function recipeOf(isCraft: boolean, calls: readonly BoundCall[], isPartial: boolean): Recipe {
  const display = calls.findIndex(({ name }) => name === 'jei');
  const added = calls.slice(0, display < 0 ? undefined : display).filter(({ name }) => !SETTING.test(name));
  const requirements = added.flatMap((call) => requirementOf(call) ?? []);
  const [machine] = calls.filter(({ name }) => name === 'create').flatMap(machinesIn);
  return { isCraft, machine, requirements, isPartial: isPartial || requirements.length < added.length };
}

/** The modifier that a call such as `mulInput` starts. `later` are the calls that follow on the same modifier. */
export function modifierOf(
  call: BoundCall,
  later: readonly BoundCall[],
): (Modifier & { target?: Placed<string> }) | undefined {
  const [at] = call.args('requirement');
  if (at?.literal?.type !== 'bracket') return undefined;
  const [targetAt] = [call, ...later].flatMap((each) => each.args('target'));
  const target = textOf(targetAt);
  const mode: Mode = call.name.endsWith('Output') ? 'output' : 'input';
  const modifier = {
    requirement: shortType(at.literal.content),
    mode,
    hasTarget: targetAt !== undefined && target !== '',
    at,
  };
  return targetAt && target ? { ...modifier, target: { value: target, at: targetAt } } : modifier;
}
