import { type Compound, HOLE, NbtNumber, numberOf, setKey, UNKNOWN, type Value } from '../../core/value.js';

/** `old-snbt` is what the game read before 1.21.5. */
export type Syntax = 'json' | 'old-snbt' | 'snbt';

export type Scalar = null | boolean | number | string | NbtNumber | typeof UNKNOWN;

/** What a node can be made from. Nodes within it keep their spelling, and undefined members are left out. */
export type Draft = Node | Scalar | readonly (Draft | undefined)[] | DraftMap;
export interface DraftMap {
  readonly [key: string]: Draft | undefined;
}

/** Text as its author wrote it. */
export interface Spelling {
  readonly text: string;
  readonly syntax: Syntax;
}

/** A member of a map, or an element of a list, whose key is empty. New ones have no layout of their own. */
export interface Entry {
  key: string;
  node: Node;
  keySpelling?: Spelling | undefined;
  /** Space and comments after the comma before it. */
  before?: string | undefined;
  /** All between the key and the value. Empty where a macro variable stands for whole members. */
  colon?: string | undefined;
  /** Space and comments before the next comma. */
  after?: string | undefined;
}

/** The text of a map or a list that belongs to none of its entries. */
export interface Layout {
  readonly syntax: Syntax;
  /** Of the line on which it opens. */
  readonly indent: string;
  readonly opening: string;
  closing: string;
  /** It had no entries, so it does not show how to lay out any. */
  readonly wasEmpty?: boolean;
}

