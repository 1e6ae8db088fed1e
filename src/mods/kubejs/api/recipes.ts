import { didYouMean, listed, nearest, parseId, quote } from '../../../plugin-api.js';
import {
  type Call,
  callable,
  Fields,
  flatten,
  Host,
  type Known,
  List,
  type Spot,
  Text,
  UNKNOWN,
  wholeText,
  withMethods,
} from '../follow/values.js';
import { invalidRecipe, misreadFilter } from '../rules.js';
import type { AddedRecipe } from '../trace.js';
import type { Recorder } from './recorder.js';

const FILTER_KEYS = ['id', 'type', 'group', 'mod', 'input', 'output', 'or', 'not'];
const SHAPED = /^(?:crafting_?)?shaped$/i;
/** The game's other types, which take the result and then the ingredients. */
const PLAIN =
  /^(?:(?:crafting_?)?shapeless|smelting|blasting|smoking|campfire_?cooking|stonecutting|smithing(?:_?transform)?)$/i;
/** The mods whose recipes take nothing but items and fluids. */
const TAKES_ITEMS = /^(?:create|thermal|farmersdelight)/;
/** The mods whose recipes take their id as the first argument. */
const TAKES_ID = /^(?:gtceu|gtmoremachines?|monilabs)$/;
const ITEM_METHOD =
  /^(?:item(?:In|Out)(?:puts?)?(?:Ranged)?|(?:in|out)putItems?|notConsumable|chanced(?:In|Out)put|transitionalItem)$/;
const FLUID_METHOD = /^(?:(?:in|out)putFluids?|fluid(?:In|Out)(?:puts?)?|notConsumableFluid)$/;
export const RECIPE_METHOD = /^(?:(?:damage|replace|keep|consume)Ingredient|modifyResult|noMirror|noShrink)$/;
const LEFT_OUT = 'KubeJS logs the recipe and leaves it out';

function checkPattern(recorder: Recorder, pattern: Known, key: Known, at: Spot): void {
  if (!(pattern instanceof List && pattern.isExact && key instanceof Fields) || key.isOpen) return;
  const rows = pattern.entries.map(wholeText);
  if (rows.includes(undefined) || [...key.keys.keys()].some((symbol) => symbol.length !== 1)) return;
  const symbols = new Set(rows.join('').replaceAll(' ', ''));
  const lacking = [...symbols].filter((symbol) => !key.keys.has(symbol)).map(quote);
  if (!lacking.length) return;
  const spare = [...key.keys.keys()].filter((symbol) => !symbols.has(symbol)).map(quote);
  recorder.fault(at, {
    rule: invalidRecipe,
    message: `the pattern has ${listed(lacking, 'and')}, which the key lacks`,
    effect: LEFT_OUT,
    help: spare.length
      ? `the key has ${listed(spare, 'and')}, which the pattern lacks`
      : 'write a space for an empty slot',
  });
}

/** The object on which `.id(...)` and a mod's own methods are chained. */
function addedRecipe(recorder: Recorder, idOf: (text: Text) => string = ({ text }) => text, first?: Text): Host {
  const recipe: AddedRecipe = { branch: recorder.follower.branch, id: first && { text: first, name: idOf(first) } };
  recorder.trace.recipes.push(recipe);
  const builder: Host = withMethods((name, call) => {
    const [given] = call.args;
    if (name === 'id') {
      const isLegal =
        given instanceof Text && recorder.isLegal(given, 'KubeJS logs an error, and the recipe does not get this id');
      const isSure = isLegal && recorder.follower.branch === recipe.branch;
      recipe.id = isSure ? { text: given, name: idOf(given) } : undefined;
    } else if (ITEM_METHOD.test(name) || FLUID_METHOD.test(name)) {
      for (const argument of call.args) recorder.use(argument, 'argument', ITEM_METHOD.test(name) ? 'item' : 'fluid');
    } else recorder.follower.apply(UNKNOWN, call);
    return builder;
  });
  return builder;
}

function ofGame(recorder: Recorder, type: string, call: Call): Known {
  const [result, ...rest] = call.args;
  recorder.use(result, 'result');
  const [pattern, key] = rest;
  if (!SHAPED.test(type)) for (const ingredient of rest) recorder.use(ingredient, 'ingredient');
  else if (rest.length === 1) recorder.use(pattern, 'slot');
  else if (key instanceof Fields) {
    for (const ingredient of key.values.values()) recorder.use(ingredient, 'slot');
    checkPattern(recorder, pattern, key, call);
  }
  return addedRecipe(recorder);
}

