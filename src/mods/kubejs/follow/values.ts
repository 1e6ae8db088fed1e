import type { Function as FunctionNode, Node } from 'acorn';
import { HOLE, type Span } from '../../../plugin-api.js';
import type { Script } from '../script.js';

/** A place in a script. */
export interface Spot {
  readonly script: Script;
  readonly node: Span;
}

/** A guard that is never known to hold, such as `Item.exists(...)`. Any other is the id of a mod. */
export const UNDECIDED = '';

/** A stretch of code that runs under some conditions. Two run together if one lies within the other. */
export class Branch {
  readonly guards: readonly string[];
  /** Its condition may pick among the values of a loop or a helper, so an id built here may never be. */
  readonly isSelective: boolean;

  constructor(
    readonly parent?: Branch,
    guards: readonly string[] = [],
    isSelective = false,
  ) {
    const inherited = parent?.guards ?? [];
    this.guards = guards.length ? [...new Set([...inherited, ...guards])] : inherited;
    this.isSelective = isSelective || parent?.isSelective === true;
  }

  liesWithin(outer: Branch): boolean {
    let branch: Branch | undefined = this;
    while (branch && branch !== outer) branch = branch.parent;
    return branch !== undefined;
  }
}

/** A string, in which `HOLE` stands for what cannot be known. */
export class Text implements Spot {
  /** Something took it as an id that should exist, so it defines nothing. */
  isUsed = false;
  /** Another string was built from it. */
  isPart = false;

  constructor(
    readonly text: string,
    readonly script: Script,
    readonly node: Span,
    readonly branch: Branch,
    /** What it was built from. A literal has none. */
    readonly parts?: readonly Text[],
  ) {}

  get isWhole(): boolean {
    return !this.text.includes(HOLE);
  }
}

export class List {
  /** The entries that may not be there, with the branch that adds them. */
  readonly uncertain = new Map<number, Branch>();

  constructor(
    readonly entries: Known[],
    readonly branch: Branch,
    /** It may have more entries. */
    public isOpen = false,
  ) {}

  get isExact(): boolean {
    return !this.isOpen && !this.uncertain.size;
  }
}

export class Fields {
  readonly values = new Map<string, Known>();
  readonly keys = new Map<string, Spot>();
  /** It may have more keys. */
  isOpen = false;

  constructor(readonly branch: Branch) {}
}

export interface Variable {
  value: Known;
  readonly branch: Branch;
  /** How many bodies that run an unknown number of times lay around its declaration. */
  readonly repeats: number;
  readonly isReassigned: boolean;
}

export interface Scope {
  readonly parent: Scope | undefined;
  readonly script: Script;
  readonly variables: Map<string, Variable>;
}

export class Closure {
  constructor(
    readonly node: FunctionNode,
    readonly scope: Scope,
    readonly branch: Branch,
  ) {}
}

/** A test of what is installed, with the guards under which each outcome runs. */
export class Probe {
  constructor(
    readonly ifTrue: readonly string[] = [UNDECIDED],
    readonly ifFalse: readonly string[] = [UNDECIDED],
  ) {}
}

export class Pattern {
  constructor(
    readonly source: string,
    readonly flags: string,
  ) {}
}

export interface Call extends Spot {
  readonly args: readonly Known[];
}

/** An object of KubeJS. */
export class Host {
  /** Told when it is handed to code that cannot be followed. */
  onEscape: (() => void) | undefined;

  constructor(
    readonly member: (name: string, at: Spot) => Known,
    readonly call: (call: Call) => Known = () => UNKNOWN,
  ) {}
}

export const UNKNOWN: unique symbol = Symbol('unknown');

/** What is known of a value without running the script. */
export type Known =
  typeof UNKNOWN | undefined | null | boolean | number | Text | List | Fields | Closure | Probe | Pattern | Host;

export function callable(call: (call: Call) => Known): Host {
  return new Host(() => UNKNOWN, call);
}

export function withMethods(call: (name: string, call: Call) => Known): Host {
  return new Host((name) => callable((made) => call(name, made)));
}

export function wholeText(value: Known): string | undefined {
  return value instanceof Text && value.isWhole ? value.text : undefined;
}

export function isPlain(value: Known): value is undefined | null | boolean | number {
  return value === null || (typeof value !== 'object' && value !== UNKNOWN);
}

export function truthOf(value: Known): boolean | undefined {
  if (isPlain(value)) return Boolean(value);
  if (value instanceof Text) return value.isWhole ? value.text !== '' : undefined;
  return value === UNKNOWN || value instanceof Probe || value instanceof Host ? undefined : true;
}

/** The name of a property. */
export function keyOf(value: Known): string | undefined {
  return typeof value === 'number' ? String(value) : wholeText(value);
}

/** The value itself, or the entries of a list at any depth. A list that is there twice counts once. */
export function flatten(value: Known): readonly Known[] {
  if (!(value instanceof List)) return [value];
  const lists = new Set([value]);
  const leaves: Known[] = [];
  for (const { entries } of lists) {
    for (const entry of entries) entry instanceof List ? lists.add(entry) : leaves.push(entry);
  }
  return leaves;
}

export function spotOf({ script }: Scope, node: Node): Spot {
  return { script, node };
}

/** What other scripts do to a top-level name. */
export type Tampering = 'replaced' | 'changed';

/** What is still known of a value after that. */
export function remainsOf(value: Known, tampering: Tampering): Known {
  if (tampering === 'replaced' || value instanceof Fields) return UNKNOWN;
  if (value instanceof List) value.isOpen = true;
  return value;
}
