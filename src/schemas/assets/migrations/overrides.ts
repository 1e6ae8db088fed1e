/** The `overrides` of a model, as the item model definition that chooses alike. */
import type { Id } from '../../../core/id.js';
import type { DraftMap, Node } from '../../../syntax/tree/node.js';
import { type Json, typed } from '../../vocabulary/json-moves.js';

export interface Override {
  readonly model: Node;
  /** The least value of each property. */
  readonly needs: ReadonlyMap<string, number>;
}

/** Writes the choice on one property. `at` gives the model for a value of it, and `steps` are those that matter. */
type Chooser = (at: (value: number) => Json, steps: readonly number[], item: string) => Json;

const TRIM_ORDER = 'quartz iron netherite redstone copper gold emerald diamond lapis amethyst'.split(' ');

const isSame = (a: Json, b: Json): boolean => JSON.stringify(a) === JSON.stringify(b);

function ranged(property: string, more: DraftMap = {}): Chooser {
  return (at, steps) => {
    const fallback = at(0);
    const all = steps.map((threshold) => ({ threshold, model: at(threshold) }));
    const entries = all.filter(({ model }, index) => !isSame(model, all[index - 1]?.model ?? fallback));
    return entries.length
      ? typed('range_dispatch', { property: `minecraft:${property}`, ...more, entries, fallback })
      : fallback;
  };
}

function either(property: string, yes: Json, no: Json, more: DraftMap = {}): Json {
  return isSame(yes, no)
    ? no
    : typed('condition', { property: `minecraft:${property}`, ...more, on_true: yes, on_false: no });
}

const flag =
  (property: string): Chooser =>
  (at) =>
    either(property, at(1), at(0));

export function selected(
  property: string,
  all: readonly { when: Json; model: Json }[],
  fallback: Json,
  more: DraftMap = {},
): Json {
  const cases = all.filter(({ model }) => !isSame(model, fallback));
  return cases.length ? typed('select', { property: `minecraft:${property}`, ...more, cases, fallback }) : fallback;
}

function byState(name: string, most: number, divisor: number): Chooser {
  return (at) => {
    const cases = Array.from({ length: most + 1 }, (_, value) => ({ when: String(value), model: at(value / divisor) }));
    return selected('block_state', cases, at(1), { block_state_property: name });
  };
}

const compass: Chooser = (at, steps, item) => {
  const aimed = (target: string): Json => ranged('compass', { target })(at, steps, item);
  if (item === 'recovery_compass') return aimed('recovery');
  return either('has_component', aimed('lodestone'), aimed('spawn'), { component: 'minecraft:lodestone_tracker' });
};

/** In the order in which they are asked, each with the items that had it, if not all did. */
function properties(): ReadonlyMap<string, readonly [Chooser, items?: RegExp]> {
  const charge =
    (...when: string[]): Chooser =>
    (at) =>
      selected('charge_type', [{ when, model: at(1) }], at(0));
  const pull: Chooser = (at, steps, item) =>
    (item === 'crossbow' ? ranged('crossbow/pull') : ranged('use_duration', { scale: 0.05 }))(at, steps, item);
  const trim: Chooser = (at) =>
    selected(
      'trim_material',
      TRIM_ORDER.map((name, index) => ({ when: `minecraft:${name}`, model: at((index + 1) / 10) })),
      at(0),
    );
  return new Map<string, readonly [Chooser, RegExp?]>([
    ['custom_model_data', [ranged('custom_model_data')]],
    ['damaged', [flag('damaged')]],
    ['damage', [ranged('damage')]],
    ['broken', [flag('broken')]],
    ['trim_type', [trim]],
    ['lefthanded', [(at) => selected('main_hand', [{ when: 'left', model: at(1) }], at(0))]],
    ['cooldown', [ranged('cooldown')]],
    ['charged', [charge('arrow', 'rocket'), /^crossbow$/]],
    ['firework', [charge('rocket'), /^crossbow$/]],
    ['pulling', [flag('using_item'), /^(?:cross)?bow$/]],
    ['pull', [pull, /^(?:cross)?bow$/]],
    ['blocking', [flag('using_item'), /^shield$/]],
    ['throwing', [flag('using_item'), /^trident$/]],
    ['tooting', [flag('using_item'), /^goat_horn$/]],
    ['cast', [flag('fishing_rod/cast'), /^fishing_rod$/]],
    ['brushing', [ranged('use_cycle', { period: 10, scale: 0.1 }), /^brush$/]],
    ['filled', [ranged('bundle/fullness'), /bundle$/]],
    ['time', [ranged('time', { source: 'daytime' }), /^clock$/]],
    ['angle', [compass, /compass$/]],
    ['level', [byState('level', 15, 16), /^light$/]],
    ['honey_level', [byState('honey_level', 5, 5), /^bee(?:hive|_nest)$/]],
  ]);
}

/** Those that could ever hold for an item, or for any if it is not known. `unknown` hears of a mod's property. */
export function readOverrides(
  list: Node | undefined,
  item: string | undefined,
  unknown: (node: Node, name: string) => void,
): Override[] {
  const known = properties();
  return (list?.items ?? []).flatMap((override) => {
    const [model, predicate] = [override.get('model'), override.get('predicate')];
    const needs = (predicate?.entries ?? []).map(
      ({ key, node }) => [key.replace('minecraft:', ''), node.number ?? 0] as const,
    );
    const foreign = needs.find(([name]) => !known.has(name));
    if (foreign) unknown(override, foreign[0]);
    const isPossible =
      !foreign && needs.every(([name]) => item === undefined || (known.get(name)?.[1]?.test(item) ?? true));
    return model?.string && isPossible ? [{ model, needs: new Map(needs.filter(([, least]) => least > 0)) }] : [];
  });
}

/** The last override whose every need was met won. `leaf` gives what draws a model, or the item's own without one. */
export function chooseAmong(overrides: readonly Override[], item: string, leaf: (model: Id | undefined) => Json): Json {
  const order = [...properties()];
  const choose = (left: readonly Override[], first: number): Json => {
    const index = order.findIndex(([name], at) => at >= first && left.some(({ needs }) => needs.has(name)));
    const [name, [write]] = order[index] ?? ['', [undefined]];
    if (!write) return leaf(left.at(-1)?.model.string);
    const later = order.slice(index + 1).map(([other]) => other);
    const isSettled = ({ needs }: Override): boolean => later.every((other) => !needs.has(other));
    const at = (value: number): Json => {
      const met: Override[] = [];
      for (let place = left.length - 1; place >= 0 && !(met.length && isSettled(met.at(-1) as Override)); place--) {
        const override = left[place] as Override;
        if (Math.fround(override.needs.get(name) ?? 0) <= Math.fround(value)) met.push(override);
      }
      return choose(met.reverse(), index + 1);
    };
    const steps = [...new Set(left.flatMap(({ needs }) => needs.get(name) ?? []))].sort((a, b) => a - b);
    return write(at, steps, item);
  };
  return choose(overrides, 0);
}
