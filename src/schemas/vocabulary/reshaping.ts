/** The moves that migrations of NBT have in common. */
import { type Id, isVanilla, parseId, pathOf } from '../../core/id.js';
import { NBT_SUFFIXES, NbtNumber, type NbtNumberType, UNKNOWN } from '../../core/value.js';
import { type DraftMap, hasVariable, Node, type Spelling } from '../../syntax/tree/node.js';
import type { Step, Subject } from './migration.js';

const PROBE: Spelling = { text: '?', syntax: 'snbt' };

/** What a node is to the path that its tree stands for. `stuck` is an end whose value cannot be converted. */
export const Mark = { way: 1, filter: 2, end: 3, stuck: 4 } as const;

/** Stands for whatever lies at the end of a path. Where a migration takes it is where the path now leads. */
export function probe(): Node {
  return Object.assign(Node.of(UNKNOWN), { spelling: PROBE });
}

export function isProbe(node: Node | undefined): boolean {
  return node?.spelling === PROBE;
}

export function holdsProbe(node: Node): boolean {
  return isProbe(node) || node.children.some(holdsProbe);
}

/** Whether a value that has to be converted is not known, which leaves that to a person. */
export function lacksValue(node: Node | undefined, step: Step): boolean {
  if (!node || !(node.isUnknown || hasVariable(node.string ?? ''))) return false;
  if (isProbe(node)) node.mark = Mark.stuck;
  step.todo(node, isProbe(node) ? 'the value has another form now: change what uses it' : 'convert the macro argument');
  return true;
}

/** The same for a list or a compound whose inside changes. A path to all of it still holds. */
export function lacksShape(node: Node | undefined, step: Step): boolean {
  if (
    node &&
    !isProbe(node) &&
    (node.isUnknown || node.entries.some((entry) => entry.colon === '' && entry.node.isUnknown))
  ) {
    step.todo(node, 'convert what the macro argument holds');
  }
  return !node || node.isUnknown;
}

export function idOf(node: Node | undefined): Id | undefined {
  return node?.string === undefined ? undefined : parseId(node.string);
}

/** `pig` for `minecraft:pig`. Other ids keep their namespace, and so equal no name of the game's. */
export function nameOf(id: Id | undefined): string | undefined {
  return id && isVanilla(id) ? pathOf(id) : id;
}

/** An id in the spelling of the one that it replaces. */
export function spelledLike(old: string | undefined, name: string): string {
  return old === undefined || old.includes(':') ? `minecraft:${name}` : name;
}

/** Gives a number the type that the game saves it with, as a test must have it. */
export function retype(node: Node | undefined, type: NbtNumberType): Node | undefined {
  const { scalar, spelling } = node ?? {};
  if (scalar instanceof NbtNumber && scalar.type !== type) {
    const isWhole = type !== 'float' && type !== 'double';
    node?.become(new NbtNumber(type, isWhole ? Math.trunc(scalar.value) : scalar.value));
  } else if (node?.isUnknown && spelling && /\)[bslfd]$/i.test(spelling.text)) {
    node.spelling = { ...spelling, text: spelling.text.slice(0, -1) + NBT_SUFFIXES[type] };
  }
  return node;
}

export const floatOf = (value: number): NbtNumber => new NbtNumber('float', value);
export const doubleOf = (value: number): NbtNumber => new NbtNumber('double', value);

/** Reads `old>new` pairs. */
export function pairs(text: string): ReadonlyMap<string, string> {
  return new Map(text.split(/\s+/).map((pair) => pair.split('>') as [string, string]));
}

/** Renames keys, given as `old>new` pairs. */
export function renameKeys(node: Node | undefined, renames: string): void {
  if (node?.isMap) for (const [old, name] of pairs(renames)) node.rename(old, name);
}

/** Turns a number into the name at that place in `names`. One out of range is the first, as the game read it. */
export function nameNumber(node: Node | undefined, names: string, step: Step, prefix = ''): Node | undefined {
  if (!node || lacksValue(node, step) || node.number === undefined) return node;
  const all = names.split(/\s+/);
  return node.become(prefix + (all[node.number] ?? all[0]));
}

