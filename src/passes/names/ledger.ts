import { getOrMake, groupBy, once } from '../../core/collections.js';
import { fitsPattern } from '../../core/holes.js';
import { isVanilla, pathOf, qualify } from '../../core/id.js';
import { NameIndex } from '../../core/name-index.js';
import { HOLE } from '../../core/value.js';
import { STRUCTURE_TEXT } from '../../semantics/facts.js';
import { buildGraph } from '../../semantics/graph/graph.js';
import {
  addUsage,
  NAMES,
  type NameKind,
  opposite,
  type Role,
  type Total,
  type Totals,
} from '../../semantics/names/uses.js';
import type { StackContext } from '../../semantics/pass.js';
import { findAbsentPacks } from './absent-packs.js';
import { isOffAtEnd, type Twin, Twins } from './twins.js';

/** The keys of `existingNames` in the config. */
const CONFIG_KEYS: Readonly<Record<NameKind, string | undefined>> = {
  objective: 'objectives',
  team: 'teams',
  bossbar: 'bossbars',
  tag: 'tags',
  storage: 'storages',
  holder: undefined,
};

const SHORTEST_FAR_TWIN = 7;

/** A name that a linted pack uses in one role, and that nothing is seen to use in the other. */
export interface Orphan {
  readonly name: string;
  readonly role: Role;
  readonly use: Total;
}

export type UsedTwin = Twin & { readonly totals: Totals };

const WELL_USED = 5;

export function isWellUsed({ read, write }: Totals): boolean {
  return (read?.count ?? 0) + (write?.count ?? 0) >= WELL_USED;
}

const noTotals = (): Totals => ({ read: undefined, write: undefined });

/** All uses of one kind of name in the stack. */
class Ledger {
  private readonly totals = new Map<string, Totals>();
  private readonly patterns: Record<Role, string[]> = { read: [], write: [] };
  private readonly outside: string[] = [];
  /** The roles in which a macro passes a whole name, which may then be any. */
  readonly anyName = new Set<Role>();
  private readonly twins: Record<Role, Twins> = { read: this.twinsIn('read'), write: this.twinsIn('write') };
  private readonly writtenByPath = once(() => groupBy(this.namesIn('write'), pathOf));
  private readonly written = once(() => new NameIndex(this.namesIn('write')));

  constructor(
    readonly kind: NameKind,
    private readonly context: StackContext,
  ) {
    for (const { value, resource } of context.facts(NAMES)) {
      value.names[kind]?.forEach((usage, name) => {
        addUsage(getOrMake(this.totals, name, noTotals), usage, resource);
      });
    }
    for (const { value, resource } of kind === 'tag' ? context.facts(STRUCTURE_TEXT) : []) {
      for (const name of value.entityTags)
        getOrMake(this.totals, name, noTotals).write ??= {
          count: 1,
          file: resource.file,
          resource,
          others: [],
        };
    }
    for (const { registry, id, role } of context.derive(buildGraph).fromPlugins()) {
      if (registry !== kind) continue;
      this.patterns[role === 'defines' ? 'write' : 'read'].push(id);
      this.outside.push(id);
    }
    for (const [name, totals] of this.totals) if (name.includes(HOLE)) this.addPattern(name, totals);
    for (const name of context.target.environment.existingNames[CONFIG_KEYS[kind] ?? ''] ?? []) {
      const pattern = (kind === 'storage' || kind === 'bossbar' ? qualify(name) : name).replaceAll('*', HOLE);
      this.patterns.read.push(pattern);
      this.patterns.write.push(pattern);
    }
  }

  private addPattern(pattern: string, totals: Totals): void {
    this.totals.delete(pattern);
    for (const role of ['read', 'write'] as const) {
      if (!totals[role]) continue;
      if (/[\p{L}\d]/u.test(pattern)) this.patterns[role].push(pattern);
      else this.anyName.add(role);
    }
  }

  /** Whether a script names it. */
  isNamedOutside(name: string): boolean {
    return this.outside.some((pattern) => fitsPattern(pattern, name));
  }

  totalsOf(name: string): Totals | undefined {
    return this.totals.get(name);
  }

  has(name: string): boolean {
    return this.totals.has(name);
  }

  namesIn(role: Role): string[] {
    return [...this.totals.keys()].filter((name) => this.totals.get(name)?.[role]);
  }

  private twinsIn(role: Role): Twins {
    return new Twins(() => this.namesIn(role));
  }

  orphans(role: Role): Orphan[] {
    const other = opposite(role);
    const orphans: Orphan[] = [];
    for (const [name, totals] of this.totals) {
      const use = totals[role];
      if (
        use?.resource.pack.linted &&
        !totals[other] &&
        use.resource.kind.name === 'function' &&
        this.context.targetOf(use.resource.pack) === this.context.target
      )
        orphans.push({ name, role, use });
    }
    return orphans;
  }

  /** Whether a macro or the world may give the name the role that it lacks. */
  isSupplied({ name, role }: Orphan): boolean {
    const { kind, context } = this;
    const isSaved =
      (kind === 'objective' || kind === 'team' || kind === 'bossbar') &&
      context.workspace.worlds.some((world) => world.savedNames()[kind].has(name));
    return isSaved || this.patterns[opposite(role)].some((pattern) => fitsPattern(pattern, name));
  }

  /** Whether an absent pack, or a macro that passes whole names, explains it as well as a slip does. */
  mayComeFromOutside({ name, role }: Orphan, { likeness, totals }: UsedTwin): boolean {
    const mayBePassed = this.anyName.has(opposite(role)) && likeness === 'alike' && !isWellUsed(totals);
    return mayBePassed || this.context.derive(findAbsentPacks).claims(name);
  }

  /** For a storage that is read without a namespace, the one that is written with it. */
  qualifiedTwinOf({ name, role }: Orphan): UsedTwin | undefined {
    const twin = role === 'read' && isVanilla(name) ? this.writtenByPath().get(pathOf(name))?.[0] : undefined;
    return twin === undefined ? undefined : { name: twin, likeness: 'misspelt', totals: this.totals.get(twin) ?? {} };
  }

  /** A name like it that has the role that it lacks. */
  twinOf({ name, role }: Orphan): UsedTwin | undefined {
    const twin = this.twins[opposite(role)].of(name);
    return twin && { ...twin, totals: this.totals.get(twin.name) ?? {} };
  }

  /** A name that is written, and of which this one is the start, or differs in its last letter. */
  endTwinOf({ name, role }: Orphan): UsedTwin | undefined {
    const candidates = role === 'read' ? this.written().startingWith(name.slice(0, -1)) : [];
    const [twin, ...others] = candidates.filter((other) => isOffAtEnd(name, other));
    // Among several it is one more of a series.
    return twin && !others.length ? { name: twin, likeness: 'alike', totals: this.totals.get(twin) ?? {} } : undefined;
  }

  /** For a long name that is read in one place only: one that is two slips away, and far more often used. */
  farTwinOf({ name, role, use }: Orphan): UsedTwin | undefined {
    const isLong = name.length - name.indexOf(':') > SHORTEST_FAR_TWIN && !/\d/.test(name);
    const twin = role === 'read' && isLong && !use.others.length ? this.written().nearest(name, 2) : undefined;
    const totals = twin === undefined ? undefined : this.totals.get(twin);
    return twin && totals?.read?.others.length ? { name: twin, likeness: 'misspelt', totals } : undefined;
  }
}

const ledgers = (): Map<NameKind, Ledger> => new Map();

export function ledgerOf(kind: NameKind, context: StackContext): Ledger {
  return getOrMake(context.derive(ledgers), kind, () => new Ledger(kind, context));
}
