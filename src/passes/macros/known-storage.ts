import type { Id } from '../../core/id.js';
import { type Compound, HOLE, isCompound, type NbtNumberType, setKey, UNKNOWN, type Value } from '../../core/value.js';
import { STORED_TYPE } from '../../semantics/commands/stores.js';
import { type Arguments, UNKNOWN_ARGUMENTS } from '../../semantics/functions/calls.js';
import type { Argument, Clause, Command } from '../../syntax/commands/command.js';

/** What one place in a storage certainly holds. With neither `value` nor `isClosed`, only its `keys` are known. */
interface Cell {
  /** Not yet split into `keys`. */
  value: Value | undefined;
  keys: Map<string, Cell> | undefined;
  isClosed: boolean;
  /** The type of the number that `execute store` has put here. */
  stored?: NbtNumberType;
}

function cellOf(value?: Value): Cell {
  return { value, keys: undefined, isClosed: false };
}

/** Splits a literal into its keys only when a later command looks inside it. */
function keysOf(cell: Cell): Map<string, Cell> {
  if (!cell.keys) {
    const entries = isCompound(cell.value) ? Object.entries(cell.value) : undefined;
    cell.isClosed = entries?.every(([key]) => !key.includes(HOLE)) ?? false;
    cell.keys = new Map(cell.isClosed ? entries?.map(([key, value]) => [key, cellOf(value)]) : []);
    cell.value = undefined;
  }
  return cell.keys;
}

interface Address {
  readonly storage: Id;
  /** The path, as far as it consists of plain keys. */
  readonly keys: readonly string[];
  readonly isExact: boolean;
}

function addressOf(storage: Argument | undefined, path: Argument | undefined): Address | undefined {
  if (storage?.type !== 'id' || storage.value.id.includes(HOLE)) return undefined;
  const keys: string[] = [];
  const { id } = storage.value;
  if (path?.type !== 'path') return { storage: id, keys, isExact: path?.type !== 'hole' };
  for (const node of path.value) {
    if (node.type !== 'key' || node.filter || node.key.includes(HOLE)) return { storage: id, keys, isExact: false };
    keys.push(node.key);
  }
  return { storage: id, keys, isExact: true };
}

const WRITE = /^(?:data (?:merge|modify|remove)|execute store \w+) storage/;
/** These may run other functions at once, through an advancement's reward or an enchantment. */
const MAY_RUN_FUNCTIONS = /^(?:function|execute \w+ function|advancement|damage|kill|recipe)/;

/** Follows the writes to storages down one function, for as long as they are certain. */
export class KnownStorage {
  private readonly roots = new Map<Id, Cell>();

  argumentsOf({ args }: Clause): Arguments {
    const address = addressOf(args[1], args[2]);
    let cell = address?.isExact ? this.roots.get(address.storage) : undefined;
    for (const key of address?.keys ?? []) cell = cell && keysOf(cell).get(key);
    if (!cell) return UNKNOWN_ARGUMENTS;
    if (cell.value !== undefined && cell.value !== UNKNOWN && !isCompound(cell.value))
      return { ...UNKNOWN_ARGUMENTS, misfit: cell.value };
    const values: Compound = {};
    let numbers: Map<string, NbtNumberType> | undefined;
    for (const [key, inner] of keysOf(cell)) {
      setKey(values, key, inner.value ?? UNKNOWN);
      if (inner.stored) numbers = (numbers ?? new Map()).set(key, inner.stored);
    }
    return { values, isClosed: cell.isClosed, numbers };
  }

  /** A `store` takes effect after the rest of its command, so clauses are applied from the last. */
  apply({ clauses, isWhole }: Command): void {
    if (!isWhole) this.roots.clear();
    else {
      for (let index = clauses.length - 1; index >= 0; index--) {
        const clause = clauses[index] as Clause;
        if (WRITE.test(clause.words)) this.write(clause, clauses.length === 1, index === 0);
        else if (this.roots.size && MAY_RUN_FUNCTIONS.test(clause.words)) this.roots.clear();
      }
    }
  }

  private write({ words, args }: Clause, isCertain: boolean, isFirst: boolean): void {
    const address = addressOf(args[0], args[1]);
    if (!address) {
      this.roots.clear();
      return;
    }
    const last = args.at(-1);
    const literal = isCertain && address.isExact && last?.type === 'data' ? last.value.value : undefined;
    const isMerge = words.includes('merge');
    if (isMerge && isCompound(literal) && !Object.keys(literal).some((key) => key.includes(HOLE))) {
      // Compounds merge into what is there, and any other value replaces it.
      for (const [key, value] of Object.entries(literal))
        this.set(address.storage, [...address.keys, key], isCompound(value) ? undefined : value);
    } else if (words === 'data remove storage' && isCertain && address.isExact) this.remove(address);
    else {
      const cell = this.set(address.storage, address.keys, words.endsWith('set value') ? literal : undefined);
      const type = isFirst && address.isExact ? STORED_TYPE.exec(words)?.[1] : undefined;
      if (type) cell.stored = type as NbtNumberType;
    }
  }

  private parentOf(storage: Id, keys: readonly string[]): Map<string, Cell> {
    let siblings = this.roots;
    for (let index = 0; index < keys.length; index++) {
      const key = index ? (keys[index - 1] as string) : storage;
      const cell = siblings.get(key) ?? cellOf();
      siblings.set(key, cell);
      siblings = keysOf(cell);
    }
    return siblings;
  }

  private set(storage: Id, keys: readonly string[], value: Value | undefined): Cell {
    const cell = cellOf(value);
    this.parentOf(storage, keys).set(keys.at(-1) ?? storage, cell);
    return cell;
  }

  private remove({ storage, keys }: Address): void {
    this.parentOf(storage, keys).delete(keys.at(-1) ?? storage);
  }
}
