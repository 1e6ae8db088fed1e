import type { BlockStates } from '../../core/ids.js';
import { didYouMean, nearest } from '../../core/near-miss.js';
import { elementsOf, isCompound, type Value, type ValuePath, valueAt } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import { NEGATION_PER_VALUE } from '../../game/behaviour/assets.js';
import { combinerOf } from '../../schemas/assets/blockstate.js';
import { isReadByMod } from '../../schemas/assets/parts.js';
import type { FileContext } from '../../semantics/pass.js';
import { badBlockVariant } from './rules.js';

interface Fault {
  readonly message: string;
  readonly help: string;
  readonly meant?: string | undefined;
}

function faultIn(block: string, states: BlockStates, property: string, value: string | undefined): Fault | undefined {
  const values = states.get(property);
  if (!values) {
    const others = states.size
      ? `its properties are ${listed([...states.keys()], 'and')}`
      : 'it has none; its one variant is ""';
    return {
      message: `${block} has no property ${quote(property)}`,
      meant: nearest(property, states.keys()),
      help: didYouMean(property, states.keys()) ?? others,
    };
  }
  if (value !== undefined && values.includes(/^\+?\d+$/.test(value) ? `${Number(value)}` : value)) return undefined;
  return { message: `${quote(value ?? '')} is not a value of ${property}`, help: `use ${listed(values, 'or')}` };
}

/** Every state that a variant stands for, as text. */
function statesMatching(states: BlockStates, chosen: ReadonlyMap<string, string | undefined>): string[] {
  let matching = [''];
  for (const [property, values] of states) {
    const value = chosen.get(property);
    matching = matching.flatMap((state) => (value === undefined ? values : [value]).map((next) => `${state},${next}`));
  }
  return matching;
}

/** Stops at the first bad variant: a renamed property shows in all of them. */
function checkVariants(file: FileContext, states: BlockStates, keys: readonly string[]): void {
  const owners = new Map<string, string>();
  for (const key of keys) {
    const pairs = key.split(',').map((pair) => pair.split('='));
    const chosen = new Map(pairs.flatMap(([property, value]) => (property ? [[property, value] as const] : [])));
    const common = { rule: badBlockVariant, at: { path: ['variants', key], key: true } };
    const [fault] = [...chosen].flatMap(
      ([property, value]) => faultIn(file.resource.id, states, property, value) ?? [],
    );
    if (fault) {
      file.report({ ...common, ...fault, versioned: true, effect: 'the game goes on without this variant' });
      return;
    }
    for (const state of statesMatching(states, chosen)) {
      const owner = owners.get(state);
      if (owner !== undefined) {
        const message = `the variant ${quote(key)} overlaps ${quote(owner)}`;
        const effect = 'the game logs it, and may draw the purple and black cube for the states that they share';
        file.report({ ...common, message, effect, help: 'name the same properties in every variant' });
        return;
      }
      owners.set(state, key);
    }
  }
}

function valuesIn(file: FileContext, test: string): string[] {
  if (file.target.has(NEGATION_PER_VALUE)) return test.split('|').map((value) => value.replace(/^!/, ''));
  return test.replace(/^!/, '').split('|').filter(Boolean);
}

function checkMultipart(file: FileContext, states: BlockStates, parts: readonly Value[]): void {
  const pending: ValuePath[] = parts.map((_part, index) => ['multipart', index, 'when']);
  for (const path of pending) {
    const condition = valueAt(file.json, ...path);
    if (!isCompound(condition)) continue;
    const combiner = combinerOf(condition);
    if (combiner) {
      for (const index of elementsOf(condition[combiner]).keys()) pending.push([...path, combiner, index]);
      continue;
    }
    for (const [property, test] of Object.entries(condition)) {
      const [fault] = valuesIn(file, String(test)).flatMap(
        (value) => faultIn(file.resource.id, states, property, value) ?? [],
      );
      if (!fault) continue;
      file.reject({
        ...fault,
        rule: badBlockVariant,
        severity: 'error',
        versioned: true,
        at: { path: [...path, property] },
      });
      return;
    }
  }
}

/** Checks the variants and conditions of a blockstate file against the properties of its block. */
export function checkBlockVariants(file: FileContext): void {
  const { json } = file;
  // Mods add properties to the game's blocks.
  if (file.rejected || !isCompound(json) || isReadByMod(json) || file.resource.pack.type === 'mod') return;
  const states = file.ids.blockStates(file.resource.id);
  if (!states) return;
  if (isCompound(json.variants)) checkVariants(file, states, Object.keys(json.variants));
  checkMultipart(file, states, elementsOf(json.multipart));
}
