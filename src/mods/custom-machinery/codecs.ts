import {
  type Compound,
  type Era,
  type Fields,
  type Issue,
  listed,
  namespaceOf,
  nearest,
  pathOf,
  quote,
  type Rule,
  rules,
  type Schema,
  schema,
  type Target,
  type Value,
  type Walk,
} from '../../plugin-api.js';
import { LENIENT, STILL_GROWING } from './eras.js';
import { droppedEntry } from './rules.js';
import { fold, MOD, type Node, typeId } from './spelling.js';

const { anything, around, dependent, lenient, openStruct, string, struct } = schema;

/** A bad value in an optional field is logged, and the default is used. */
export const optional = lenient;
export const unchecked = lenient(anything);

/** Read with their exact spelling even where other keys are not. */
const EXACT_KEYS = new Set(['type', 'variant', 'parent']);

const keyOfLaterRelease = lenient(
  around(anything, (_value, walk) => {
    walk.warn({
      rule: rules.unknownKey,
      severity: 'info',
      message: `the key ${walk.subject()} is not known here`,
      effect: 'the mod ignores it, unless a later release of it reads it',
      key: true,
    });
  }),
);

/** An object of the mod. `aliases` maps further exact keys to the fields that they stand for. */
export function record(fields: Fields, aliases: Readonly<Record<string, string>> = {}): Schema {
  const exact = struct(fields);
  const names = Object.keys(fields);
  const byFolded = new Map(names.filter((name) => !EXACT_KEYS.has(name)).map((name) => [fold(name), name]));
  const respell = (value: Compound, strays: readonly string[], walk: Walk): Schema => {
    const spelt = new Map(Object.entries(fields));
    for (const key of strays) {
      const name = Object.hasOwn(aliases, key) ? aliases[key] : byFolded.get(fold(key));
      const field = name === undefined ? undefined : fields[name];
      if (name !== undefined && field) {
        if (!Object.hasOwn(value, name)) spelt.delete(name);
        spelt.set(key, field);
      } else if (walk.target.has(STILL_GROWING) && !nearest(key, names, key.length < 6 ? 1 : 2)) {
        spelt.set(key, keyOfLaterRelease);
      }
    }
    return struct(Object.fromEntries(spelt));
  };
  return dependent((value, walk) => {
    const strays = Object.keys(value).filter((key) => !Object.hasOwn(fields, key));
    return strays.length && walk.target.has(LENIENT) ? respell(value, strays, walk) : exact;
  });
}

function alsoAsString(inner: Schema, pattern: RegExp, convert: (text: string) => Value): Schema {
  return around(inner, (value, walk, checkInner) => {
    if (typeof value === 'string' && pattern.test(value) && walk.target.has(LENIENT)) walk.check(inner, convert(value));
    else checkInner();
  });
}

export function integer(min?: number, max?: number): Schema {
  return alsoAsString(schema.int(min, max), /^[+-]?\d+$/, Number);
}

export function decimal(min?: number, max?: number): Schema {
  return alsoAsString(
    schema.float(min, max),
    /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[df]?\s*$/i,
    Number.parseFloat,
  );
}

export const flag = alsoAsString(schema.bool, /^(?:true|false)$/i, () => true);

/** One of some words, in any letter case. */
export function word(...words: readonly (string | readonly [word: string, era: Era])[]): Schema {
  const inner = schema.oneOf(...words);
  return around(inner, (value, walk) => walk.check(inner, typeof value === 'string' ? value.toLowerCase() : value));
}

/** Makes the failures since `first` warnings of `rule`. What else was said of the value no longer matters. */
export function drop(walk: Walk, first: number, rule: Rule, effect: string): void {
  if (!walk.failedSince(first)) return;
  const failures = walk.issues.splice(first).filter((issue) => issue.fails);
  for (const issue of failures) walk.issues.push({ ...issue, rule, severity: undefined, fails: false, effect });
}

