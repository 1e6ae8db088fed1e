import { getOrMake, once } from '../../core/collections.js';
import { fitsPattern } from '../../core/holes.js';
import { qualify } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { type Key, mergeStorages, type Storages } from '../../semantics/names/storages.js';
import type { Suspect } from '../../semantics/names/suspects.js';
import { opposite, type Role } from '../../semantics/names/uses.js';
import type { StackContext } from '../../semantics/pass.js';
import { findAbsentPacks } from './absent-packs.js';
import { describeSlip, isTheSlip, READ_AND_WRITTEN } from './one-sided.js';
import { Twins } from './twins.js';

/** Whether something that is not seen may give the keys here each role. */
type Blur = Readonly<Record<Role, boolean>>;

/** Storage keys that are only read or only written, and have a near twin beside them. */
export class StorageKeys {
  private readonly storages: Storages;
  private readonly suspects: Suspect[] = [];
  private readonly closed = new Map<Key, ReadonlySet<string> | undefined>();
  private readonly builtIds = once(() => [...this.storages.roots.keys()].filter((id) => id.includes(HOLE)));

  constructor(private readonly context: StackContext) {
    this.storages = context.derive(mergeStorages);
  }

  private mayBeFilledElsewhere(storage: string): boolean {
    const existing = this.context.target.environment.existingNames.storages ?? [];
    return existing.some((id) => fitsPattern(qualify(id).replaceAll('*', HOLE), storage));
  }

  isEverRead(key: string): boolean {
    return this.storages.anywhere.read.has(key);
  }

  /** The keys that commands write at a place, if there are any and nothing unseen may write more. */
  writtenAt(storage: string, path: readonly string[]): { place: Key; written: ReadonlySet<string> } | undefined {
    if (this.mayBeFilledElsewhere(storage) || this.builtIds().some((id) => fitsPattern(id, storage))) return undefined;
    let key = this.storages.roots.get(storage);
    for (const name of path) key = key && this.closedKeys(key) && key.keys.get(name);
    const written = key && this.closedKeys(key);
    return key && written?.size ? { place: key, written } : undefined;
  }

  private closedKeys(key: Key): ReadonlySet<string> | undefined {
    return getOrMake(this.closed, key, () => {
      const written = [...key.keys].flatMap(([name, inner]) => (inner.write ? name : []));
      return key.isOpen || written.some((name) => name.includes(HOLE)) ? undefined : new Set(written);
    });
  }

  find(): Suspect[] {
    for (const [id, root] of this.storages.roots) {
      if (!this.mayBeFilledElsewhere(id)) this.search(id, root, { read: false, write: false });
    }
    return this.suspects;
  }

  private search(storage: string, parent: Key, outer: Blur): void {
    const built = [...parent.keys.keys()].filter((name) => name.includes(HOLE));
    const isBuilt = (role: Role): boolean => built.some((name) => parent.keys.get(name)?.[role]);
    const blur = {
      read: outer.read || parent.isConsumed || isBuilt('read'),
      write: outer.write || parent.isOpen || isBuilt('write'),
    };
    const twins = new Twins(() => parent.keys.keys());
    for (const [name, key] of parent.keys) {
      if (parent.keys.size > 1 && !name.includes(HOLE)) this.judge(storage, name, parent, twins, blur);
      if (key.keys.size) this.search(storage, key, blur);
    }
  }

  private judge(storage: string, name: string, parent: Key, twins: Twins, blur: Blur): void {
    const key = parent.keys.get(name) as Key;
    const role = key.read ? 'read' : 'write';
    const [use, lacking] = [key[role], opposite(role)];
    if (!use?.resource.pack.linted || this.storages.anywhere[lacking].has(name)) return;
    const twin = twins.of(name);
    const totals = twin && parent.keys.get(twin.name);
    if (!totals) return;
    const orphan = { name, role, use } as const;
    // Where the other role may be out of sight, only a misspelling that is rarer than its twin is evidence.
    const isRarer = totals[lacking] ? isTheSlip(orphan, totals) : use.count < (totals[role]?.count ?? 0);
    if (!isRarer || (twin.likeness !== 'misspelt' && (blur[lacking] || !totals[lacking]))) return;
    if (twin.likeness !== 'misspelt' && this.context.derive(findAbsentPacks).claims(storage)) return;
    const wording = { noun: 'storage key', verbs: READ_AND_WRITTEN };
    this.suspects.push({
      name,
      others: use.others,
      known: this.storages.counts.get(name) ?? 0,
      finding: describeSlip(orphan, twin.name, totals, wording),
    });
  }
}
