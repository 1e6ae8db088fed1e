import {
  type Call,
  Closure,
  Fields,
  type Host,
  type Known,
  keyOf,
  List,
  Pattern,
  Probe,
  type Spot,
  Text,
  truthOf,
  UNKNOWN,
  wholeText,
  withMethods,
} from './values.js';
import type { Walker } from './walker.js';

/** The methods of strings that are worked out, given plain arguments. */
const STRING_METHOD =
  /^(?:to(?:Lower|Upper)Case|toString|trim|slice|substr(?:ing)?|charAt|split|replace(?:All)?|(?:starts|ends)With|includes|(?:lastI|i)ndexOf|concat)$/;
/** A pattern without repeats or groups, which cannot take long. */
const SIMPLE_PATTERN = /^(?:[\w :/-]|\\[\W]|\[[\w :/#.]+\])+$/;
const REORDERS = /^(?:sort|reverse)$/;
const REMOVES = /^(?:splice|shift|pop|fill|unshift)$/;

function plainArgument(value: Known): string | number | RegExp | undefined {
  if (!(value instanceof Pattern)) return typeof value === 'number' ? value : wholeText(value);
  return SIMPLE_PATTERN.test(value.source) && /^g?$/.test(value.flags)
    ? new RegExp(value.source, value.flags)
    : undefined;
}

function textMethod(walker: Walker, self: Text, name: string, { args, script, node }: Call): Known {
  const plain = args.map(plainArgument);
  const takesPattern = name === 'replace' || name === 'split';
  const isPlain = plain.every((value) => value !== undefined && (takesPattern || !(value instanceof RegExp)));
  if (!self.isWhole || !STRING_METHOD.test(name) || !isPlain) return UNKNOWN;
  const method = String.prototype[name as 'slice'] as (...plain: unknown[]) => string | string[] | number | boolean;
  const result = method.apply(self.text, plain);
  const derived = (text: string): Text =>
    walker.join([new Text(text, self.script, self.node, self.branch, [])], script, node);
  if (!Array.isArray(result)) return typeof result === 'string' ? derived(result) : result;
  walker.spend(result.length);
  return new List(result.map(derived), walker.branch);
}

function append(walker: Walker, list: List, entry: Known, isCertain = walker.branch === list.branch): void {
  if (!isCertain) list.uncertain.set(list.entries.length, walker.branch);
  list.entries.push(entry);
  walker.spend(1);
}

/** The entries of some values in one list, with those of the lists among them spread out. */
function concatenate(walker: Walker, values: readonly Known[]): List {
  const joined = new List([], walker.branch);
  for (const value of values) {
    if (value instanceof List) walker.each(value, (entry) => append(walker, joined, entry));
    else append(walker, joined, value, value !== UNKNOWN);
    joined.isOpen ||= value === UNKNOWN;
  }
  return joined;
}

/** Undefined where it cannot be told. */
export function areEqual(a: Known, b: Known, isLoose = false): boolean | undefined {
  const [left, right] = [a, b].map((value) => (value instanceof Text && value.isWhole ? value.text : value));
  const isComparable = (value: unknown): boolean =>
    value instanceof List ||
    value instanceof Fields ||
    value === null ||
    (typeof value !== 'object' && value !== UNKNOWN);
  if (!isComparable(left) || !isComparable(right)) return undefined;
  if (!isLoose || typeof left === typeof right) return left === right;
  const [isLeftNothing, isRightNothing] = [left, right].map((value) => value === null || value === undefined);
  return isLeftNothing || isRightNothing ? isLeftNothing === isRightNothing : undefined;
}

function search(walker: Walker, self: List, wanted: Known): number | undefined {
  walker.spend(self.entries.length >> 3);
  const answers = self.entries.map((entry) => areEqual(entry, wanted));
  return self.isExact && !answers.includes(undefined) ? answers.indexOf(true) : undefined;
}

function withCallback(walker: Walker, self: List, name: string, callback: Known, call: Call): Known {
  const result = new List([], walker.branch);
  walker.each(self, (entry, index) => {
    const answer = walker.apply(callback, { ...call, args: [entry, index, self] });
    if (name === 'map' || name === 'flatMap') append(walker, result, answer);
    else if (name === 'filter') {
      const isKept = truthOf(answer);
      if (isKept) append(walker, result, entry);
      // What picks the entries may be a test of whether they exist.
      else if (isKept === undefined) walker.perhaps(new Probe(), true, () => append(walker, result, entry));
    }
  });
  if (name === 'forEach') return undefined;
  return name === 'flatMap' ? listMethod(walker, result, 'flat', { ...call, args: [] }) : result;
}

function listMethod(walker: Walker, self: List, name: string, call: Call): Known {
  const { args } = call;
  const [first] = args;
  switch (name) {
    case 'push':
      for (const entry of args) append(walker, self, entry);
      return UNKNOWN;
    case 'forEach':
    case 'map':
    case 'flatMap':
    case 'filter':
      return withCallback(walker, self, name, first, call);
    case 'concat':
      return concatenate(walker, [self, ...args]);
    case 'flat':
      return self.isExact ? concatenate(walker, self.entries) : UNKNOWN;
    case 'slice':
      walker.spend(self.entries.length);
      if (!self.isExact || !args.every((bound) => typeof bound === 'number')) return UNKNOWN;
      return new List(self.entries.slice(...(args as number[])), walker.branch);
    case 'includes':
    case 'indexOf': {
      const index = search(walker, self, first);
      // Authors keep lists of the ids to leave out.
      return index === undefined ? new Probe() : name === 'indexOf' ? index : index >= 0;
    }
    default:
      if (REMOVES.test(name) || REORDERS.test(name)) {
        walker.spend(self.entries.length);
        for (const index of self.entries.keys()) self.uncertain.set(index, walker.fork(new Probe().ifTrue));
        self.isOpen ||= REMOVES.test(name);
      }
      return walker.apply(UNKNOWN, call);
  }
}

/** A method of a string, a list or a function of the script. */
export function callMethod(walker: Walker, self: Text | List | Closure, name: string, call: Call): Known {
  if (self instanceof Text) return textMethod(walker, self, name, call);
  if (self instanceof List) return listMethod(walker, self, name, call);
  return name === 'call'
    ? walker.invoke(self, call.args.slice(1))
    : walker.apply(UNKNOWN, { ...call, args: [self, ...call.args] });
}

export function listOfFields(walker: Walker, fields: Known, part: 'keys' | 'values' | 'entries'): Known {
  if (!(fields instanceof Fields)) return UNKNOWN;
  walker.spend(fields.keys.size);
  const entries = Array.from(fields.keys, ([name, { script, node }]): Known => {
    const key = new Text(name, script, node, fields.branch);
    const value = fields.values.get(name);
    return part === 'entries' ? new List([key, value], walker.branch) : part === 'keys' ? key : value;
  });
  return new List(entries, walker.branch, fields.isOpen);
}

export function setField(walker: Walker, target: Known, key: Known, value: Known, at: Spot): void {
  if (target instanceof List) {
    const index = typeof key === 'number' && key < target.entries.length && key >= 0 ? key : undefined;
    if (index !== undefined) target.entries[index] = walker.branch === target.branch ? value : UNKNOWN;
    else target.isOpen = true;
  } else if (target instanceof Fields) {
    const name = keyOf(key);
    if (name === undefined) target.isOpen = true;
    else {
      target.values.set(name, walker.branch === target.branch ? value : UNKNOWN);
      if (!target.keys.has(name)) target.keys.set(name, at);
    }
  }
}

/** The global `Object`. */
export function objectFunctions(walker: Walker): Host {
  return withMethods((name, call) => {
    const [target, ...sources] = call.args;
    if (name === 'keys' || name === 'values' || name === 'entries') return listOfFields(walker, target, name);
    if (name === 'freeze') return target;
    if (name !== 'assign' || !(target instanceof Fields)) return walker.apply(UNKNOWN, call);
    for (const source of sources) {
      target.isOpen ||= !(source instanceof Fields) || source.isOpen;
      if (!(source instanceof Fields)) continue;
      walker.spend(source.keys.size);
      for (const [key, at] of source.keys)
        setField(walker, target, new Text(key, at.script, at.node, walker.branch), source.values.get(key), at);
    }
    return target;
  });
}

export function isBuiltInValue(value: Known): value is Text | List | Closure {
  return value instanceof Text || value instanceof List || value instanceof Closure;
}
