import {
  elementsOf,
  type Fields,
  isCompound,
  once,
  quote,
  rules,
  type Schema,
  schema,
  stringOf,
  type Value,
  valueAt,
  type Walk,
} from '../../plugin-api.js';
import { choice, result, single, withEither } from './items.js';

const { anything, either, float, id, int, list, map, matching, oneOf, opt, refine, string, struct } = schema;

function category(...names: readonly string[]): Schema {
  const words = oneOf(...names);
  return opt(string('a category', (text, walk) => walk.check(words, text.toLowerCase())));
}

function checkShape(recipe: Value, walk: Walk): void {
  const rows = elementsOf(valueAt(recipe, 'shape')).map(String);
  if (rows.some((row) => row.length !== rows[0]?.length)) {
    walk.fail({ rule: rules.invalidValue, message: 'the rows of "shape" differ in length', below: ['shape'] });
  }
  const ingredients = valueAt(recipe, 'ingredients');
  const keys = isCompound(ingredients)
    ? Object.keys(ingredients)
    : elementsOf(ingredients).map((entry) => stringOf(valueAt(entry, 'char')) ?? '');
  const defined = new Set(keys.map((key) => key.charAt(0)));
  const used = new Set(rows.join(''));
  for (const symbol of defined) {
    if (used.has(symbol)) continue;
    walk.fail({
      rule: rules.invalidValue,
      message: `${quote(symbol)} does not appear in "shape"`,
      below: ['ingredients'],
    });
  }
  for (const symbol of used) {
    // A space or a dot is the usual mark for an empty place.
    if (' .'.includes(symbol) || defined.has(symbol)) continue;
    const message = `${quote(symbol)} in "shape" has no ingredient`;
    walk.warn({
      rule: rules.ignoredValue,
      message,
      effect: 'that place in the grid must stay empty',
      below: ['shape'],
    });
  }
}

function build(): ReadonlyMap<string, Schema> {
  const output: Fields = { result, amount: opt(int(1)), failSilently: opt(anything), group: opt(string()) };
  const crafting = { ...output, category: category('building', 'redstone', 'equipment', 'misc') };
  const conversion = (fields: Fields = {}): Schema =>
    withEither(
      'time',
      'cookingTime',
      struct({ ...output, input: choice, time: opt(int()), cookingTime: opt(int()), ...fields }),
    );
  const cooking = conversion({ experience: float(), category: category('food', 'blocks', 'misc') });
  const shaped = struct({
    ...crafting,
    shape: list(matching(/^.{1,3}$/, 'a row of 1 to 3 characters'), 1, 3),
    ingredients: either(map(string(), choice), list(struct({ char: string(), item: single }))),
  });
  const counted = withEither(
    'item',
    'items',
    struct({ item: opt(choice), items: opt(choice), amount: opt(int(0, 9)) }),
  );
  return new Map([
    ['minecraft/shaped', refine(shaped, checkShape)],
    ['minecraft/shapeless', struct({ ...crafting, ingredients: either(map(single, int(0, 9)), list(counted)) })],
    ...['furnace', 'blast_furnace', 'smoker', 'campfire'].map((name) => [`minecraft/${name}`, cooking] as const),
    ['minecraft/stonecutter', struct({ ...output, input: choice })],
    ['minecraft/smithing_transform', struct({ ...output, template: choice, base: choice, addition: choice })],
    ...['pulverizer', 'press/gear', 'press/plate', 'crystallizer'].map(
      (name) => [`machines/${name}`, conversion()] as const,
    ),
    [
      'machines/fluid_infuser',
      struct({
        ...output,
        mode: oneOf('INSERT', 'EXTRACT'),
        fluid_type: oneOf('WATER', 'LAVA'),
        fluid_amount: int(),
        input: choice,
        time: int(),
      }),
    ],
    [
      'machines/electric_brewing_stand',
      struct({
        inputs: list(choice),
        result: id('mob_effect'),
        default_time: opt(int()),
        redstone_multiplier: opt(float()),
        glowstone_multiplier: opt(float()),
        max_duration_level: opt(int()),
        max_amplifier_level: opt(int()),
      }),
    ],
  ]);
}

/** By folder under `recipes/`. */
export const recipeTypes = once(build);
