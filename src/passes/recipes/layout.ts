import { defineFact } from '../../core/fact.js';
import { type Id, qualify } from '../../core/id.js';
import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';

/** The alternatives of an ingredient, sorted and joined by spaces, each an `id` or a `#tag`. Empty for no item. */
export type Slot = string;

/** What a recipe takes and makes, the same in every era. */
export interface RecipeLayout {
  /** The block in which it is made. Recipes compete only within one. */
  readonly station: string;
  /** Row by row, without blank edges. */
  readonly slots: readonly Slot[];
  /** Undefined if the order does not matter. */
  readonly width: number | undefined;
  /** Whether the game also accepts the mirror image. */
  readonly mirrors: boolean;
  readonly item: Id;
  readonly count: number;
  readonly components: string;
}

export const RECIPE_LAYOUT = defineFact<RecipeLayout>('recipe layout');

const COOKING_STATIONS: Readonly<Record<Id, string>> = {
  'minecraft:smelting': 'furnace',
  'minecraft:blasting': 'blast furnace',
  'minecraft:smoking': 'smoker',
  'minecraft:campfire_cooking': 'campfire',
};

function alternativeOf(value: Value): string | undefined {
  if (typeof value === 'string') return value.startsWith('#') ? `#${qualify(value.slice(1))}` : qualify(value);
  if (!isCompound(value) || 'type' in value || 'fabric:type' in value) return undefined;
  if (typeof value.item === 'string') return qualify(value.item);
  return typeof value.tag === 'string' ? `#${qualify(value.tag)}` : undefined;
}

/** Undefined for a loader's own kind of ingredient, whose items cannot be listed. */
function slotOf(value: Value | undefined): Slot | undefined {
  if (value === undefined) return '';
  if (!Array.isArray(value)) return alternativeOf(value);
  const alternatives = value.map(alternativeOf);
  return alternatives.includes(undefined) ? undefined : alternatives.sort().join(' ');
}

type Inputs = Pick<RecipeLayout, 'station' | 'width' | 'mirrors'> & { readonly slots: (Slot | undefined)[] };

function shapedInputs(recipe: Value): Inputs {
  const pattern = elementsOf(valueAt(recipe, 'pattern')).map(String);
  const isFilled = (row: string): boolean => /[^ ]/.test(row);
  const rows = pattern.slice(pattern.findIndex(isFilled), pattern.findLastIndex(isFilled) + 1);
  const filled = rows.filter(isFilled);
  const left = Math.min(...filled.map((row) => row.search(/[^ ]/)));
  const right = Math.max(...filled.map((row) => row.replace(/ +$/, '').length));
  const slots: (Slot | undefined)[] = [];
  for (const row of rows) {
    for (let column = left; column < right; column++) slots.push(slotOf(valueAt(recipe, 'key', row[column] ?? ' ')));
  }
  return { station: 'crafting table', slots, width: right - left, mirrors: true };
}

function inputsOf(recipe: Value): Inputs | undefined {
  const type = qualify(stringOf(valueAt(recipe, 'type')) ?? '');
  const inOrder = (station: string, keys: readonly string[]): Inputs => ({
    station,
    slots: keys.map((key) => slotOf(valueAt(recipe, key))),
    width: keys.length,
    mirrors: false,
  });
  switch (type) {
    case 'minecraft:crafting_shaped':
      return shapedInputs(recipe);
    case 'minecraft:crafting_shapeless':
      return {
        station: 'crafting table',
        slots: elementsOf(valueAt(recipe, 'ingredients')).map(slotOf),
        width: undefined,
        mirrors: false,
      };
    case 'minecraft:smithing':
    case 'minecraft:smithing_transform':
      return inOrder('smithing table', ['template', 'base', 'addition']);
    default: {
      const station = COOKING_STATIONS[type];
      return station ? inOrder(station, ['ingredient']) : undefined;
    }
  }
}

/** Undefined for a recipe that cannot compete with another, or whose inputs cannot be known. */
export function layoutOf(recipe: Value): RecipeLayout | undefined {
  const inputs = inputsOf(recipe);
  const result = valueAt(recipe, 'result');
  const item = stringOf(isCompound(result) ? (result.id ?? result.item) : result);
  if (!inputs || item === undefined || inputs.slots.includes(undefined) || !inputs.slots.some(Boolean))
    return undefined;
  const count = valueAt(result, 'count');
  const components = valueAt(result, 'components') ?? valueAt(result, 'nbt');
  return {
    station: inputs.station,
    slots: inputs.slots as Slot[],
    width: inputs.width,
    mirrors: inputs.mirrors,
    item: qualify(item),
    count: typeof count === 'number' ? count : 1,
    components: components === undefined ? '' : JSON.stringify(components),
  };
}
