import {
  type Finding,
  getOrMake,
  type Id,
  isCompound,
  namespaceOf,
  nearest,
  type Pack,
  parseId,
  pathOf,
  perFile,
  quote,
  type Resource,
  readJsonFile,
  readWith,
  type StackContext,
  slipsBetween,
  stringOf,
  suggesting,
  type Value,
} from '../../plugin-api.js';
import { misspeltRecipeKey, misspeltRecipeType } from './rules.js';

export interface Outline {
  readonly type: Id;
  readonly keys: readonly string[];
}

/** What the recipes of one type in a jar have in common. */
interface Shape {
  count: number;
  readonly keyCounts: Map<string, number>;
}

/** With fewer recipes, a key that all have may still be optional. */
const ENOUGH_RECIPES = 3;
const SYNONYMS: Readonly<Record<string, string>> = { output: 'result', input: 'ingredient' };

export function outlineOf(json: Value | undefined): Outline | undefined {
  const type = isCompound(json) ? parseId(stringOf(json.type) ?? '?') : undefined;
  return type && isCompound(json) ? { type, keys: Object.keys(json) } : undefined;
}

const readOutline = perFile((file) => {
  const read = readWith(file, () => readJsonFile(file, 'lenient'));
  return read && !read.fault ? outlineOf(read.value) : undefined;
});

/** The recipe types that mods' jars show. A jar is read when a recipe first names its mod. */
class Lessons {
  private readonly recipes = new Map<Pack, Resource[]>();
  private readonly shapes = new Map<Pack, ReadonlyMap<Id, Shape>>();
  private readonly jars = new Map<string, Pack>();

  constructor(context: StackContext) {
    for (const pack of context.stack.packs) if (!pack.linted) for (const mod of pack.modIds) this.jars.set(mod, pack);
    if (!this.jars.size) return;
    for (const resources of context.stack.ofKind('recipe').values())
      for (const resource of resources) getOrMake(this.recipes, resource.pack, () => []).push(resource);
  }

  private shapesIn(jar: Pack): ReadonlyMap<Id, Shape> {
    return getOrMake(this.shapes, jar, () => {
      const shapes = new Map<Id, Shape>();
      for (const { file } of this.recipes.get(jar) ?? []) {
        const outline = readOutline(file);
        if (!outline) continue;
        const shape = getOrMake(shapes, outline.type, () => ({ count: 0, keyCounts: new Map() }));
        shape.count++;
        for (const key of outline.keys) shape.keyCounts.set(key, (shape.keyCounts.get(key) ?? 0) + 1);
      }
      return shapes;
    });
  }

  ofMod(mod: string): ReadonlyMap<Id, Shape> | undefined {
    const jar = this.jars.get(mod);
    return jar && this.shapesIn(jar);
  }

  /** It reads every jar, so ask only before a finding. */
  anyJarHas(type: Id, key = 'type'): boolean {
    return [...this.jars.values()].some((jar) => this.shapesIn(jar).get(type)?.keyCounts.has(key));
  }
}

function learn(context: StackContext): Lessons {
  return new Lessons(context);
}

function meantType(type: Id, shapes: ReadonlyMap<Id, Shape>): Id | undefined {
  const { length } = pathOf(type);
  const meant = length < 5 ? undefined : nearest(type, shapes.keys(), length < 12 ? 1 : 2);
  if (!meant || namespaceOf(meant) !== namespaceOf(type)) return undefined;
  // Tiers and opposites are types of their own: `lv_press` beside `mv_press`, `unpacking` beside `packing`.
  const bare = (id: Id): string => pathOf(id).replace(/\d+|(?<![a-z])(?:[a-z]{1,2}(?![a-z])|un|de|re)/g, '');
  return bare(meant) === bare(type) ? undefined : meant;
}

/** The same for `result`, `results` and `output`, and for `processingTime` and `processing_time`. */
function stemOf(key: string): string {
  const stem = key.toLowerCase().replaceAll('_', '').replace(/s$/, '');
  return SYNONYMS[stem] ?? stem;
}

function meantKey(key: string, keys: readonly string[], { count, keyCounts }: Shape): string | undefined {
  if (count < ENOUGH_RECIPES || keyCounts.has(key)) return undefined;
  const lacking = [...keyCounts].filter(([other, times]) => times === count && !keys.includes(other));
  const isNear = (other: string): boolean => other.length > 3 && slipsBetween(key, other) <= (other.length > 7 ? 2 : 1);
  return lacking.find(([other]) => stemOf(other) === stemOf(key) || isNear(other))?.[0];
}

/** The slip in a recipe of a mod whose jar is here. `key` is the key at fault, unless it is the type. */
export function slipInRecipe(
  context: StackContext,
  type: Id,
  keys: readonly string[] = [],
): { readonly finding: Finding; readonly key?: string } | undefined {
  const lessons = context.derive(learn);
  const shapes = lessons.ofMod(namespaceOf(type));
  if (!shapes || context.scope.extensions.variant('recipe_serializer', type)) return undefined;
  const shape = shapes.get(type);
  if (!shape) {
    const meant = meantType(type, shapes);
    const status = meant && context.ids.status('recipe_serializer', type);
    if (!meant || status === 'present' || lessons.anyJarHas(type)) return undefined;
    const message = `no mod here has a recipe of the type ${type}`;
    return {
      finding: { rule: misspeltRecipeType, message, effect: 'the recipe is very likely dropped', ...suggesting(meant) },
    };
  }
  for (const key of keys) {
    const meant = meantKey(key, keys, shape);
    if (!meant || lessons.anyJarHas(type, key)) continue;
    const message = `the mod's ${shape.count} recipes of the type ${type} all have ${quote(meant)}, and none has ${quote(key)}`;
    return {
      key,
      finding: {
        rule: misspeltRecipeKey,
        message,
        effect: 'the mod very likely drops the recipe',
        ...suggesting(meant),
      },
    };
  }
  return undefined;
}