function ofMod(recorder: Recorder, mod: string, type: string, call: Call): Known {
  if (/^(?:minecraft|kubejs)$/.test(mod) && (SHAPED.test(type) || PLAIN.test(type))) {
    // A single object is the recipe's JSON.
    if (call.args.length > 1) return ofGame(recorder, type, call);
  }
  const id = parseId(`${mod}:${type}`);
  if (id) recorder.trace.typed.push({ type: id, at: call, branch: recorder.follower.branch, keys: undefined });
  const [first] = call.args;
  if (TAKES_ID.test(mod)) {
    const idOf = ({ text }: Text): string => (text.includes(':') ? text : `${mod}:${text}`).replace(':', `:${type}/`);
    return addedRecipe(recorder, idOf, first instanceof Text ? first : undefined);
  }
  for (const argument of call.args) {
    const isKey = argument instanceof Fields && [...argument.keys.keys()].every((symbol) => symbol.length === 1);
    const parts: Iterable<Known> = isKey ? argument.values.values() : [argument];
    for (const part of parts) {
      if (part === first && call.args.length === 1 && part instanceof Text) continue;
      recorder.use(part, 'argument', 'item', !TAKES_ITEMS.test(mod));
    }
  }
  return addedRecipe(recorder);
}

function custom(recorder: Recorder, call: Call): Known {
  const [json] = call.args;
  if (json instanceof Fields) {
    const type = json.values.get('type');
    const isConditional = [...json.keys.keys()].some((key) => key.endsWith('conditions'));
    const id = parseId(wholeText(type) ?? '?');
    const { branch } = recorder.follower;
    if (id && type instanceof Text) {
      type.isUsed = true;
      recorder.trace.typed.push({ type: id, at: type, branch, keys: json.isOpen ? undefined : new Map(json.keys) });
    }
    if (!isConditional) recorder.json(json, 'argument', '', 0);
    if (id === 'minecraft:crafting_shaped')
      checkPattern(recorder, json.values.get('pattern'), json.values.get('key'), call);
  }
  return addedRecipe(recorder);
}

function checkFilterKeys(recorder: Recorder, { keys }: Fields): void {
  for (const [key, at] of keys) {
    if (FILTER_KEYS.includes(key) || !nearest(key, FILTER_KEYS, key.length > 3 ? 1 : 0)) continue;
    const isAlone = !FILTER_KEYS.some((known) => keys.has(known));
    recorder.fault(at, {
      rule: misreadFilter,
      message: `a filter has no key ${quote(key)}`,
      effect: isAlone ? 'the filter matches every recipe' : 'the filter matches more recipes than it says',
      help: didYouMean(key, FILTER_KEYS),
    });
  }
}

function readFilter(recorder: Recorder, value: Known): void {
  for (const filter of flatten(value)) {
    if (filter instanceof Text) recorder.use(filter, 'filter', 'recipe');
    if (!(filter instanceof Fields)) continue;
    checkFilterKeys(recorder, filter);
    recorder.use(filter.values.get('id'), 'filter', 'recipe');
    for (const side of ['input', 'output']) recorder.use(filter.values.get(side), 'filter');
    const type = filter.values.get('type');
    const id = parseId(wholeText(type) ?? '?');
    if (id && type instanceof Text)
      recorder.trace.typed.push({ type: id, at: type, branch: recorder.follower.branch, keys: undefined });
  }
}

function replace(recorder: Recorder, { args }: Call): void {
  // In 1.18.2 the filter may be left out.
  const [filter, old, replacement] = args.length === 2 ? [undefined, ...args] : args;
  readFilter(recorder, filter);
  recorder.use(old, 'filter');
  recorder.use(replacement, 'ingredient');
  const recipe = filter instanceof Fields ? wholeText(filter.values.get('id')) : undefined;
  if (recipe && old instanceof Text)
    recorder.trace.replacements.push({ recipe, item: old, branch: recorder.follower.branch });
}

/** `event.recipes`, by mod and type: `create.milling`, `createMilling` or `['create:milling']`. */
function recipeTypes(recorder: Recorder): Host {
  return new Host((mod) => {
    const [, namespace = mod, type = ''] = /^([a-z0-9_]+?):?((?<=:).+|[A-Z].*)$/.exec(mod) ?? [];
    return new Host(
      (name) => callable((call) => ofMod(recorder, mod, name, call)),
      (call) =>
        SHAPED.test(mod) || PLAIN.test(mod)
          ? ofGame(recorder, mod, call)
          : ofMod(recorder, namespace, type || '?', call),
    );
  });
}

/** The event of `ServerEvents.recipes`. */
export function recipesEvent(recorder: Recorder): Host {
  return new Host((name) => {
    if (name === 'recipes' || name === 'getRecipes')
      return name === 'recipes' ? recipeTypes(recorder) : callable(() => recipeTypes(recorder));
    return callable((call) => {
      if (SHAPED.test(name) || PLAIN.test(name)) return ofGame(recorder, name, call);
      if (name === 'custom') return custom(recorder, call);
      if (name === 'replaceInput' || name === 'replaceOutput') replace(recorder, call);
      else if (name === 'remove' || name === 'forEachRecipe') readFilter(recorder, call.args[0]);
      return recorder.follower.apply(UNKNOWN, call);
    });
  });
}
