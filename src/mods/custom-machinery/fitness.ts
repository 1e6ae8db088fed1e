import { didYouMean, type Finding, listed, nearest, quote } from '../../plugin-api.js';
import type { Built } from './catalogue.js';
import type { Component, Mode, Recipe, Requirement } from './model.js';
import { recipeNeverRuns } from './rules.js';

/** What a type of requirement takes from a machine. */
interface Need {
  readonly noun: string;
  readonly fits: (type: string) => boolean;
  /** The way that the contents must be able to move. `own` is the requirement's mode. */
  readonly mode?: Mode | 'own';
  /** Whether its amount must fit in. */
  readonly isHeld?: boolean;
}

const only =
  (wanted: string) =>
  (type: string): boolean =>
    type === wanted;
const isSlot = (type: string): boolean => type.startsWith('item') && type !== 'item_filter';

const ITEMS: Need = { noun: 'item slot', fits: isSlot, mode: 'own', isHeld: true };
const FLUID: Need = { noun: 'fluid tank', fits: only('fluid'), mode: 'own', isHeld: true };
const ENERGY: Need = { noun: 'energy component', fits: only('energy'), isHeld: true };
const EXPERIENCE: Need = { noun: 'experience component', fits: only('experience') };

const NEEDS: ReadonlyMap<string, Need> = new Map([
  ['item', ITEMS],
  ['item_transform', ITEMS],
  ['durability', { noun: 'item slot', fits: isSlot }],
  ['loot_table', { noun: 'item slot', fits: isSlot, mode: 'output' }],
  ['item_filter', { noun: 'filter slot', fits: only('item_filter') }],
  ['fuel', { noun: 'fuel slot', fits: only('item_fuel') }],
  ['fluid', FLUID],
  ['fluid_per_tick', FLUID],
  ['energy', ENERGY],
  ['energy_per_tick', ENERGY],
  ['experience', EXPERIENCE],
  ['experience_per_tick', EXPERIENCE],
]);

/** What upgrades may change about a machine. */
export interface Leeway {
  readonly amounts: boolean;
  readonly cores: boolean;
}

const NEVER_STARTS = { rule: recipeNeverRuns, effect: 'the recipe loads but never starts' };

function idsOf(components: readonly Component[]): string[] {
  return components.flatMap(({ id }) => id ?? []);
}

function unmet(
  { type, slot, amount, at, mode: own }: Requirement,
  machine: Built,
  leeway: Leeway,
): Finding | undefined {
  const need = NEEDS.get(type);
  if (!need) return undefined;
  const { noun } = need;
  const present = machine.components.filter((component) => need.fits(component.type));
  if (!present.length) {
    const effect = type === 'fuel' ? NEVER_STARTS.effect : 'the mod logs an exception and pauses the machine';
    const message = `the ${type} requirement needs what ${machine.id} lacks: it has no ${noun}`;
    return { ...NEVER_STARTS, effect, at, message, help: 'add one to the "components" of the machine' };
  }
  const named = slot ? present.filter(({ id }) => id === slot.value) : present;
  if (slot && !named.length) {
    const help = didYouMean(slot.value, idsOf(present)) ?? `it has ${listed(idsOf(present).map(quote), 'and')}`;
    return {
      ...NEVER_STARTS,
      meant: nearest(slot.value, idsOf(present)),
      at: slot.at,
      message: `${machine.id} has no ${noun} ${quote(slot.value)}`,
      help,
    };
  }
  const mode = need.mode === 'own' ? own : need.mode;
  const usable = mode ? named.filter((component) => component.mode === 'both' || component.mode === mode) : named;
  if (!usable.length) {
    const message = slot
      ? `the ${noun} ${quote(slot.value)} of ${machine.id} is not an ${mode}`
      : `no ${noun} of ${machine.id} is an ${mode}`;
    return { ...NEVER_STARTS, at: slot?.at ?? at, message, help: `give it the mode ${mode} or both` };
  }
  const room = usable.reduce((sum, { capacity }) => sum + capacity, 0);
  if (!need.isHeld || leeway.amounts || amount === undefined || amount <= room) return undefined;
  const message = `the ${type} requirement is for ${amount}, but ${machine.id} holds at most ${room} there`;
  return { ...NEVER_STARTS, at, message, help: `lower the amount, or raise the "capacity" of the ${noun}` };
}

function processorFault(
  { isCraft, machine: named, cores }: Recipe,
  machine: Built,
  leeway: Leeway,
): Finding | undefined {
  const { type, cores: count } = machine.processor;
  const needed = isCraft ? 'craft' : 'machine';
  if (type !== needed) {
    if (!['craft', 'machine', 'dummy'].includes(type)) return undefined;
    const message = `${machine.id} has the ${type} processor, which runs no custom_${needed} recipe`;
    return {
      ...NEVER_STARTS,
      at: named?.at,
      message,
      help: `give it "processor": {"type": "custommachinery:${needed}"}`,
    };
  }
  if (isCraft && !machine.components.some((component) => component.type === 'item_result')) {
    return {
      ...NEVER_STARTS,
      at: named?.at,
      message: `${machine.id} has no result slot for the output of a craft recipe`,
    };
  }
  if (!cores || leeway.cores || cores.value.some((core) => core <= count)) return undefined;
  const message = `${machine.id} has no core ${listed(cores.value.map(String), 'or')}`;
  return { ...NEVER_STARTS, at: cores.at, message, help: `its cores are numbered from 1 to ${count}` };
}

/** Why a machine cannot run a recipe. */
export function obstacles(recipe: Recipe, machine: Built, leeway: Leeway): Finding[] {
  const found = [
    processorFault(recipe, machine, leeway),
    ...recipe.requirements.map((requirement) => unmet(requirement, machine, leeway)),
  ].flatMap((finding) => finding ?? []);
  return [...new Map(found.reverse().map((finding) => [finding.message, finding])).values()];
}
