import { defineFact } from '../../core/fact.js';
import type { Site, Span } from '../../core/finding.js';
import type { Resource } from '../../load/stack.js';

/** For an objective, a team or a boss bar, `write` is its creation and `read` any use. */
export type Role = 'read' | 'write';

export const REFERENCE_ROLES = { read: 'uses', write: 'defines' } as const;

export const NAME_KINDS = ['objective', 'team', 'bossbar', 'tag', 'holder', 'storage'] as const;
export type NameKind = (typeof NAME_KINDS)[number];

/** How often a function uses a name in one role, and where first. */
export interface Tally {
  count: number;
  readonly at: Span;
}

export interface Usage extends Partial<Record<Role, Tally>> {
  /** Where an objective is first used as a trigger, and where `scoreboard players` first changes it. */
  triggeredAt?: Span;
  changedAt?: Span;
}

/** A key of a storage. The elements of a list count as the list. */
export interface KeyUsage extends Usage {
  keys?: Map<string, KeyUsage>;
  /** Something is put here whose keys are not known. */
  isOpen?: boolean;
  /** It is read as a whole, so any key below it may be wanted. */
  isConsumed?: boolean;
  /** The types of the plain values that are put here. */
  types?: number;
  /** The function removes it again before it ends. */
  isCleared?: boolean;
}

/** A name that holds a `HOLE` is a pattern for those that a macro may build. */
export interface NamesInFunction {
  readonly names: { [K in NameKind]?: Map<string, Usage> };
  storages?: Map<string, KeyUsage>;
}

export const NAMES = defineFact<NamesInFunction>('names');

/** A name's use in one role across the stack. */
export interface Total extends Site {
  count: number;
  readonly resource: Resource;
  /** Its first use in a few further functions. */
  readonly others: Site[];
}

const MOST_OTHERS = 9;

export type Totals = { [R in Role]?: Total };

export const ROLES: readonly Role[] = ['read', 'write'];

/** The site that is kept is the first in a linted pack, if there is one. */
export function addUsage(totals: Totals, { read, write }: Usage, resource: Resource): void {
  if (read) totals.read = withTally(totals.read, read, resource);
  if (write) totals.write = withTally(totals.write, write, resource);
}

function withTally(total: Total | undefined, { count, at }: Tally, resource: Resource): Total {
  const { file } = resource;
  if (!total || (!total.resource.pack.linted && resource.pack.linted))
    return { count: count + (total?.count ?? 0), file, at, resource, others: [] };
  total.count += count;
  if (total.others.length < MOST_OTHERS) total.others.push({ file, at });
  return total;
}

export function opposite(role: Role): Role {
  return role === 'read' ? 'write' : 'read';
}