/** A list, or one value for a list of one. The mod leaves a bad entry out, where in 1.16.5 it fails the list. */
export function entries(element: Schema, rule = droppedEntry, effect?: (entry: Value) => string): Schema {
  const each = around(element, (entry, walk, checkEntry) => {
    const first = walk.issues.length;
    checkEntry();
    if (walk.target.has(LENIENT))
      drop(walk, first, rule, effect?.(entry) ?? 'the mod logs this entry and leaves it out');
  });
  const many = schema.list(each);
  return around(many, (value, walk) => walk.check(Array.isArray(value) ? many : element, value));
}

function isWithin(issue: Issue, { path }: Node): boolean {
  return path.every((step, index) => issue.path[index] === step);
}

/** Whether the mod went on without the value, or without something at most `depth` steps below it. */
export function wasLeftOut(node: Node, walk: Walk, rule: Rule, depth = Infinity): boolean {
  const deepest = node.path.length + depth;
  return walk.issues.some((issue) => issue.rule === rule && issue.path.length <= deepest && isWithin(issue, node));
}

/** The entries of a list that the mod did not leave out for `rule`. */
export function keptEntries(list: Node, walk: Walk, rule: Rule): Node[] {
  const faults = walk.issues.filter((issue) => issue.rule === rule && isWithin(issue, list));
  if (!faults.length) return list.entries;
  if (!Array.isArray(list.value) || !walk.target.has(LENIENT)) return [];
  const dropped = new Set(faults.map((issue) => issue.path[list.path.length]));
  return list.entries.filter((_, index) => !dropped.has(index));
}

/** Add-ons for Mekanism, Create and others are known to register these under the mod's own namespace. */
const ADD_ON_TYPE = /^(?:gas|infusion|pigment|slurry|chemical|heat|temperature|radiation|contraption|source|mana)/;

/** Whether an add-on or a later release may have a type that is not known. */
export function mayBeAdded(path: string, target: Target): boolean {
  const hasAddOn = [...target.environment.mods].some((mod) => mod !== MOD && fold(mod).startsWith(MOD));
  return hasAddOn || ADD_ON_TYPE.test(path) || target.has(STILL_GROWING);
}

/** The mod's own type that `text` names. One that it lacks is reported, and one of an add-on is passed over. */
export function resolveType(text: string, noun: string, types: Fields, walk: Walk, below?: string): Schema | undefined {
  const id = typeId(text, walk.target);
  const path = id === undefined ? text.slice(text.indexOf(':') + 1) : pathOf(id);
  const namespace = id === undefined ? 'minecraft' : namespaceOf(id);
  const declared = Object.hasOwn(types, path) ? types[path] : undefined;
  if (namespace === MOD && declared?.types(walk)) return declared;
  if (namespace !== MOD && namespace !== 'minecraft' && !nearest(namespace, [MOD], 2)) return undefined;
  const names = Object.keys(types).filter((name) => types[name]?.types(walk));
  const meant = names.includes(path) ? path : nearest(path, names);
  const remark = { rule: rules.unknownId, below: below === undefined ? [] : [below] };
  if (namespace === MOD && !declared && !meant && mayBeAdded(path, walk.target)) {
    const effect = 'it was not checked; an add-on or a later release of the mod may have it';
    walk.warn({ ...remark, severity: 'info', message: `the ${noun} ${quote(text)} is not known`, effect });
    return undefined;
  }
  const help = meant ? `did you mean ${MOD}:${meant}?` : `the types are ${listed(names, 'and', 32)}`;
  walk.fail({ ...remark, message: `there is no ${noun} ${quote(text)}`, versioned: declared && !meant, help });
  return undefined;
}

const ANY_FIELDS = openStruct({});

/** An object whose fields depend on its `type`. */
export function typed(noun: string, types: Fields): Schema {
  return struct(
    { type: string() },
    dependent(
      ({ type }, walk) => (typeof type === 'string' && resolveType(type, noun, types, walk, 'type')) || ANY_FIELDS,
    ),
  );
}

/** A variant of `typed`. */
export function variant(fields: Fields, aliases?: Readonly<Record<string, string>>): Schema {
  return record({ type: string(), ...fields }, aliases);
}