const COMMENT = /[/#]/;

/** Whether text holds a macro variable, as written or as a hole. */
export function hasVariable(text: string): boolean {
  return text.includes('$(') || text.includes(HOLE);
}

/**
 * A value in JSON or SNBT that can be changed in place, and prints as it was written wherever it was not.
 * Asking a node for what it is not gives undefined or nothing, so that a change needs few guards.
 */
export class Node {
  /** Counts the changes to all nodes, so that a caller can tell whether some work changed anything. */
  static edits = 0;

  kind: 'scalar' | 'list' | 'map' = 'scalar';
  /** `UNKNOWN` for a macro variable. */
  scalar: Scalar = null;
  entries: Entry[] = [];
  /** `B`, `I` or `L` for an NBT array. */
  arrayType: string | undefined = undefined;
  spelling: Spelling | undefined = undefined;
  layout: Layout | undefined = undefined;
  /** In a tree that stands for an NBT path: which element of this list its only one is. Empty for any. */
  subscript: string | undefined = undefined;
  /** Lets its owner find it again. It passes to copies, and where one node becomes another the higher mark stays. */
  mark = 0;
  /** Where it began in the text that was parsed. */
  start: number | undefined = undefined;

  static of(draft: Draft): Node {
    return build(draft, (node) => node);
  }

  /** `[I;1,2,3]`, which in JSON is a plain list. */
  static intArray(elements: readonly Draft[]): Node {
    const node = Node.of(elements);
    node.arrayType = 'I';
    return node;
  }

  get isMap(): boolean {
    return this.kind === 'map';
  }

  get isList(): boolean {
    return this.kind === 'list';
  }

  /** Nothing is known of it, not even its type. */
  get isUnknown(): boolean {
    return this.scalar === UNKNOWN;
  }

  get string(): string | undefined {
    return typeof this.scalar === 'string' ? this.scalar : undefined;
  }

  /** As in NBT, true is 1. */
  get number(): number | undefined {
    return typeof this.scalar === 'boolean' ? Number(this.scalar) : numberOf(this.scalar);
  }

  get boolean(): boolean | undefined {
    return this.number === undefined ? undefined : this.number !== 0;
  }

  get size(): number {
    return this.entries.length;
  }

  get keys(): string[] {
    return this.isMap ? this.entries.map(({ key }) => key) : [];
  }

  /** The elements of a list. */
  get items(): Node[] {
    return this.isList ? this.children : [];
  }

  /** The elements of a list, or the values of a map. */
  get children(): Node[] {
    return this.entries.map(({ node }) => node);
  }

  /** A plain copy. */
  get value(): Value {
    if (this.isList) return this.entries.map(({ node }) => node.value);
    if (!this.isMap) return this.scalar;
    const compound: Compound = {};
    for (const { key, node } of this.entries) setKey(compound, key, node.value);
    return compound;
  }

  /** Of a repeated key the last, as in the game. */
  private indexOf(key: string): number {
    let index = this.isMap ? this.entries.length - 1 : -1;
    while (index >= 0 && (this.entries[index] as Entry).key !== key) index--;
    return index;
  }

  has(key: string): boolean {
    return this.indexOf(key) >= 0;
  }

  get(key: string): Node | undefined {
    const index = this.indexOf(key);
    return index < 0 ? undefined : this.entries[index]?.node;
  }

  at(...path: readonly (string | number)[]): Node | undefined {
    let node: Node | undefined = this;
    for (const step of path) node = typeof step === 'string' ? node?.get(step) : node?.items.at(step);
    return node;
  }

  /** Gives a key a value, in its old place or else last. Undefined changes nothing. */
  set(key: string, draft: Draft | undefined): this {
    if (draft === undefined || !this.isMap) return this;
    const entry = this.entries[this.indexOf(key)];
    if (entry) entry.node = Node.of(draft);
    else this.entries.push({ key, node: Node.of(draft) });
    Node.edits++;
    return this;
  }

  /** The value of a key, which is added if it is missing. */
  ensure(key: string, draft: Draft = {}): Node {
    if (!this.has(key)) this.set(key, draft);
    return this.get(key) ?? Node.of(draft);
  }

  /** Removes a key, and gives its value. */
  take(key: string): Node | undefined {
    const node = this.get(key);
    for (let index = this.indexOf(key); index >= 0; index = this.indexOf(key)) this.removeAt(index);
    return node;
  }

  /** Renames a key in its place, and gives its value. */
  rename(key: string, newKey: string): Node | undefined {
    const node = this.get(key);
    if (node && key !== newKey) this.replace(key, { [newKey]: node });
    return node;
  }

  /** Puts `members` where `key` is, or last if it is missing. */
  replace(key: string, members: DraftMap): this {
    if (!this.isMap) return this;
    const added = Node.of(members).entries;
    for (const entry of added) if (entry.key !== key) this.take(entry.key);
    const index = this.indexOf(key);
    const [old, first] = [this.entries[index], added[0]];
    if (!first) {
      this.take(key);
      return this;
    }
    if (old) {
      Object.assign(first, { before: old.before, colon: old.colon, after: old.after });
      first.keySpelling = first.key === key ? old.keySpelling : undefined;
    }
    this.entries.splice(old ? index : this.size, 1, ...added);
    if (old) this.entries = this.entries.filter((entry, at) => at >= index || entry.key !== key);
    Node.edits++;
    return this;
  }

  /** Adds a key before all others, unless it is there. */
  lead(key: string, draft: Draft): this {
    if (!this.isMap || this.has(key)) return this;
    this.entries.unshift({ key, node: Node.of(draft) });
    Node.edits++;
    return this;
  }

  /** Adds an element to a list, last unless `index` says where. */
  insert(draft: Draft, index = this.size): this {
    if (!this.isList) return this;
    this.entries.splice(index, 0, { key: '', node: Node.of(draft) });
    Node.edits++;
    return this;
  }

  /** Removes the elements or members for which `test` holds. */
  removeIf(test: (node: Node, key: string) => boolean): this {
    for (let index = this.size - 1; index >= 0; index--) {
      const { node, key } = this.entries[index] as Entry;
      if (test(node, key)) this.removeAt(index);
    }
    return this;
  }

  private removeAt(index: number): void {
    const [{ before = '' }] = this.entries.splice(index, 1) as [Entry];
    Node.edits++;
    if (!COMMENT.test(before)) return;
    const next = this.entries[index];
    if (next) next.before = before.trimEnd() + (next.before ?? before.slice(before.trimEnd().length));
    else if (this.layout) this.layout.closing = before.trimEnd() + (this.layout.closing || '\n');
  }

  /** Turns into another value, which may hold this one: `node.become({ levels: node })`. */
  become(draft: Draft): this {
    if (draft === this || (this.kind === 'scalar' && draft === this.scalar)) return this;
    const old = Object.assign(new Node(), this);
    const made = build(draft, (node) => (node === this ? old : node));
    // A string that only changes its content keeps its kind of quotes.
    const quotes = typeof draft === 'string' && old.string !== undefined ? old.spelling : undefined;
    Object.assign(this, made, { start: this.start ?? made.start, mark: Math.max(this.mark, made.mark) });
    if (quotes) this.spelling = { text: quotes.text.startsWith("'") ? "'" : '"', syntax: quotes.syntax };
    Node.edits++;
    return this;
  }

  copy(): Node {
    const entries = this.entries.map((entry) => ({ ...entry, node: entry.node.copy() }));
    return Object.assign(new Node(), this, { entries, layout: this.layout && { ...this.layout } });
  }
}

function build(draft: Draft, adopt: (node: Node) => Node): Node {
  if (draft instanceof Node) return adopt(draft);
  const node = new Node();
  if (typeof draft !== 'object' || draft === null || draft instanceof NbtNumber) {
    node.scalar = draft;
    return node;
  }
  node.kind = Array.isArray(draft) ? 'list' : 'map';
  for (const [key, member] of Object.entries(draft)) {
    if (member !== undefined) node.entries.push({ key: node.isMap ? key : '', node: build(member, adopt) });
  }
  return node;
}
