import { numberOf, type ValuePath, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { UNKNOWN_IDS_HAVE_NO_DEFAULT } from '../../game/behaviour/worldgen.js';
import {
  around,
  either,
  float,
  id,
  int,
  lazy,
  list,
  oneOf,
  refine,
  type Schema,
  struct,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';

/** The same schema under several keys or variant names, which are separated by white space. */
export function each<T extends Schema>(names: string, schema: T): Record<string, T> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, schema]));
}

export const noFields: Schema = lazy(() => struct({}));
export const chance: Schema = lazy(() => float(0, 1));
export const direction: Schema = lazy(() => oneOf('down', 'up', 'north', 'south', 'west', 'east'));
export const verticalDirection: Schema = lazy(() => oneOf('down', 'up'));
export const axis: Schema = lazy(() => oneOf('x', 'y', 'z'));
export const rotation: Schema = lazy(() => oneOf('none', 'clockwise_90', '180', 'counterclockwise_90'));
export const blockPos: Schema = lazy(() => list(int(), 3, 3));

export function weightedList(data: Schema, min = 0): Schema {
  return list(struct({ data, weight: int(0) }), min);
}

/** An enum to which mods can add words. */
export function moddable(words: Schema): Schema {
  return around(words, (value, walk, checkWords) => {
    if (typeof value !== 'string' || !walk.target.environment.modded) checkWords();
  });
}

/** Reports a fault in how the fields of an object fit together. */
export function refuse(walk: Walk, below: ValuePath, message: string, help?: string): void {
  walk.fail({ rule: invalidValue, message, help, below });
}

/** An object in which the number under `low` may not exceed the one under `high`, or with `below` even equal it. */
export function ordered(schema: Schema, low: string, high: string, relation: 'at most' | 'below' = 'at most'): Schema {
  return refine(schema, (value, walk) => {
    const [least, most] = [numberOf(valueAt(value, low)), numberOf(valueAt(value, high))];
    if (least === undefined || most === undefined || least < most || (least === most && relation === 'at most')) return;
    refuse(walk, [low], `${quote(low)} must be ${relation} ${quote(high)}, which is ${most}, not ${least}`);
  });
}

/** One number, a list of two, or an object with both ends. */
export function interval(end: Schema, low: string, high: string): Schema {
  const pair = refine(list(end, 2, 2), (value, walk) => {
    const [least, most] = [numberOf(valueAt(value, 0)), numberOf(valueAt(value, 1))];
    if (least === undefined || most === undefined || least <= most) return;
    refuse(walk, [], `${walk.subject()} runs from ${least} down to ${most}`, 'give the lower end first');
  });
  return either(end, pair, ordered(struct({ [low]: end, [high]: end }), low, high));
}

/** An id that the game replaced with its registry's default, such as air, until it began to refuse unknown ones. */
export function defaultedId(registry: string, standIn: string): Schema {
  return id(registry, { fails: UNKNOWN_IDS_HAVE_NO_DEFAULT, effect: `the game silently takes ${standIn} instead` });
}

export const blockId: Schema = lazy(() => defaultedId('block', 'air'));
