import { type Id, parseId } from '../../core/id.js';
import { type Compound, isCompound, type Value } from '../../core/value.js';
import { idProblem, type Schema, Type, type Walk } from '../vocabulary/index.js';

const EFFECT = 'the mod very likely drops this recipe, or it can never be made';
const DEEPEST = 32;
/** Mods write fluids, blocks and more in the shape of an ingredient, so an id that is any of these is no fault. */
const LOOKALIKES = ['item', 'fluid', 'block', 'entity_type', 'worldgen/biome', 'mob_effect', 'enchantment', 'potion'];
const INGREDIENT_KEY = /^(?:ingredients?|inputs?|key|base|addition|template)$/;
const RESULT_KEY = /^(?:results?|outputs?)$/;
/** What lies under these names no ingredient, or names one that may be missing on purpose. */
const OPAQUE_KEY = /conditions?$|^(?:nbt|components|predicates?|data)$/i;

function checkId(registry: string, id: Id | undefined, below: string[], walk: Walk): void {
  if (id === undefined || walk.ids.status(registry, id) === 'present') return;
  const prefix = registry.startsWith('tags/') ? 'tags/' : '';
  if (LOOKALIKES.some((other) => walk.ids.status(prefix + other, id) === 'present')) return;
  const problem = idProblem(walk.ids, registry, id, false, EFFECT);
  if (problem) walk.warn({ ...problem.finding, effect: EFFECT, below });
}

/** A word without a namespace may be anything, such as a name from an enum. */
function namespacedId(text: Value | undefined): Id | undefined {
  return typeof text === 'string' && text.includes(':') ? parseId(text) : undefined;
}

function registryAt(walk: Walk): string {
  return walk.path.some((step) => /fluid|liquid/i.test(String(step))) ? 'fluid' : 'item';
}

function checkObject(value: Compound, role: string, walk: Walk): void {
  if (value.item === undefined && value.fluid === undefined && value.tag === undefined && value.id === undefined)
    return;
  checkId('item', namespacedId(value.item), ['item'], walk);
  checkId('fluid', namespacedId(value.fluid), ['fluid'], walk);
  // With an amount it is a tag of fluids, gases or whatever else the mod measures.
  const isMeasured = 'amount' in value && registryAt(walk) === 'item';
  if (!isMeasured && value.tag !== undefined)
    checkId(`tags/${registryAt(walk)}`, namespacedId(value.tag), ['tag'], walk);
  if (RESULT_KEY.test(role) && !isMeasured && !('type' in value))
    checkId(registryAt(walk), namespacedId(value.id), ['id'], walk);
}

function visit(value: Value, role: string, walk: Walk): void {
  if (typeof value === 'string') {
    if (!INGREDIENT_KEY.test(role) && !RESULT_KEY.test(role)) return;
    const isTag = value.startsWith('#');
    checkId((isTag ? 'tags/' : '') + registryAt(walk), namespacedId(isTag ? value.slice(1) : value), [], walk);
  } else if (Array.isArray(value)) {
    value.forEach((element, index) => {
      descend(index, element, role, walk);
    });
  } else if (isCompound(value)) {
    checkObject(value, role, walk);
    for (const key in value)
      if (!OPAQUE_KEY.test(key)) descend(key, value[key] as Value, role === 'key' ? 'ingredient' : key, walk);
  }
}

function descend(step: string | number, value: Value, role: string, walk: Walk): void {
  if (walk.path.length >= DEEPEST) return;
  walk.path.push(step);
  visit(value, role, walk);
  walk.path.pop();
}

/** A recipe of a type whose fields are not known. Only what is shaped like a vanilla ingredient or result is judged. */
export const foreignRecipe: Schema = {
  check: (value, walk) => visit(value, '', walk),
  types: () => Type.object,
  describe: () => 'an object',
};