/** Removes the keys that `renames` names from `node`, and gives them under their new names. */
export function taken(node: Node, renames: string): DraftMap | undefined {
  const found = [...pairs(renames)].filter(([old]) => node.has(old));
  return found.length ? Object.fromEntries(found.map(([old, name = old]) => [name, node.take(old)])) : undefined;
}

/** Puts the keys that `renames` names into the compound `key`, which stands where the first of them did. */
export function gather(node: Node, renames: string, key: string): Node | undefined {
  const names = pairs(renames);
  const olds = node.keys.filter((old) => names.has(old));
  const [first] = olds;
  if (first === undefined) return undefined;
  const values = olds.map((old) => node.get(old));
  const into = node.get(key)?.isMap ? (node.get(key) as Node) : Node.of({});
  for (const [index, old] of olds.entries()) into.set(names.get(old) ?? old, values[index]);
  node.replace(first, { [key]: into });
  for (const old of olds) if (old !== key) node.take(old);
  return into;
}

/** Adds the keys of `defaults` that a value lacks, where the game now needs them. */
export function fillDefaults(node: Node, defaults: DraftMap, step: Step): void {
  if (step.useOf(node) === 'test' || node.keys.some(hasVariable)) return;
  for (const [key, value] of Object.entries(defaults)) if (!node.has(key)) node.set(key, value);
}

/** Three numbers as `[I;x,y,z]`. A path to one of them leads to its index. */
function positionOf(parts: readonly (Node | undefined)[], step: Step): Node | undefined {
  const given = parts.filter((part) => part !== undefined);
  if (given.length === 3 || (step.useOf(given[0]) === 'whole' && step.use === 'whole')) {
    return Node.intArray(parts.map((part) => retype(part, 'int') ?? 0));
  }
  if (given.length === 1 && (isProbe(given[0]) || step.useOf(given[0]) !== step.use)) {
    return Object.assign(Node.intArray(given), { subscript: String(parts.indexOf(given[0])) });
  }
  step.todo(given[0], 'give all three coordinates, as [I;x,y,z]');
  return undefined;
}

/** `Pos:{X:1,Y:2,Z:3}` becomes `pos:[I;1,2,3]`. */
export function packPosition(node: Node, old: string, name: string, step: Step): void {
  const value = node.rename(old, name);
  const parts = ['X', 'Y', 'Z'].map((axis) => value?.get(axis));
  const position = !lacksShape(value, step) && parts.some(Boolean) && positionOf(parts, step);
  if (position) value?.become(position);
}

/** `HomeX:1,HomeY:2,HomeZ:3` becomes `home:[I;1,2,3]`. */
export function joinPosition(node: Node, prefix: string, name: string, step: Step): void {
  const keys = ['X', 'Y', 'Z'].map((axis) => prefix + axis);
  const first = keys.find((key) => node.has(key));
  const parts = keys.map((key) => node.get(key));
  const position = first && positionOf(parts, step);
  if (!first || !position) return;
  node.replace(first, { [name]: position });
  for (const key of keys) node.take(key);
}

export type Visit = (node: Node, step: Step) => void;

export const one =
  (kind: Subject): Visit =>
  (node, step) =>
    step.visit(kind, node);

export const many =
  (kind: Subject): Visit =>
  (node, step) =>
    step.visitEach(kind, node);

export const named =
  (registry: string): Visit =>
  (node, step) =>
    step.rename(registry, node);

export const everyItem =
  (visit: Visit): Visit =>
  (node, step) => {
    for (const item of node.items) visit(item, step);
  };

/** Visits the members of a compound by a table, whose keys may each be several with spaces between. */
export function members(table: Readonly<Record<string, Visit>>): Visit {
  const visits = new Map(
    Object.entries(table).flatMap(([keys, visit]) => keys.split(/\s+/).map((key) => [key, visit] as const)),
  );
  return (node, step) => {
    for (const { key, node: member } of node.entries) {
      visits.get(key.startsWith('minecraft:') ? pathOf(key) : key)?.(member, step);
    }
  };
}
