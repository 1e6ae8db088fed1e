import { getOrMake } from '../../core/collections.js';
import type { Resource } from '../../load/stack.js';
import type { StackContext } from '../pass.js';
import { addUsage, type KeyUsage, NAMES, type Role, type Totals } from './uses.js';

/** A storage or a key in one, with its uses across the stack. */
export interface Key extends Totals {
  readonly keys: Map<string, Key>;
  isOpen: boolean;
  isConsumed: boolean;
  types: number;
  /** Some function leaves it behind when it ends. */
  isKept: boolean;
  /** The functions that write it, and remove it again before they end. */
  borrowers?: Resource[];
}

export interface Storages {
  readonly roots: ReadonlyMap<string, Key>;
  /** Data is copied from place to place, so a key that has a role anywhere may have it here. */
  readonly anywhere: Readonly<Record<Role, ReadonlySet<string>>>;
  /** How often each key is spelt out, wherever it lies. */
  readonly counts: ReadonlyMap<string, number>;
}

function emptyKey(): Key {
  return {
    read: undefined,
    write: undefined,
    keys: new Map(),
    isOpen: false,
    isConsumed: false,
    types: 0,
    isKept: false,
    borrowers: undefined,
  };
}

/** Use it as `context.derive(mergeStorages)`. */
export function mergeStorages(context: StackContext): Storages {
  const roots = new Map<string, Key>();
  const anywhere = { read: new Set<string>(), write: new Set<string>() };
  const counts = new Map<string, number>();
  const merge = (key: Key, usage: KeyUsage, resource: Resource, isInCleared: boolean): void => {
    addUsage(key, usage, resource);
    key.isOpen ||= usage.isOpen === true;
    key.isConsumed ||= usage.isConsumed === true;
    key.types |= usage.types ?? 0;
    const isCleared = isInCleared || usage.isCleared === true;
    if (usage.write && isCleared) {
      key.borrowers ??= [];
      key.borrowers.push(resource);
    } else if (usage.write) key.isKept = true;
    if (!usage.keys) return;
    for (const name of usage.keys.keys()) {
      const inner = usage.keys.get(name) as KeyUsage;
      if (inner.read) anywhere.read.add(name);
      if (inner.write) anywhere.write.add(name);
      counts.set(name, (counts.get(name) ?? 0) + (inner.read?.count ?? 0) + (inner.write?.count ?? 0));
      merge(getOrMake(key.keys, name, emptyKey), inner, resource, isCleared);
    }
  };
  for (const { value, resource } of context.facts(NAMES))
    if (value.storages)
      for (const [id, usage] of value.storages) merge(getOrMake(roots, id, emptyKey), usage, resource, false);
  return { roots, anywhere, counts };
}
