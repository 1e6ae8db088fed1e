import type { Value } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { onceLenient, ordered } from '../common/basics.js';
import { potionsPredicate } from '../items/component-predicates.js';
import { trimPattern } from '../registries/decorations.js';
import {
  anything,
  asInt,
  between,
  bool,
  changes,
  dependent,
  dispatch,
  either,
  type Fields,
  float,
  holder,
  int,
  lazy,
  list,
  map,
  oneOf,
  opt,
  refine,
  type Schema,
  since,
  string,
  struct,
  swallowedOnceRead,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { unknownKey, wrongType } from '../vocabulary/rules.js';
import { foreignRecipe } from './foreign.js';
import { withFatalIds } from './illegal-ids.js';
import { ingredient, ingredientOrNothing } from './ingredient.js';
import { checkIngredientCount, checkPattern } from './pattern.js';
import { cookingResult, result, smithingResult, stonecuttingResult, transmuteResult } from './result.js';

/** Generators write the recipe book's keys on every type. Where one is not read, nothing is lost. */
const harmless: Schema = opt(
  refine(anything, (_value, walk) =>
    walk.warn({
      rule: unknownKey,
      severity: 'info',
      message: `the key ${quote(String(walk.path.at(-1)))} is not read here`,
      effect: 'the game ignores it',
      key: true,
    }),
  ),
);

function readSince(first: string, schema: Schema): Schema {
  return changes(harmless, [first, schema]);
}

function category(...names: readonly string[]): Schema {
  const name = oneOf(...names);
  return readSince(
    '1.19.3',
    opt(changes(swallowedOnceRead(string(), name, 'the recipe book lists it under misc'), ['26.2', name])),
  );
}

/** An end that is left out is infinite, and so lies outside. */
function countRange(min: number, max: number): Schema {
  return either(int(min, max), ordered(struct({ min: int(min, max), max: int(min, max) }), 'min', 'max', asInt));
}

function ingredients(...keys: readonly string[]): Fields {
  return Object.fromEntries(keys.map((key) => [key, ingredient]));
}

function cooking(): Schema {
  return struct({
    group: opt(string()),
    category: category('food', 'blocks', 'misc'),
    show_notification: readSince('26.1', opt(bool)),
    ingredient,
    result: cookingResult,
    experience: onceLenient(float()),
    cookingtime: changes(onceLenient(int()), ['26.3', int()]),
  });
}

/** The count moved into the result, and a fix for the result alone would lose it. */
function resultBesideCount(count: number): Schema {
  const refuse = (item: Value, walk: Walk): void => {
    const text = `{"id": ${JSON.stringify(item)}, "count": ${count}}`;
    const oldCount = { path: [...walk.path.slice(0, -1), 'count'], member: true };
    walk.fail({
      rule: wrongType,
      message: 'from 1.20.5 the result is an object that holds its count',
      help: `write "result": ${text}`,
      fix: {
        edits: [
          { at: walk.here(), text },
          { at: oldCount, text: '' },
        ],
      },
    });
  };
  return struct({ result: refine(anything, refuse), count: anything });
}

function stonecutting(book: Schema): Schema {
  const current = struct({
    result: stonecuttingResult,
    count: until('1.20.5', int(), { help: 'put it inside "result"' }),
  });
  const outcome = dependent(({ result: made, count }) =>
    typeof made === 'string' && typeof count === 'number' ? resultBesideCount(count) : current,
  );
  const group = changes(opt(string()), ['26.1', harmless]);
  return struct({ group, ingredient }, book, changes(current, ['1.20.5', outcome]));
}

function smithingTypes(book: Schema): Fields {
  const slot = (later: Schema): Schema => changes(ingredientOrNothing, ['1.21.2', opt(ingredient)], ['1.21.5', later]);
  const [optional, required] = [slot(opt(ingredient)), slot(ingredient)];
  return {
    smithing: between('1.16', '1.20', struct({ base: ingredient, addition: ingredient, result }, book), {
      renamedTo: 'smithing_transform',
      help: 'it also takes a "template"',
    }),
    smithing_transform: since(
      '1.19.4',
      struct({ template: optional, base: required, addition: optional, result: smithingResult }, book),
    ),
    smithing_trim: since(
      '1.19.4',
      struct(
        {
          template: required,
          base: required,
          addition: required,
          pattern: since('1.21.5', holder('trim_pattern', trimPattern)),
        },
        book,
      ),
    ),
  };
}

/** Recipes whose rules are in the game's code. From 26.1 the file names their items. */
function specialTypes(craftingCategory: Schema): Fields {
  const plain = struct({ group: harmless, category: changes(craftingCategory, ['26.1', harmless]) });
  const special = (fields: Fields): Schema => changes(plain, ['26.1', struct({ result, ...fields }, plain)]);
  const replacedBy = (firstWithout: string, type: string): Schema =>
    until(firstWithout, plain, { help: `use ${type}` });
  const shapes = map(oneOf('small_ball', 'large_ball', 'star', 'creeper', 'burst'), ingredient);
  return {
    crafting_decorated_pot: since('1.19.4', special(ingredients('back', 'left', 'right', 'front'))),
    crafting_special_armordye: replacedBy('26.1', 'crafting_dye'),
    crafting_special_banneraddpattern: until('1.14', plain, { help: 'the loom does this now' }),
    crafting_special_bannerduplicate: special(ingredients('banner')),
    crafting_special_bookcloning: special({
      ...ingredients('source', 'material'),
      allowed_generations: opt(countRange(0, 2)),
    }),
    crafting_special_firework_rocket: special(ingredients('shell', 'fuel', 'star')),
    crafting_special_firework_star: special({ ...ingredients('trail', 'twinkle', 'fuel', 'dye'), shapes }),
    crafting_special_firework_star_fade: special(ingredients('target', 'dye')),
    crafting_special_mapcloning: replacedBy('26.1', 'crafting_transmute'),
    crafting_special_mapextending: special({
      ...ingredients('map', 'material'),
      result: changes(result, ['26.3', transmuteResult]),
    }),
    crafting_special_repairitem: plain,
    crafting_special_shielddecoration: special(ingredients('target', 'banner')),
    crafting_special_shulkerboxcoloring: replacedBy('1.21.2', 'crafting_transmute'),
    crafting_special_suspiciousstew: between('1.14', '1.21.2', plain, { help: 'use crafting_shapeless' }),
    crafting_special_tippedarrow: replacedBy('26.1', 'crafting_imbue'),
  };
}

function craftingTypes(craftingCategory: Schema, book: Schema): Fields {
  const crafting = struct({ group: opt(string()), category: craftingCategory }, book);
  const shaped = struct(
    {
      pattern: list(string()),
      key: map(string(), ingredient),
      result,
      show_notification: readSince('1.19.4', opt(bool)),
    },
    crafting,
  );
  const transmute = {
    ...ingredients('input', 'material'),
    result: transmuteResult,
    material_count: since('26.1', opt(countRange(1, 8))),
    add_material_count_to_result: since('26.1', opt(bool)),
  };
  return {
    crafting_shaped: refine(shaped, checkPattern),
    crafting_shapeless: struct({ ingredients: refine(list(ingredient), checkIngredientCount), result }, crafting),
    crafting_transmute: since('1.21.2', struct(transmute, crafting)),
    crafting_dye: since('26.1', struct({ ...ingredients('target', 'dye'), result }, crafting)),
    crafting_imbue: since('26.1', struct({ ...ingredients('source', 'material'), result }, crafting)),
  };
}

function brewing(book: Schema): Schema {
  const bottle = struct({ item: ingredient, potion_contents: opt(potionsPredicate) });
  return struct({ input: bottle, reagent: bottle, output: result }, book);
}

export const recipe: Schema = lazy(() => {
  const craftingCategory = category('building', 'redstone', 'equipment', 'misc');
  const book = struct({ group: harmless, category: harmless, show_notification: readSince('26.1', opt(bool)) });
  const cooked = cooking();
  const types = {
    ...craftingTypes(craftingCategory, book),
    ...specialTypes(craftingCategory),
    ...smithingTypes(book),
    smelting: cooked,
    blasting: since('1.14', cooked),
    smoking: since('1.14', cooked),
    campfire_cooking: since('1.14', cooked),
    stonecutting: since('1.14', stonecutting(book)),
    brewing: since('26.3', brewing(book)),
  };
  return withFatalIds(dispatch('type', 'recipe_serializer', types, { foreign: foreignRecipe }));
});
