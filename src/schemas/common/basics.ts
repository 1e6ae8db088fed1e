import { elementsOf, numberOf, type Value, type ValuePath, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import {
  NEGATIVE_WEIGHT_THROWS,
  UNKNOWN_IDS_HAVE_NO_DEFAULT,
  WEIGHTS_MAY_NOT_ALL_BE_ZERO,
} from '../../game/behaviour/worldgen.js';
import {
  around,
  asInt,
  changes,
  either,
  float,
  id,
  int,
  lazy,
  lenient,
  list,
  oneOf,
  opt,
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

const MOST_WEIGHT = 2 ** 31 - 1;

/** The `weight` of an entry in a weighted list. */
export const weight: Schema = lazy(() =>
  around(int(0), (value, walk, checkInner) => {
    if ((asInt(value) ?? 0) >= 0 || typeof value === 'boolean' || !walk.target.has(NEGATIVE_WEIGHT_THROWS))
      checkInner();
    else throwing(walk, checkInner);
  }),
);

/** The failures of `work` are exceptions in the game, which no lenient field forgives. */
export function throwing(walk: Walk, work: () => void): void {
  const first = walk.issues.length;
  work();
  for (const issue of walk.issues.splice(first)) walk.issues.push(issue.fails ? { ...issue, escape: 'thrown' } : issue);
}

/** A list whose entries each have a `weight`. */
export function weighted(entry: Schema, min = 0): Schema {
  return refine(list(entry, min), (entries, walk) => {
    const weights = elementsOf(entries).map((one) => asInt(valueAt(one, 'weight')) ?? Number.NaN);
    const total = weights.reduce((sum, next) => sum + next, 0);
    if (total > MOST_WEIGHT) {
      throwing(walk, () => refuse(walk, [], `the weights must add up to at most ${MOST_WEIGHT}, not ${total}`));
    } else if (total === 0 && min && walk.target.has(WEIGHTS_MAY_NOT_ALL_BE_ZERO)) {
      refuse(walk, [], 'every entry has the weight 0', 'give one of them a weight of at least 1');
    }
  });
}

export function weightedList(data: Schema, min = 0): Schema {
  return weighted(struct({ data, weight }), min);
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

/** How a field reads a number: `asInt` or `asFloat`. */
export type NumberReader = (value: Value | undefined) => number | undefined;

/** An object in which the number under `low` may not exceed the one under `high`, or with `below` even equal it. */
export function ordered(
  schema: Schema,
  low: string,
  high: string,
  read: NumberReader,
  relation: 'at most' | 'below' = 'at most',
): Schema {
  return refine(schema, (value, walk) => {
    const [least, most] = [read(valueAt(value, low)), read(valueAt(value, high))];
    if (least === undefined || most === undefined || least < most || (least === most && relation === 'at most')) return;
    const [given, limit] = [low, high].map((key) => (read === asInt ? read : numberOf)(valueAt(value, key)));
    refuse(
      walk,
      [low],
      `${quote(low)} must be ${relation} ${quote(high)}, which is ${limit ?? most}, not ${given ?? least}`,
    );
  });
}

/** One number, a list of two, or an object with both ends. */
export function interval(end: Schema, low: string, high: string, read: NumberReader): Schema {
  const pair = refine(list(end, 2, 2), (value, walk) => {
    const [least, most] = elementsOf(value);
    if (!((read(least) ?? Number.NaN) > (read(most) ?? Number.NaN))) return;
    refuse(
      walk,
      [],
      `${walk.subject()} runs from ${numberOf(least)} down to ${numberOf(most)}`,
      'give the lower end first',
    );
  });
  return either(end, pair, ordered(struct({ [low]: end, [high]: end }), low, high, read));
}

/** An id that the game replaced with its registry's default, such as air, until it began to refuse unknown ones. */
export function defaultedId(registry: string, standIn: string): Schema {
  return id(registry, { fails: UNKNOWN_IDS_HAVE_NO_DEFAULT, effect: `the game silently takes ${standIn} instead` });
}

export const blockId: Schema = lazy(() => defaultedId('block', 'air'));

/** A setting whose bad value the game replaced with the default, until 26.2 began to refuse it. */
export function onceLenient(schema: Schema): Schema {
  return changes(lenient(schema), ['26.2', opt(schema)]);
}

/** A field that the game required until 26.4. */
export function onceRequired(schema: Schema): Schema {
  return changes(schema, ['26.4', opt(schema)]);
}
