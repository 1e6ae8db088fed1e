import { getOrMake, once } from '../../core/collections.js';
import { fitsPattern } from '../../core/holes.js';
import { qualify } from '../../core/id.js';
import { NameIndex } from '../../core/name-index.js';
import { HOLE } from '../../core/value.js';
import type { StackContext } from '../pass.js';
import { type Twin, Twins } from './twins.js';
import { addUsage, NAMES, type NameKind, opposite, type Role, type Total, type Totals } from './uses.js';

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

/** All uses of one kind of name in the stack. */
export class Ledger {
  private readonly totals = new Map<string, Totals>();
  private readonly patterns: Record<Role, string[]> = { read: [], write: [] };
  /** The roles in which a macro passes a whole name, which may then be any. */
  readonly anyName = new Set<Role>();
  private readonly twins: Record<Role, Twins> = { read: this.twinsIn('read'), write: this.twinsIn('write') };
  private readonly written = once(() => new NameIndex(this.namesIn('write')));

  constructor(
    readonly kind: NameKind,
    private readonly context: StackContext,
  ) {
    for (const { value, resource } of context.facts(NAMES)) {
      for (const [name, usage] of value.names[kind] ?? [])
        addUsage(
          getOrMake(this.totals, name, () => ({})),
          usage,
          resource,
        );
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

  namesIn(role: Role): string[] {
    return [...this.totals].flatMap(([name, totals]) => (totals[role] ? name : []));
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
        this.context.targetOf(use.resource.pack) === this.context.target
      )
        orphans.push({ name, role, use });
    }
    return orphans;
  }

  /** Whether a macro or the world may give the name the role that it lacks. */
  isSupplied({ name, role }: Orphan): boolean {
    return this.patterns[opposite(role)].some((pattern) => fitsPattern(pattern, name));
  }

  /** A name like it that has the role that it lacks. */
  twinOf({ name, role }: Orphan): (Twin & { readonly totals: Totals }) | undefined {
    const twin = this.twins[opposite(role)].of(name);
    return twin && { ...twin, totals: this.totals.get(twin.name) ?? {} };
  }

  /** For a long name that is read in one place only: one that is two slips away, and far more often used. */
  farTwinOf({ name, role, use }: Orphan): (Twin & { readonly totals: Totals }) | undefined {
    const isLong = name.length - name.indexOf(':') > SHORTEST_FAR_TWIN && !/\d/.test(name);
    const twin = role === 'read' && isLong && !use.others.length ? this.written().nearest(name, 2) : undefined;
    const totals = twin === undefined ? undefined : this.totals.get(twin);
    return twin && totals?.read?.others.length ? { name: twin, likeness: 'misspelt', totals } : undefined;
  }
}
